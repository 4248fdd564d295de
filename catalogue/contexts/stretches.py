"""Divides all worlds, partial ones included, into stretches in which the same contexts hold."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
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
    constraints = [context.constraints[name] for context in bound]
    groups: dict[tuple[int, ...], list[tuple[Point, Constraint]]] = {}
    for point, piece in _pieces(constraints):
        holding = tuple(i for i, allowed in enumerate(constraints) if point in allowed)
        groups.setdefault(holding, []).append((point, piece))
    everything = tuple(range(len(bound)))
    groups.setdefault(everything, [])
    for holding, pieces in groups.items():
        extent = Extent(_union([piece for _, piece in pieces]), holding == everything)
        example = outer.example.moved(name, pieces[0][0] if pieces else None)
        inner = Stretch({**outer.extents, name: extent}, example)
        yield from _divide(free + [bound[i] for i in holding], rest, inner)


def _pieces(constraints: list[Constraint]) -> Iterator[tuple[Point, Constraint]]:
    """The smallest parts of a dimension that no constraint cuts, each with a point in it."""
    if periods := [c for c in constraints if isinstance(c, Periods)]:
        cuts = {cut for c in periods for first, last in c.ranges for cut in (first, last + 1)}
        for first, after in pairwise(sorted(cuts | {START, NOW + 1})):
            yield first, Periods(((first, after - 1),))
        return
    values = frozenset(v for c in constraints if isinstance(c, Choices) for v in c.values)
    for value in sorted(values):
        yield value, Choices(frozenset({value}))
    yield _ANY_OTHER, Choices(values, negated=True)


def _union(pieces: list[Constraint]) -> Constraint | None:
    if not pieces:
        return None
    outside = ~pieces[0]
    for piece in pieces[1:]:
        outside = outside & ~piece
    return ~outside
