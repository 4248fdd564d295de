"""How many existing records a change to the schema level would put in breach of its rules."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from django.db import transaction

from catalogue.database import chunks, on_primary
from catalogue.dimensions import dimensions, stored_context_reader
from catalogue.editing.validation import Validator
from catalogue.models import Record, Statement
from catalogue.records import RecordData, StatementData
from schemas import revision
from schemas.definitions import Member
from schemas.vocabulary import Vocabulary, vocabulary

T = TypeVar("T")

_CHUNK = 5_000
_EXAMPLES = 10


@dataclass
class Impact:
    """Private records count too, so this is for staff only."""

    records: int = 0
    # Records for each (rule, attribute).
    causes: Counter[tuple[str, str]] = field(default_factory=Counter)
    # The first few, as (record id, what is wrong).
    examples: list[tuple[str, str]] = field(default_factory=list)


def rehearse(change: Callable[[], T]) -> tuple[T, Impact]:
    """Make a change and take it back, then count: writers do not wait for the counting."""
    with on_primary():
        before = vocabulary()
        try:
            with transaction.atomic():
                result = change()
                after = vocabulary()
                transaction.set_rollback(True)
        finally:
            revision.forget()
        return result, impact(before, after)


def impact(before: Vocabulary, after: Vocabulary) -> Impact:
    """Counts only fresh breaks, not those that a record has already."""
    found = Impact()
    suspects = _retyped(before, after) | _reruled(before, after)
    if not suspects:
        return found
    old, new = Validator(before, dimensions()), Validator(after, dimensions())
    # A refinement meets a requirement, so its statements are needed too.
    read = {n for each in suspects for v in (before, after) for n in v.refinement.below(each)}
    for records in _excerpts(before, read):
        targets = _targets(records)
        for record in records:
            breaks = [b for b in new.breaks(record, targets) if b.attribute in suspects]
            had = {each[:3] for each in old.breaks(record, targets)} if breaks else set()
            if fresh := [each for each in breaks if each[:3] not in had]:
                found.records += 1
                found.causes.update({(each.rule, each.attribute) for each in fresh})
                if len(found.examples) < _EXAMPLES:
                    found.examples.append((record.id, fresh[0].message))
    return found


def _retyped(before: Vocabulary, after: Vocabulary) -> set[str]:
    """Attributes whose domain or range has changed, in itself or in the classes it takes in."""
    moved: set[str] = set()
    for name in before.classes:
        if changed := before.subclassing.above(name) ^ after.subclassing.above(name):
            moved |= {name, *changed}
    found = set()
    for name in before.attributes.keys() & after.attributes.keys():
        old, new = before.attributes[name], after.attributes[name]
        was, now = ([{*a.domain}, {*a.range}, {*a.range_hints}] for a in (old, new))
        if (new.domain or new.range) and (was != now or any(moved & each for each in now)):
            found.add(name)
    return found


def _reruled(before: Vocabulary, after: Vocabulary) -> set[str]:
    """Attributes for which some schema has other rules, or accepts other refinements."""

    def rules(terms: Vocabulary, schema: str, name: str) -> tuple[object, ...]:
        listed = terms.member(schema, name)
        member = listed or Member()
        required = member.required and terms.refinement.below(name)
        # Being listed excuses an attribute from its domain.
        excused = bool(listed and terms.attributes[name].domain)
        values = member.link_required, member.value_list, member.concept_scheme
        return required, member.single_valued, values, excused

    return {
        name
        for schema in before.schemas.keys() & after.schemas.keys()
        for name in before.schemas[schema].members.keys() | after.schemas[schema].members.keys()
        if rules(before, schema, name) != rules(after, schema, name)
    }


def _excerpts(terms: Vocabulary, attributes: set[str]) -> Iterator[list[RecordData]]:
    """Every record, with only its statements of these attributes."""
    context, last = stored_context_reader(), 0
    numbers = [terms.attribute_ids[name] for name in attributes & terms.attribute_ids.keys()]
    live = Record.objects.filter(deleted=False).order_by("id")
    heads = live.values_list("id", "identifier", "schema__name", "types", "context__text")
    while rows := list(heads.filter(id__gt=last)[:_CHUNK]):
        first, last = rows[0][0], rows[-1][0]
        statements = Statement.objects.filter(
            record__id__range=(first, last), attribute__in=numbers
        )
        said = defaultdict(list)
        for record, attribute, text, kind, when in statements.order_by(
            "record_id", "position"
        ).values_list("record_id", "attribute_id", "value__text", "value__kind", "context__text"):
            name = terms.attribute_names[attribute]
            said[record].append(StatementData(name, text, kind, context=context(when or "")))
        yield [
            RecordData(said[number], id_, schema or "", types.split(), context(when or ""))
            for number, id_, schema, types, when in rows
        ]


def _targets(records: list[RecordData]) -> dict[str, RecordData]:
    linked = sorted({target for record in records for target in record.linked_ids()})
    live = Record.objects.filter(deleted=False).values_list("identifier", "types")
    return {
        id_: RecordData(id=id_, types=types.split())
        for ids in chunks(linked, _CHUNK)
        for id_, types in live.filter(identifier__in=ids)
    }
