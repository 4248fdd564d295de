"""One record at a time, as the editor and the API write: a break or a conflict is an exception."""

import secrets
from collections.abc import Sequence

from catalogue import storage
from catalogue.editing.locking import write_lock
from catalogue.editing.writer import LOCAL, Delete, Outcome, Put, Writer
from catalogue.models import Record
from catalogue.records import RecordData
from schemas.errors import BadInput, Conflict, NotFound


def create(
    record: RecordData, *, along: Sequence[RecordData] = (), actor: str = "", summary: str = ""
) -> RecordData:
    """Gives the record an id if it has none. Raises Conflict if its id is taken."""
    _apply([_creation(each) for each in (record, *along)], actor, summary)
    return record


def save(
    record: RecordData,
    *,
    expected: int | None = None,
    along: Sequence[RecordData] = (),
    actor: str = "",
    summary: str = "",
) -> RecordData:
    """Create or replace. With `expected`, raises Conflict unless that is the stored version.

    `along` holds new records that it links to: all are stored, or none.
    """
    _apply([Put(record, expected), *map(_creation, along)], actor, summary)
    return record


def delete(
    record_id: str, *, expected: int | None = None, actor: str = "", summary: str = ""
) -> None:
    if _apply([Delete(record_id, expected)], actor, summary).action == "unchanged":
        raise NotFound(f"There is no record “{record_id}”.")


def current(record_id: str, expected: int | None = None) -> RecordData:
    """The whole record as it is stored, which must be at version `expected` if that is given."""
    if (record := storage.load([record_id]).get(record_id)) is None:
        raise NotFound(f"There is no record “{record_id}”.")
    if expected not in (None, record.version):
        now = record.version
        raise Conflict(
            f"“{record_id}” was read at version {expected}, and is now at version {now}."
        )
    return record


def new_id() -> str:
    """Random, so that an id tells outsiders nothing of how many private records there are."""
    while True:
        chosen = "".join(secrets.choice("23456789bcdfghjkmnpqrstvwxz") for _ in range(8))
        if not Record.objects.filter(identifier=chosen).exists():
            return chosen


def _creation(record: RecordData) -> Put:
    record.id = record.id or new_id()
    record.source, record.key, record.version = LOCAL, record.id, 0
    return Put(record, expected=0)


def _apply(requests: list[Put | Delete], actor: str, summary: str) -> Outcome:
    with write_lock():
        writer = Writer("edit", actor, summary, refuse_breaks=True)
        outcome, *others = writer.write(requests, then=writer.finish)
        if outcome.error:
            raise outcome.error
        for other in others:
            if other.error:
                # Not raised as it is, or its breaks would be taken for the main record's.
                raise BadInput(f"A linked record could not be created. {other.error}")
    return outcome
