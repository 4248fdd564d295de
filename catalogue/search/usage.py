"""How many records use each attribute."""

from collections import Counter
from typing import NamedTuple

from tantivy import Query

from catalogue.search.counting import every_term
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search


class Usage(NamedTuple):
    """Counts of records. `family` includes an attribute's refinements, each record once."""

    records: int
    own: Counter[str]
    family: Counter[str]


def usage(snapshot: Snapshot, search: Search = Search()) -> Usage:  # noqa: B008 - immutable
    key = ("usage", search.without("page").without("sort"))
    return snapshot.remember(key, lambda: usage_among(snapshot, build_query(search, snapshot)))


def usage_among(snapshot: Snapshot, query: Query) -> Usage:
    terms = snapshot.vocabulary
    own: Counter[str] = Counter()
    family: Counter[str] = Counter()
    records = 0
    for shape, count in every_term(snapshot, query, "shape"):
        numbers = [int(column[1:]) for column in shape.split()]
        names = [terms.attribute_names[n] for n in numbers if n in terms.attribute_names]
        own.update(dict.fromkeys(names, count))
        family.update(dict.fromkeys((a for n in names for a in terms.refinement.above(n)), count))
        records += count
    return Usage(records, own, family)
