"""A record's earlier versions. They hold private material, so they are for staff alone."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import orjson
from django.db.models import F, OuterRef, Q, QuerySet, Subquery

from catalogue import storage
from catalogue.database import chunks
from catalogue.dimensions import stored_context_reader
from catalogue.editing.locking import write_lock
from catalogue.editing.writer import Outcome, Put, Writer
from catalogue.models import Change
from catalogue.record_json import from_json
from catalogue.records import RecordData
from schemas.errors import NotFound


class Version(NamedTuple):
    """`before` is None for a creation, and `after` for a deletion."""

    change: Change
    before: RecordData | None
    after: RecordData | None


def changes_of(record_id: str) -> QuerySet[Change]:
    """Newest first."""
    if not record_id.isprintable():
        return Change.objects.none()
    changes = Change.objects.filter(record__identifier=record_id)
    return changes.select_related("batch", "record").order_by("-id")


def deletions(text: str = "") -> QuerySet[Change]:
    """Of records that are still deleted, newest first. `text` is sought in their id and content."""
    changes = Change.objects.filter(record__deleted=True, version=F("record__version"))
    if text:
        changes = changes.filter(Q(record__identifier__icontains=text) | Q(before__icontains=text))
    return changes.select_related("batch", "record").order_by("-id")


def versions(record_id: str) -> Iterator[Version]:
    """Newest first."""
    for changes in chunks(changes_of(record_id).iterator(100), 100):
        yield from versions_made(changes)


def versions_made(changes: Sequence[Change]) -> list[Version]:
    """What each change made: the content that the next one replaced, or else the present one."""
    present = storage.load_numbered({change.record_id for change in changes})
    later = Change.objects.filter(record=OuterRef("record"), id__gt=OuterRef("id")).order_by("id")
    chosen = Change.objects.filter(id__in=[change.id for change in changes])
    replaced = dict(chosen.values_list("id", Subquery(later.values("before")[:1])))
    made = []
    for change in changes:
        text = replaced[change.id]
        after = present.get(change.record_id) if text is None else _at(text, change, change.version)
        made.append(Version(change, content_before(change), after))
    return made


def content_before(change: Change) -> RecordData | None:
    return _at(change.before, change, change.version - 1)


def read_content(text: str) -> RecordData | None:
    """Reads `Change.before`."""
    return from_json(orjson.loads(text), stored_context_reader()) if text else None


def content_at(record_id: str, version: int) -> RecordData:
    for made in versions_made(list(changes_of(record_id).filter(version=version))):
        if made.after:
            return made.after
    raise NotFound(f"“{record_id}” has no version {version} to restore.")


def restore(
    record_id: str, version: int, *, expected: int | None = None, actor: str = ""
) -> Outcome:
    """Make an earlier version the newest, even of a deleted record, whose `expected` is 0.

    A version that breaks today's rules is restored all the same, as an import would keep it.
    """
    with write_lock():
        writer = Writer("restore", actor, f"{record_id}, version {version}", coin_terms=True)
        [outcome] = writer.write([Put(content_at(record_id, version), expected)], writer.finish)
        if outcome.error:
            raise outcome.error
    return outcome


def _at(text: str, change: Change, version: int) -> RecordData | None:
    if record := read_content(text):
        record.id, record.number = change.record.identifier, change.record_id
        record.version = version
    return record
