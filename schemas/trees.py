"""Lays part of a hierarchy out as a tree, however many parents or cycles it has."""

from collections.abc import Iterable
from typing import NamedTuple

from schemas.vocabulary import Hierarchy


class Branch(NamedTuple):
    name: str
    depth: int
    # A term with several parents stands under each, and has its own branches only the first time.
    repeated: bool


def tree(hierarchy: Hierarchy, names: Iterable[str]) -> list[Branch]:
    """The names in reading order. An arc that other arcs imply is left out."""
    children: dict[str, list[str]] = {name: [] for name in names}
    roots = []
    for name in children:
        parents = [p for p in hierarchy.parents.get(name, ()) if p in children and p != name]
        for parent in parents:
            if not any(_strictly_above(hierarchy, parent, other) for other in parents):
                children[parent].append(name)
        if not parents:
            roots.append(name)
    # A cycle has no root, so the tree enters it at its highest member.
    entries = sorted(children, key=lambda name: len(hierarchy.above(name)))
    branches: list[Branch] = []
    seen: set[str] = set()
    for root in (*roots, *entries):
        waiting = [] if root in seen else [(root, 0)]
        while waiting:
            name, depth = waiting.pop()
            branches.append(Branch(name, depth, name in seen))
            if name not in seen:
                seen.add(name)
                waiting.extend((child, depth + 1) for child in reversed(children[name]))
    return branches


def _strictly_above(hierarchy: Hierarchy, upper: str, lower: str) -> bool:
    return upper in hierarchy.above(lower) and lower not in hierarchy.above(upper)
