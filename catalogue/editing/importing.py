"""Takes a stream of records from a source into the catalogue, matching them on (source, key)."""

import pickle
import sqlite3
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, nullcontext

from catalogue.editing.bulk import in_bulk
from catalogue.editing.locking import write_lock
from catalogue.editing.matching import Matcher, known_ids
from catalogue.editing.report import Report
from catalogue.editing.rows import content_digest
from catalogue.editing.writer import Delete, Outcome, Put, Writer
from catalogue.records import Deletion, RecordData
from schemas.errors import BadInput

# Small enough that an editor never waits long for the write lock.
_CHUNK_STATEMENTS = 30_000
_CHUNK_RECORDS = 2_000

Item = RecordData | Deletion


def import_records(
    items: Iterable[Item],
    writer: Writer,
    source: str,
    *,
    strict: bool = False,
    observe: Callable[[list[Outcome]], None] | None = None,
) -> Report:
    """Each chunk commits whole, so a killed import leaves whole records and can be run again.

    `source` is for the records that name none. `strict` is all or nothing, and raises at the first
    failure. `observe` gets the outcomes of each chunk.
    """
    writer.refuse_breaks = strict
    report = writer.report
    whole = write_lock() if strict and not writer.dry_run else nullcontext()
    with in_bulk(writer) as written, whole:
        for outcomes in _write_all(items, writer, source):
            if observe:
                observe(outcomes)
            if strict and report.failed:
                break
            written()
        if strict and report.failed:
            raise BadInput(f"Nothing was imported. {report.first_failure}")
        if not writer.dry_run:
            writer.open_batch()
            writer.finish()
    return report


def _write_all(items: Iterable[Item], writer: Writer, source: str) -> Iterator[list[Outcome]]:
    matcher = Matcher()
    with closing(_SeenKeys()) as seen, tempfile.TemporaryFile() as waiting:
        held = 0
        for chunk in _chunks(items):
            chunk = [item for item in chunk if seen.admit(item, source, writer.report)]
            latest = {(item.source, item.key): item for item in chunk}
            writer.report.unchanged += len(chunk) - len(latest)
            chunk = list(latest.values())
            records = [item for item in chunk if isinstance(item, RecordData)]
            fresh = matcher.identify(records)
            if later := matcher.link(records, final=False):
                pickle.dump((later, fresh), waiting)
                held += 1
            gone = [(item.source, item.key) for item in chunk if isinstance(item, Deletion)]
            deletions = [Delete(identifier) for identifier in known_ids(gone).values()]
            writer.report.unchanged += len(gone) - len(deletions)
            postponed = {record.id for record in later}
            puts = _puts([record for record in records if record.id not in postponed], fresh)
            yield writer.write([*puts, *deletions])
        waiting.seek(0)
        for _ in range(held):
            records, fresh = pickle.load(waiting)  # noqa: S301 - our own temporary file
            matcher.link(records, final=True)
            yield writer.write(_puts(records, fresh))
    if not writer.dry_run and writer.namer.new:
        writer.write([])


def _puts(records: list[RecordData], fresh: set[str]) -> list[Put]:
    # Another import may take a new id first; that must fail rather than replace its record.
    return [Put(record, 0 if record.id in fresh else None) for record in records]


def _chunks(items: Iterable[Item]) -> Iterator[list[Item]]:
    chunk: list[Item] = []
    statements = 0
    for item in items:
        chunk.append(item)
        if isinstance(item, RecordData):
            # Long values count as many, to bound the memory that a chunk takes.
            statements += len(item.statements) + sum(len(s.value) for s in item.statements) // 500
        if statements >= _CHUNK_STATEMENTS or len(chunk) >= _CHUNK_RECORDS:
            yield chunk
            chunk, statements = [], 0
    if chunk:
        yield chunk


class _SeenKeys:
    """The keys met so far, on disk so that memory stays flat."""

    def __init__(self) -> None:
        self._db = sqlite3.connect("")
        self._db.execute("CREATE TABLE seen (key BLOB PRIMARY KEY, place BLOB) WITHOUT ROWID")

    def admit(self, item: Item, source: str, report: Report) -> bool:
        """Give the item its source and key, and refuse it if an earlier one had them."""
        source = item.source = item.source or source
        if isinstance(item, RecordData):
            item.key = item.key or item.id or self._key_from_content(item)
        if (earlier := self._earlier(source, item.key, item.place)) is None or item.supersedes:
            return True
        where = f" at {earlier}" if earlier else ""
        message = f"The key “{item.key[:80]}” was already used{where}, whose record is kept."
        report.fail(message, item.place)
        return False

    def close(self) -> None:
        self._db.close()

    def _key_from_content(self, record: RecordData) -> str:
        """The same at every import of the file. Identical rows stay separate records."""
        digest = content_digest(record)[:12]
        row = f"{record.source}\x1e{digest}".encode("utf-8", "replace")
        counting = "INSERT INTO seen VALUES (?, 1) ON CONFLICT DO UPDATE SET place = place + 1"
        [(copy,)] = self._db.execute(f"{counting} RETURNING place", (row,))
        return digest if copy == 1 else f"{digest}-{copy}"

    def _earlier(self, source: str, key: str, place: str) -> str | None:
        row = f"{source}\x1f{key}".encode("utf-8", "replace")
        if self._db.execute("INSERT OR IGNORE INTO seen VALUES (?, ?)", (row, place)).rowcount:
            return None
        [(earlier,)] = self._db.execute("SELECT place FROM seen WHERE key = ?", (row,))
        return str(earlier)
