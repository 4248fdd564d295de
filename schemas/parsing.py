"""Reads an RDF file into a graph. Nothing that the file refers to is ever fetched."""

import json
import re
from collections.abc import Iterator
from io import BytesIO
from typing import Any
from xml.sax import SAXParseException

from rdflib import Dataset, Graph
from rdflib.plugins.parsers.notation3 import BadSyntax

from schemas.errors import BadInput
from schemas.syntaxes import JSONLD, RDFLIB_FORMATS, RDFXML, decode, guess_syntax

# What relative IRIs resolve against, in place of the file's path on this machine.
RELATIVE = "http://relative.invalid/"

_HEAD = 65_536
_OUTSIDE_ENTITY = re.compile(r"<!ENTITY\s+(?:%\s+)?(\S+)\s+(?:SYSTEM|PUBLIC)\s")


def parse_graph(content: bytes, name: str) -> Graph:
    """All the file's graphs as one, with the prefixes that the file declares."""
    syntax = guess_syntax(content[:_HEAD], name)
    if not syntax:
        raise BadInput(
            f"{name} is not RDF in a known syntax: RDF/XML, Turtle, N-Triples, N-Quads, TriG or "
            "JSON-LD. An ontology editor can save it as one of those."
        )
    dataset = Dataset()
    # A dataset starts with rdflib's own prefixes, which would displace those of the file.
    graph = Graph(bind_namespaces="none")
    dataset.namespace_manager = dataset.default_graph.namespace_manager = graph.namespace_manager
    try:
        source = BytesIO(_checked(content, syntax, name))
        dataset.parse(source, format=RDFLIB_FORMATS[syntax], publicID=RELATIVE)
    except BadInput:
        raise
    except Exception as error:
        # rdflib's parsers raise errors of every kind on a bad file.
        raise BadInput(f"{name}{_explanation(error)}") from error
    for subject, predicate, value, _ in dataset.quads():
        graph.add((subject, predicate, value))
    for prefix, namespace in list(dataset.store.namespaces()):
        graph.bind(prefix, namespace, override=False)
    return graph


def _checked(content: bytes, syntax: str, name: str) -> bytes:
    """XML states its own encoding. The other syntaxes are given as plain UTF-8."""
    if syntax == RDFXML:
        if entity := _OUTSIDE_ENTITY.search(decode(content)):
            raise BadInput(f"{name} needs the outside entity “{entity[1]}”, which is not fetched.")
        return content
    text = decode(content, "strict")
    if syntax == JSONLD:
        for address in _remote_contexts(json.loads(text)):
            raise BadInput(
                f"{name} needs the JSON-LD context at {address}, which is not fetched. "
                "Put the context in the file, or load the vocabulary in another syntax."
            )
    # rdflib does not take a carriage return alone for the end of a line.
    return re.sub(r"\r(?!\n)", "\n", text).encode()


def _remote_contexts(item: Any, *, is_context: bool = False) -> Iterator[str]:
    if isinstance(item, str) and is_context:
        yield item
    elif isinstance(item, list):
        for each in item:
            yield from _remote_contexts(each, is_context=is_context)
    elif isinstance(item, dict):
        for key, value in item.items():
            yield from _remote_contexts(value, is_context=key in ("@context", "@import"))


def _explanation(error: Exception) -> str:
    if isinstance(error, SAXParseException):
        return f", line {error.getLineNumber()}: {error.getMessage()}."
    if isinstance(error, BadSyntax):
        return f", line {error.lines + 1}: {error._why}."
    if isinstance(error, json.JSONDecodeError):
        return f", line {error.lineno}: {error.msg}."
    if isinstance(error, UnicodeDecodeError):
        line = error.object.count(b"\n", 0, error.start) + 1
        return f", line {line}: the text is not UTF-8."
    if isinstance(error, RecursionError):
        return " is nested too deeply to read."
    if isinstance(error, IndexError):
        return " ends in the middle of a statement."
    return f" cannot be read: {' '.join(str(error).split())[:300]}"
