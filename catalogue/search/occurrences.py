"""One value: its records, the other attributes that hold it, and the values it occurs with."""

from typing import NamedTuple

from catalogue.search import relations
from catalogue.search.counting import commonest
from catalogue.search.overview import leading_attributes
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import LINK, ValueCount, text_term, value_count
from catalogue.search.usage import usage_among

_MOST_ATTRIBUTES, _MOST_VALUES, _LONGEST_LABEL = 6, 6, 80
# Among this many records even an attribute whose every value differs is cheap to count.
_FEW_RECORDS = 2_000
_SAY_LITTLE = ("dc:description", "dc:identifier", "dc:rights", "dcterms:extent", "dc:relation")


class Occurrence(NamedTuple):
    """`search` finds exactly `records` records."""

    attribute: str
    records: int
    search: Search


def with_value(search: Search, attribute: str, value: str) -> Search:
    # A second any-of value would widen the search instead of narrowing it.
    operator = "all" if search.all(f"f.{attribute}") else "f"
    return search.adding(f"{operator}.{attribute}", value)


def holding(snapshot: Snapshot, attribute: str, value: str, among: Search) -> Occurrence:
    """The records that have the value: the supporting ones, if no others do."""
    search = with_value(among, attribute, value)
    count = snapshot.count(build_query(search, snapshot))
    if not (count or search.get("listed")) and snapshot.marked("unlisted"):
        opened = search.setting("listed", "any")
        if count := snapshot.count(build_query(opened, snapshot)):
            search = opened
    return Occurrence(attribute, count, search)


def elsewhere(snapshot: Snapshot, attribute: str, value: str, among: Search) -> list[Occurrence]:
    """The other attributes that state this same value, the most used first."""
    searcher, spelling = snapshot.commit.searcher, text_term(value)
    ids = [value.removeprefix(LINK)] if value.startswith(LINK) else []
    targets = relations.numbers(snapshot, ids)

    def ever_stated(name: str) -> bool:
        column = snapshot.columns.column(name, exact=True)
        linked = any(searcher.doc_freq(f"links.{column}", number) for number in targets)
        return linked or searcher.doc_freq(f"values.{column}", spelling) > 0

    names = [name for name in ever_used(snapshot) if name != attribute and ever_stated(name)]
    found = [holding(snapshot, name, value, among.setting("exact", 1)) for name in names]
    return sorted((each for each in found if each.records), key=lambda each: -each.records)


def ever_used(snapshot: Snapshot) -> list[str]:
    """It ignores the view: use it only to skip work."""
    uses = snapshot.commit.manifest.signatures
    return sorted(name for name in snapshot.vocabulary.attributes if f"attribute {name}" in uses)


def companions(snapshot: Snapshot, held: Occurrence, value: str) -> dict[str, list[ValueCount]]:
    """By attribute, the values that the same records most often have."""
    if not held.records:
        return {}
    columns, exact = snapshot.columns, held.search.exact
    fields = {n: f"values.{columns.column(n, exact=exact)}" for n in _telling(snapshot, held)}
    query = build_query(held.search, snapshot)
    counts = commonest(snapshot, query, list(fields.values()), _MOST_VALUES + 1)
    found = {}
    for name, field in fields.items():
        values = (value_count(*pair) for pair in counts[field])
        if shown := [v for v in values if v.value != value and len(v.label) <= _LONGEST_LABEL]:
            found[name] = shown[:_MOST_VALUES]
    return dict(list(found.items())[:_MOST_ATTRIBUTES])


def _telling(snapshot: Snapshot, held: Occurrence) -> list[str]:
    terms, names = snapshot.vocabulary, leading_attributes(snapshot)
    # An attribute that is above this one would only repeat the value.
    above = terms.refinement.above(held.attribute)
    names = [*(name for name in names if name not in above), held.attribute]
    if held.records > _FEW_RECORDS:
        return names
    passed = {n for root in (*names, *_SAY_LITTLE) for n in terms.refinement.below(root)}
    passed |= terms.title_ranks.keys() | terms.date_attributes | above
    used = usage_among(snapshot, build_query(held.search, snapshot)).own
    return names + [name for name, _ in used.most_common() if name not in passed][:_MOST_ATTRIBUTES]
