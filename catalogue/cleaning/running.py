"""Previews an operation, and carries it out as one batch, in flat memory."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from catalogue import storage
from catalogue.cleaning.operation import Operation
from catalogue.database import bulk_work, chunks
from catalogue.editing.bulk import in_bulk
from catalogue.editing.locking import write_lock
from catalogue.editing.report import Report
from catalogue.editing.validation import Invalid
from catalogue.editing.writer import Outcome, Put, Writer
from catalogue.models import Batch
from catalogue.records import RecordData

# A preview has to be quick, so of a larger selection it tries this many records.
PREVIEWED = 5_000
# Records in one transaction: few enough that an editor never waits long for the write lock.
CHUNK = 500
_SAMPLES = 5


class Sample(NamedTuple):
    before: RecordData | None
    after: RecordData | None


@dataclass
class Preview:
    """`changing` includes `breaking`. `failing` counts records that could not be stored at all."""

    total: int
    changing: int = 0
    breaking: int = 0
    failing: int = 0
    samples: list[Sample] = field(default_factory=list)
    # The first few, as (record id, what is wrong).
    faults: list[tuple[str, str]] = field(default_factory=list)

    @property
    def tried(self) -> int:
        return min(self.total, PREVIEWED)

    def count(self, outcome: Outcome, before: RecordData | None) -> None:
        breaks = isinstance(outcome.error, Invalid)
        if outcome.error and len(self.faults) < _SAMPLES:
            self.faults.append((outcome.id, str(outcome.error)))
        if outcome.error and not breaks:
            self.failing += 1
        elif outcome.action != "unchanged":
            self.changing += 1
            self.breaking += breaks
            if len(self.samples) < _SAMPLES:
                self.samples.append(Sample(before, outcome.after))


def preview(operation: Operation) -> Preview:
    selection, opening = operation.select(), operation.opening()
    found = Preview(selection.total)
    writer = Writer(operation.kind, refuse_breaks=True, dry_run=True)
    ends = writer.write([*opening, *operation.closing()])
    stored = storage.load([outcome.id for outcome in ends])
    for outcome in ends:
        found.count(outcome, stored.get(outcome.id))
    with bulk_work():
        for _, changes in _changes(operation, islice(selection.numbers, PREVIEWED)):
            # Nothing is stored, so each part needs the opening again to check its links against.
            outcomes = writer.write([*(put for _, put in changes), *opening])
            for (before, _), outcome in zip(changes, outcomes, strict=False):
                found.count(outcome, before)
    return found


def run(
    operation: Operation,
    *,
    actor: str = "",
    allow_breaks: bool = False,
    batch: Batch | None = None,
    progress: Callable[[int, float], None] | None = None,
) -> Report:
    """A record that would newly break its schema, or is edited at that very moment, is left as it
    is and counts as `failed`. `progress` gets the number of records so far and the share done."""
    writer = Writer(operation.kind, actor, operation.summary(), refuse_breaks=not allow_breaks)
    writer.batch = batch
    with in_bulk(writer) as written:
        selection, seen = operation.select(), 0
        if _stored(writer, operation.opening()):
            for size, changes in _changes(operation, selection.numbers):
                writer.report.unchanged += size - len(changes)
                if changes:
                    writer.write([put for _, put in changes])
                    written()
                seen += size
                if progress:
                    progress(seen, seen / selection.total)
            _close(operation, writer)
        writer.finish()
    return writer.report


def _changes(
    operation: Operation, numbers: Iterable[int]
) -> Iterator[tuple[int, list[tuple[RecordData, Put]]]]:
    """In parts: how many records were looked at, and those that change."""
    for some in chunks(numbers, CHUNK):
        pairs = ((r, operation.changed(r)) for r in storage.load_numbered(some).values())
        yield len(some), [(old, Put(new, old.version)) for old, new in pairs if new != old]


def _stored(writer: Writer, puts: Sequence[Put]) -> bool:
    stored = storage.load([put.record.id for put in puts])
    needed = [put for put in puts if put.record != stored.get(put.record.id)]
    return not (needed and any(outcome.error for outcome in writer.write(needed)))


def _close(operation: Operation, writer: Writer) -> None:
    """Under one lock, so that no link or statement added in the meantime is lost."""
    if not operation.closing():
        return
    with write_lock():
        deletions = operation.closing()
        if left := operation.select().total:
            for deletion in deletions:
                reason = f"It is kept, as records still link to it ({left:,}). Merge it again."
                writer.report.fail(reason, deletion.id)
        elif _stored(writer, operation.opening()):
            writer.write(deletions)
