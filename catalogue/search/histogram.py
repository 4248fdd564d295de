"""How the dates of a search's records spread over the years."""

from bisect import bisect_left, bisect_right
from itertools import accumulate
from typing import NamedTuple

from catalogue.contexts import NOW, START
from catalogue.dates import days
from catalogue.search.counting import MOST_BUCKETS
from catalogue.search.query import build_query, selection
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search

_MOST_BARS = 48
_WIDTHS = [step * 10**power for power in range(7) for step in (1, 2, 5)]


class Bar(NamedTuple):
    """`dates` is how many overlap these years. A record with two there counts twice."""

    first: int
    last: int
    dates: int


class _Tally:
    def __init__(self, counts: list[tuple[int, int]]) -> None:
        self.years = [year for year, _ in counts]
        self._sums = [0, *accumulate(count for _, count in counts)]

    def before(self, year: int) -> int:
        return self._sums[bisect_left(self.years, year)]

    def through(self, year: int) -> int:
        return self._sums[bisect_right(self.years, year)]


def histogram(search: Search, snapshot: Snapshot) -> list[Bar]:
    """Over the search's own range of dates if it has one, so that choosing a range zooms in."""
    if search.conditions():
        return _bars(search, snapshot)
    key = ("histogram", selection(search, snapshot), search.exact)
    return snapshot.remember(key, lambda: _bars(search, snapshot))


def _bars(search: Search, snapshot: Snapshot) -> list[Bar]:
    column = snapshot.columns.column(search.date_attribute, exact=search.exact)
    request = {
        end: {"terms": {"field": f"dates.{column}_{end}", "size": MOST_BUCKETS // 2}}
        for end in ("from", "to")
    }
    answer = snapshot.aggregate(build_query(search, snapshot), request)
    starts, ends = (
        _Tally(sorted((bucket["key"], bucket["doc_count"]) for bucket in answer[end]["buckets"]))
        for end in ("from", "to")
    )
    known = [year for year in (*starts.years, *ends.years) if START < year < NOW]
    if not known:
        return []
    low, high = min(known), max(known)
    first, last = search.period or (START, NOW)
    if first != START:
        low = max(low, days.year_of(first))
    if last != NOW:
        high = min(high, days.year_of(last))
    width = next(w for w in _WIDTHS if high // w - low // w < _MOST_BARS)
    spans = [
        (max(a, low), min(a + width - 1, high)) for a in range(low - low % width, high + 1, width)
    ]
    return [Bar(a, b, starts.through(b) - ends.before(a)) for a, b in spans if a <= b]
