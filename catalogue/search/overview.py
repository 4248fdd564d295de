"""The attributes in use, each with a taste of its values."""

from itertools import starmap
from typing import NamedTuple

from catalogue.search.columns import SCOPES
from catalogue.search.counting import roughly_commonest
from catalogue.search.facets import default_facets
from catalogue.search.fields import all_of
from catalogue.search.leaders import leaders
from catalogue.search.query import build_query, has_value
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import ValueCount, value_count
from catalogue.search.usage import usage
from catalogue.search.values import spread

_TASTE, _SAMPLE = 5, 2_000
# With more records than this, a sample chooses the values to show.
_READ_WHOLE = 20_000


class InUse(NamedTuple):
    """`search` finds the records that were counted."""

    attribute: str
    records: int
    search: Search


def leading_attributes(snapshot: Snapshot) -> list[str]:
    """Those whose values make the best ways into the catalogue."""
    return [name for name in default_facets(snapshot) if name not in SCOPES]


def attributes_in_use(snapshot: Snapshot, search: Search = Search()) -> list[InUse]:  # noqa: B008
    """The leading attributes, then the others from the most used down."""
    opened = search if search.get("listed") else search.setting("listed", "any")
    listed, every = usage(snapshot, search), usage(snapshot, opened)
    leading = [name for name in leading_attributes(snapshot) if listed.family[name]]
    others = sorted(
        every.own.keys() - leading, key=lambda n: (-listed.family[n], -every.family[n], n)
    )
    return [
        InUse(name, listed.family[name], search)
        if listed.family[name]
        else InUse(name, every.family[name], opened)
        for name in (*leading, *others)
    ]


def taste(snapshot: Snapshot, used: InUse) -> list[ValueCount]:
    """Some common values, with exact counts."""
    return snapshot.remember(("taste", used), lambda: _taste(snapshot, used))


def _taste(snapshot: Snapshot, used: InUse) -> list[ValueCount]:
    column, query = snapshot.columns.column(used.attribute), build_query(used.search, snapshot)
    if used.records <= _READ_WHOLE:
        return list(starmap(value_count, leaders(snapshot, query, [column], _TASTE)[column]))
    sample = all_of([query, spread(snapshot, _SAMPLE)])
    values = starmap(value_count, roughly_commonest(snapshot, sample, [column], _TASTE)[column])
    counted = []
    for value in values:
        holders = all_of([query, has_value(snapshot, used.attribute, value.value)])
        counted.append(value._replace(count=snapshot.count(holders)))
    return sorted(counted, key=lambda value: -value.count)
