"""A CRM graph as one schema's statements."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalogue.contexts import ALWAYS, Context
from catalogue.mediator.crosswalks import Crosswalks
from catalogue.mediator.graph import BOUNDS, CONTENTS, STANDS_FOR, Edge, Node
from catalogue.mediator.into_crm import carrier
from catalogue.records import LITERAL, RECORD, URI, StatementData
from schemas.crosswalks.crm import code
from schemas.crosswalks.crosswalk import Crosswalk, Route, most_exact
from schemas.crosswalks.paths import Step, type_key
from schemas.naming import NAME


class Leftover(NamedTuple):
    """A path in the data that has no equivalent, and the record's own edge where it begins."""

    path: str
    edge: Edge


class Reading(NamedTuple):
    statements: list[StatementData]
    leftovers: list[Leftover]


def read_graph(root: Node, crosswalk: Crosswalk, known: Crosswalks) -> Reading:
    """Where one path serves several attributes, each gets the value."""
    reader = _Reader(root, known)
    routes = [*crosswalk.routes, *_carried(root, known)]
    statements = list(dict.fromkeys(reader.walk(root, routes, (), ALWAYS)))
    leftovers = [
        Leftover(f"{root.entity}-{path}", edge)
        for edge in root.edges
        for path in reader.unused(root, edge, set())
    ]
    return Reading(statements, leftovers)


def takes(step: Step, edge: Edge, known: Crosswalks) -> bool:
    crm, node = known.crm, edge.target
    if not crm.within(edge.property, step.property):
        return False
    if not crm.vocabulary.is_a([*node.classes, crm.range(edge.property)], [step.entity]):
        return False
    if step.type:
        return step.type_key in node.type_keys()
    return not node.edges or node.type_keys().isdisjoint(_reserved(edge, known))


def values_of(node: Node, attribute: str, context: Context = ALWAYS) -> list[StatementData]:
    node = next(iter(node.targets(STANDS_FOR)), node)
    if node.record:
        return [StatementData(attribute, node.record, RECORD, context=context)]
    found = [
        StatementData(attribute, text.value, URI, context=context)
        if text.datatype == "xsd:anyURI" and "://" in text.value
        else StatementData(attribute, text.value, LITERAL, text.language, text.datatype, context)
        for text in node.names()
    ]
    return found or ([StatementData(attribute, node.iri, URI, context=context)] if node.iri else [])


class _Reader:
    def __init__(self, root: Node, known: Crosswalks) -> None:
        self.root, self.known = root, known
        self.used: set[tuple[Node, Edge]] = set()

    def walk(
        self,
        node: Node,
        routes: Sequence[Route],
        trail: tuple[tuple[Node, Edge], ...],
        context: Context,
    ) -> Iterator[StatementData]:
        depth, crm = len(trail), self.known.crm
        for edge in node.edges:
            holding = context.intersect(edge.context)
            if holding is None or (edge.target is self.root and depth):
                continue
            taking = [r for r in routes if takes(r.path.steps[depth], edge, self.known)]
            here = (*trail, (node, edge))
            for route in most_exact([r for r in taking if len(r.path.steps) == depth + 1], crm):
                if values := values_of(edge.target, route.attribute, holding):
                    self._mark(here, route)
                    yield from values
            onward = [r for r in taking if self._passes(r, depth, taking)]
            # Another record's statements are its own: a part's type is not the type of the items.
            if onward and not edge.target.record:
                yield from self.walk(edge.target, onward, here, holding)

    def unused(self, node: Node, edge: Edge, opened: set[Node]) -> Iterator[str]:
        """`opened` holds the nodes already looked into, which bounds the work on a dense graph."""
        target = edge.target
        if target is self.root or code(edge.property) in BOUNDS:
            return
        inner = [] if target.record or target in opened else target.edges
        back = self.known.crm.inverse(edge.property)
        inner = [each for each in inner if each[:2] != (back, node)]
        opened.add(target)
        step = f"{code(edge.property)}-{target.entity}"
        deeper = [f"{step}-{path}" for e in inner for path in self.unused(target, e, opened)]
        yield from deeper or ([] if (node, edge) in self.used else [step])

    def _passes(self, route: Route, depth: int, taking: Sequence[Route]) -> bool:
        """A sub-collection is a physical thing too, but is not one of the collection's items."""
        step = route.path.steps[depth]
        others = (other.path.steps[depth] for other in taking)
        return len(route.path.steps) > depth + 1 and not any(
            other != step and other.property == step.property and step.covers(other, self.known.crm)
            for other in others
        )

    def _mark(self, trail: tuple[tuple[Node, Edge], ...], route: Route) -> None:
        self.used.update(trail)
        for (_, edge), step in zip(trail, route.path.steps, strict=True):
            node = edge.target
            codes: tuple[str, ...] = ("P2", STANDS_FOR) if step.type else (STANDS_FOR,)
            if edge is trail[-1][1] and not node.texts:
                codes = (*codes, "P1", "P102")
                content = (e for e in node.edges if code(e.property) in CONTENTS)
                names = set(node.names())
                self.used.update((node, e) for e in content if names & {*e.target.texts})
            self.used.update((node, e) for e in node.edges if code(e.property) in codes)


def _reserved(edge: Edge, known: Crosswalks) -> set[str]:
    """The types that would set the edge's target apart."""
    crm, node = known.crm, edge.target
    return {
        *(type_key(name) for name in _carried_names(edge)),
        *(
            key
            for (name, entity), types in known.fixed_types.items()
            if crm.within(edge.property, name)
            and crm.vocabulary.is_a([*node.classes, crm.range(edge.property)], [entity])
            for key in types
        ),
    }


def _carried_names(edge: Edge) -> list[str]:
    types = edge.target.targets("P2") if code(edge.property) == "P67i" else []
    return [t.value for n in types if not n.iri for t in n.texts if NAME.fullmatch(t.value)]


def _carried(root: Node, known: Crosswalks) -> list[Route]:
    names = {name: None for edge in root.edges for name in _carried_names(edge)}
    return [Route(name, carrier(name, known.crm)) for name in names]
