"""Reads a file into a graph: with Oxigraph, which streams, or failing that with rdflib."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote

import pyoxigraph
import rdflib
from pyoxigraph import BlankNode, Literal, NamedNode, RdfFormat
from rdflib.plugins.stores.memory import Memory

from catalogue.editing.report import Report
from catalogue.formats.base import Input
from catalogue.formats.rdf.graph import Graph
from catalogue.formats.rdf.quads import XSD, Quad
from catalogue.formats.rdf.screening import screen, supply_context
from catalogue.formats.rdf.serialising import SYNTAXES
from schemas.errors import BadInput, LimitExceeded
from schemas.syntaxes import JSONLD, NQUADS, NTRIPLES, RDFXML, TRIG, TURTLE, guess_syntax

# Stands for the address of a file that has relative IRIs and no base.
NO_BASE = "https://relative.invalid/"

# A file may name its first graph long after the bytes from which its syntax was guessed.
_FORMATS = {
    TURTLE: (RdfFormat.TRIG,),
    TRIG: (RdfFormat.TRIG,),
    NTRIPLES: (RdfFormat.N_QUADS, RdfFormat.TRIG),
    NQUADS: (RdfFormat.N_QUADS,),
    RDFXML: (RdfFormat.RDF_XML,),
    JSONLD: (RdfFormat.JSON_LD,),
}
# Never JSON-LD, for which rdflib would fetch remote contexts.
_FALLBACKS = {TURTLE: "n3", TRIG: "trig", RDFXML: "xml"}
# rdflib holds the whole file in memory.
_FALLBACK_BYTES = 50_000_000
_STRING = f"{XSD}string"


@contextmanager
def parsed(
    file: Input, report: Report, *, syntax: str = "", base: str = "", context: str = ""
) -> Iterator[Graph]:
    """The file's quads. Without `base`, relative IRIs come out under NO_BASE.

    `context` is JSON that stands in for the remote contexts of JSON-LD.
    """
    syntax = syntax or guess_syntax(file.head, file.name) or TURTLE
    base = base or NO_BASE + quote(Path(file.name).name)
    with Graph() as graph:
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder) / "screened"
            screen(file, syntax, copy, report)
            if context and syntax == JSONLD:
                supply_context(copy, context, file.name)
            try:
                _Parser(graph, copy, base, file.name, report).run(syntax)
            except MemoryError as error:
                # Oxigraph's word for a term that is longer than its buffer.
                raise LimitExceeded(f"{file.name} has a value far over the limit.") from error
        yield graph


class _Parser:
    def __init__(self, graph: Graph, path: Path, base: str, name: str, report: Report) -> None:
        self.graph, self.path, self.base, self.name, self.report = graph, path, base, name, report

    def run(self, syntax: str) -> None:
        faults = []
        for rdf_format in _FORMATS[syntax]:
            try:
                return self.graph.fill(self._streamed(rdf_format))
            except SyntaxError as error:
                faults.append(error.msg)
            except ValueError as error:
                raise BadInput(f"base: “{self.base}” is not an absolute IRI.") from error
        if syntax in (NTRIPLES, NQUADS):
            return self.graph.fill(self._by_line())
        if syntax in _FALLBACKS and self.path.stat().st_size < _FALLBACK_BYTES:
            # Its parsers raise errors of every kind, and Oxigraph's message is the clearer.
            with suppress(Exception):
                return self.graph.fill(self._forgiving(_FALLBACKS[syntax]))
        if syntax == JSONLD and "remote context" in faults[0]:
            raise BadInput(
                f"{self.name} refers to a remote JSON-LD context, which is never fetched. "
                "Put the context itself in the file, or save it and give --option context=@FILE."
            )
        raise BadInput(f"{self.name} is not valid {SYNTAXES[syntax].label}. {faults[0]}")

    def _streamed(self, rdf_format: RdfFormat) -> Iterator[Quad]:
        parser = pyoxigraph.parse(
            path=self.path, format=rdf_format, base_iri=self.base, lenient=True
        )
        yield from map(from_oxigraph, parser)
        self.graph.prefixes = parser.prefixes

    def _by_line(self) -> Iterator[Quad]:
        with self.path.open("rb") as lines:
            for number, line in enumerate(lines, 1):
                try:
                    parser = pyoxigraph.parse(line, RdfFormat.N_QUADS, lenient=True)
                    yield from list(map(from_oxigraph, parser))
                except SyntaxError as error:
                    reason = error.msg.partition(": ")[2] or error.msg
                    self.report.fail(f"Not a statement: {reason}", f"{self.name} line {number}")

    def _forgiving(self, rdflib_format: str) -> list[Quad]:
        store = _InOrder()
        default = rdflib.Graph(store, bind_namespaces="none")
        # Otherwise it would rewrite values, such as 007 as 7.
        normalising, rdflib.NORMALIZE_LITERALS = rdflib.NORMALIZE_LITERALS, False
        try:
            default.parse(data=self.path.read_bytes(), format=rdflib_format, publicID=self.base)
        finally:
            rdflib.NORMALIZE_LITERALS = normalising
        self.graph.prefixes = {prefix: str(iri) for prefix, iri in default.namespaces()}
        return [from_rdflib(*t, None if g == default.identifier else g) for t, g in store.added]


def _name(node: object) -> str:
    if type(node) is NamedNode:
        return node.value
    return f"_:{node.value}" if type(node) is BlankNode else ""


def from_oxigraph(quad: pyoxigraph.Quad) -> Quad:
    subject, predicate, value = _name(quad.subject), quad.predicate.value, quad.object
    graph = _name(quad.graph_name)
    if type(value) is Literal:
        language = value.language or ""
        datatype = "" if language else value.datatype.value
        datatype = "" if datatype == _STRING else datatype
        return Quad(subject, predicate, value.value, True, language, datatype, graph)
    # A triple term has no counterpart in a record, so it is kept as its text.
    node = _name(value)
    return Quad(subject, predicate, node or str(value), not node, "", "", graph)


def from_rdflib(subject: Any, predicate: Any, value: Any, graph: Any = None) -> Quad:
    def name(node: Any) -> str:
        return f"_:{node}" if isinstance(node, rdflib.BNode) else str(node or "")

    if not isinstance(value, rdflib.Literal):
        return Quad(name(subject), str(predicate), name(value), graph=name(graph))
    language, datatype = value.language or "", name(value.datatype)
    datatype = "" if datatype == _STRING else datatype
    return Quad(name(subject), str(predicate), str(value), True, language, datatype, name(graph))


class _InOrder(Memory):
    """Notes triples as they are parsed; a graph would give them back in any order."""

    def __init__(self) -> None:
        super().__init__()
        self.added: list[tuple[tuple[Any, Any, Any], Any]] = []

    def add(self, triple: Any, context: Any, quoted: bool = False) -> None:
        if quoted:
            raise ValueError("An N3 formula asserts nothing that a record could hold.")
        self.added.append((triple, context.identifier))
