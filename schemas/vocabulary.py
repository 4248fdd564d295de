"""The whole schema level in memory, with refinement and subclassing closed transitively."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import fields
from functools import cached_property
from typing import Any
from urllib.parse import quote

from schemas import revision
from schemas.definitions import (
    ATTRIBUTE_TO_ATTRIBUTE,
    ATTRIBUTE_TO_CLASS,
    AttributeDefinition,
    ClassDefinition,
    Definitions,
    Member,
    SchemaDefinition,
    label_from_name,
)
from schemas.models import Attribute, MetadataSchema, Namespace, ResourceClass, SchemaAttribute
from schemas.profile_wording import translated

_DATE_ATTRIBUTES = frozenset({"dc:date", "dcterms:temporal", "edm:year", "edm:begin", "edm:end"})
_DATE_CLASSES = frozenset(
    {"xsd:date", "xsd:dateTime", "xsd:gYear", "xsd:gYearMonth", "bsrgils:Date"}
)
# Best first. An attribute ranks as the first of these that it is or refines.
_TITLES = (
    *("dc:title", "skos:prefLabel", "foaf:name", "schema:name", "crm:P102_has_title", "rdfs:label"),
    *("crm:P190_has_symbolic_content", "rdf:value", "foaf:familyName"),
)
_LESSER_TITLES = frozenset({"dcterms:alternative", "skos:altLabel"})


class Hierarchy:
    """A many-parent hierarchy that may hold cycles. A name is above and below itself."""

    def __init__(self, parents: Mapping[str, Iterable[str]]) -> None:
        self.parents = {name: list(above) for name, above in parents.items()}
        self.children: dict[str, list[str]] = {}
        for name, above in self.parents.items():
            for parent in above:
                self.children.setdefault(parent, []).append(name)
        self._above: dict[str, frozenset[str]] = {}
        self._below: dict[str, frozenset[str]] = {}

    def above(self, name: str) -> frozenset[str]:
        return self._closure(name, self.parents, self._above)

    def below(self, name: str) -> frozenset[str]:
        return self._closure(name, self.children, self._below)

    @staticmethod
    def _closure(
        name: str, edges: dict[str, list[str]], known: dict[str, frozenset[str]]
    ) -> frozenset[str]:
        if name not in edges:
            return frozenset({name})
        if name not in known:
            seen, waiting = {name}, [name]
            while waiting:
                fresh = set(edges.get(waiting.pop(), ())) - seen
                seen |= fresh
                waiting.extend(fresh)
            known[name] = frozenset(seen)
        return known[name]


class Vocabulary:
    """Read-only and shared between threads. Get it from `vocabulary()`."""

    def __init__(
        self,
        terms: Definitions,
        attribute_ids: dict[str, int],
        schema_ids: dict[str, int],
        token: str,
    ) -> None:
        self.namespaces = terms.namespaces
        self.attributes = terms.attributes
        self.classes = terms.classes
        self.schemas = terms.schemas
        self.attribute_ids = attribute_ids
        self.attribute_names = {number: name for name, number in attribute_ids.items()}
        self.schema_ids = schema_ids
        self.revision = token
        self.refinement = Hierarchy({n: a.refines for n, a in terms.attributes.items()})
        self.subclassing = Hierarchy({n: c.parents for n, c in terms.classes.items()})

    def label(self, name: str, schema: str = "") -> str:
        """The label of an attribute or class, as `schema` words it if it does."""
        term = self.attributes.get(name) or self.classes.get(name)
        if (member := self.member(schema, name)) and member.label:
            # A label that only repeats the term's own has the term's translations.
            if term and len(term.labels) > 1 and member.label == term.labels.get("en"):
                return term.label
            return translated(member.label)
        return term.label if term else label_from_name(name)

    def member(self, schema: str, attribute: str) -> Member | None:
        return self.schemas[schema].members.get(attribute) if schema in self.schemas else None

    def iri(self, name: str, base_url: str) -> str:
        """Coined terms are published under the portal's own address."""
        prefix, _, local = name.partition(":")
        if namespace := self.namespaces.get(prefix):
            return namespace + local
        return f"{base_url}/terms/{quote(prefix)}/{quote(local)}"

    def is_a(self, types: Iterable[str], wanted: Iterable[str]) -> bool:
        return any(not self.subclassing.above(name).isdisjoint(wanted) for name in types)

    @cached_property
    def date_attributes(self) -> frozenset[str]:
        """Attributes whose literals are read as dates."""
        dated = _DATE_ATTRIBUTES | {
            name
            for name, attribute in self.attributes.items()
            if self.is_a(attribute.range + attribute.range_hints, _DATE_CLASSES)
        }
        return frozenset(name for root in dated for name in self.refinement.below(root))

    @cached_property
    def title_ranks(self) -> dict[str, int]:
        """Attributes that can name a record; the lowest rank wins."""
        ranks: dict[str, int] = {}
        for rank, root in enumerate(_TITLES):
            for name in self.refinement.below(root) - self.refinement.below("skos:hiddenLabel"):
                lesser = not self.refinement.above(name).isdisjoint(_LESSER_TITLES)
                ranks.setdefault(name, len(_TITLES) if lesser else rank)
        return ranks


@revision.cached
def vocabulary() -> Vocabulary:
    token = revision.current()
    terms = Definitions(namespaces=dict(Namespace.objects.values_list("prefix", "iri")))
    attribute_ids, schema_ids = {}, {}
    texts = ("id", "name", "labels", "definitions")
    relations = {r: _related(Attribute, r) for r in ATTRIBUTE_TO_CLASS + ATTRIBUTE_TO_ATTRIBUTE}
    for name, inverses in list(relations["inverses"].items()):
        for inverse in list(inverses):
            if name not in relations["inverses"][inverse]:
                relations["inverses"][inverse].append(name)
    for number, name, labels, definitions in Attribute.objects.values_list(*texts):
        attribute_ids[name] = number
        related = {relation: names[name] for relation, names in relations.items()}
        terms.attributes[name] = AttributeDefinition(name, labels, definitions, **related)
    parents = _related(ResourceClass, "parents")
    for _, name, labels, definitions in ResourceClass.objects.values_list(*texts):
        terms.classes[name] = ClassDefinition(name, labels, definitions, parents[name])
    classes = _related(MetadataSchema, "classes")
    for row in MetadataSchema.objects.all():
        schema_ids[row.name] = row.pk
        terms.schemas[row.name] = SchemaDefinition(
            row.name, row.labels, row.definitions, {}, classes[row.name], bool(row.builtin_digest)
        )
    rules = [rule.name for rule in fields(Member)]
    for schema, name, *member in SchemaAttribute.objects.values_list(
        "schema__name", "attribute__name", *rules
    ):
        # Another process may have added a schema between our queries.
        if schema in terms.schemas and name in terms.attributes:
            terms.schemas[schema].members[name] = Member(*member)
    return Vocabulary(terms, attribute_ids, schema_ids, token)


def _related(model: Any, relation: str) -> defaultdict[str, list[str]]:
    field = model._meta.get_field(relation)
    ends = (f"{field.m2m_field_name()}__name", f"{field.m2m_reverse_field_name()}__name")
    related = defaultdict(list)
    for name, other in field.remote_field.through.objects.order_by("id").values_list(*ends):
        related[name].append(other)
    return related
