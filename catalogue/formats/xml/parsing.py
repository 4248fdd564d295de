"""Parses XML as a stream. It reads no DTD, no external entity and nothing from the network."""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import Any, TypeAlias

from lxml import etree

from catalogue.editing.report import Report
from catalogue.formats.base import Input
from catalogue.formats.xml.decoding import mended
from catalogue.limits import limits
from catalogue.records import OriginalData
from schemas.errors import BadInput, LimitExceeded

Element: TypeAlias = etree._Element

_HEAD = 65_536
_WEIGH_AFTER, _MOST_BYTES, _MOST_TAGS = 2_000_000, 64_000_000, 1_000_000
WEB_PAGE = re.compile(rb"<!doctype\s+html|<html[\s>]", re.I)
_OPTIONS: dict[str, Any] = {
    "resolve_entities": "internal",
    "load_dtd": False,
    "no_network": True,
    "remove_comments": True,
    "remove_pis": True,
    # Our own limits apply instead. Before 2.11, this also lifted libxml2's guard on entities.
    "huge_tree": etree.LIBXML_VERSION >= (2, 11),
}


def events(file: Input, report: Report) -> Iterator[tuple[bool, Element]]:
    """(True, element) as each one opens, and (False, element) once it is whole."""
    parser: Any = etree.XMLPullParser(("start", "end"), **_OPTIONS)
    depth, deepest, begun = 0, limits().nesting, False
    ballast = _Ballast(file)
    for block in _then_end(mended(file, report)):
        fault = None
        ballast.add(len(block or ""))
        try:
            parser.close() if block is None else parser.feed(block.encode())
        except etree.XMLSyntaxError as error:
            fault = error
        for event, element in parser.read_events():
            depth += 1 if event == "start" else -1
            if depth > deepest:
                where = place(file, element)
                raise LimitExceeded(f"{where}: XML nests deeper than the limit of {deepest}.")
            if not begun and local(element).lower() == "html":
                raise _web_page(file)
            begun, ballast.latest, ballast.unparsed = True, element, 0
            yield event == "start", element
        if fault:
            raise _refusal(file, fault, begun, cut_short=block is None) from fault


@dataclass
class _Ballast:
    """Weighs, now and then, the part of a document that its reader has not yet released."""

    file: Input
    latest: Element | None = None
    # Characters since the latest tag, and since the last weighing.
    unparsed: int = 0
    unweighed: int = 0

    def add(self, characters: int) -> None:
        self.unparsed += characters
        self.unweighed += characters
        if self.unweighed < _WEIGH_AFTER:
            return
        self.unweighed = 0
        held = (
            b""
            if self.latest is None
            else etree.tostring(self.latest.getroottree(), encoding="utf-8")
        )
        if max(len(held), self.unparsed) > _MOST_BYTES or held.count(b"<") > _MOST_TAGS:
            where = self.file.name if self.latest is None else place(self.file, self.latest)
            most = f"{_MOST_BYTES:,} bytes or {_MOST_TAGS:,} tags"
            raise LimitExceeded(f"{where}: one record is over the limit of {most}.")


def parse(file: Input, report: Report) -> Element:
    """The whole of a small document."""
    *_, (_, root) = events(file, report)
    return root


def opening_tags(file: Input) -> tuple[str, ...]:
    """The tags of the first elements, root first; none if the file does not begin as XML."""
    return _opening_tags(file.head)


@lru_cache(maxsize=2)
def _opening_tags(head: bytes) -> tuple[str, ...]:
    tags = []
    if head.lstrip(b"\x00\t\r\n \xef\xbb\xbf\xfe\xff").startswith(b"<"):
        # Tags are plain enough without it, and reading will report an encoding that is unknown.
        head = re.sub(rb"\bencoding(?=\s*=)", b"ignored", head, count=1)
        with suppress(BadInput):
            for opens, element in islice(events(held("", head), Report()), 400):
                if opens:
                    tags.append(element.tag)
    return tuple(tags)


def held(name: str, content: bytes) -> Input:
    """A document in memory, as a file."""
    return Input(name, lambda: io.BytesIO(content), content[:_HEAD])


def local(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def namespace(element: Element) -> str:
    return element.tag.rpartition("}")[0][1:]


def attribute(element: Element, name: str) -> str:
    """An XML attribute by its local name, whatever its namespace."""
    for key, value in element.items():
        if str(key).rpartition("}")[2] == name:
            return str(value).strip()
    return ""


def text_at(element: Element, path: str) -> str:
    """The text at a path of local names."""
    return (element.findtext("/".join(f"{{*}}{step}" for step in path.split("/"))) or "").strip()


def place(file: Input, element: Element) -> str:
    return f"{file.name} line {element.sourceline}"


def original(element: Element) -> OriginalData:
    content = etree.tostring(element, encoding="unicode", with_tail=False).encode()
    return OriginalData("application/xml", content)


def release(element: Element) -> None:
    """Free a whole element. The parser may be writing its tail, so its shell goes with the next."""
    element.clear(keep_tail=True)  # type: ignore[call-arg]
    previous, parent = element.getprevious(), element.getparent()
    if parent is not None and previous is not None and previous.tag == element.tag:
        parent.remove(previous)


def _then_end(blocks: Iterator[str]) -> Iterator[str | None]:
    yield from blocks
    yield None


def _web_page(file: Input) -> BadInput:
    return BadInput(f"{file.name} is a web page (HTML), such as an error or a redirect, not XML.")


def _refusal(file: Input, fault: etree.XMLSyntaxError, begun: bool, cut_short: bool) -> BadInput:
    reason = re.sub(r",? line \d+, column \d+$", "", str(fault.msg)).strip().rstrip(".")
    if re.search(r"amplification|entity (reference )?loop|entity nesting", reason, re.I):
        return LimitExceeded(f"{file.name} was refused: its entities expand far beyond its size.")
    if not begun and WEB_PAGE.search(file.head[:2_000]):
        return _web_page(file)
    if not begun:
        cause = reason if file.head.strip() else "it is empty"
        return BadInput(f"{file.name} does not begin as XML: {cause}.")
    if cut_short:
        return BadInput(f"{file.name} is cut short: its XML breaks off at line {fault.lineno}.")
    return BadInput(f"{file.name} line {fault.lineno} is not well-formed XML: {reason}.")
