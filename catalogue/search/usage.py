"""How many records use each attribute."""

from collections import Counter
from typing import NamedTuple

from tantivy import Query

from catalogue.search.counting import MOST_BUCKETS, every_term, first_by_name
from catalogue.search.query import build_query, selection
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search


class Usage(NamedTuple):
    """Counts of records. `family` includes an attribute's refinements, each record once."""

    records: int
    own: Counter[str]
    family: Counter[str]


def usage(snapshot: Snapshot, search: Search = Search()) -> Usage:  # noqa: B008 - immutable
    key = ("usage", selection(search, snapshot))
    return snapshot.remember(key, lambda: usage_among(snapshot, build_query(search, snapshot)))


def usage_among(snapshot: Snapshot, query: Query) -> Usage:
    terms = snapshot.vocabulary
    own: Counter[str] = Counter()
    family: Counter[str] = Counter()
    records = 0
    # Paging through the terms takes twice as long, and there are seldom enough to need it.
    shapes = first_by_name(snapshot, query, "shape", MOST_BUCKETS)
    whole = shapes if len(shapes) < MOST_BUCKETS else every_term(snapshot, query, "shape")
    for shape, count in whole:
        numbers = [int(column[1:]) for column in shape.split()]
        names = [terms.attribute_names[n] for n in numbers if n in terms.attribute_names]
        own.update(dict.fromkeys(names, count))
        family.update(dict.fromkeys((a for n in names for a in terms.refinement.above(n)), count))
        records += count
    return Usage(records, own, family)
