"""One record at a time, as the editor and the API write: a break or a conflict is an exception."""

import secrets

from catalogue.editing.writer import LOCAL, Delete, Outcome, Put, Writer
from catalogue.models import Record
from catalogue.records import RecordData
from schemas.errors import NotFound


def create(record: RecordData, *, actor: str = "", summary: str = "") -> RecordData:
    """Gives the record an id if it has none. Raises Conflict if its id is taken."""
    record.id = record.id or new_id()
    record.source, record.key, record.version = LOCAL, record.id, 0
    _apply(Put(record, expected=0), actor, summary)
    return record


def save(
    record: RecordData, *, expected: int | None = None, actor: str = "", summary: str = ""
) -> RecordData:
    """Create or replace. With `expected`, raises Conflict unless that is the stored version."""
    _apply(Put(record, expected), actor, summary)
    return record


def delete(
    record_id: str, *, expected: int | None = None, actor: str = "", summary: str = ""
) -> None:
    if _apply(Delete(record_id, expected), actor, summary).action == "unchanged":
        raise NotFound(f"There is no record “{record_id}”.")


def new_id() -> str:
    """Random, so that an id tells outsiders nothing of how many private records there are."""
    while True:
        chosen = "".join(secrets.choice("23456789bcdfghjkmnpqrstvwxz") for _ in range(8))
        if not Record.objects.filter(identifier=chosen).exists():
            return chosen


def _apply(request: Put | Delete, actor: str, summary: str) -> Outcome:
    writer = Writer("edit", actor, summary, refuse_breaks=True)
    [outcome] = writer.write([request], then=writer.finish)
    if outcome.error:
        raise outcome.error
    return outcome
