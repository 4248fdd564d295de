"""A record's earlier versions. They hold private material, so they are for staff alone."""

from collections.abc import Iterator
from typing import NamedTuple

import orjson

from catalogue import storage
from catalogue.dimensions import stored_context_reader
from catalogue.models import Change
from catalogue.record_json import from_json
from catalogue.records import RecordData


class Version(NamedTuple):
    """`before` is None for a creation, and `after` for a deletion."""

    change: Change
    before: RecordData | None
    after: RecordData | None


def versions(record_id: str) -> Iterator[Version]:
    """Newest first."""
    after = storage.load([record_id]).get(record_id)
    changes = Change.objects.filter(record__identifier=record_id).select_related("batch", "record")
    for change in changes.order_by("-id").iterator(100):
        before = content_before(change)
        yield Version(change, before, after)
        after = before


def content_before(change: Change) -> RecordData | None:
    if not change.before:
        return None
    record = from_json(orjson.loads(change.before), stored_context_reader())
    record.id, record.number = change.record.identifier, change.record_id
    record.version = change.version - 1
    return record
