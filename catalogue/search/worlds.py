"""Marks each document with the worlds it stands for, and selects one per record for a view.

Selection only excludes, and only among documents that vary, so records without contexts or private
parts cost nothing. A period is marked with the aligned blocks of days that tile it; a day then lies
in one block of each size, which makes the test a few term look-ups instead of a range scan.
"""

from collections.abc import Callable, Iterable, Iterator

from tantivy import Query

from catalogue.contexts import START, Choices, Periods
from catalogue.contexts.stretches import Extent
from catalogue.reduction import View
from catalogue.search.fields import all_of, any_term, term

PUBLIC_ONLY, STAFF_ONLY = "view public", "view staff"

_LEVELS = 31


def marks(extents: dict[str, Extent]) -> Iterator[str]:
    for name, (points, is_open) in extents.items():
        yield f"{name} varies"
        if not is_open:
            yield f"{name} closed"
        if isinstance(points, Periods):
            for first, last in points.ranges:
                yield from (f"{name} {level}:{block}" for level, block in _tiles(first, last))
        elif isinstance(points, Choices):
            if points.negated:
                yield f"{name} other"
            yield from (f"{name} {'!' if points.negated else '='}{v}" for v in points.values)


def exclusions(view: View, dimensions: Iterable[str], used: Callable[[str], bool]) -> list[Query]:
    """The documents that the view does not select. `used` tells whether any has a mark."""
    unwanted = [PUBLIC_ONLY if view.staff else STAFF_ONLY]
    excluded = []
    for name in dimensions:
        point = view.world.points.get(name)
        if point is None:
            unwanted.append(f"{name} closed")
        elif used(f"{name} varies"):
            excluded.append(all_of([term("scope", f"{name} varies")], _holding(name, point, used)))
    return [term("scope", mark) for mark in unwanted if used(mark)] + excluded


def _holding(name: str, point: int | str, used: Callable[[str], bool]) -> list[Query]:
    if isinstance(point, int):
        blocks = (f"{name} {level}:{(point - START) >> level}" for level in range(_LEVELS))
        return [any_term("scope", filter(used, blocks))]
    other = all_of([term("scope", f"{name} other")], [term("scope", f"{name} !{point}")])
    return [term("scope", f"{name} ={point}"), other]


def _tiles(first: int, last: int) -> Iterator[tuple[int, int]]:
    low, high, level = first - START, last - START + 1, 0
    while low < high:
        if low & 1:
            yield level, low
        if high & 1:
            yield level, high - 1
        low, high, level = (low + 1) >> 1, high >> 1, level + 1
