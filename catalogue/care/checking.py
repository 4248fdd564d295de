"""Checks the database against itself, and the index against the database."""

import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

import orjson
from django.db import connection
from tantivy import FieldType, Query

from catalogue import storage
from catalogue.database import bulk_work, chunks, select
from catalogue.editing.rows import content_digest
from catalogue.models import Record
from catalogue.search import index
from catalogue.search.columns import columns
from catalogue.search.documents import documents
from catalogue.search.fields import SCHEMA
from catalogue.search.following import following
from schemas.errors import Unavailable

_MOST_FAULTS = 50
_PAGE = 2_000
_UNLOGGED = """SELECT r.identifier FROM catalogue_record r WHERE NOT EXISTS (
    SELECT 1 FROM catalogue_change c WHERE c.record_id = r.id AND c.version = r.version) LIMIT 50"""


@dataclass
class Findings:
    records: int = 0
    # Only a backup can mend these.
    database: list[str] = field(default_factory=list)
    # Building the index anew mends these.
    index: list[str] = field(default_factory=list)


def examine(progress: Callable[[int], None] = lambda count: None) -> Findings:
    findings = Findings(database=list(islice(_database_faults(), _MOST_FAULTS)))
    findings.index += islice(_damaged_files(), _MOST_FAULTS)
    if findings.index:
        return _compare(findings, None, progress)
    # Holding the index keeps it still; writers go on, and their records are passed over.
    with following(wait=600) as follower, bulk_work():
        if follower is None:
            raise Unavailable("Another process is writing to the index. Try again when it is done.")
        follower.commit()
        return _compare(findings, index.latest_commit(), progress)


def _database_faults() -> Iterator[str]:
    if connection.vendor == "sqlite":
        yield from (text for (text,) in select(Record, "PRAGMA quick_check") if text != "ok")
    yield from (f"The change log lacks “{id_}”." for (id_,) in select(Record, _UNLOGGED))


def _damaged_files() -> Iterator[str]:
    for path in sorted(index.folder().glob("[0-9a-f]*.*")):
        try:
            if not _checksum_holds(path):
                yield f"The index file {path.name} is damaged."
        except FileNotFoundError:
            # Merged away since it was listed.
            continue


def _checksum_holds(path: Path) -> bool:
    """Tantivy ends each file with JSON that holds its CRC, that JSON's length, and four bytes."""
    with path.open("rb") as file:
        size = file.seek(0, 2)
        file.seek(max(size - 1_000, 0))
        tail = file.read()
        length = int.from_bytes(tail[-8:-4], "little")
        try:
            expected = orjson.loads(tail[-8 - length : -8])["crc"]
        except (orjson.JSONDecodeError, KeyError, TypeError):
            # Either still being written, or cut short, which opening the index finds.
            return True
        file.seek(0)
        left, checksum = size - 8 - length, 0
        while block := file.read(min(left, 1 << 20)):
            left, checksum = left - len(block), zlib.crc32(block, checksum)
    return bool(checksum == expected)


def _compare(
    findings: Findings, commit: index.Commit | None, progress: Callable[[int], None]
) -> Findings:
    last = max(commit.manifest.highest_record if commit else 0, Record.objects.count())
    for numbers in chunks(range(1, last + 1), _PAGE):
        stored = Record.objects.filter(id__range=(numbers[0], numbers[-1]), deleted=False)
        digests = {(n, v): digest for n, v, digest in stored.values_list("id", "version", "digest")}
        records = storage.load_numbered(numbers)
        findings.records += len(records)
        for number, record in records.items():
            if digests.get((number, record.version)) not in (None, content_digest(record)):
                findings.database.append(f"The record “{record.id}” is not as it was saved.")
        if commit:
            targets = storage.load_faces({i for r in records.values() for i in r.linked_ids()})
            made = (d for record in records.values() for d in documents(record, targets, columns()))
            expected = Counter((d["record"], d["by_modified"]) for d in made)
            findings.index += _differences(expected, commit, numbers)
        del findings.database[_MOST_FAULTS:], findings.index[_MOST_FAULTS:]
        progress(len(numbers))
    return findings


def _differences(
    expected: Counter[tuple[int, int]], commit: index.Commit, numbers: list[int]
) -> list[str]:
    searcher = commit.searcher
    these = Query.range_query(SCHEMA, "record", FieldType.Unsigned, numbers[0], numbers[-1])
    addresses = [a for _, a in searcher.search(these, expected.total() + _PAGE, False).hits]
    values = (searcher.fast_field_values(name, addresses) for name in ("record", "by_modified"))
    found = Counter((int(n or 0), int(at or 0)) for n, at in zip(*values, strict=True))
    differing = {number for number, _ in (expected - found) + (found - expected)}
    if differing:
        sql = """SELECT r.id, r.identifier FROM catalogue_change c
                 JOIN catalogue_record r ON r.id = c.record_id WHERE c.id > %s"""
        since = dict(select(Record, sql, commit.manifest.position))
        differing -= since.keys() | storage.linking_to(since.values())
    return [f"The index is wrong about record number {number}." for number in sorted(differing)]
