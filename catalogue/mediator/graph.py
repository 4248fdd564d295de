"""A thing and its surroundings in CRM terms: what every translation passes through."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from catalogue.contexts import ALWAYS, Context
from catalogue.dates import days, read_date
from schemas.crosswalks.crm import LITERAL, Crm, code
from schemas.crosswalks.paths import type_key

# The bounds of a time-span only restate its text.
BOUNDS = frozenset({"P81a", "P81b", "P82a", "P82b"})
# Leads from a node of a fixed type, or an event, to the record or resource that it stands for.
STANDS_FOR = "rdf:value"
# Where a name, a right, a date or a measure with no label keeps its words. Before P190 was added
# to the CRM, a note was a usual place.
CONTENTS = ("P82", "P90", "P3")
_MERE_WORDS = frozenset({"E30", "E35", "E41", "E42", "E52", "E54"})


class Text(NamedTuple):
    value: str
    language: str = ""
    datatype: str = ""


@dataclass(eq=False)
class Node:
    """With `record` it is a record, and with only `iri` an outside resource."""

    classes: list[str] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)
    edges: list["Edge"] = field(default_factory=list)
    iri: str = ""
    # The id or key of the record that describes it.
    record: str = ""
    # The id of the unlisted record that holds it, if it only supports another's description.
    support: str = ""

    def declare(self, entity: str, crm: Crm) -> None:
        """Add a class, unless it is implied."""
        if not crm.vocabulary.is_a(self.classes, [entity]):
            self.classes = [*(c for c in self.classes if not crm.within(entity, c)), entity]

    def link(self, name: str, target: "Node", crm: Crm, context: Context = ALWAYS) -> "Node":
        """Both ends get the classes that the property needs, so no graph of ours breaks the CRM."""
        if name.startswith("crm:"):
            self.declare(crm.domain(name), crm)
            if not target.is_literal:
                target.declare(crm.range(name), crm)
        self.edges.append(Edge(name, target, context))
        return target

    @property
    def is_literal(self) -> bool:
        return LITERAL in self.classes

    @property
    def entity(self) -> str:
        """The code of its chief class."""
        return next((code(n) for n in self.classes if n != code(n)), "E1")

    def targets(self, *codes: str) -> list["Node"]:
        return [edge.target for edge in self.edges if code(edge.property) in codes]

    def names(self) -> list[Text]:
        """Its own text; failing that its title's or appellation's, its bounds', or its content."""
        if self.texts:
            return self.texts
        appellations = (*self.targets("P102"), *self.targets("P1"))
        if named := [text for node in appellations for text in node.texts or node.content()]:
            return named[:1]
        first, last = (_bound(self, *codes) for codes in (("P82a", "P81a"), ("P82b", "P81b")))
        return [Text(_span_text(first, last))] if first or last else self.content()

    def content(self) -> list[Text]:
        held = (self.targets(name) for name in CONTENTS if self.entity in _MERE_WORDS)
        return [text for node in next(filter(None, held), []) for text in node.texts]

    def type_keys(self) -> set[str]:
        types = self.targets("P2")
        words = [text.value for node in types for text in node.names()]
        return {type_key(text) for text in (*words, *(node.iri for node in types)) if text}

    def descendants(self) -> Iterator["Node"]:
        """Itself and all that it reaches, each once, depth first."""
        seen, waiting = set(), [self]
        while waiting:
            if (node := waiting.pop()) not in seen:
                seen.add(node)
                yield node
                waiting += [edge.target for edge in reversed(node.edges)]


class Edge(NamedTuple):
    property: str
    target: Node
    context: Context = ALWAYS


def literal(text: Text) -> Node:
    return Node([LITERAL], [text])


def time_span(text: Text, crm: Crm, period: tuple[int | None, int | None] | None = None) -> Node:
    """The text as typed, with the bounds that programs can compare."""
    node = Node([crm["E52"]], [text])
    if period is None:
        date = read_date(text.value)
        period = (date.earliest, date.latest) if date else (None, None)
    for name, day, time in zip(("P82a", "P82b"), period, ("00:00:00", "23:59:59"), strict=True):
        if day is not None:
            node.link(crm[name], literal(Text(f"{days.iso(day)}T{time}", "", "xsd:dateTime")), crm)
    return node


def _bound(span: Node, *codes: str) -> str:
    return next((t.value.partition("T")[0] for n in span.targets(*codes) for t in n.texts), "")


def _span_text(first: str, last: str) -> str:
    if first.endswith("-01-01") and (last.endswith("-12-31") or not last):
        first, last = first.removesuffix("-01-01"), last.removesuffix("-12-31")
    return first if first == last else f"{first or '..'}/{last or '..'}"
