"""Guesses which RDF syntax a file is in. Content decides; the name only settles a tie."""

import codecs
import re
from pathlib import PurePath

RDFXML, TURTLE, NTRIPLES = "rdfxml", "turtle", "ntriples"
NQUADS, TRIG, JSONLD = "nquads", "trig", "jsonld"

RDFLIB_FORMATS = {
    RDFXML: "xml",
    TURTLE: "turtle",
    NTRIPLES: "nt",
    NQUADS: "nquads",
    TRIG: "trig",
    JSONLD: "json-ld",
}

_BY_EXTENSION = {
    ".ttl": TURTLE,
    ".n3": TURTLE,
    ".nt": NTRIPLES,
    ".nq": NQUADS,
    ".trig": TRIG,
    ".jsonld": JSONLD,
}
_RDF_NAMESPACE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"

_IRI = r"<[^<>\s]*>"
_NODE = rf"(?:{_IRI}|_:[^\s<]+)"
_STRING = r'"(?:[^"\\\n]|\\.)*+"'
_OBJECT = rf"(?:{_NODE}|{_STRING}(?:@[\w-]+|\^\^{_IRI})?)"
_LINE = re.compile(rf"{_NODE}\s*{_IRI}\s*{_OBJECT}\s*(?P<graph>{_NODE})?\s*\.\s*(?:#.*)?")
_COMMENTS = re.compile(r"(?:\s*+#[^\n\r]*+)*+\s*+")
_DIRECTIVE = re.compile(rf"@?(?:prefix\s+[^\s:]*:|base)\s*{_IRI}", re.IGNORECASE)
_SUBJECT = re.compile(r"(?:GRAPH\s+)?(?:<\w+:[^<>\s]*>|_:\S+)\s*(?:<\w+:[^<>\s]*>|a\s|\{)")
_XML = re.compile(r"<(?:\?|!|[\w.:-]+\s)")
_QUOTED = re.compile(
    rf'"""(?:.*?"""|.*)|\'\'\'(?:.*?\'\'\'|.*)|"(?:[^"\\\n]|\\.)*+"?|\'(?:[^\'\\\n]|\\.)*+\'?'
    rf"|{_IRI}|#[^\n]*",
    re.DOTALL,
)


def guess_syntax(head: bytes, name: str = "") -> str:
    """One of this module's syntaxes, or "" if the file's first bytes do not look like RDF."""
    text = decode(head)
    text = _COMMENTS.sub("", text, count=1)
    named = _BY_EXTENSION.get(PurePath(name.lower().removesuffix(".gz")).suffix, "")
    if _XML.match(text):
        return RDFXML if _RDF_NAMESPACE in text and _has_rdf_root(text) else ""
    if re.match(r'(?:\[\s*)?\{\s*"', text):
        keywords = re.search(r'"@(?:context|graph|id|type)"\s*:', text)
        return JSONLD if keywords or named == JSONLD else ""
    lines = [line.strip() for line in re.split(r"[\r\n]+", text)]
    lines = [line for line in lines if line and not line.startswith("#")]
    # The last line may have been cut short.
    statements = [_LINE.fullmatch(line) for line in lines[:-1] or lines]
    if statements and all(statements):
        statements.append(_LINE.fullmatch(lines[-1]))
        if named in (NQUADS, TRIG) or any(each and each["graph"] for each in statements):
            return TRIG if named == TRIG else NQUADS
        # N-Triples is Turtle, so a file that calls itself Turtle loses nothing by being read so.
        return TURTLE if named == TURTLE else NTRIPLES
    if _DIRECTIVE.match(text) or _SUBJECT.match(text):
        if named in (NTRIPLES, NQUADS) and _LINE.fullmatch(lines[0]):
            return named
        return TRIG if named == TRIG or "{" in _QUOTED.sub("", text) else TURTLE
    return named if text[:1] in ("<", "[", "_", "{", "@") else ""


def decode(content: bytes, errors: str = "replace") -> str:
    """Text without its byte-order mark. By default, bytes that are no text are replaced."""
    wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if wide else "utf-8-sig", errors)


def _has_rdf_root(text: str) -> bool:
    """RDF/XML starts with `rdf:RDF` or one description, unlike XML that only wraps some."""
    body = re.sub(r"<!--.*?(?:-->|$)", "", text, flags=re.DOTALL)
    root = re.search(r"<([\w.:-]+)([^>]*)", body)
    if root is None:
        return False
    described = re.search(r":(?:about|ID|nodeID)\s*=", root[2])
    return bool(described) or root[1].rpartition(":")[2] in ("RDF", "Description")
