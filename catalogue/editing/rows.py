"""Turns decided changes into rows. Runs under the write lock."""

import zlib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from hashlib import blake2b, sha256

import orjson
from django.db import connection
from django.db.models import F
from django.utils import timezone

from catalogue import storage
from catalogue.database import chunks, insert, next_id, select, update
from catalogue.models import Batch, Change, ContextSpecifier, Original, Record, Statement, Value
from catalogue.record_json import content_json
from catalogue.records import LITERAL, RecordData
from schemas.vocabulary import Vocabulary

ValueKey = tuple[str, str, str, str]

_RECORD_COLUMNS = (
    *("id", "identifier", "source_id", "key", "schema_id", "types", "iri", "context_id", "public"),
    *("listed", "published", "deleted", "merged_into", "version", "modified", "digest"),
)
_STATEMENT_COLUMNS = (
    *("record_id", "position", "attribute_id", "value_id", "context_id", "role", "public"),
    "qualifiers",
)
_CHANGE_COLUMNS = (
    *("id", "batch_id", "record_id", "action", "version", "at", "before"),
    *("affects_links", "hides"),
)


@dataclass(slots=True)
class Planned:
    """One record's change: `before` is None for a creation and `after` for a deletion."""

    row: Record | None
    before: RecordData | None
    after: RecordData | None
    digest: str = ""
    merged_into: str = ""

    @property
    def action(self) -> str:
        return "deleted" if self.after is None else "updated" if self.before else "created"


def content_digest(record: RecordData) -> str:
    """`Record.digest`. Part of the stored format."""
    content = orjson.dumps(content_json(record))
    return blake2b(content, digest_size=16).hexdigest()


def store(
    plans: Sequence[Planned], batch: Batch, sources: dict[str, int], terms: Vocabulary
) -> None:
    """Also gives each `after` its number, version and time."""
    now = timezone.now()
    stamp = connection.ops.adapt_datetimefield_value(now)
    written = [plan.after for plan in plans if plan.after]
    contexts = _context_ids(written)
    number, change = next_id(Record), next_id(Change)
    created: list[tuple[object, ...]] = []
    updated: list[tuple[object, ...]] = []
    changes = []
    gone: dict[str, list[int]] = {}
    for plan in plans:
        row, after = plan.row, plan.after
        if after is None:
            assert row is not None
            gone.setdefault(plan.merged_into, []).append(row.id)
            made = row.id, row.version + 1
        else:
            after.number = row.id if row else number
            after.version = row.version + 1 if row else max(after.version, 1)
            after.modified = now
            values = (
                *(after.number, after.id, sources[after.source], after.key),
                *(terms.schema_ids.get(after.schema), " ".join(after.types), after.iri),
                *(contexts[after.context.text], after.public, after.listed),
                *(after.public or bool(row and row.published), False),
                *(row.merged_into if row else "", after.version),
            )
            (updated if row else created).append((*values, stamp, plan.digest))
            number += row is None
            made = after.number, after.version
        before = orjson.dumps(content_json(plan.before)).decode() if plan.before else ""
        effects = _affects_links(plan, terms), _hides(plan)
        changes.append((change, batch.pk, made[0], plan.action, made[1], stamp, before, *effects))
        change += 1
    insert(Record, _RECORD_COLUMNS, created)
    update(Record, _RECORD_COLUMNS, updated)
    tombstone = {"deleted": True, "digest": "", "version": F("version") + 1, "modified": now}
    for successor, deleted in gone.items():
        for numbers in chunks(deleted, 500):
            Record.objects.filter(id__in=numbers).update(merged_into=successor, **tombstone)
    for numbers in chunks((plan.before.number for plan in plans if plan.before), 500):
        Statement.objects.filter(record_id__in=numbers).delete()
    _store_statements(written, contexts, terms)
    store_originals(written)
    insert(Change, _CHANGE_COLUMNS, changes)


def store_originals(records: Iterable[RecordData]) -> None:
    rows = [
        Original(
            record_id=record.number,
            media_type=o.media_type,
            content=zlib.compress(o.content),
            provenance=o.provenance,
        )
        for record in records
        if (o := record.original)
    ]
    Original.objects.bulk_create(
        rows,
        update_conflicts=True,
        unique_fields=["record"],
        update_fields=["media_type", "content", "provenance"],
    )


def _affects_links(plan: Planned, terms: Vocabulary) -> bool:
    if plan.before is None or plan.after is None:
        return True
    naming = storage.naming_attributes(terms)
    before, after = (
        (
            r.public,
            r.context,
            [s for s in r.statements if s.attribute in naming and s.kind == LITERAL],
        )
        for r in (plan.before, plan.after)
    )
    return before != after


def _hides(plan: Planned) -> bool:
    before, after = plan.before, plan.after
    if before is None or not before.public:
        return False
    if after is None or not after.public:
        return True
    lost = {s for s in before.statements if s.public} - set(after.statements)
    return bool(lost) and not all(statement.public for statement in after.statements)


def _store_statements(
    records: list[RecordData], contexts: dict[str, int | None], terms: Vocabulary
) -> None:
    # A statement's second to fifth fields are its value.
    values = _value_ids(s[1:5] for record in records for s in record.statements)
    attributes = terms.attribute_ids
    plain, full = [], []
    for record in records:
        number = record.number
        for position, statement in enumerate(record.statements):
            row = (number, position, attributes[statement[0]], values[statement[1:5]])
            context, role, public, qualifiers = statement[5:]
            if public and not (context.constraints or role or qualifiers):
                plain.append(row)
            else:
                remarks = orjson.dumps(dict(qualifiers)).decode() if qualifiers else ""
                full.append((*row, contexts[context.text], role, public, remarks))
    insert(Statement, _STATEMENT_COLUMNS[:4], plain)
    insert(Statement, _STATEMENT_COLUMNS, full)


def _value_ids(wanted: Iterable[ValueKey]) -> dict[ValueKey, int]:
    digests = {value: storage.value_digest(*value) for value in dict.fromkeys(wanted)}
    sql = "SELECT id, text, kind, language, datatype FROM catalogue_value WHERE digest {any}"
    ids: dict[ValueKey, int] = {row[1:]: row[0] for row in select(Value, sql, digests.values())}
    fresh = [value for value in digests if value not in ids]
    ids.update((value, number) for number, value in enumerate(fresh, next_id(Value)))
    rows = [(ids[value], digests[value], *value) for value in fresh]
    insert(Value, ("id", "digest", "text", "kind", "language", "datatype"), rows)
    return ids


def _context_ids(records: list[RecordData]) -> dict[str, int | None]:
    texts = {s.context.text for record in records for s in record.statements}
    texts |= {record.context.text for record in records}
    digests = {sha256(text.encode()).hexdigest(): text for text in texts - {"[]"}}
    sql = "SELECT text, id FROM catalogue_contextspecifier WHERE digest {any}"
    ids: dict[str, int | None] = dict(select(ContextSpecifier, sql, digests))
    fresh = [
        ContextSpecifier(text=text, digest=d) for d, text in digests.items() if text not in ids
    ]
    ids.update((row.text, row.pk) for row in ContextSpecifier.objects.bulk_create(fresh))
    return ids | {"[]": None}
