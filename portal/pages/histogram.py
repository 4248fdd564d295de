"""Lays out the date histogram for `records/histogram.html`."""

from typing import Any

from catalogue.dates import days
from catalogue.search.histogram import histogram
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from portal.links import Links
from portal.wording import period_in_words

_WIDTH, _HEIGHT = 240, 64


def histogram_drawing(search: Search, snapshot: Snapshot, links: Links) -> dict[str, Any] | None:
    bars = histogram(search, snapshot)
    if not bars and not search.period:
        return None
    tallest, step = max((bar.dates for bar in bars), default=1) or 1, _WIDTH / max(len(bars), 1)
    undated = search.without("from").without("to")
    drawn = []
    for at, bar in enumerate(bars):
        # A square root keeps a thin century visible beside a crowded decade.
        height = max((bar.dates / tallest) ** 0.5 * _HEIGHT, 1.5) if bar.dates else 0
        shape = f"M{at * step:.1f} {_HEIGHT}v-{height:.1f}h{step * 0.86:.1f}v{height:.1f}z"
        words = period_in_words(days.span(bar.first)[0], days.span(bar.last)[1])
        drawn.append((shape, _year(bar.first), _year(bar.last), words, bar.dates))
    return {
        "bars": drawn,
        "first": _year(bars[0].first) if bars else "",
        "last": _year(bars[-1].last) if bars else "",
        "from": search.get("from"),
        "to": search.get("to"),
        "kept": undated.pairs,
        "clear": links.records(undated) if search.period else "",
    }


def _year(year: int) -> str:
    return str(year) if year > 0 else f"{1 - year} BCE"
