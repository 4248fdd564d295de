"""The strict notation for one period, as used in context specifiers and request parameters."""

import re

from catalogue.dates import days

_ERA = r"(?:\s*(?P<era>BCE?|CE|AD))?"
_NUMERIC = re.compile(rf"(-?\d{{1,6}})(?:-(\d\d)(?:-(\d\d))?)?{_ERA}", re.I | re.A)
_DECADE = re.compile(rf"(\d{{1,5}}0)s{_ERA}", re.I | re.A)
_CENTURY = re.compile(rf"([1-9]\d{{0,2}})(?:st|nd|rd|th)\s+century{_ERA}", re.I | re.A)


def read_period(text: str) -> tuple[int, int] | None:
    """The first and last day of `1998`, `1998-05`, `1998-05-17`, `1920s`, `19th century`,
    `500 BC` or `-0499`; None for anything else."""
    text = text.strip()
    try:
        if found := _NUMERIC.fullmatch(text):
            year, month, day = (int(part) if part else None for part in found.groups()[:3])
            assert year is not None
            if found["era"] and year < 1:
                return None
            return days.span(1 - year if _before_era(found) else year, month, day)
        if found := _DECADE.fullmatch(text):
            first, last = int(found[1]), int(found[1]) + 9
        elif found := _CENTURY.fullmatch(text):
            first, last = int(found[1]) * 100 - 100, int(found[1]) * 100 - 1
        else:
            return None
        # No era has a year 0.
        first = max(first, 1)
        if _before_era(found):
            first, last = 1 - last, 1 - first
        return days.span(first)[0], days.span(last)[1]
    except ValueError:
        return None


def write_bound(day: int, *, upper: bool) -> str:
    """The coarsest of year, month and day that begins (or, if `upper`, ends) on this day."""
    return _write(day, days.precision(day, upper=upper))


def write_period(first: int, last: int) -> str:
    lower, upper = map(_write, (first, last), days.precisions(first, last))
    return lower if lower == upper else f"{lower}..{upper}"


def _write(day: int, precision: int) -> str:
    year, month, of_month = days.civil(day)
    shown, era = (year, "") if year > 0 else (1 - year, " BCE")
    if precision == 1:
        return f"{shown}{era}"
    return "-".join((f"{shown:04}", f"{month:02}", f"{of_month:02}")[:precision]) + era


def _before_era(found: re.Match[str]) -> bool:
    return (found["era"] or "").upper().startswith("B")
