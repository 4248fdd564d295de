"""The plain quad, and the IRIs under which the catalogue's things are published."""

import re
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote

from pyoxigraph import Literal, NamedNode

from catalogue.contexts import Context
from catalogue.record_json import record_uri
from catalogue.records import LITERAL, RECORD, RecordData, StatementData
from schemas.vocabulary import vocabulary

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
XSD = "http://www.w3.org/2001/XMLSchema#"
TYPE = f"{RDF}type"
LABEL = "http://www.w3.org/2000/01/rdf-schema#label"
SAME_AS = "http://www.w3.org/2002/07/owl#sameAs"
# What follows a portal's address in the IRIs of the terms that Stratalog coins.
OWN_TERMS = "/terms/stratalog/"

_UNFIT = re.compile(r'[\x00-\x20<>"{}|\\^`\x7f-\x9f]|%(?![0-9A-Fa-f]{2})')
_PARTS = re.compile(r"([A-Za-z][A-Za-z0-9+.-]*:)(//[\w.-]+(?::\d+)?(?=[/?#]|$))?(.*)", re.DOTALL)


class Quad(NamedTuple):
    """Nodes are IRIs, or blank nodes written `_:label`. The default graph is ""."""

    subject: str
    predicate: str
    value: str
    literal: bool = False
    language: str = ""
    datatype: str = ""
    graph: str = ""


def is_blank(node: str) -> bool:
    return node.startswith("_:")


def text(subject: str, predicate: str, value: str | int | bool) -> Quad:
    """A quad whose object is a literal of the value's own type."""
    if isinstance(value, str):
        return Quad(subject, predicate, value, True)
    datatype = "boolean" if isinstance(value, bool) else "integer"
    return Quad(subject, predicate, str(value).lower(), True, "", XSD + datatype)


def valid_iri(iri: str) -> str:
    """The IRI with as little percent-encoded as it takes for a strict parser to accept it."""
    if _is_valid(iri):
        return iri
    mended = _UNFIT.sub(lambda found: quote(found[0], safe=""), iri)
    if _is_valid(mended):
        return mended
    if parts := _PARTS.fullmatch(mended):
        path, mark, fragment = parts[3].partition("#")
        path, fragment = (quote(part, safe="%/?:@!$&'()*+,;=") for part in (path, fragment))
        if _is_valid(mended := f"{parts[1]}{parts[2] or ''}{path}{mark}{fragment}"):
            return mended
        return parts[1] + quote(iri[len(parts[1]) :], safe="")
    return f"data:,{quote(iri, safe='')}"


def _is_valid(iri: str) -> bool:
    try:
        NamedNode(iri)
    except ValueError:
        return False
    return True


@lru_cache(1_000)
def valid_language(tag: str) -> str:
    """The longest start of the tag that BCP 47 allows."""
    while tag:
        try:
            Literal("", language=tag)
        except ValueError:
            tag = tag.rpartition("-")[0]
        else:
            break
    return tag


class Iris:
    """With `source_iris`, a record that came as RDF goes by the IRI that it came with."""

    def __init__(self, base_url: str, *, source_iris: bool = False) -> None:
        self.base_url = base_url
        self.source_iris = source_iris
        self.vocabulary = vocabulary()
        self._terms: dict[str, str] = {}

    def term(self, name: str) -> str:
        if name not in self._terms:
            if name.partition(":")[0] not in self.vocabulary.namespaces:
                # An import may have bound the prefix since this export began.
                self.vocabulary = vocabulary()
            self._terms[name] = valid_iri(self.vocabulary.iri(name, self.base_url))
        return self._terms[name]

    def own(self, local: str) -> str:
        return f"{self.base_url}{OWN_TERMS}{local}"

    def record(self, record: RecordData) -> str:
        if self.source_iris and record.iri:
            return valid_iri(record.iri)
        return record_uri(record.id, self.base_url)

    def schema(self, name: str) -> str:
        return f"{self.base_url}/schemas/{quote(name, safe='')}"

    def context(self, context: Context) -> str:
        if not context.constraints:
            return ""
        return f"{self.base_url}/contexts/{quote(context.text[1:-1], safe=',=')}"

    def prefixes(self) -> dict[str, str]:
        return {prefix: self.term(f"{prefix}:") for prefix in sorted(self.vocabulary.namespaces)}

    def quad(self, subject: str, statement: StatementData, record: RecordData) -> Quad:
        """One of the record's statements, in the default graph."""
        attribute, value, kind, language, datatype = statement[:5]
        predicate = self.term(attribute)
        if kind == LITERAL:
            if language and (language := valid_language(language)):
                return Quad(subject, predicate, value, True, language)
            return Quad(subject, predicate, value, True, "", datatype and self._datatype(datatype))
        if kind != RECORD:
            return Quad(subject, predicate, valid_iri(value))
        target = record.links.get(value)
        address = self.record(target) if target else record_uri(value, self.base_url)
        return Quad(subject, predicate, address)

    def _datatype(self, name: str) -> str:
        if name in ("xsd:string", "rdf:langString") or ":" not in name:
            return ""
        known = name.partition(":")[0] in self.vocabulary.namespaces
        return self.term(name) if known else valid_iri(name)
