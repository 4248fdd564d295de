"""Reads records as a view shows them. Every page, feed and export reads through here."""

from collections.abc import Iterable, Iterator, Sequence

from django.db.models import QuerySet
from django.utils.translation import get_language

from catalogue import storage
from catalogue.database import chunks
from catalogue.models import Record
from catalogue.records import RecordData
from catalogue.reduction import View, reduce
from schemas.errors import NotFound
from schemas.vocabulary import vocabulary

_CHUNK = 500


def read(record_id: str, view: View) -> RecordData:
    if found := read_many([record_id], view):
        return found[0]
    raise NotFound(f"There is no record “{record_id}”.")


def read_many(ids: Sequence[str], view: View) -> list[RecordData]:
    """In the order asked, leaving out those that the view does not show."""
    stored = storage.load(ids)
    return reduce_all([stored[i] for i in ids if i in stored], view)


def read_numbered(numbers: Sequence[int], view: View) -> list[RecordData]:
    stored = storage.load_numbered(numbers)
    return reduce_all([stored[n] for n in numbers if n in stored], view)


def read_faces(ids: Iterable[str], view: View) -> dict[str, RecordData]:
    """Titles and types only: cheap however large the records are."""
    faces = reduce_all(list(storage.load_faces(set(ids)).values()), view)
    return {face.id: face for face in faces}


def reduce_all(records: Sequence[RecordData], view: View) -> list[RecordData]:
    """With no dimension fixed there is nothing to reduce, so nothing but privacy removes."""
    targets = storage.load_faces({target for record in records for target in record.linked_ids()})
    terms, language = vocabulary(), (get_language() or "").partition("-")[0]
    lossless = not view.world.points
    shown = (reduce(r, view, targets, terms, language, lossless=lossless) for r in records)
    return [record for record in shown if record is not None]


def stream(view: View, *, source: str = "") -> Iterator[RecordData]:
    """The whole catalogue, or one source, in order of arrival and in flat memory."""
    rows: QuerySet[Record] = Record.objects.filter(deleted=False).order_by("id")
    after = 0
    # The source is checked here, not in SQL, where it would defeat the walk along the key.
    while found := list(rows.filter(id__gt=after).values_list("id", "source__name")[:_CHUNK]):
        yield from read_numbered([n for n, name in found if source in ("", name)], view)
        after = found[-1][0]


def stream_rooted(roots: Sequence[str], view: View) -> Iterator[RecordData]:
    """The roots and whatever their links still reach in this view, nearest first."""
    level = list(dict.fromkeys(roots))
    seen = set(level)
    while level:
        following: list[str] = []
        for ids in chunks(level, _CHUNK):
            for record in read_many(ids, view):
                following.extend(target for target in record.links if target not in seen)
                seen.update(record.links)
                yield record
        level = following
