"""GILS records in tagged text. It looks like XML, but "&" and "<" need no escape in it."""

import html
import io
import re
from collections.abc import Iterator
from itertools import pairwise

from lxml import etree

from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.sheets.encodings import encoding_of
from catalogue.formats.xml.decoding import ILLEGAL
from catalogue.formats.xml.describing import Description
from catalogue.formats.xml.mapping import mapping
from catalogue.formats.xml.parsing import Element
from catalogue.limits import limits
from catalogue.records import OriginalData, RecordData
from schemas.errors import BadInput, LimitExceeded

_OPENS = re.compile(r"<gils(\s[^<>]{0,500})?>", re.I)
_CLOSES = re.compile(r"</gils\s{0,20}>", re.I)
_TAG = re.compile(
    r"""<(/?)([A-Za-z][A-Za-z0-9_-]{0,99})(?:\s+[\w:-]+="[^"<>]*")*\s*(/?)>"""
    r"|</>|<!--.{0,2000}?-->",
    re.S,
)
_ENTITY = re.compile(r"&(#[0-9]{1,7}|#x[0-9A-Fa-f]{1,6}|[A-Za-z]{2,10});")
_COMPACT_DATE = re.compile(r"([0-9]{4})(0[1-9]|1[0-2])([0-3][0-9])?")
_LONGEST = 20_000_000
_KEY = "bsrgils:InformationResource.Record.Identifier"


def _detect(file: Input) -> int:
    start = file.head[:1_000].replace(b"\x00", b"").decode("latin-1")
    found = _OPENS.search(start)
    # Only a declaration or a wrapper may come first: a spreadsheet's cell can hold "<gils>" too.
    before = re.sub(r"<[^>]*>|[^!-~]", "", start[: found.start()]) if found else start
    return 85 if found and not before else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    for line, text in _texts(file, reading):
        place = f"{file.name} line {line}"
        try:
            if not _CLOSES.search(text):
                raise BadInput("The record is cut short: it has no </gils>.")
            root = _tree(text, place, reading)
        except BadInput as error:
            reading.report.fail(str(error), place)
            continue
        description = Description(reading)
        if (root.text or "").strip() or any((child.tail or "").strip() for child in root):
            loose = " ".join(" ".join([root.text or "", *(c.tail or "" for c in root)]).split())
            description.say(description.own_attribute("text"), loose)
        for child in root:
            mapping("gils").read(child, description)
        record = description.record("BSRGILS", next(iter(description.values(_KEY)), ""))
        record.types, record.place = ["bsrgils:InformationResource"], place
        record.original = OriginalData("text/plain", text.encode())
        yield record


def _texts(file: Input, reading: Reading) -> Iterator[tuple[int, str]]:
    """Each record's first line and its text, which runs to its end tag or to the next record."""
    held, line = "", 1
    for block in _blocks(file, reading):
        held += block
        starts = [found.start() for found in _OPENS.finditer(held)]
        done = 0
        for start, end in pairwise(starts):
            line += held.count("\n", done, start)
            yield line, _to_end_tag(held[start:end])
            done = start
        if starts:
            line += held.count("\n", done, starts[-1])
            held = held[starts[-1] :]
        if len(held) > _LONGEST:
            raise LimitExceeded(
                f"{file.name} line {line}: a record is over {_LONGEST:,} characters."
            )
    if _OPENS.match(held):
        yield line, _to_end_tag(held)


def _blocks(file: Input, reading: Reading) -> Iterator[str]:
    with io.TextIOWrapper(file.open(), *encoding_of(file, reading), newline="") as text:
        while block := text.read(65_536):
            yield block


def _to_end_tag(text: str) -> str:
    end = _CLOSES.search(text)
    return text[: end.end()] if end else text


def _tree(text: str, place: str, reading: Reading) -> Element:
    text = re.sub(r"\r\n?", "\n", text[text.index(">") + 1 : text.rindex("<")])
    tags = list(_TAG.finditer(text))
    ends = _ends(tags)
    stack, position = [etree.Element("gils")], 0
    for number, tag in enumerate(tags):
        _append(stack[-1], text[position : tag.start()])
        position = tag.end()
        if tag[0].startswith("<!--"):
            continue
        if stack[-1].get("unclosed"):
            stack.pop()
        if tag[0].startswith("</"):
            if number in ends:
                stack.pop()
            else:
                reading.report.warn(f"{tag[0]} closes nothing.", place, kind="GILS tags")
        elif not tag[3]:
            stack.append(etree.SubElement(stack[-1], tag[2]))
            if len(stack) > limits().nesting:
                raise LimitExceeded(f"Tags nest deeper than the limit of {limits().nesting}.")
            if number not in ends:
                stack[-1].set("unclosed", "yes")
                message = f"<{tag[2]}> is never closed, and was ended at the next tag."
                reading.report.warn(message, place, kind="GILS tags")
    _append(stack[-1], text[position:])
    for element in stack[0].iter():
        if date := _COMPACT_DATE.fullmatch((element.text or "").strip()):
            element.set("normal", "-".join(filter(None, date.groups())))
    return stack[0]


def _ends(tags: list[re.Match[str]]) -> set[int]:
    """The positions of the tags that pair up."""
    paired: set[int] = set()
    opened: list[tuple[str, int]] = []
    waiting: dict[str, int] = {}
    for number, tag in enumerate(tags):
        name = (tag[2] or "").lower()
        if tag[0] == "</>" and opened:
            name = opened[-1][0]
        if tag[0].startswith("</"):
            while waiting.get(name):
                closed, start = opened.pop()
                waiting[closed] -= 1
                if closed == name:
                    paired |= {start, number}
                    break
        elif name and not tag[3]:
            opened.append((name, number))
            waiting[name] = waiting.get(name, 0) + 1
    return paired


def _append(element: Element, text: str) -> None:
    text = ILLEGAL.sub(" ", _ENTITY.sub(lambda found: html.unescape(found[0]), text))
    if len(element):
        element[-1].tail = (element[-1].tail or "") + text
    else:
        element.text = (element.text or "") + text


FORMATS = [Format("gils", "GILS tagged text", "text/plain", "grs", _detect, _read)]
