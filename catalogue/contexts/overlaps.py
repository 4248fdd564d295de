"""Finds the contexts that overlap among thousands, without trying every pair."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import or_

from catalogue.contexts.constraints import NOW, START, Periods
from catalogue.contexts.specifiers import Context


def earlier_overlaps(contexts: Sequence[Context]) -> Iterator[Iterator[int]]:
    """For each context in turn, the positions before its own of those that it overlaps."""
    names = {n for c in contexts for n, held in c.constraints.items() if isinstance(held, Periods)}
    # One bit for each context that is still in question.
    suspects = [(1 << at) - 1 for at in range(len(contexts))]
    for name in names:
        hulls = [_hull(context, name) for context in contexts]
        firsts, begun = _running([first for first, _ in hulls])
        lasts, ended = _running([last for _, last in hulls])
        for at, (first, last) in enumerate(hulls):
            suspects[at] &= begun[bisect_right(firsts, last)] & ~ended[bisect_left(lasts, first)]
    for context, bits in zip(contexts, suspects, strict=True):
        yield _confirmed(context, bits, contexts)


def _hull(context: Context, name: str) -> tuple[int, int]:
    held = context.constraints.get(name)
    return (held.ranges[0][0], held.ranges[-1][1]) if isinstance(held, Periods) else (START, NOW)


def _running(days: list[int]) -> tuple[list[int], list[int]]:
    """The days in order, and for each count of them the bits of those that come first."""
    order = sorted(range(len(days)), key=days.__getitem__)
    return [days[at] for at in order], [0, *accumulate((1 << at for at in order), or_)]


def _confirmed(context: Context, bits: int, contexts: Sequence[Context]) -> Iterator[int]:
    while bits:
        at = (bits & -bits).bit_length() - 1
        bits &= bits - 1
        if context.overlaps(contexts[at]):
            yield at
