"""Catalogue dates. Plain Python, without Django."""

from catalogue.dates.grammar import DateRange, date_doubt, read_date

__all__ = ["DateRange", "date_doubt", "read_date"]
