"""The records of a list, a page at a time, in the order of their numbers."""

import heapq
from collections.abc import Iterator
from datetime import datetime
from itertools import islice
from typing import NamedTuple

from django.db.models import F, Q, QuerySet
from tantivy import Query

from catalogue.contexts import EVERYWHERE
from catalogue.database import chunks
from catalogue.models import Record, Source
from catalogue.reading import read_numbered
from catalogue.records import RecordData
from catalogue.reduction import View
from portal.oai.arguments import Selection
from portal.oai.formats import MetadataFormat
from portal.oai.sets import COLLECTION, SOURCE, Collections, named_by, set_spec

_WITHDRAWN = Q(deleted=True) | Q(public=False)
_CHUNK = 500


class Row(NamedTuple):
    number: int
    id: str
    modified: datetime


class Item(NamedTuple):
    """`record` is None for one that the public once saw and now cannot."""

    row: Row
    record: RecordData | None
    sets: list[str]


def view_for(format_: MetadataFormat) -> View:
    """Always the public's, whoever asks."""
    return View(EVERYWHERE) if format_.every_world else View.default()


def offered(format_: MetadataFormat) -> QuerySet[Record]:
    rows = Record.objects.filter(published=True)
    return rows if format_.supporting else rows.filter(listed=True)


def rows_of(records: QuerySet[Record], limit: int | None = None) -> list[Row]:
    found = records.order_by("id").values_list("id", "identifier", "modified")
    return [Row(*row) for row in found[:limit]]


def items(rows: list[Row], format_: MetadataFormat) -> list[Item]:
    shown = {r.number: r for r in read_numbered([row.number for row in rows], view_for(format_))}
    holding = Collections().holding([record.id for record in shown.values()])

    def item(row: Row) -> Item:
        if (record := shown.get(row.number)) is None:
            return Item(row, None, [])
        collections = (set_spec(COLLECTION, name) for name in holding.get(row.id, ()))
        # The record may have changed since its row was read.
        row = row._replace(modified=record.modified or row.modified)
        return Item(row, record, [set_spec(SOURCE, record.source), *collections])

    return [item(row) for row in rows]


class Listing:
    def __init__(self, selection: Selection, format_: MetadataFormat) -> None:
        start, end = selection.window()
        rows = offered(format_)
        rows = rows.filter(modified__gte=start) if start else rows
        rows = rows.filter(modified__lt=end) if end else rows
        self._collections, self._collection = Collections(), ""
        self._members: Query | None = None
        kind, name = named_by(selection.set)
        if kind == SOURCE:
            # The sum keeps the planner off the index by source, which would sort for every page.
            rows = rows.alias(origin=F("source_id") + 0).filter(origin=_source_number(name))
        elif kind == COLLECTION and (members := self._collections.members(name)):
            self._collection, self._members = name, members
        elif selection.set:
            rows = rows.none()
        self._rows = rows

    def page(self, after: int, size: int) -> list[Row]:
        if self._members is None:
            return rows_of(self._rows.filter(id__gt=after), size)
        return list(islice(self._in_collection(self._members, after), size))

    def count(self) -> int:
        if self._members is None:
            return self._rows.count()
        return sum(1 for _ in self._in_collection(self._members, 0))

    def _in_collection(self, members: Query, after: int) -> Iterator[Row]:
        shown = (
            row
            for numbers in chunks(self._collections.walk(members, after), _CHUNK)
            for row in rows_of(self._rows.exclude(_WITHDRAWN).filter(id__in=numbers))
        )
        return heapq.merge(shown, self._withdrawn(after))

    def _withdrawn(self, after: int) -> Iterator[Row]:
        while rows := rows_of(self._rows.filter(_WITHDRAWN, id__gt=after), _CHUNK):
            holding = self._collections.holding([row.id for row in rows], formerly=True)
            yield from (row for row in rows if self._collection in holding.get(row.id, ()))
            after = rows[-1].number


def _source_number(name: str) -> int:
    return Source.objects.filter(name=name).values_list("id", flat=True).first() or 0
