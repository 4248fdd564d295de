"""Undoes the slips of EDM files, which are mostly made as XML by tools that know no RDF."""

import re
from collections.abc import Iterator
from urllib.parse import unquote

from catalogue.formats.rdf.graph import Graph
from catalogue.formats.rdf.parsing import NO_BASE
from catalogue.formats.rdf.quads import Quad

_SPACE = r"(?:\s|%20|%0A|%09)+"
# An address after a space is taken for a relative one.
_PADDED = re.compile(rf"(?:{re.escape(NO_BASE)})?{_SPACE}(?=[A-Za-z][\w+.-]*:)")
# A line break and the indentation after it come from laying the XML out, not from the text.
_WRAPPED = re.compile(r"(?<=\S) ?\n[ \t]+(?=\S)")
_TRAILING = re.compile(r"\s+\Z")
# Namespaces that are often declared without their last character.
_UNCLOSED = re.compile(
    r"(http://www\.w3\.org/2003/01/geo/wgs84_pos)(?!#)|(http://rdvocab\.info/ElementsGr2)(?!/)"
)


def mended(graph: Graph, file_name: str) -> Iterator[Quad]:
    """Without empty elements, and without the white space around values and addresses."""
    for quad in graph:
        value = _WRAPPED.sub(" ", quad.value.strip()) if quad.literal else _address(quad.value)
        # An empty rdf:resource resolves to the file itself.
        own = not quad.literal and _is_file(value, file_name) and not graph.describes(quad.value)
        if value and not own:
            predicate = quad.predicate
            if unclosed := _UNCLOSED.match(predicate):
                end = unclosed.end()
                predicate = f"{predicate[:end]}{'#' if unclosed[1] else '/'}{predicate[end:]}"
            yield quad._replace(subject=_address(quad.subject), predicate=predicate, value=value)


def _address(node: str) -> str:
    padded = _PADDED.match(node)
    return _TRAILING.sub("", node[padded.end() :] if padded else node)


def _is_file(node: str, file_name: str) -> bool:
    if not node.startswith(NO_BASE):
        return False
    return unquote(node.removeprefix(NO_BASE)).strip() in ("", file_name.rpartition("/")[2])
