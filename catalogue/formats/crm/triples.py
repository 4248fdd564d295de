"""A graph whose properties and classes go by their present names, whichever CRM version it used."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from catalogue.formats.rdf import quads
from catalogue.formats.rdf.graph import Graph
from catalogue.mediator.graph import Text
from schemas.crosswalks.crm import Crm
from schemas.naming import Namer

TYPE = "rdf:type"


class Fact(NamedTuple):
    """A triple less its subject. `key` is a node, or a class's name; it is empty for a literal."""

    property: str
    key: str
    text: Text = Text("")


class Triples:
    def __init__(self, graph: Graph, crm: Crm, namer: Namer) -> None:
        self.graph, self._crm, self._namer = graph, crm, namer
        self._prefixes = {iri: prefix for prefix, iri in graph.prefixes.items() if prefix}
        # The IRIs that are not CRM 7.1.3's own, with the terms that they were read as.
        self.renamed: dict[str, str] = {}
        self.name = lru_cache(None)(self._name)
        self.about = lru_cache(20_000)(self._about)

    def pointing_at(self, key: str) -> Iterator[tuple[str, str]]:
        """Each property and subject that lead to this node."""
        return ((self.name(q.predicate), q.subject) for q in self.graph.pointing_to(key))

    def _about(self, subject: str) -> list[Fact]:
        return list(dict.fromkeys(map(self._fact, self.graph.about(subject))))

    def _fact(self, quad: quads.Quad) -> Fact:
        name = self.name(quad.predicate)
        if name == TYPE and not (quad.literal or quads.is_blank(quad.value)):
            return Fact(name, self.name(quad.value))
        # A class with no name, such as an OWL restriction, can only be a statement.
        name = "dcterms:type" if name == TYPE else name
        if not quad.literal:
            return Fact(name, quad.value)
        language = quad.language and quads.valid_language(quad.language.replace("_", "-"))
        datatype = quad.datatype and self.name(quad.datatype)
        return Fact(name, "", Text(quad.value, language, datatype))

    def _name(self, iri: str) -> str:
        if name := self._crm.name_of(iri):
            if not iri.endswith(name.removeprefix("crm:")):
                self.renamed[iri] = name
            return name
        namespace = iri[: max(iri.rfind("#"), iri.rfind("/")) + 1]
        if namespace in self._prefixes and "/terms/" not in namespace:
            self._namer.bind(self._prefixes[namespace], namespace)
        return self._namer.name(iri)
