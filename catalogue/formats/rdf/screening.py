"""Makes a file safe for the RDF parsers: plain UTF-8, with no runaway entities or nesting."""

import codecs
import io
import mmap
import re
from pathlib import Path
from typing import Any
from xml.parsers import expat

import orjson

from catalogue.editing.report import Report
from catalogue.formats.base import Input
from catalogue.limits import limits
from schemas.errors import BadInput, LimitExceeded
from schemas.syntaxes import JSONLD, RDFXML, decode

_CHUNK = 1_000_000
_DECLARATION = re.compile(r"\A\s*<\?xml[^>]*?(?:encoding\s*=\s*[\"']([\w.-]+)[\"'][^>]*)?\?>")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_JSON_MARKS = re.compile(rb'\\.|["\[\]{}]', re.DOTALL)
# The brackets of a triple within a triple, and whatever could hide them.
_TURTLE_MARKS = re.compile(
    rb"""(<<)|(>>)|<[^>]*+>?|\#[^\r\n]*+|\\.
    |("{3}|'{3}|"|')(?:\\.|(?!\3).)*+\3?""",
    re.DOTALL | re.VERBOSE,
)
# The one remote context that can be stood in for: nearly all of it is a default vocabulary.
_SCHEMA_ORG = re.compile(r'("@context"\s*:\s*\[?\s*)"https?://schema\.org/?"')
_SCHEMA_ORG_CONTEXT = '{"@vocab": "http://schema.org/", "id": "@id", "type": "@type"}'


def screen(file: Input, syntax: str, copy: Path, report: Report) -> None:
    """Write the file to `copy`, or raise BadInput."""
    strays = 0
    with (
        io.TextIOWrapper(file.open(), _encoding(file), "surrogateescape", newline="") as text,
        copy.open("w", encoding="utf-8", newline="") as out,
    ):
        try:
            chunk = _DECLARATION.sub("", text.read(_CHUNK))
            while chunk:
                chunk, count = _STRAY_BYTE.subn(_as_windows_1252, chunk + text.readline(_CHUNK))
                strays += count
                if syntax == JSONLD:
                    chunk = _SCHEMA_ORG.sub(rf"\1{_SCHEMA_ORG_CONTEXT}", chunk)
                out.write(chunk)
                chunk = text.read(_CHUNK)
        except UnicodeError as error:
            raise BadInput(f"{file.name} is not valid {text.encoding} text.") from error
    if strays:
        report.warn(f"{strays:,} bytes were not UTF-8, and were read as Windows-1252.", file.name)
    if syntax == RDFXML:
        _check_xml(copy, file.name)
    elif syntax == JSONLD:
        _check_json(copy, file.name)
    else:
        _check_triple_terms(copy, file.name)


def supply_context(copy: Path, context: str, name: str) -> None:
    """In a screened file, put `context` wherever a JSON-LD context is given by its address."""
    given = _json(context, "The option “context”, which takes JSON or @FILE,")
    given = given.get("@context", given) if isinstance(given, dict) else given
    parts = given if isinstance(given, list) else [given]
    document = _json(copy.read_bytes(), name)
    waiting = [document]
    while waiting:
        item = waiting.pop()
        if isinstance(item, list):
            waiting += item
        elif isinstance(item, dict):
            waiting += item.values()
            if stated := item.get("@context"):
                entries = stated if isinstance(stated, list) else [stated]
                item["@context"] = [
                    part
                    for each in entries
                    for part in (parts if isinstance(each, str) else [each])
                ]
    copy.write_bytes(orjson.dumps(document))
    _check_json(copy, name)


def _json(content: str | bytes, name: str) -> Any:
    try:
        return orjson.loads(content)
    except orjson.JSONDecodeError as error:
        raise BadInput(f"{name} is not JSON at line {error.lineno}: {error.msg}.") from error


def _encoding(file: Input) -> str:
    if file.head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    declared = _DECLARATION.match(decode(file.head))
    if not declared or not declared[1] or file.head.startswith(codecs.BOM_UTF8):
        return "utf-8-sig"
    try:
        # A declaration that could be read as ASCII is wrong to claim a wide encoding.
        return declared[1] if "<".encode(declared[1]) == b"<" else "utf-8"
    except LookupError as error:
        raise BadInput(f"{file.name} is in an unknown encoding, “{declared[1]}”.") from error


def _as_windows_1252(found: re.Match[str]) -> str:
    return bytes([ord(found[0]) - 0xDC00]).decode("cp1252", "replace")


def _too_deep(name: str) -> LimitExceeded:
    return LimitExceeded(f"{name} is nested deeper than the limit of {limits().nesting} levels.")


def _check_xml(path: Path, name: str) -> None:
    parser, depth, limit = expat.ParserCreate("utf-8"), 0, limits()
    sizes: dict[str, int] = {}

    def opened(*element: object) -> None:
        nonlocal depth
        depth += 1
        if depth > limit.nesting:
            raise _too_deep(name)

    def closed(tag: str) -> None:
        nonlocal depth
        depth -= 1

    def declared(entity: str, parameter: bool, value: str | None, *rest: object) -> None:
        if value is None:
            raise BadInput(f"{name} declares the external entity “{entity}”, which is never read.")
        sizes[entity] = len(value) + sum(sizes.get(n, 0) for n in re.findall(r"&([^&;]+);", value))
        if sum(sizes.values()) > limit.value_bytes:
            raise LimitExceeded(f"The entities of {name} expand past {limit.value_bytes:,} bytes.")

    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    parser.EntityDeclHandler = declared
    try:
        with path.open("rb") as stream:
            parser.ParseFile(stream)
    except expat.ExpatError as error:
        raise BadInput(f"{name} is not well-formed XML: {error}.") from error


def _check_json(path: Path, name: str) -> None:
    depth, quoted, deepest = 0, False, limits().nesting
    with path.open("rb") as stream:
        while chunk := stream.read(_CHUNK):
            while chunk.endswith(b"\\") and (more := stream.read(1)):
                chunk += more
            for mark in _JSON_MARKS.findall(chunk):
                if mark == b'"':
                    quoted = not quoted
                elif not quoted:
                    depth += 1 if mark in b"[{" else -1
                    if depth > deepest:
                        raise _too_deep(name)


def _check_triple_terms(path: Path, name: str) -> None:
    """The parser follows these by recursion, and a stack overflow ends the process."""
    depth, deepest = 0, limits().nesting
    with path.open("rb") as stream:
        blocks = iter(lambda: stream.read(_CHUNK) + stream.readline(_CHUNK), b"")
        if sum(block.count(b"<<") for block in blocks) <= deepest:
            return
        with mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as text:
            for step in (bool(m[1]) - bool(m[2]) for m in _TURTLE_MARKS.finditer(text)):
                if (depth := max(depth + step, 0)) > deepest:
                    break
    if depth > deepest:
        raise _too_deep(name)
