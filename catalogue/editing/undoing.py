"""Reverses a batch, in flat memory, through the write path: an undo is a batch like any other."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from django.db.models import Max, Min

from catalogue.database import select
from catalogue.editing.bulk import in_bulk
from catalogue.editing.history import read_content
from catalogue.editing.report import Report
from catalogue.editing.rows import content_digest
from catalogue.editing.writer import Delete, Put, Writer
from catalogue.models import Batch, Change
from catalogue.records import RecordData
from schemas.errors import BadInput, NotFound

DELETE, REVERT, RESTORE, NOTHING, KEEP = "delete", "revert", "restore", "nothing", "keep"

# Changes in one transaction: few enough that an editor never waits long for the write lock.
_WINDOW = 1_000
_SINCE = """
SELECT c.record_id, c.id, c.batch_id, b.undoes_id, b.actor,
       r.identifier, r.version, r.digest, r.merged_into
FROM catalogue_change c
JOIN catalogue_batch b ON b.id = c.batch_id
JOIN catalogue_record r ON r.id = c.record_id
WHERE c.record_id {any}
"""


class Step(NamedTuple):
    """What undoing does to one record. `reason` says why one is kept as it is."""

    id: str
    action: str
    request: Put | Delete | None = None
    reason: str = ""


class _Entry(NamedTuple):
    """A change, with the present state of its record."""

    record: int
    change: int
    batch: int
    undoes: int | None
    actor: str
    id: str
    version: int
    digest: str
    merged_into: str


def find_batch(number: int | str) -> Batch:
    text = str(number)
    plausible = text.isascii() and text.isdigit() and len(text) < 10
    if plausible and (batch := Batch.objects.filter(pk=int(text)).first()):
        return batch
    raise NotFound(f"There is no batch “{text[:80]}”.")


def undo(
    batch: Batch,
    *,
    actor: str = "",
    dry_run: bool = False,
    into: Batch | None = None,
    progress: Callable[[int, float], None] | None = None,
) -> Report:
    """Records edited since are left alone, and count as `failed`.

    Each part commits whole, so an undo that was killed can be run again. `progress` gets the
    number of records so far and the share that is done. `into` is a batch to add to.
    """
    summary = summary_of_undo(batch)
    # A term that the old content used may have been removed since.
    writer = Writer("undo", actor, summary, coin_terms=True, dry_run=dry_run, undoes=batch)
    writer.batch = into
    report, seen = writer.report, 0
    with in_bulk(writer) as written:
        for steps, share in plan(batch):
            for step in steps:
                if step.action == KEEP:
                    report.fail(step.reason, step.id)
                report.unchanged += step.action == NOTHING
            if requests := [step.request for step in steps if step.request]:
                writer.write(requests)
                written()
            seen += len(steps)
            if progress:
                progress(seen, share)
        writer.finish()
    return report


def summary_of_undo(batch: Batch) -> str:
    return f"{batch}: {batch.summary}"[:300] if batch.summary else str(batch)


def plan(batch: Batch) -> Iterator[tuple[list[Step], float]]:
    """One step for each record of the batch, in parts, each with the share planned so far."""
    ends = batch.changes.aggregate(first=Min("id"), last=Max("id"))
    if ends["first"] is None:
        return
    first, after = ends["first"], ends["last"] + 1
    for start in range(first, after, _WINDOW):
        window = range(start, min(start + _WINDOW, after))
        # The batch is checked here, not in SQL, where it would defeat the walk along the key.
        sql = "SELECT record_id, batch_id FROM catalogue_change WHERE id >= %s AND id < %s"
        rows = select(Change, sql, window.start, window.stop)
        numbers = {number for number, owner in rows if owner == batch.pk}
        histories = [h for h in _histories(numbers, batch.pk) if h[0].change in window]
        yield _steps(histories), (window.stop - first) / (after - first)


def _histories(numbers: set[int], batch: int) -> Iterator[list[_Entry]]:
    """For each record, its changes from the batch's first one onward."""
    entries = sorted(map(_Entry._make, select(Change, _SINCE, numbers)))
    for _, group in groupby(entries, lambda entry: entry.record):
        history = list(group)
        yield history[[entry.batch for entry in history].index(batch) :]


def _steps(histories: list[list[_Entry]]) -> list[Step]:
    # A change holds the content that it replaced: so the batch's first change has what to go back
    # to, and the first change by anyone else has what the batch left.
    later = [
        next((e for e in history if e.batch != history[0].batch), None) for history in histories
    ]
    wanted = [history[0].change for history in histories] + [e.change for e in later if e]
    sql = "SELECT id, before FROM catalogue_change WHERE id {any}"
    replaced: dict[int, str] = dict(select(Change, sql, wanted))
    steps = []
    for history, following in zip(histories, later, strict=True):
        try:
            left = replaced[following.change] if following else None
            steps.append(_step(history, replaced[history[0].change], left))
        except BadInput as error:
            steps.append(Step(history[0].id, KEEP, reason=f"It cannot be restored. {error}"))
    return steps


def _step(history: list[_Entry], found: str, left: str | None) -> Step:
    """`found` is the content that the batch found, and `left` what it left, if not the present."""
    now, earlier = history[-1], read_content(found)
    if _digest(earlier) == now.digest:
        return Step(now.id, NOTHING)
    if left is not None and not _as_left(history, _digest(read_content(left))):
        last = next(entry for entry in reversed(history) if entry.batch != history[0].batch)
        what = "changed" if now.digest else "deleted"
        by = f" by {last.actor}" if last.actor else ""
        reason = f"It was {what} since, in batch {last.batch}{by}, and is left as it is."
        return Step(now.id, KEEP, reason=reason)
    if earlier is None:
        return Step(now.id, DELETE, Delete(now.id, now.version, now.merged_into))
    earlier.id = now.id
    if not now.digest:
        return Step(now.id, RESTORE, Put(earlier, 0))
    return Step(now.id, REVERT, Put(earlier, now.version))


def _as_left(history: list[_Entry], left: str) -> bool:
    """Whether later changes cancel out, as when they have been undone in their turn."""
    batch, now = history[0].batch, history[-1]
    # Once the batch is undone, the same content brought anew is someone else's work.
    anew = now.undoes is None and any(entry.undoes == batch for entry in history)
    return now.digest == left and not anew


def _digest(record: RecordData | None) -> str:
    return content_digest(record) if record else ""
