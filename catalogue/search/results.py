"""Runs a search for records."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from catalogue.database import chunks
from catalogue.limits import limits
from catalogue.reading import read_numbered
from catalogue.records import RecordData
from catalogue.reduction import View
from catalogue.search.keywords import parse_keywords, ranked
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from schemas.errors import BadParameter

PAGE_SIZE = 20


@dataclass(frozen=True)
class Results:
    total: int
    numbers: list[int]
    view: View
    page: int
    page_size: int

    @cached_property
    def records(self) -> list[RecordData]:
        """Read when first wanted, so that facets can be counted meanwhile."""
        return read_numbered(self.numbers, self.view)

    @property
    def offset(self) -> int:
        return (self.page - 1) * self.page_size

    @property
    def has_next(self) -> bool:
        return self.offset + self.page_size < min(self.total, limits().paging)


def find(search: Search, snapshot: Snapshot, page_size: int = PAGE_SIZE) -> Results:
    """One page. The index finds the records; what they say comes from the database."""
    page, size = search.number("page", 1), search.number("page_size", page_size)
    offset = (page - 1) * size
    if offset >= (deepest := limits().paging):
        reason = f"paging stops at {deepest:,} results. Narrow the search, or use cursor or export."
        raise BadParameter("page", reason)
    query = build_query(search, snapshot)
    sort = search.get("sort", "relevance")
    descending, order = sort.startswith("-"), sort.removeprefix("-")
    ranking = query
    if order == "date":
        # Undated records come last in both directions.
        by, descending = "by_date_reversed" if descending else "by_date", False
    elif order != "relevance":
        by = f"by_{order}"
    elif search.q or search.by_attribute("q"):
        by, ranking = "", ranked(query, parse_keywords(search.q))
    else:
        by = "record"
    if descending and not by:
        total = snapshot.count(query)
        start = max(total - offset - size, 0)
        wanted = total - offset - start
        numbers = snapshot.top(query, wanted, start, ranking=ranking)[1][::-1] if wanted > 0 else []
    else:
        total, numbers = snapshot.top(
            query, size, offset, by, descending=descending, ranking=ranking
        )
    return Results(total, numbers, snapshot.view, page, size)


def stream_found(search: Search, snapshot: Snapshot, after: int = 0) -> Iterator[RecordData]:
    """Every match, in order of arrival. `after` is the `number` of the last record already seen."""
    for numbers in chunks(snapshot.walk(build_query(search, snapshot), after), 500):
        yield from read_numbered(numbers, snapshot.view)
