"""Bags, sequences and lists: read as repeated values, and written as bags on request."""

import re
from collections.abc import Callable, Iterator
from hashlib import blake2b

from catalogue.formats.rdf.graph import Graph
from catalogue.formats.rdf.quads import RDF, TYPE, Quad

_FIRST, _REST, _NIL = f"{RDF}first", f"{RDF}rest", f"{RDF}nil"
_MEMBER = re.compile(rf"{re.escape(RDF)}(?:_(\d{{1,12}})|li)")
_CLASSES = frozenset(RDF + name for name in ("Bag", "Seq", "Alt", "List"))


class Containers:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._any = any(p == _FIRST or _MEMBER.fullmatch(p) for p in graph.predicates) or any(
            graph.is_linked(each) for each in (*_CLASSES, _NIL)
        )

    def is_container(self, about: list[Quad]) -> bool:
        """One of which more is said than its members stays a record, so that nothing is lost."""
        return self._any and bool(about) and all(map(_is_structure, about))

    def unpacked(self, quads: list[Quad]) -> list[Quad]:
        """With each link to a container replaced by links to its members, in their order."""
        return [member for quad in quads for member in self._members(quad)] if self._any else quads

    def _members(self, link: Quad) -> Iterator[Quad]:
        waiting, seen = [link], set()
        while waiting:
            quad = waiting.pop()
            about = [] if quad.literal else self._graph.about(quad.value)
            if not self.is_container(about):
                if quad.literal or quad.value != _NIL:
                    yield quad._replace(subject=link.subject, predicate=link.predicate)
            elif quad.value not in seen:
                seen.add(quad.value)
                members = sorted((q for q in about if q.predicate != TYPE), key=_place)
                waiting += [q._replace(graph=q.graph or quad.graph) for q in reversed(members)]


def _is_structure(quad: Quad) -> bool:
    if quad.predicate == TYPE:
        return quad.value in _CLASSES
    return quad.predicate in (_FIRST, _REST) or bool(_MEMBER.fullmatch(quad.predicate))


def _place(quad: Quad) -> int:
    member = _MEMBER.fullmatch(quad.predicate)
    return int(member[1] or 0) if member else quad.predicate == _REST


def bagged(quads: list[Quad], wanted: Callable[[str, int], bool]) -> list[Quad]:
    """One subject's quads. `wanted` is asked with each predicate and its number of values."""
    groups: dict[tuple[str, str], list[Quad]] = {}
    for quad in quads:
        groups.setdefault((quad.predicate, quad.graph), []).append(quad)
    own, bags = [], []
    for (predicate, graph), values in groups.items():
        if predicate == TYPE or not wanted(predicate, len(values)):
            own += values
            continue
        subject = values[0].subject
        digest = blake2b(f"{subject} {predicate} {graph}".encode(), digest_size=10).hexdigest()
        bag = f"_:bag{digest}"
        own.append(Quad(subject, predicate, bag, graph=graph))
        bags.append(Quad(bag, TYPE, f"{RDF}Bag", graph=graph))
        bags += [q._replace(subject=bag, predicate=f"{RDF}_{n}") for n, q in enumerate(values, 1)]
    return own + bags
