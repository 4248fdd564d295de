"""Reads the dates that cataloguers type.

A text is read as its first date, with whatever a dash, "to" or "or" joins to that. What follows,
as in "1975, printed 2004", is about something else.
"""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from catalogue.dates import days
from catalogue.dates.points import Point, Unreadable, points, years
from catalogue.dates.words import (
    AFTER,
    BEFORE,
    BEFORE_ERA,
    CENTURY,
    CIRCA,
    HIJRA,
    MONTH,
    OR,
    ORDINAL_ENDING,
    SHARE,
    TO,
    TODAY,
)


class DateRange(NamedTuple):
    """Day numbers, with None for an open end."""

    earliest: int | None
    latest: int | None
    approximate: bool = False


_LONGEST = 240
# In years, for a shortened end that lies in the next century: 1880–20, but not 1950–49.
_LONGEST_LEAP = 60
_MARKS = str.maketrans("‐‑−‒—―’〜", "---–––'–", "\\\u200b\u200e\u200f\ufeff")
_NTH_DAY = rf"(?<![\d.:/-])\d\d?{ORDINAL_ENDING}?"
_JOIN = rf" ?(?:{TO}|{OR}) ?"
# Each spells out what a shorter form leaves to be understood.
_REWRITES = [
    (re.compile(pattern), spelt_out)
    for pattern, spelt_out in (
        (
            r"(?:(?<=\d)t|,? )\d\d?(?::\d\d){1,2}(?:[.,]\d+)?(?: ?[ap]m)?"
            r"(?:z|[+-]\d\d(?::?\d\d)?\b)?",
            "",
        ),
        (r"^(\d{4}(?:-\d\d){0,2})(?:z|[+-]\d\d:\d\d)$", r"\1"),
        (r"^.*?\bstart ?= ?([^;]+);.*?\bend ?= ?([^;]+).*", r"\1/\2"),
        (r"^.*?\bstart ?= ?([^;]+).*", r"\1/.."),
        (r"^.*?\bend ?= ?([^;]+).*", r"../\1"),
        (r"^.*\d.*\bi\. ?e\.,? ?(?=\d{4})", ""),
        (r"(?<=\d)[\[\]](?=\d)", ""),
        (r"^(\d{4})[?~%]?-[?~%]?(\d\d)[?~%]?(?:(-)[?~%]?(\d\d))?$(?<![-\d]{7})", r"\1-\2\3\4~"),
        (r"^(\d{4})[?~%]-(\d\d-\d\d)$", r"\1-\2~"),
        (rf"({_NTH_DAY}){_JOIN}(\d\d?{ORDINAL_ENDING}? ({MONTH},? \d{{4}}))", r"\1 \3 – \2"),
        (rf"({MONTH}) (\d\d?){_JOIN}(\d\d?),? (\d{{4}})", r"\1 \2 \4 – \1 \3 \4"),
        (rf"(\d{{4}},? {MONTH}) (\d\d?){_JOIN}(\d\d?)\b", r"\1 \2 – \1 \3"),
        (rf"(\d{{4}}),? ({MONTH}(?: \d\d?)?){_JOIN}({MONTH}(?: \d\d?\b)?)", r"\1 \2 – \1 \3"),
        (
            rf"({MONTH}(?: \d\d?)?){_JOIN}((?:{_NTH_DAY} {MONTH}|{MONTH}(?: \d\d?)?),? (\d{{4}}))",
            r"\1 \3 – \2",
        ),
        (
            rf"\b(\d\d?(?:st|nd|rd|th|e|\.)){_JOIN}"
            rf"((?:{SHARE}[- ])?\d\d?{ORDINAL_ENDING} ?{CENTURY})",
            r"\1 century – \2",
        ),
        (rf"({SHARE}){_JOIN}({SHARE}[- ](\d\S*(?: {CENTURY})?))", r"\1 \3 – \2"),
        (
            rf"(\d|\ds|century)({_JOIN}(?:{CIRCA}\.? ?)?\d[\d,]*(?:s|\w\w {CENTURY})? ?"
            rf"({BEFORE_ERA}|{HIJRA})(?![^\W\d]))",
            r"\1 \3\2",
        ),
    )
]
_HEDGE = re.compile(rf"[?~%≈±]|{CIRCA}")
_NOT_CIRCA = re.compile(rf"(?:th|\d(?:st|nd|rd))[- ]?c\b|\bc[12]\d(?!\d)|{BEFORE_ERA}|\bc\.e\b")
_NOISE = re.compile(rf"[?~%≈\[\]{{}}()<>]|{CIRCA}\.?|\b(?:the|early|mid|late)\b-?")
_JOINED = re.compile(rf",? ?{OR}|{TO}")
_OPEN_START = re.compile(rf"(?:^|(?<!not )(?<!no )\b)(?:{BEFORE}[- ]?|^(?:\.\./?|/|–|-))$")
_OPEN_END = re.compile(rf"\b{AFTER}[- ]?$")
_RUNS_ON = re.compile(
    rf"{TO} ?(?:{TODAY}\b|[.,;]|$)|\.\.|\+$|,? ?(?:(?:or|and) (?:later|after)|onwards?|ff)\b"
)
_RUNS_BACK = re.compile(r",? ?(?:or|and) (?:earlier|before)\b")
_FILLER = re.compile(rf"\b(?:{BEFORE}|{AFTER}|{TODAY}|{OR}|between|in|year)\b|{TO}|\W")
_SET = re.compile(r"[\[{][-\d.,x ]+[\]}]")


def read_date(text: str) -> DateRange | None:
    """None for a text that holds no date. It never raises."""
    return _reading(text[:_LONGEST])[0]


def date_doubt(text: str) -> str:
    """Why the text was not read, or not in full, as a sentence. Empty if it was, and also for
    one such as "n.d." that does not claim to be a date."""
    doubt = _reading(text[:_LONGEST])[1]
    return f"“{text[:80]}” {doubt}." if doubt else ""


@lru_cache(maxsize=50_000)
def _reading(text: str) -> tuple[DateRange | None, str]:
    try:
        if len(text) == 4 and text.isascii() and text.isdigit() and "0000" < text < "2200":
            return DateRange(*days.span(int(text))), ""
        return _read(_normalised(text))
    except Unreadable as reason:
        return None, str(reason)
    except ValueError:
        return None, "is outside the range of years that can be read"


def _normalised(text: str) -> str:
    text = text.translate(_MARKS).lower()
    if not text.isascii():
        plain = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
        digits = "".join(str(unicodedata.decimal(c, c)) for c in plain)
        text = unicodedata.normalize("NFC", digits)[:_LONGEST]
    text = " ".join(text.split())
    for pattern, spelt_out in _REWRITES:
        text = pattern.sub(spelt_out, text)
    return text


def _read(text: str) -> tuple[DateRange | None, str]:
    found = points(text)
    for start, end, point in found:  # noqa: B007 - the loop leaves the first real date in these
        if not point.short or _is_only_numbers(text, point):
            break
    else:
        claims = re.search(r"\d", text) and not re.fullmatch(r"[09\W]+", text)
        return None, "is not a date in any form that is known" if claims else ""
    before, chain = text[:start], [point]
    try:
        for begins, ends, following in found:
            between = _bare(text[end:begins])
            if not (_JOINED.fullmatch(between) or (between == "," and _SET.fullmatch(text))):
                break
            chain.append(_completed(following, chain[-1]))
            end = ends
    except Unreadable:
        if re.match(rf"{TO} ?\d", _bare(text[end:])) and not _RUNS_ON.match(_bare(text[end:])):
            raise
    after = text[end:]
    earliest: int | None = min(each.first for each in chain)
    latest: int | None = max(each.last for each in chain)
    lead, tail = _bare(before), _bare(after)
    # "from 1850 to 1860" is closed, whereas "after 1819–20" is open.
    opened = _OPEN_END.search(lead) and not (len(chain) > 1 and lead.endswith(("from", "ab")))
    if _OPEN_START.search(lead) or _RUNS_BACK.match(tail):
        earliest = None
    elif opened:
        latest = None
    if _RUNS_ON.match(tail) or (_SET.fullmatch(text) and tail.endswith("..")):
        latest = None
    clause = text[:end] + re.split(r"[,;(](?! ?(?:\?\)|ca?\.?$|circa$))|\d", after)[0]
    hedged = _HEDGE.search(_NOT_CIRCA.sub("", clause))
    doubt = next((each.doubt for each in chain if each.doubt), "")
    if chain[-1].last < point.first and not re.search(rf"\b{OR}\b|,", text[start:end]):
        doubt = "ends before it begins, and is read the other way round"
    return DateRange(earliest, latest, bool(hedged) or any(p.approximate for p in chain)), doubt


def _bare(text: str) -> str:
    return " ".join(_NOISE.sub("", text).split())


def _is_only_numbers(text: str, point: Point) -> bool:
    """Whether 70 is a year: it is in "c. 70–80", but not in "box 70" or "70 or 1850"."""
    if not point.short.isdigit() or not int(point.short) or re.search(r"\d{4}|\d[.,:]\d", text):
        return False
    return _FILLER.sub("", re.sub(r"\b(?:a\.?d|c\.?e)\b", "", _bare(text))).isdigit()


def _completed(point: Point, previous: Point) -> Point:
    """The 7 of 1796–7 is the next year that ends so."""
    digits, year = point.short.rstrip("s"), days.year_of(previous.first)
    if not digits or len(digits) >= len(str(year)) or year < 0:
        return point
    ahead = (int(digits) - year) % 10 ** len(digits)
    if ahead > _LONGEST_LEAP and int(digits) < year % 10 ** len(digits):
        return previous._replace(doubt="has an end that cannot be placed, and is read without it")
    year += ahead
    return years(year, year + 9 * point.short.endswith("s"))
