"""Keeps the findings in step with the change log and with the rules of the schema level."""

import time
from collections.abc import Collection, Iterator, Mapping
from hashlib import blake2b

import orjson

from catalogue import storage
from catalogue.cleaning.models import Finding, Inspection
from catalogue.database import bulk_work, chunks, insert, next_id, on_primary
from catalogue.dates import date_doubt
from catalogue.dimensions import dimensions
from catalogue.editing.locking import write_lock
from catalogue.editing.validation import Break, Validator
from catalogue.models import Change, Record
from catalogue.records import LITERAL, READS_AS, RECORD, RecordData
from catalogue.search.following import batch_is_running, log_head
from catalogue.search.terms import filter_value
from schemas import revision
from schemas.vocabulary import vocabulary

DATE, LINK = "date", "link"

_STEP = 1_000
# When more records than this link to those that changed, a new pass over all takes them in.
_MOST_LINKING = 5_000
_COLUMNS = ("record_id", "rule", "attribute", "message", "value")


def inspect(seconds: float) -> float:
    """Work for about this long, and return the share of the records whose findings are current."""
    deadline = time.monotonic() + seconds
    with on_primary(), revision.pinned(), bulk_work():
        if not Inspection.objects.exists():
            start = {"position": log_head()[0], "rules": _rules(), "reached": 0}
            Inspection.objects.get_or_create(pk=1, defaults=start)
        while _step() and time.monotonic() < deadline:
            pass
        state, highest = Inspection.objects.get(), max(next_id(Record) - 1, 1)
        unreached = 0 if state.reached is None else max(highest - state.reached, 1)
        return max(1 - (unreached + log_head()[0] - state.position) / highest, 0)


def keep_up() -> None:
    """It costs nothing until someone has asked for the findings, and waits while a batch runs."""
    if Inspection.objects.exists() and not batch_is_running(pause=10):
        inspect(seconds=3)


def _step() -> bool:
    """False if there was nothing to do. The checking holds no lock: a record that changes
    meanwhile is in the log, and is checked again."""
    revision.forget()
    state, rules = Inspection.objects.get(), _rules()
    position, reached = state.position, state.reached if rules == state.rules else 0
    changes = Change.objects.filter(id__gt=position).order_by("id").select_related("record")
    numbers: Collection[int]
    if fresh := list(changes[:_STEP]):
        position = fresh[-1].id
        linking = storage.linking_to({c.record.identifier for c in fresh if _affects_links(c)})
        if len(linking) > _MOST_LINKING:
            linking, reached = set(), 0
        numbers = linking | {change.record_id for change in fresh}
    elif reached is not None:
        later = Record.objects.filter(id__gt=reached).order_by("id").values_list("id", flat=True)
        numbers = list(later[:_STEP])
        reached = max(numbers) if len(numbers) == _STEP else None
    else:
        return False
    rows = list(_findings(numbers))
    with write_lock():
        unmoved = Inspection.objects.filter(
            position=state.position, rules=state.rules, reached=state.reached
        )
        # Otherwise another process has taken this step.
        if unmoved.update(position=position, rules=rules, reached=reached):
            for some in chunks(numbers, _STEP):
                Finding.objects.filter(record_id__in=some).delete()
            insert(Finding, _COLUMNS, rows)
    return True


def _affects_links(change: Change) -> bool:
    """A link's soundness rests on its target's existence and classes."""
    if change.action != Change.Action.UPDATED:
        return True
    return bool(orjson.loads(change.before).get("types", []) != change.record.types.split())


def _findings(numbers: Collection[int]) -> Iterator[tuple[int, str, str, str, str]]:
    records = storage.load_numbered(numbers).values()
    targets = storage.load_faces({target for record in records for target in record.linked_ids()})
    validator = Validator(vocabulary(), dimensions())
    dated = validator.vocabulary.date_attributes
    for record in records:
        first: dict[tuple[str, str], Break] = {}
        for found in (*validator.breaks(record, targets), *_flaws(record, targets, dated)):
            first.setdefault((found.rule, found.attribute), found)
        for rule, attribute, position, message in first.values():
            said = None if position is None else record.statements[position]
            value = filter_value(said.kind, said.value) if said else ""
            yield record.number, rule, attribute, message, value


def _flaws(
    record: RecordData, targets: Mapping[str, RecordData], dated: frozenset[str]
) -> Iterator[Break]:
    for at, said in enumerate(record.statements):
        is_date = said.attribute in dated or said.datatype.startswith(("xsd:date", "xsd:gYear"))
        text = said.qualifier(READS_AS) or said.value
        if said.kind == RECORD and said.value not in targets:
            yield Break(LINK, said.attribute, at, f"There is no record “{said.value}”.")
        elif said.kind == LITERAL and is_date and (doubt := date_doubt(text)):
            yield Break(DATE, said.attribute, at, doubt)


@revision.cached
def _rules() -> str:
    """A new label, or a new term that brings no rule, is no reason to check everything again."""
    terms = vocabulary()
    attributes = {
        name: rules
        for name, a in terms.attributes.items()
        if any(rules := (a.domain, a.range, a.range_hints, a.refines))
    }
    members = {
        f"{schema.name} {name}": ruled
        for schema in terms.schemas.values()
        for name, m in schema.members.items()
        # Being listed excuses an attribute from its domain.
        if any(
            ruled := (m.required, m.single_valued, m.link_required, m.value_list, m.concept_scheme)
        )
        or terms.attributes[name].domain
    }
    classes = {name: each.parents for name, each in terms.classes.items() if each.parents}
    choices = {name: dimension.values for name, dimension in dimensions().items()}
    content = orjson.dumps([attributes, members, classes, choices], option=orjson.OPT_SORT_KEYS)
    return blake2b(content, digest_size=16).hexdigest()
