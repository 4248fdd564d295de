"""Reads the bookkeeping of a file that a Stratalog portal wrote, at whatever address."""

from collections.abc import Iterator
from typing import Any
from urllib.parse import unquote

import orjson

from catalogue.contexts import ALWAYS, Context, DimensionData, parse_context
from catalogue.dimensions import dimensions
from catalogue.formats.base import Reading
from catalogue.formats.new_dimensions import adopt
from catalogue.formats.rdf.bookkeeping import digest
from catalogue.formats.rdf.graph import Graph, first
from catalogue.formats.rdf.quads import LABEL, OWN_TERMS, RDF, SAME_AS, Quad, valid_iri
from catalogue.records import URI, RecordData, StatementData
from schemas.errors import BadInput

Facts = dict[str, str]

_OF_RECORDS = frozenset(
    {"id", "source", "key", "iri", "listed", "version", "order", "context", "schema", "public"}
)
_OF_NO_RECORD = frozenset({"dimensionName", "prefix", "specifier"})
_NO = ("false", "0")


class Bookkeeping:
    def __init__(self, graph: Graph, reading: Reading) -> None:
        self._graph, self._reading = graph, reading
        self.portals = graph.portals()
        self._names = {p: p.rpartition(OWN_TERMS)[2] for p in graph.predicates if OWN_TERMS in p}
        self._has_remarks = f"{RDF}subject" in graph.predicates and bool(self._names)
        self._contexts: dict[str, Context | None] = {"": ALWAYS}
        self._dimensions = dict(dimensions())
        for node in self._having("dimensionName"):
            self._add_dimension(graph.about(node))
        stated = (self.facts(graph.about(node)) for node in self._having("prefix"))
        self.prefixes = {facts["prefix"]: facts.get("namespace", "") for facts in stated}

    def facts(self, about: list[Quad]) -> Facts:
        names = self._names
        return {names[q.predicate]: q.value for q in about if q.predicate in names} if names else {}

    def is_bookkeeping(self, about: list[Quad], facts: Facts) -> bool:
        if "position" in facts and first(about, f"{RDF}subject"):
            return "id" not in facts
        return not _OF_NO_RECORD.isdisjoint(facts) and "id" not in facts

    def context(self, graph_name: str) -> Context | None:
        """None for a graph that has no specifier."""
        if graph_name not in self._contexts:
            if len(self._contexts) > 20_000:
                self._contexts = {"": ALWAYS}
            specifier = self.facts(self._graph.about(graph_name)).get("specifier")
            context = parse_context(specifier, self._dimensions) if specifier else None
            self._contexts[graph_name] = context
        return self._contexts[graph_name]

    def record(self, facts: Facts) -> RecordData:
        """Without its types and statements."""
        version = facts.get("version", "")
        return RecordData(
            id=facts.get("id", ""),
            schema=unquote(facts.get("schema", "").rpartition("/")[2]),
            context=self.context(facts.get("context", "")) or ALWAYS,
            public=facts.get("public") not in _NO,
            listed=facts.get("listed") not in _NO,
            iri=facts.get("iri", ""),
            source=facts.get("source", ""),
            key=facts.get("key", ""),
            version=int(version[:9]) if version.isdecimal() else 0,
        )

    def arranged(self, subject: str, quads: list[Quad], facts: Facts) -> list[tuple[Quad, Facts]]:
        """A record's own quads in their order, each with the remarks on it."""
        if not self._names:
            return [(quad, {}) for quad in quads]
        quads = [q for q in quads if self._names.get(q.predicate) not in _OF_RECORDS]
        remarks = list(self._remarks(subject))
        arranged: list[tuple[Quad, Facts]] = []
        if "order" in facts:
            by_digest, order = {digest(q): q for q in quads}, facts["order"].split()
            by_position = {said["position"]: said for _, said in remarks}
            for position, each in enumerate(order, 1):
                if each in by_digest:
                    arranged.append((by_digest[each], by_position.pop(str(position), {})))
            remarks = [each for each in remarks if each[1]["position"] in by_position]
            placed = {quad for quad, _ in arranged}
            if facts.get("iri"):
                placed.add(Quad(subject, SAME_AS, valid_iri(facts["iri"])))
            quads = [quad for quad in quads if quad not in placed]
        private = {about[1:3] for about, said in remarks if said.get("public") in _NO}
        # Where a private value has been edited in the file, any value left may be that one.
        edited = {predicate for predicate, _ in private - {quad[1:3] for quad in quads}}
        for quad in quads:
            hidden = quad[1:3] in private or quad.predicate in edited
            arranged.append((quad, {"public": "false"} if hidden else {}))
        return arranged

    def _remarks(self, subject: str) -> Iterator[tuple[Quad, Facts]]:
        for link in self._graph.pointing_to(subject) if self._has_remarks else ():
            if link.predicate == f"{RDF}subject":
                about = self._graph.about(link.subject)
                if "position" in (said := self.facts(about)):
                    ends = first(about, f"{RDF}predicate"), first(about, f"{RDF}object")
                    yield Quad(subject, *ends), said

    def _having(self, name: str) -> Iterator[str]:
        for portal in self.portals:
            yield from (q.subject for q in self._graph.with_predicate(portal + OWN_TERMS + name))

    def _add_dimension(self, about: list[Quad]) -> None:
        facts = self.facts(about)
        name, temporal = facts["dimensionName"], "dimensionValues" not in facts
        values = _json(facts.get("dimensionValues", "[]"), list)
        carried = DimensionData(name, first(about, LABEL), temporal, tuple(values))
        self._dimensions[name] = adopt(carried, self._reading)


def remarked(statement: StatementData, said: Facts) -> StatementData:
    if "uri" in said:
        statement = statement._replace(value=said["uri"], kind=URI)
    return statement._replace(
        language=said.get("language", statement.language),
        datatype=said.get("datatype", statement.datatype),
        role=said.get("role", ""),
        public=said.get("public") not in _NO,
        qualifiers=tuple(sorted(_json(said.get("qualifiers", "{}"), dict).items())),
    )


def _json(content: str, shape: type) -> Any:
    try:
        data = orjson.loads(content)
    except orjson.JSONDecodeError:
        data = None
    texts = data.values() if isinstance(data, dict) else data
    if type(data) is not shape or not all(isinstance(each, str) for each in texts):
        raise BadInput(f"“{content[:80]}” is not a JSON {shape.__name__} of texts.")
    return data
