"""Divides all worlds, partial ones included, into stretches in which the same contexts hold."""

from collections.abc import Iterable, Iterator
from itertools import compress, pairwise
from typing import NamedTuple

from catalogue.contexts.constraints import NOW, START, Choices, Constraint, Periods, Point
from catalogue.contexts.specifiers import Context
from catalogue.contexts.worlds import EVERYWHERE, World

# Stands for every value that no context mentions. No dimension can have an empty value.
_ANY_OTHER = ""


class Extent(NamedTuple):
    """A stretch's share of one dimension."""

    points: Constraint | None
    open: bool


class Stretch(NamedTuple):
    """A dimension missing from `extents` makes no difference here."""

    extents: dict[str, Extent]
    example: World


def stretches(contexts: Iterable[Context]) -> Iterator[Stretch]:
    """Every world, full or partial, lies in exactly one of the stretches."""
    distinct = [context for context in set(contexts) if context]
    names = sorted({name for context in distinct for name in context.constraints})
    return _divide(distinct, names, Stretch({}, EVERYWHERE))


def _divide(contexts: list[Context], names: list[str], outer: Stretch) -> Iterator[Stretch]:
    if not names:
        yield outer
        return
    name, *rest = names
    bound = [context for context in contexts if name in context.constraints]
    free = [context for context in contexts if name not in context.constraints]
    if not bound:
        yield from _divide(contexts, rest, outer)
        return
    groups: dict[int, list[tuple[Point, Constraint]]] = {}
    for holding, point, piece in _pieces([context.constraints[name] for context in bound]):
        groups.setdefault(holding, []).append((point, piece))
    everything = (1 << len(bound)) - 1
    groups.setdefault(everything, [])
    for holding, pieces in groups.items():
        extent = Extent(_union([piece for _, piece in pieces]), holding == everything)
        example = outer.example.moved(name, pieces[0][0] if pieces else None)
        inner = Stretch({**outer.extents, name: extent}, example)
        yield from _divide(free + _chosen(bound, holding) if rest else [], rest, inner)


def _pieces(constraints: list[Constraint]) -> Iterator[tuple[int, Point, Constraint]]:
    """The smallest parts of a dimension that no constraint cuts. Each comes with a point in it,
    and before that with a bit for each constraint that allows it."""
    if periods := [c for c in constraints if isinstance(c, Periods)]:
        flips: dict[int, list[int]] = {START: [], NOW + 1: []}
        for at, allowed in enumerate(periods):
            for first, last in allowed.ranges:
                flips.setdefault(first, []).append(at)
                flips.setdefault(last + 1, []).append(at)
        holding = 0
        for first, after in pairwise(sorted(flips)):
            holding ^= sum(1 << at for at in flips[first])
            yield holding, first, Periods(((first, after - 1),))
        return
    values = frozenset(v for c in constraints if isinstance(c, Choices) for v in c.values)
    for value in (*sorted(values), _ANY_OTHER):
        holding = sum(1 << at for at, c in enumerate(constraints) if value in c)
        yield (
            holding,
            value,
            Choices(frozenset({value})) if value else Choices(values, negated=True),
        )


def _chosen(contexts: list[Context], bits: int) -> list[Context]:
    return list(compress(contexts, map("1".__eq__, reversed(f"{bits:b}"))))


def _union(pieces: list[Constraint]) -> Constraint | None:
    if not pieces:
        return None
    if ranges := [each for piece in pieces if isinstance(piece, Periods) for each in piece.ranges]:
        return Periods.of(ranges)
    outside = ~pieces[0]
    for piece in pieces[1:]:
        outside = outside & ~piece
    return ~outside
