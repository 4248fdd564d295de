"""Writes quads in each syntax as they come.

The libraries' serialisers want the whole graph, or a file to write to, and they give up on
characters and property names that catalogues do hold.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import groupby
from operator import attrgetter
from typing import Any, NamedTuple
from urllib.parse import unquote
from xml.sax.saxutils import escape, quoteattr

import orjson

from catalogue.formats.rdf.quads import RDF, TYPE, Quad, is_blank

Prefixes = Mapping[str, str]

_BUFFER = 65_536
_ESCAPES = {"\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\"}
_ESCAPED = re.compile('["\\\\\x00-\x1f\x7f\x85\u2028\u2029\ufffe\uffff]')
_PREFIX = re.compile(r"[A-Za-z]([\w.-]*[\w-])?", re.ASCII)
_LOCAL = re.compile(r"\w([\w.-]*[\w-])?", re.ASCII)
# The letters that every edition of XML allows in a name.
_LETTER = "A-Za-z_À-ÖØ-öø-ıΆΈ-ΊΌΎ-ΡΣ-ώЁ-ЌЎ-яё-ќא-תء-غぁ-ゔァ-ヺ一-龥가-힣"
_XML_NAME = re.compile(rf"(?<!%)(?<!%.)[{_LETTER}][{_LETTER}0-9.-]*$")
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")

_subject, _predicate, _graph = attrgetter("subject"), attrgetter("predicate"), attrgetter("graph")


def serialise(
    quads: Iterable[Quad], syntax: str, prefixes: Prefixes, notes: list[str] | None = None
) -> Iterator[bytes]:
    """IRIs must be valid already. Only TriG and N-Quads write graph names.

    What the syntax could not hold is added to `notes`, and all notes end the file as comments.
    """
    notes = [] if notes is None else notes
    usable = {p: iri for p, iri in prefixes.items() if _PREFIX.fullmatch(p)}
    pieces, size = [], 0
    for piece in SYNTAXES[syntax].write(quads, usable, notes):
        pieces.append(piece)
        size += len(piece)
        if size > _BUFFER:
            yield "".join(pieces).encode()
            pieces, size = [], 0
    if comment := SYNTAXES[syntax].comment:
        pieces += [comment.format(" ".join(n.replace("--", "–").split())) for n in notes]
    yield "".join(pieces).encode()


def line(quad: Quad, graph: str = "") -> str:
    """As N-Triples, or with a graph as N-Quads."""
    value = _literal(quad, _node) if quad.literal else _node(quad.value)
    return f"{_node(quad.subject)} <{quad.predicate}> {value} {graph and f'<{graph}> '}.\n"


def _node(node: str) -> str:
    return node if node[0] == "_" else f"<{node}>"


def _escape(found: re.Match[str]) -> str:
    return _ESCAPES.get(found[0]) or f"\\u{ord(found[0]):04X}"


def _literal(quad: Quad, name: Callable[[str], str]) -> str:
    quoted = f'"{_ESCAPED.sub(_escape, quad.value)}"'
    if quad.language:
        return f"{quoted}@{quad.language}"
    return f"{quoted}^^{name(quad.datatype)}" if quad.datatype else quoted


def _shortener(prefixes: Prefixes, otherwise: Callable[[str], str]) -> Callable[[str], str]:
    by_namespace = {iri: prefix for prefix, iri in prefixes.items()}

    @lru_cache(10_000)
    def short(iri: str) -> str:
        cut = max(iri.rfind("#"), iri.rfind("/")) + 1
        if (prefix := by_namespace.get(iri[:cut])) and _LOCAL.fullmatch(iri, cut):
            return f"{prefix}:{iri[cut:]}"
        return otherwise(iri)

    return short


def _ntriples(quads: Iterable[Quad], prefixes: Prefixes, notes: list[str]) -> Iterator[str]:
    return map(line, quads)


def _nquads(quads: Iterable[Quad], prefixes: Prefixes, notes: list[str]) -> Iterator[str]:
    return (line(quad, quad.graph) for quad in quads)


def _turtle(quads: Iterable[Quad], prefixes: Prefixes, notes: list[str]) -> Iterator[str]:
    return _trig((q._replace(graph="") if q.graph else q for q in quads), prefixes, notes)


def _trig(quads: Iterable[Quad], prefixes: Prefixes, notes: list[str]) -> Iterator[str]:
    yield from (f"@prefix {prefix}: <{iri}> .\n" for prefix, iri in prefixes.items())
    name = _shortener(prefixes, _node)
    for graph, held in groupby(quads, _graph):
        margin = "\n  " if graph else "\n"
        if graph:
            yield f"\n<{graph}> {{"
        for subject, about in groupby(held, _subject):
            arcs = [
                f"{'a' if predicate == TYPE else name(predicate)} "
                + ", ".join(_literal(q, name) if q.literal else name(q.value) for q in same)
                for predicate, same in groupby(about, _predicate)
            ]
            yield f"{margin}{name(subject)}{margin}  {f' ;{margin}  '.join(arcs)} .\n"
        if graph:
            yield "}\n"


def _jsonld(quads: Iterable[Quad], prefixes: Prefixes, notes: list[str]) -> Iterator[str]:
    # A prefix that is also a scheme would change what an IRI such as geo:1,2 means.
    schemes = {"geo", "urn", "info", "doi", "ark", "tag", "data", "mailto", "tel", "hdl", "isbn"}
    context = {p: iri for p, iri in prefixes.items() if iri[-1] in "/#" and p not in schemes}
    name = _shortener(context, str)
    yield f'{{"@context": {orjson.dumps(context).decode()},\n"@graph": ['
    separator = "\n"
    for subject, about in groupby(quads, _subject):
        node: dict[str, Any] = {"@id": subject}
        for quad in about:
            key, value = name(quad.predicate), _json_value(quad, name)
            if quad.predicate == TYPE and not quad.literal:
                key, value = "@type", name(quad.value)
            node.setdefault(key, []).append(value)
        node |= {key: held[0] for key, held in node.items() if key != "@id" and len(held) == 1}
        yield separator + orjson.dumps(node).decode()
        separator = ",\n"
    yield "\n]}\n"


def _json_value(quad: Quad, name: Callable[[str], str]) -> object:
    if not quad.literal:
        return {"@id": quad.value}
    if quad.language:
        return {"@value": quad.value, "@language": quad.language}
    return {"@value": quad.value, "@type": name(quad.datatype)} if quad.datatype else quad.value


def _rdfxml(quads: Iterable[Quad], prefixes: Prefixes, notes: list[str]) -> Iterator[str]:
    usable = {p: iri for p, iri in prefixes.items() if iri.isascii() and p[:3].lower() != "xml"}
    by_namespace = {iri: prefix for prefix, iri in (usable | {"rdf": RDF}).items()}
    declared = "".join(f"\n  xmlns:{p}={quoteattr(iri)}" for iri, p in by_namespace.items())
    yield f'<?xml version="1.0" encoding="utf-8"?>\n<rdf:RDF{declared}>\n'

    @lru_cache(10_000)
    def element(iri: str) -> tuple[str, str]:
        """Its name, and the declaration that the name needs."""
        start, slash, end = iri.rpartition("/")
        options = (iri, start + slash + unquote(end), f"{iri}_")
        found = next(filter(None, map(_XML_NAME.search, options)))
        if found.string != iri:
            notes.append(f"RDF/XML cannot name <{iri}>, so it is written <{found.string}>.")
        namespace = found.string[: found.start()]
        if prefix := by_namespace.get(namespace):
            return f"{prefix}:{found[0]}", ""
        return found[0], f" xmlns={quoteattr(namespace)}"

    replaced = 0
    for subject, about in groupby(quads, _subject):
        yield f"<rdf:Description {_xml_node('about', subject)}>\n"
        for quad in about:
            tag, more = element(quad.predicate)
            if not quad.literal:
                yield f"  <{tag}{more} {_xml_node('resource', quad.value)}/>\n"
                continue
            if quad.language:
                more += f' xml:lang="{quad.language}"'
            elif quad.datatype:
                more += f" rdf:datatype={quoteattr(quad.datatype)}"
            value, count = NOT_IN_XML.subn("\ufffd", escape(quad.value).replace("\r", "&#13;"))
            replaced += count
            yield f"  <{tag}{more}>{value}</{tag}>\n"
        yield "</rdf:Description>\n"
    yield "</rdf:RDF>\n"
    if replaced:
        notes.append(f"XML cannot hold control characters: {replaced:,} became �.")


def _xml_node(attribute: str, node: str) -> str:
    return f'rdf:nodeID="b{node[2:]}"' if is_blank(node) else f"rdf:{attribute}={quoteattr(node)}"


class Syntax(NamedTuple):
    label: str
    media_type: str
    extension: str
    write: Callable[[Iterable[Quad], Prefixes, list[str]], Iterator[str]]
    comment: str = "# {}\n"
    has_graphs: bool = False


SYNTAXES = {
    "turtle": Syntax("Turtle", "text/turtle", "ttl", _turtle),
    "rdfxml": Syntax("RDF/XML", "application/rdf+xml", "rdf", _rdfxml, "<!-- {} -->\n"),
    "jsonld": Syntax("JSON-LD", "application/ld+json", "jsonld", _jsonld, ""),
    "ntriples": Syntax("N-Triples", "application/n-triples", "nt", _ntriples),
    "trig": Syntax("TriG", "application/trig", "trig", _trig, has_graphs=True),
    "nquads": Syntax("N-Quads", "application/n-quads", "nq", _nquads, has_graphs=True),
}
