"""Makes reading a record, editing it and sending it back safe, whatever the reading left out.

An answer that depends on its view says so under "view", and PUT keeps what that view hid.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from catalogue.contexts import EVERYWHERE, parse_world
from catalogue.database import select
from catalogue.dimensions import dimensions
from catalogue.models import ContextSpecifier
from catalogue.reading import read_numbered, reduce_all
from catalogue.records import RecordData
from catalogue.reduction import View
from schemas.errors import BadInput, BadParameter

_ANY_CONTEXT = "SELECT 1 FROM catalogue_contextspecifier LIMIT 1"


def view_notes(records: Sequence[RecordData], view: View) -> list[dict[str, Any]]:
    """What to add to the JSON of each. A visitor's note never depends on private material."""
    wholes = {record.number: record for record in records}
    if view.world.points and (view.staff or select(ContextSpecifier, _ANY_CONTEXT)):
        wholes |= {r.number: r for r in read_numbered(list(wholes), view.at(EVERYWHERE))}
    note = {"view": {"at": view.world.texts(), "private": view.staff}}
    return [
        note if record != wholes[record.number] or (view.staff and _varies(record)) else {}
        for record in records
    ]


def view_read_in(note: object, sent: RecordData, stored: RecordData) -> View | None:
    """The view from which `sent` was made, or None if it was written whole."""
    if note is not None:
        return _noted(note)
    if not sent.version:
        return None
    # A visitor is never told that private statements exist, so their absence proves nothing.
    view = View(EVERYWHERE, staff=not all(statement.public for statement in sent.statements))
    [visible] = reduce_all([replace(stored, public=True)], view)
    if _mentions_t(visible) and not _mentions_t(sent):
        raise BadInput(
            f"“{stored.id}” changes over t, and what was sent does not, so its past would be lost. "
            "Send back the “view” that came with it, or read it with ?at.t=any, "
            "or add ?replace=1 to replace it all the same."
        )
    return None if view.staff else view


def _noted(note: object) -> View:
    match note:
        case {"at": dict(at), "private": bool(private)} if all(type(p) is str for p in at.values()):
            try:
                return View(parse_world(at, dimensions(), EVERYWHERE), private)
            except BadParameter as error:
                raise BadInput(f"The record's “view”: {error}") from error
    raise BadInput("The record's “view” must be sent back as it came, or left out.")


def _varies(record: RecordData) -> bool:
    """Whether some other view shows it differently."""
    hidden = record.linked_ids() - {id_ for id_, target in record.links.items() if target.public}
    return bool(record.context or hidden) or any(
        s.context or not s.public for s in record.statements
    )


def _mentions_t(record: RecordData) -> bool:
    contexts = (record.context, *(statement.context for statement in record.statements))
    return any("t" in context.constraints for context in contexts)
