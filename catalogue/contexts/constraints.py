"""The points of one dimension that a specifier allows."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from dataclasses import dataclass

from catalogue.dates.periods import write_bound, write_period

# The open ends: beyond every day that a bound can name.
START, NOW = -(2**29), 2**29 - 1

Point = int | str


@dataclass(frozen=True, slots=True)
class Periods:
    """Sorted ranges of day numbers, ends included, that neither overlap nor touch."""

    ranges: tuple[tuple[int, int], ...]

    @classmethod
    def of(cls, ranges: Iterable[tuple[int, int]]) -> "Periods":
        merged: list[tuple[int, int]] = []
        for first, last in sorted(ranges):
            if merged and first <= merged[-1][1] + 1:
                merged[-1] = (merged[-1][0], max(last, merged[-1][1]))
            elif first <= last:
                merged.append((first, last))
        return cls(tuple(merged))

    def __contains__(self, point: Point) -> bool:
        assert isinstance(point, int)
        at = bisect_right(self.ranges, (point, NOW))
        return at > 0 and point <= self.ranges[at - 1][1]

    def __bool__(self) -> bool:
        return bool(self.ranges)

    def __and__(self, other: "Constraint") -> "Periods":
        assert isinstance(other, Periods)
        ours, theirs = self.ranges, other.ranges
        shared, i, j = [], 0, 0
        while i < len(ours) and j < len(theirs):
            (a, b), (c, d) = ours[i], theirs[j]
            if a <= d and c <= b:
                shared.append((max(a, c), min(b, d)))
            i, j = (i + 1, j) if b < d else (i, j + 1)
        return Periods(tuple(shared))

    def __invert__(self) -> "Periods":
        firsts = (START, *(last + 1 for _, last in self.ranges))
        lasts = (*(first - 1 for first, _ in self.ranges), NOW)
        return Periods(tuple((a, b) for a, b in zip(firsts, lasts, strict=True) if a <= b))

    def __str__(self) -> str:
        parts = [_written(first, last) for first, last in self.ranges]
        if len(parts) == 1 and ".." not in parts[0]:
            return f"= {parts[0]}"
        return f"in {{{', '.join(parts)}}}"


@dataclass(frozen=True, slots=True)
class Choices:
    """Values of an enumerated dimension. Negation is kept, since staff can add values later."""

    values: frozenset[str]
    negated: bool = False

    def __contains__(self, point: Point) -> bool:
        return (point in self.values) != self.negated

    def __bool__(self) -> bool:
        return self.negated or bool(self.values)

    def __and__(self, other: "Constraint") -> "Choices":
        assert isinstance(other, Choices)
        if self.negated and other.negated:
            return Choices(self.values | other.values, negated=True)
        listed, rest = (other, self) if self.negated else (self, other)
        return Choices(frozenset(value for value in listed.values if value in rest))

    def __invert__(self) -> "Choices":
        return Choices(self.values, not self.negated)

    def __str__(self) -> str:
        values = [_quoted(value) for value in sorted(self.values)]
        if len(values) == 1:
            return f"{'!=' if self.negated else '='} {values[0]}"
        return f"{'not in' if self.negated else 'in'} {{{', '.join(values)}}}"


Constraint = Periods | Choices


def _written(first: int, last: int) -> str:
    if first != START and last != NOW:
        return write_period(first, last)
    lower = "start" if first == START else write_bound(first, upper=False)
    return f"{lower}..{'now' if last == NOW else write_bound(last, upper=True)}"


def _quoted(value: str) -> str:
    if re.fullmatch(r"[\w-]+( [\w-]+)*", value):
        return value
    return '"' + value.replace("\\", "\\\\").replace('"', '\\"') + '"'
