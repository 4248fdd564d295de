"""Lays out a record's timelines and its t × v map, for the templates under `time/`."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any, NamedTuple

from django.utils.translation import gettext as _

from catalogue.contexts import NOW, START, World
from catalogue.contexts.worlds import point_within
from catalogue.records import StatementData
from catalogue.timelines import Held, Lifetime, Timeline, edges, periods_of
from portal.links import Links
from portal.pages.cards import shortened
from portal.pages.time_axis import Axis, Window, percent
from portal.wording import context_in_words, dimension_label, period_in_words
from schemas.vocabulary import vocabulary

# A chart shows this many periods around the present point, and leads on to the others.
_PERIODS, _MAP_ROWS, _MAP_COLUMNS = 7, 6, 5
_LANES, _LISTED, _TONES = 12, 500, 4


class Bar(NamedTuple):
    x: str
    width: str
    text: str
    language: str
    when: str
    url: str
    look: str


class _Span(NamedTuple):
    first: int
    last: int
    text: str
    language: str = ""
    remark: str = ""
    steady: bool = False

    @property
    def when(self) -> str:
        return " · ".join(filter(None, (period_in_words(self.first, self.last), self.remark)))


class Charts:
    def __init__(self, lifetime: Lifetime, world: World) -> None:
        self.lifetime = lifetime
        self.world = world

    def timeline(self, line: Timeline) -> dict[str, Any]:
        name, point = line.dimension, self.world.points.get(line.dimension)
        window = Window.around(point, line.edges, _PERIODS)
        axis, rows = Axis(window.edges), []
        listed: list[tuple[str, _Span]] = []
        for label, spans in self._spans(line):
            lanes = _lanes([span for span in spans if axis.extent(span.first, span.last)])
            bars = [[self._bar(span, name, axis) for span in lane] for lane in lanes[:_LANES]]
            rows.append((label, bars, sum(map(len, lanes[_LANES:]))))
            listed += [(label, span) for span in spans]
        captions = {"t": _("In the catalogue"), "v": _("In history")}
        return {
            "caption": captions.get(name) or dimension_label(name),
            "ticks": axis.ticks(),
            "marker": axis.marker(point),
            "rows": rows,
            "moves": list(self._moves(name, window, _("Earlier"), _("Later"))),
            "listed": [(label, s, self._into(name, s)) for label, s in listed[:_LISTED]],
            "unlisted": max(len(listed) - _LISTED, 0),
        }

    def map(self) -> dict[str, Any] | None:
        """A row for each period of t, along which v runs. None unless both matter."""
        own, changing = self.lifetime.record.context, self.lifetime.changing(("t", "v"), self.world)
        windows = []
        for name, size in (("t", _MAP_ROWS), ("v", _MAP_COLUMNS)):
            cuts = edges(periods_of(c, name) for c in (own, *(s.context for s in changing)))
            windows.append(Window.around(self.world.points.get(name), cuts, size))
        down, across = windows
        if not changing or min(len(down.periods), len(across.periods)) == 1:
            return None
        axis = Axis(across.edges)
        tones: dict[tuple[str, ...], int] = {}
        rows = []
        for period in down.periods:
            here = [s for s in changing if period[0] in periods_of(s.context, "t")]
            cells = list(self._cells(period, here, across, axis, tones))
            rows.append((period_in_words(*period), self._within("t", *period), cells))
        return {
            "ticks": axis.ticks(),
            "marker": axis.marker(self.world.points.get("v")),
            "rows": rows,
            "moves": [
                *self._moves("t", down, _("Earlier in the catalogue"), _("Later in the catalogue")),
                *self._moves("v", across, _("Earlier in history"), _("Later in history")),
            ],
        }

    def _cells(
        self,
        period: tuple[int, int],
        statements: list[StatementData],
        across: Window,
        axis: Axis,
        tones: dict[tuple[str, ...], int],
    ) -> Iterator[Bar]:
        def state(column: tuple[int, int]) -> tuple[str, ...] | None:
            if not self.lifetime.record.context.holds(World({"t": period[0], "v": column[0]})):
                return None
            holding = (s for s in statements if column[0] in periods_of(s.context, "v"))
            return tuple(dict.fromkeys(map(self._text, holding)))

        for texts, group in groupby(across.periods, state):
            columns = list(group)
            first, last = columns[0][0], columns[-1][1]
            if texts is None:
                text, look, url = _("Does not exist"), "absent", ""
            else:
                text = shortened(", ".join(texts), 300) or "—"
                look = f"tone-{tones.setdefault(texts, len(tones)) % _TONES}" if texts else "steady"
                if self._within("t", *period) and self._within("v", first, last):
                    look = "holds"
                v = None if (first, last) == (START, NOW) else point_within(first, last)
                url = self._address(self.world.moved("t", point_within(*period)).moved("v", v))
            x, width = map(percent, axis.extent(first, last) or ())
            yield Bar(x, width, text, "", period_in_words(first, last), url, look)

    def _spans(self, line: Timeline) -> Iterator[tuple[str, list[_Span]]]:
        if line.limited:
            yield _("This record"), [_Span(*period, _("Exists")) for period in line.life.ranges]
        for attribute, values in line.attributes.items():
            steady = [v for v in values if v.periods == line.life and not _remark(v)]
            # Values that never change share one bar, to leave room for those that do.
            together = shortened(", ".join(self._text(v.statement) for v in steady), 300)
            spans = [_Span(*period, together, steady=True) for period in line.life.ranges if steady]
            moving = [
                _Span(*period, self._text(v.statement), v.statement.language, _remark(v))
                for v in values
                if v.periods != line.life or _remark(v)
                for period in v.periods.ranges
            ]
            moving.sort(key=lambda span: span.first)
            yield vocabulary().label(attribute, self.lifetime.record.schema), spans + moving

    def _bar(self, span: _Span, name: str, axis: Axis) -> Bar:
        x, width = map(percent, axis.extent(span.first, span.last) or ())
        holds = self._within(name, span.first, span.last)
        look = "steady" if span.steady else "holds" if holds else ""
        return Bar(x, width, span.text, span.language, span.when, self._into(name, span), look)

    def _text(self, statement: StatementData) -> str:
        return shortened(self.lifetime.record.label(statement), 160) or "—"

    def _within(self, name: str, first: int, last: int) -> bool:
        point = self.world.points.get(name)
        return isinstance(point, int) and first <= point <= last

    def _into(self, name: str, span: _Span) -> str:
        if (span.first, span.last) == (START, NOW):
            return ""
        return self._address(self.world.moved(name, point_within(span.first, span.last)))

    def _moves(self, name: str, window: Window, *labels: str) -> Iterator[tuple[str, str]]:
        """Each leads to the nearest day on its side on which the record exists."""
        life = periods_of(self.lifetime.record.context, name).ranges
        earlier, later = window.earlier, window.later
        days = (
            [min(b, earlier) for a, b in life[::-1] if earlier is not None and a <= earlier],
            [max(a, later) for a, b in life if later is not None and b >= later],
        )
        for label, found in zip(labels, days, strict=True):
            if found:
                yield label, self._address(self.world.moved(name, found[0]))

    def _address(self, world: World) -> str:
        return Links(world).record(self.lifetime.record.id)


def _remark(held: Held) -> str:
    statement = held.statement
    private = "" if statement.public else _("Private")
    return " · ".join(filter(None, (statement.role, context_in_words(statement.context), private)))


def _lanes(spans: list[_Span]) -> list[list[_Span]]:
    """Values that follow one another share a lane; those that overlap cannot."""
    lanes: list[list[_Span]] = []
    for span in spans:
        if lane := next((lane for lane in lanes[:_LANES] if lane[-1].last < span.first), None):
            lane.append(span)
        else:
            lanes.append([span])
    return lanes
