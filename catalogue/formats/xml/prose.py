"""The text of marked-up prose, with its paragraphs and lists kept as line breaks."""

import re
from collections.abc import Iterator

from catalogue.formats.xml.parsing import Element, local

# Characters that XML cannot hold, so that they can mark breaks until white space is settled.
_LINE, _PARAGRAPH = "\x01", "\x02"
_BREAKS = {
    **dict.fromkeys(("p", "blockquote", "list", "chronlist", "table", "address"), _PARAGRAPH),
    **dict.fromkeys(("head", "item", "defitem", "chronitem", "row", "addressline"), _LINE),
    **dict.fromkeys(("lb", "br", "li", "indexentry", "listhead"), _LINE),
}
# What stands in these is one entry of a list: a label and its item, or a date and its event.
_ENTRIES = frozenset({"defitem", "chronitem", "row", "indexentry"})
_SPACE = re.compile(r"[ \t\r\n]+")
_BLANK_LINE = re.compile(r"\n[ \t\r]*\n")
_BREAK = re.compile(r" ?[\x01\x02][\x01\x02 ]*")


def tidy(text: str) -> str:
    """Plain text without its indentation and line wrapping. A blank line parts paragraphs."""
    paragraphs = _BLANK_LINE.split(text) if "\n" in text else (text,)
    return "\n\n".join(filter(None, (_SPACE.sub(" ", each).strip() for each in paragraphs)))


def own_text(element: Element) -> str:
    """Without that of its children."""
    return tidy(" ".join([element.text or "", *(child.tail or "" for child in element)]))


def prose(element: Element) -> str:
    if not len(element):
        return tidy(element.text or "")
    text = _SPACE.sub(" ", "".join(_pieces(element)))
    return _BREAK.sub(lambda found: "\n\n" if _PARAGRAPH in found[0] else "\n", text).strip()


def _pieces(element: Element) -> Iterator[str]:
    if local(element) in _ENTRIES:
        yield " — ".join(filter(None, map(prose, element)))
        return
    # Elements with no text between them are fields, which must not run together.
    fields = not own_text(element)
    yield element.text or ""
    for child in element:
        cited = fields and local(child) in ("bibref", "archref")
        gap = _LINE if cited else _BREAKS.get(local(child), " " if fields else "")
        yield gap
        yield from _pieces(child)
        yield gap + (child.tail or "")
