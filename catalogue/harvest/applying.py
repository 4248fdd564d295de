"""Stores one page of a harvest. Runs under the write lock."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import orjson
from django.db.models import Min, QuerySet

from catalogue import storage
from catalogue.database import chunks
from catalogue.dimensions import stored_context_reader
from catalogue.editing.history import content_before
from catalogue.editing.identifiers import alternatives, identifier_for
from catalogue.editing.matching import Matcher, known_ids, taken
from catalogue.editing.writer import Delete, Put, Writer
from catalogue.harvest.merging import merge, part, same
from catalogue.harvest.models import HarvestedRecord, Repository
from catalogue.models import Change
from catalogue.record_json import content_json, from_json
from catalogue.records import RECORD, RecordData

KIND = "harvest"

_CHUNK = 500


@dataclass
class Page:
    # By OAI-PMH identifier: the records that it brought, or none if it is deleted.
    items: dict[str, list[RecordData]] = field(default_factory=dict)
    unreadable: list[str] = field(default_factory=list)


def apply(page: Page, repository: Repository, writer: Writer) -> None:
    records = {r.key: r for brought in page.items.values() for r in brought}
    _identify(list(records.values()), repository.source)
    sent: dict[str, RecordData | None] = {record.id: record for record in records.values()}
    owners = {
        records[record.key].id: identifier if record.listed or record is brought[0] else ""
        for identifier, brought in page.items.items()
        for record in brought
    }
    of_source = HarvestedRecord.objects.filter(repository__source=repository.source)
    for identifiers in chunks(page.items, _CHUNK):
        for row in of_source.filter(identifier__in=identifiers):
            sent.setdefault(row.record_id, None)
            owners.setdefault(row.record_id, row.identifier)
    # Records that came in a saved response have no row here.
    unknown = {name for name, brought in page.items.items() if not brought} - {*owners.values()}
    found = known_ids((repository.source, name) for name in unknown)
    writer.report.unchanged += len(unknown) - len(found)
    for (_, identifier), record_id in found.items():
        sent[record_id], owners[record_id] = None, identifier
    for ids in chunks(sent, 2_000):
        _store({record_id: sent[record_id] for record_id in ids}, owners, repository, writer)
    for identifiers in chunks(page.unreadable, _CHUNK):
        of_source.filter(identifier__in=identifiers).update(round=repository.round)


def missing(repository: Repository) -> QuerySet[HarvestedRecord]:
    """The records that the list just ended did not bring."""
    return repository.records.exclude(round=repository.round).exclude(identifier="")


def withdraw(rows: list[HarvestedRecord], repository: Repository, writer: Writer) -> None:
    unchanged = writer.report.unchanged
    owners = {row.record_id: row.identifier for row in rows}
    _store(dict.fromkeys(owners), owners, repository, writer)
    # The repository did not mention these, so those that were gone already do not count.
    writer.report.unchanged = unchanged


def last_sent(row: HarvestedRecord) -> RecordData | None:
    data = orjson.loads(row.sent)
    return None if data is None else from_json(data, stored_context_reader())


def _identify(records: list[RecordData], source: str) -> None:
    for record in records:
        record.source = source
    Matcher().identify(records)
    names = {name for record in records for name in record.linked_ids()}
    ids = {key: found for (_, key), found in known_ids((source, name) for name in names).items()}
    ids |= {record.key: record.id for record in records}
    # A target may come on a later page. If another source has its id, it will get this one.
    used = taken({identifier_for(name) for name in names - ids.keys()})
    for name in names - ids.keys():
        plain = identifier_for(name)
        ids[name] = next(alternatives(source, name)) if plain in used else plain
    for record in records if names else ():
        record.statements = [
            s._replace(value=ids[s.value]) if s.kind == RECORD else s for s in record.statements
        ]


def _store(
    sent: dict[str, RecordData | None],
    owners: dict[str, str],
    repository: Repository,
    writer: Writer,
) -> None:
    rows = HarvestedRecord.objects.in_bulk(list(sent), field_name="record_id")
    edits = _first_edits(sent)
    ours = storage.load(list(edits))
    again = {i for i, row in rows.items() if (row.repository_id, row.round) == _now(repository)}
    requests: list[Put | Delete] = []
    marks = {}
    for record_id, theirs in sent.items():
        mark = marks[record_id] = HarvestedRecord(
            record_id=record_id,
            repository=repository,
            identifier=owners[record_id],
            round=repository.round,
        )
        result = theirs
        if record_id in edits:
            row = rows.get(record_id)
            base = last_sent(row) if row and row.sent else content_before(edits[record_id])
            result, disputes = merge(base, ours.get(record_id), theirs)
            if disputes:
                message = "It was changed both here and in the repository; the local edit stands."
                writer.report.warn(message, record_id, kind="conflicts")
            earlier = orjson.loads(row.disputed) if row and row.disputed else []
            if not same(result, theirs):
                disputes += [name for name in earlier if part(result, name) != part(theirs, name)]
            mark.sent = orjson.dumps(theirs and content_json(theirs)).decode()
            mark.disputed = orjson.dumps(sorted(set(disputes))).decode() if disputes else ""
            if result and theirs:
                result = replace(result, place=theirs.place, original=theirs.original)
        requests.append(Put(result) if result else Delete(record_id))
    for outcome in writer.write(requests):
        if outcome.action == "unchanged" and outcome.id in again:
            # A list that was begun again repeats itself.
            writer.report.unchanged -= 1
        elif outcome.error:
            del marks[outcome.id]
            HarvestedRecord.objects.filter(record_id=outcome.id).update(round=repository.round)
    HarvestedRecord.objects.bulk_create(
        marks.values(),
        update_conflicts=True,
        unique_fields=["record_id"],
        update_fields=["repository", "identifier", "round", "sent", "disputed"],
    )


def _now(repository: Repository) -> tuple[int, int]:
    return repository.pk, repository.round


def _first_edits(ids: Iterable[str]) -> dict[str, Change]:
    """For each record that has been edited here, the first such change. Before it, the record was
    as the repository had sent it."""
    changes = Change.objects.filter(record__identifier__in=list(ids)).exclude(before="")
    local = changes.exclude(batch__kind=KIND).exclude(batch__undoes__kind=KIND)
    first = local.values("record_id").annotate(first=Min("id")).values("first")
    found = Change.objects.filter(id__in=first).select_related("record")
    return {change.record.identifier: change for change in found}
