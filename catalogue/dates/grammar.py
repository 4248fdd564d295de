"""Reads the dates that cataloguers type."""

from functools import lru_cache
from typing import NamedTuple

from catalogue.dates.periods import read_period


class DateRange(NamedTuple):
    """Day numbers, with None for an open end."""

    earliest: int | None
    latest: int | None
    approximate: bool = False


@lru_cache(maxsize=50_000)
def read_date(text: str) -> DateRange | None:
    period = read_period(text)
    return DateRange(*period) if period else None
