"""Finds the days, months, years, decades and centuries that a text names."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from catalogue.dates import days, words
from catalogue.dates.words import (
    BEFORE_ERA,
    CENTURY,
    COMMON_ERA,
    HIJRA,
    MONTH,
    ORDINAL_ENDING,
    SEASON,
    SHARE,
)


class Unreadable(ValueError):
    """The text has the look of a date, and is none. The message continues "“text” ..."."""


class Point(NamedTuple):
    first: int
    last: int
    approximate: bool = False
    doubt: str = ""
    # A number that is a year only in the right company, such as the 7 of 1796–7.
    short: str = ""


Found = re.Match[str]

_HIJRA_EPOCH = 227_015
_LATEST_PLAUSIBLE = 2200
_ROMAN = {"i": 1, "v": 5, "x": 10}
# The first month and the length of EDTF's seasons, quarters, thirds and halves of a year.
_DIVISIONS = {
    **{code + at: (3 * at + 3, 3) for code in (21, 25) for at in range(4)},
    **{29 + at: ((3 * at + 8) % 12 + 1, 3) for at in range(4)},
    **{33 + at: (3 * at + 1, 3) for at in range(4)},
    **{37 + at: (4 * at + 1, 4) for at in range(3)},
    **{40 + at: (6 * at + 1, 6) for at in range(2)},
}


def years(first: int, last: int) -> Point:
    return Point(days.day_number(first), days.day_number(last, 12, 31))


def _day(year: int, month: int | None = None, day: int | None = None) -> Point:
    try:
        return Point(*days.span(year, month, day))
    except ValueError:
        raise Unreadable("names a day that does not exist") from None


def _division(year: int, code: int) -> Point:
    month, length = _DIVISIONS[code]
    carry, last = divmod(month + length - 2, 12)
    return Point(days.day_number(year, month), days.span(year + carry, last + 1)[1])


def _year(found: Found) -> int:
    return 1 - int(found["y"]) if found.groupdict().get("bc") else int(found["y"])


def _iso(found: Found) -> Point:
    """Zeros and Xs stand for an unknown month or day."""
    month, day = (int(p) if p.isdigit() else 0 for p in (found["m"], found["d"] or ""))
    if found["y"] in ("0000", "9999") and (not month or found["y"] == "9999"):
        raise Unreadable("")
    return _day(_year(found), month or None, day or None)


def _two_parts(found: Found) -> Point | None:
    """1910-11 is a month, but 1830-41 a range and 2001-21 a season."""
    year, second = int(found["y"]), int(found["m"])
    if len(found["m"]) == 1:
        return _day(year, second) if 0 < second <= year % 10 else None
    ahead = second - year % 100
    circa = re.search(rf"{words.CIRCA}\W*$", found.string[: found.start()])
    if second == 0:
        return None if year % 100 >= 90 else _day(year)
    if second <= 12:
        years_meant = (circa and ahead > 0) or (found["mark"] == "/" and ahead % 100 == 1)
        return None if years_meant else _day(year, second)
    # A range of years may run into the next century, but not far.
    plausible = 0 < ahead <= (15 if year >= 2000 else 99) or (ahead < 0 and second < 21)
    return _division(year, second) if second in _DIVISIONS and not plausible else None


def _numeric(found: Found) -> Point:
    one, other, year = int(found["a"]), int(found["b"]), int(found["y"])
    if len(found["y"]) == 2:
        raise Unreadable("has a year of two digits, which could be in any century")
    if one > 12 or one == other or (found["mark"] == "." and other <= 12):
        return _day(year, other or None, one or None)
    if other > 12:
        return _day(year, one, other)
    doubt = "could have its day or its month first, so only its year is used"
    return _day(year)._replace(doubt=doubt)


def _named(found: Found) -> Point:
    if len(found["y"]) < 3 and not found.groupdict().get("era"):
        raise Unreadable("has no year, or one of two digits that could be in any century")
    day = found.groupdict().get("d")
    return _day(_year(found), words.months[found["m"].rstrip(".")], int(day) if day else None)


def _part(first: int, last: int, found: Found) -> Point:
    if found["bc"]:
        first, last = 1 - last, 1 - max(first, 1)
    if not found["share"]:
        return years(first, last)
    start, end = next(s for word, s in words.shares.items() if re.fullmatch(word, found["share"]))
    length = last - first + 1
    part = years(first + round(length * start / 100), first + round(length * end / 100) - 1)
    return part._replace(approximate=True)


def _decade(found: Found) -> Point:
    short = found["y"] if len(found["y"]) == 2 and not found["era"] else ""
    return _part(int(found["y"]), int(found["y"]) + 9, found)._replace(short=short and short + "s")


def _century(found: Found) -> Point:
    text = found["n"]
    if text.isdigit() or text in words.ordinals:
        number = words.ordinals.get(text) or int(text)
    else:
        values = [_ROMAN[letter] for letter in text]
        following = [*values[1:], 0]
        number = sum(-v if v < after else v for v, after in zip(values, following, strict=True))
    return _part(number * 100 - 100, number * 100 - 1, found)


def _masked(found: Found) -> Point:
    sign = -1 if found["y"].startswith("-") else 1
    ends = sorted(sign * int(re.sub(r"\D", d, found["y"].removeprefix("-"))) for d in "09")
    return years(*ends)


def _hijra(found: Found) -> Point:
    """By the tabular calendar, which can be a day or two from what was observed."""

    def new_year(year: int) -> int:
        return _HIJRA_EPOCH + 354 * (year - 1) + (3 + 11 * year) // 30

    return Point(new_year(int(found["y"])), new_year(int(found["y"]) + 1) - 1, approximate=True)


def _plain(found: Found) -> Point | None:
    year = int(found["y"].replace(",", ""))
    if found["era"]:
        return _day(1 - year if found["bc"] else year) if year else None
    if len(found["y"]) < 4:
        return _day(year)._replace(short=found["y"])
    return _day(year) if 0 < year <= _LATEST_PLAUSIBLE and "," not in found["y"] else None


def _other_calendar(found: Found) -> Point:
    raise Unreadable("counts years before the present, which are not calendar years")


_ERA = rf"(?P<era> ?(?:(?P<bc>{BEFORE_ERA})|{COMMON_ERA})(?![^\W\d]))?"
_SHARE = rf"(?:(?P<share>{SHARE})[-– ]*(?:(?:of|the|des|du) )*)?"
_DAY = rf"(?P<d>\d\d?){ORDINAL_ENDING}?"
_GAP = r"[-/, ]*(?:(?:of|de) )?"
# A minus is a sign only where it cannot be the dash of a range.
_MINUS = r"(?:(?:^|(?<=[/\[{,~])|(?<=\.\.)|(?<=to )|(?<=c\.))-)"
_YEAR = rf"(?P<y>{_MINUS}?\d{{4}})"
_NTH = rf"(?P<n>[1-9]\d?|{'|'.join(words.ordinals)}|[ivx]{{1,6}})"

# Tried in order at each place. A reader that gives None passes to the next.
_FORMS: list[tuple[str, Callable[[Found], Point | None]]] = [
    (rf"{_YEAR}(?P<mark>[-/.])(?P<m>\d\d?|xx)(?P=mark)(?P<d>\d\d?|[\dx]x)(?!\d){_ERA}", _iso),
    (r"(?P<y>\d{4}) ?[年년] ?(?P<m>\d\d?) ?[月월](?: ?(?P<d>\d\d?) ?[日일])?", _iso),
    (r"(?P<y>1\d{3}|20\d\d)(?P<m>[01]\d)(?P<d>[0-3]\d)(?:t?\d{6}(?:\.\d)?z?)?(?!\d)", _iso),
    (rf"{_YEAR}-(?P<m>xx)(?P<d>)", _iso),
    (rf"{_YEAR}(?P<mark>[-/])(?P<m>\d\d?)(?!\d|'?s\b|{ORDINAL_ENDING} ?{CENTURY})", _two_parts),
    (r"(?P<a>\d\d?)(?P<mark>[-/.]) ?(?P<b>\d\d?)(?P=mark) ?(?P<y>\d{4}|\d\d)(?!\d)", _numeric),
    (r"(?P<m>0?[1-9]|1[0-2])[-/.](?P<y>\d{4})(?P<d>)(?!\d)", _iso),
    (rf"{_DAY}{_GAP}(?P<m>{MONTH}){_GAP}(?P<y>\d{{1,4}})(?!\d){_ERA}", _named),
    (rf"(?P<m>{MONTH})[- ]*{_DAY}[-, ]+(?P<y>\d{{2,4}})(?!\d){_ERA}", _named),
    (rf"(?P<m>{MONTH}){_GAP}(?P<y>\d{{1,4}})(?!\d){_ERA}", _named),
    (rf"(?P<y>\d{{4}})[-,. ]+(?P<m>{MONTH})(?! ?(?:\d\d?,? )?\d{{4}})(?:[- ]*{_DAY}\b)?", _named),
    (
        rf"(?P<s>{SEASON}){_GAP}(?P<y>\d{{4}})(?![-–/]?\d)",
        lambda found: _division(int(found["y"]), words.seasons[found["s"]]),
    ),
    (rf"{_SHARE}(?P<y>\d{{1,3}}0)(?:'?s|er(?: jahre)?)\b{_ERA}", _decade),
    (rf"{_SHARE}{_NTH}(?:{ORDINAL_ENDING}|(?<=[a-z])(?=[- ]))[- ]?{CENTURY}{_ERA}", _century),
    (rf"{_SHARE}(?:siglo|seculo|secolo|sec\.|century) ?{_NTH}(?!\w){_ERA}", _century),
    (rf"{_SHARE}c(?P<n>1\d|2[01])(?:th|st)?(?![\w?-]){_ERA}", _century),
    (rf"(?P<y>{_MINUS}?(?:[012]\d\d[xu_]|[012]\d[xu_]{{2}}|[12][xu]{{3}}))(?:-xx)*", _masked),
    (r"(?P<y>(?:1\d|20)(?:\d[-?]|[-?]{2}))(?!\d| ?\d+ ?[abc])", _masked),
    (rf"(?P<y>\d{{1,4}}) ?{HIJRA}(?!\w)", _hijra),
    (rf"{HIJRA} ?(?P<y>\d{{1,4}})(?!\d)", _hijra),
    (r"[\d,]+ ?(?:cal )?b\.?p\b", _other_calendar),
    (rf"{COMMON_ERA} ?(?P<y>[1-9]\d{{0,3}})(?!\d)", lambda found: _day(int(found["y"]))),
    (rf"(?:y(?=-?\d{{5}})|(?={_MINUS}))(?P<y>-?\d{{1,6}})(?!\d|e\d)", lambda f: _day(int(f["y"]))),
    (rf"(?P<y>\d{{1,3}},000|\d{{1,6}})(?!\d){_ERA}", _plain),
]
_COMPILED = [(re.compile(pattern), read) for pattern, read in _FORMS]
# Not in the middle of a word or a code, though c1985 and p1985 are copyright and phonogram dates.
_START = re.compile(r"(?:(?<![a-z\d])|(?<=\b[cp])(?=\d)|(?<=\bca)(?=\d))[-a-z\d]")


def points(text: str) -> Iterator[tuple[int, int, Point]]:
    """Each with where it starts and ends. The text is in lower case, with single spaces."""
    at = 0
    while start := _START.search(text, at):
        at = start.end()
        for pattern, read in _COMPILED:
            if (found := pattern.match(text, start.start())) and (point := read(found)):
                at = found.end()
                yield found.start(), at, point
                break
