"""How a value is spelt in the index: its folded words first, so that terms sort by name."""

import re
import unicodedata
from hashlib import blake2b
from typing import NamedTuple

from catalogue.search.text import fold

# What `f.ATTR` takes for a link, before the id: the path of the record's URI.
LINK = "/id/"

KEY_END = "\x01"
_LONGEST = 1_000
_SHORTENED = re.compile(r"(?<=…)[0-9a-f]{16}\Z")


class ValueCount(NamedTuple):
    """`value` is what `f.ATTR` takes back; `record` is the target's id if the value is a link."""

    value: str
    label: str
    count: int  # type: ignore[assignment]  # The interface's name; tuple.count is not missed.
    record: str = ""


def text_term(text: str, words: str | None = None) -> str:
    """For a literal or a URI. Pass `words` if `fold(text)` is at hand."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    if len(text) > _LONGEST:
        # Short enough for a URL, and its own shortening, so it filters as the whole text does.
        digest = blake2b(text.encode("utf-8", "replace"), digest_size=8).hexdigest()
        text, words = f"{text[:300]}…{digest}", None
    return f"{fold(text) if words is None else words}{KEY_END}T{text}"


def link_term(record_id: str, title: str) -> str:
    return f"{fold(title[:_LONGEST])}{KEY_END}R{record_id} {title[:_LONGEST]}"


def term_key(term: str) -> int:
    """A number to count the term by. Among a million values, two share one once in ten million."""
    return int.from_bytes(blake2b(term.encode(), digest_size=8).digest(), "big") >> 1


def value_count(term: str, count: int) -> ValueCount:
    spelling = term.partition(KEY_END)[2]
    if spelling[0] == "R":
        record_id, _, title = spelling[1:].partition(" ")
        return ValueCount(LINK + record_id, title, count, record_id)
    text = spelling[1:]
    return ValueCount(text, _SHORTENED.sub("", text) if len(text) == 317 else text, count)


def filter_value(kind: str, value: str) -> str:
    """What `f.ATTR` takes to find the records that have this statement's value."""
    return LINK + value if kind == "record" else value_count(text_term(value, ""), 0).value
