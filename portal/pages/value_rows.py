"""A value as one row of a list, for `values/rows.html`."""

from typing import NamedTuple

from catalogue.search.occurrences import with_value
from catalogue.search.state import Search
from catalogue.search.terms import ValueCount
from portal.links import Links
from portal.pages.cards import shortened


class ValueRow(NamedTuple):
    label: str
    url: str
    records: int
    records_url: str


def value_row(
    links: Links, attribute: str, value: ValueCount, among: Search, longest: int = 160
) -> ValueRow:
    """`among` is the search within which the value was counted."""
    page = links.page(f"attributes/{attribute}/value/", [("value", value.value), *among])
    records = links.records(with_value(among, attribute, value.value))
    return ValueRow(shortened(value.label, longest), page, value.count, records)
