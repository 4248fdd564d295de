"""Catalogue dates. Plain Python, without Django."""

from catalogue.dates.grammar import DateRange, read_date

__all__ = ["DateRange", "read_date"]
