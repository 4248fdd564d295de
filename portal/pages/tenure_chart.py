"""Draws when a value was so: for each dimension, a row of bars for each record."""

from math import ceil, log10
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.contexts import NOW, START, Periods, World
from catalogue.dates import days
from catalogue.dimensions import dimensions
from catalogue.search.tenures import Tenure, Tenures
from portal.links import Links
from portal.wording import context_in_words, day_in_words, dimension_label, period_in_words

_MOST_TICKS = 5


class Row(NamedTuple):
    title: str
    url: str
    when: str
    # The start and the width of each bar, as percentages.
    bars: list[tuple[str, str]]


class Chart(NamedTuple):
    caption: str
    rows: list[Row]
    ticks: list[tuple[str, str]]
    # Where the reader's world lies, if on the axis.
    marker: str = ""
    moment: str = ""


def tenure_charts(times: Tenures, world: World) -> list[Chart]:
    """A context with no period, such as one of regions alone, is listed without bars."""
    captions = {"t": _("In the catalogue"), "v": _("In history")}
    charts = []
    for name, dimension in dimensions().items():
        some = [tenure for tenure in times.found if name in tenure.context.constraints]
        if some and dimension.temporal:
            caption = captions.get(name) or dimension_label(name)
            charts.append(_chart(caption, name, some, times.view.world, world.points.get(name)))
    timeless = [
        _row(tenure, times.view.world, [])
        for tenure in times.found
        if not any(isinstance(each, Periods) for each in tenure.context.constraints.values())
    ]
    return charts + ([Chart(_("In other contexts"), timeless, [])] if timeless else [])


def _chart(caption: str, name: str, some: list[Tenure], world: World, point: object) -> Chart:
    def ranges(tenure: Tenure) -> tuple[tuple[int, int], ...]:
        periods = tenure.context.constraints[name]
        assert isinstance(periods, Periods)
        return periods.ranges

    ends = [day for tenure in some for period in ranges(tenure) for day in period]
    known = [day for day in ends if day not in (START, NOW)] + [days.today()] * (NOW in ends)
    # Room on both sides, so that an open end visibly runs off the axis.
    margin = max((max(known) - min(known)) // 8, 366 * (10 if len(set(known)) == 1 else 1))
    low, high = min(known) - margin, max(known) + margin

    def share(day: int) -> float:
        return 100 * (min(max(day, low), high) - low) / (high - low)

    def bars(tenure: Tenure) -> list[tuple[str, str]]:
        widths = ((share(first), share(last) - share(first)) for first, last in ranges(tenure))
        return [(f"{start:.2f}%", f"{max(width, 0.6):.2f}%") for start, width in widths]

    rows = [_row(tenure, world, bars(tenure)) for tenure in sorted(some, key=ranges)]
    ticks = [(f"{share(day):.2f}%", text) for day, text in _ticks(low, high) if 7 < share(day) < 93]
    if not (isinstance(point, int) and low <= point <= high):
        return Chart(caption, rows, ticks)
    moment = _("today") if point == days.today() else day_in_words(point)
    return Chart(caption, rows, ticks, f"{share(point):.2f}%", moment)


def _row(tenure: Tenure, world: World, bars: list[tuple[str, str]]) -> Row:
    """It leads to the record in a world in which it has the value: today's, if that will do."""
    example = tenure.context.example(dimensions())
    points = {**World.default().points, **world.points, **(example.points if example else {})}
    if tenure.context.holds(World.default()):
        points["t"] = days.today()
    address = Links(World(points)).record(tenure.record.id)
    only, *others = tenure.context.constraints.values()
    if isinstance(only, Periods) and not others:
        # The chart's caption names the dimension.
        when = ", ".join(period_in_words(*period) for period in only.ranges)
    else:
        when = context_in_words(tenure.context)
    return Row(tenure.record.title, address, when, bars)


def _ticks(low: int, high: int) -> list[tuple[int, str]]:
    first, last = days.year_of(low), days.year_of(high)
    rough = max((last - first) / _MOST_TICKS, 1)
    power = 10 ** int(log10(rough))
    step = next(n * power for n in (1, 2, 5, 10) if n * power >= rough)
    # Astronomical -499 is the round 500 BCE.
    years = [year + (year <= 0) for year in range(ceil(first / step) * step, last + 1, step)]
    starts = [days.span(year)[0] for year in years]
    return [(day, day_in_words(day, upper=False)) for day in starts]
