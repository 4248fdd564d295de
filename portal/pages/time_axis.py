"""An axis for the periods between changes, in percentages so that a chart fits any width."""

from bisect import bisect_right
from itertools import accumulate, pairwise
from typing import NamedTuple

from catalogue.contexts import NOW, START
from catalogue.contexts.worlds import point_within
from portal.wording import day_in_words

# What a letter of a label takes on the narrowest screen, in percent.
_LETTER = 2.4
_SHORTEST_OPEN_END = 3_650


class Window(NamedTuple):
    """Some consecutive periods, as their edges, and a day on either side if there are more."""

    edges: list[int]
    earlier: int | None
    later: int | None

    @classmethod
    def around(cls, point: object, edges: list[int], size: int) -> "Window":
        """At most `size` periods, with the point among them; the latest if there is no point."""
        spare = max(len(edges) - 1 - size, 0)
        at = bisect_right(edges, point) - 1 if isinstance(point, int) else len(edges)
        start = min(max(at - size // 2, 0), spare)
        shown = edges[start : start + size + 1]
        later = point_within(shown[-1], edges[start + size + 1] - 1) if start < spare else None
        return cls(shown, shown[0] - 1 if start else None, later)

    @property
    def periods(self) -> list[tuple[int, int]]:
        return [(first, after - 1) for first, after in pairwise(self.edges)]


class Tick(NamedTuple):
    x: str
    # Empty where there is no room for it.
    text: str
    anchor: str


class Axis:
    """Half of the width goes by length and half is shared equally, so a short period stays in
    reach of a finger beside a long one."""

    def __init__(self, edges: list[int]) -> None:
        self.edges = edges
        closed = [edge for edge in edges if START < edge <= NOW] or [0]
        self._open = max((closed[-1] - closed[0]) // 2, _SHORTEST_OPEN_END)
        lengths = [self._open if a == START or b > NOW else b - a for a, b in pairwise(edges)]
        shares = (50 * length / sum(lengths) + 50 / len(lengths) for length in lengths)
        self._places = [0.0, *accumulate(shares)]

    def extent(self, first: int, last: int) -> tuple[float, float] | None:
        """Where a period starts and how wide it is, or None if it is out of sight."""
        first, after = max(first, self.edges[0]), min(last + 1, self.edges[-1])
        if first >= after:
            return None
        return self._place(first), self._place(after) - self._place(first)

    def marker(self, point: object) -> str:
        if not isinstance(point, int):
            return ""
        # Kept off the edge, so that it is plain on which side of a change the point is.
        at = bisect_right(self.edges, point) - 1
        low, high = self._places[at] + 1, self._places[at + 1] - 1
        return percent(min(max(self._place(point), low), high))

    def ticks(self) -> list[Tick]:
        ticks, free = [], 0.0
        for edge, x in zip(self.edges, self._places, strict=True):
            if START < edge <= NOW:
                text = day_in_words(edge, upper=False)
                width = _LETTER * len(text)
                anchor = "start" if x < width / 2 else "end" if x > 100 - width / 2 else "middle"
                left = x - width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
                ticks.append(Tick(percent(x), text if left >= free else "", anchor))
                free = left + width + _LETTER if left >= free else free
        return ticks

    def _place(self, day: int) -> float:
        at = min(bisect_right(self.edges, day), len(self.edges) - 1) - 1
        first, after = self.edges[at : at + 2]
        if day in (first, after):
            share = float(day == after)
        elif first == START:
            share = self._open / (after - day + self._open)
        elif after > NOW:
            share = (day - first) / (day - first + self._open)
        else:
            share = (day - first) / (after - first)
        return self._places[at] + share * (self._places[at + 1] - self._places[at])


def percent(share: float) -> str:
    return f"{share:.2f}%"
