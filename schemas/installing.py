"""Stores definitions. Installing only adds, so staff's edits and earlier loads survive it."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any

from django.db import transaction
from django.db.models import Max

from schemas import revision
from schemas.definitions import (
    ATTRIBUTE_TO_ATTRIBUTE,
    ATTRIBUTE_TO_CLASS,
    Definitions,
    SchemaDefinition,
    TermDefinition,
)
from schemas.models import Attribute, MetadataSchema, Namespace, ResourceClass, SchemaAttribute


@transaction.atomic
def install(new: Definitions) -> None:
    """A term that is only mentioned gets a bare row, which a later install fills in."""
    attribute_names = {
        *new.attributes,
        *_mentioned(new.attributes, ATTRIBUTE_TO_ATTRIBUTE),
        *_mentioned(new.schemas, ("members",)),
    }
    class_names = {
        *new.classes,
        *_mentioned(new.classes, ("parents",)),
        *_mentioned(new.attributes, ATTRIBUTE_TO_CLASS),
        *_mentioned(new.schemas, ("classes",)),
    }
    prefixes = dict.fromkeys({n.partition(":")[0] for n in attribute_names | class_names}, "")
    Namespace.objects.bulk_create(
        [Namespace(prefix=p, iri=iri) for p, iri in (prefixes | new.namespaces).items()],
        ignore_conflicts=True,
    )
    attributes = _store(Attribute, attribute_names, new.attributes)
    classes = _store(ResourceClass, class_names, new.classes)
    schemas = _store(MetadataSchema, set(new.schemas), new.schemas)

    _link(ResourceClass, "parents", new.classes, classes, classes)
    for relation in ATTRIBUTE_TO_CLASS:
        _link(Attribute, relation, new.attributes, attributes, classes)
    for relation in ATTRIBUTE_TO_ATTRIBUTE:
        _link(Attribute, relation, new.attributes, attributes, attributes)
    _link(MetadataSchema, "classes", new.schemas, schemas, classes)
    for name, schema in new.schemas.items():
        _add_members(schemas[name], schema, attributes)
    revision.touch()


def _mentioned(terms: Mapping[str, TermDefinition], relations: Iterable[str]) -> set[str]:
    return {name for r in relations for term in terms.values() for name in getattr(term, r)}


def _store(model: Any, names: set[str], terms: Mapping[str, TermDefinition]) -> dict[str, int]:
    stored = model.objects.in_bulk(names, field_name="name")
    fresh, changed = [], []
    for name in sorted(names):
        term = terms.get(name) or TermDefinition(name)
        if (row := stored.get(name)) is None:
            fresh.append(model(name=name, labels=term.labels, definitions=term.definitions))
        elif term.labels.keys() - row.labels or term.definitions.keys() - row.definitions:
            row.labels = term.labels | row.labels
            row.definitions = term.definitions | row.definitions
            changed.append(row)
    model.objects.bulk_create(fresh)
    model.objects.bulk_update(changed, ["labels", "definitions"], batch_size=100)
    return {row.name: row.pk for row in (*stored.values(), *fresh)}


def _link(
    model: Any,
    relation: str,
    terms: Mapping[str, TermDefinition],
    sources: dict[str, int],
    targets: dict[str, int],
) -> None:
    field = model._meta.get_field(relation)
    through = field.remote_field.through
    source, target = field.m2m_column_name(), field.m2m_reverse_name()
    rows = [
        through(**{source: sources[name], target: targets[other]})
        for name, term in terms.items()
        for other in getattr(term, relation)
    ]
    through.objects.bulk_create(rows, ignore_conflicts=True)


def _add_members(schema_id: int, schema: SchemaDefinition, attributes: dict[str, int]) -> None:
    members = SchemaAttribute.objects.filter(schema_id=schema_id)
    start = (members.aggregate(last=Max("position"))["last"] or 0) + 1
    SchemaAttribute.objects.bulk_create(
        [
            SchemaAttribute(
                schema_id=schema_id, attribute_id=attributes[name], position=at, **asdict(member)
            )
            for at, (name, member) in enumerate(schema.members.items(), start)
        ],
        ignore_conflicts=True,
    )
