"""Day numbers in the proleptic Gregorian calendar, with astronomical years (0 is 1 BCE)."""

from calendar import isleap
from datetime import date

# The calendar repeats every 400 years, which lets `datetime` serve for any year.
_CYCLE_YEARS, _CYCLE_DAYS = 400, 146_097

# 999,999 BCE to 999,999 CE.
MIN_YEAR, MAX_YEAR = -999_998, 999_999


def day_number(year: int, month: int = 1, day: int = 1) -> int:
    """1 January of year 1 is day 1. Raises ValueError for a day that does not exist."""
    if not MIN_YEAR <= year <= MAX_YEAR:
        raise ValueError(f"year {year} is out of range")
    cycles, offset = divmod(year - 1, _CYCLE_YEARS)
    return date(offset + 1, month, day).toordinal() + cycles * _CYCLE_DAYS


def civil(number: int) -> tuple[int, int, int]:
    """The year, month and day of a day number."""
    cycles, offset = divmod(number - 1, _CYCLE_DAYS)
    found = date.fromordinal(offset + 1)
    return found.year + cycles * _CYCLE_YEARS, found.month, found.day


def month_length(year: int, month: int) -> int:
    return 28 + isleap(year) if month == 2 else 30 if month in (4, 6, 9, 11) else 31


def span(year: int, month: int | None = None, day: int | None = None) -> tuple[int, int]:
    """The first and last day of a year, a month or a day."""
    if month is None:
        return day_number(year), day_number(year, 12, 31)
    if day is None:
        return day_number(year, month), day_number(year, month, month_length(year, month))
    return day_number(year, month, day), day_number(year, month, day)


def precision(number: int, *, upper: bool) -> int:
    """How many of year, month and day name a period that begins (or ends) on this day."""
    parts = civil(number)
    return next(count for count in (1, 2, 3) if span(*parts[:count])[upper] == number)


def precisions(first: int, last: int) -> tuple[int, int]:
    """For both ends of a period. Within one year they agree: January, not "1998 to January"."""
    both = precision(first, upper=False), precision(last, upper=True)
    return (max(both), max(both)) if year_of(first) == year_of(last) else both


def year_of(number: int) -> int:
    return civil(number)[0]


def iso(number: int) -> str:
    year, month, day = civil(number)
    return f"{'-' if year < 0 else ''}{abs(year):04}-{month:02}-{day:02}"


def today() -> int:
    return date.today().toordinal()
