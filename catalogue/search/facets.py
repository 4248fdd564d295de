"""Counts facets, and chooses them when nobody has."""

from collections.abc import Sequence
from math import sqrt

from catalogue.search.columns import SCOPES
from catalogue.search.counting import commonest
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search, filter_name
from catalogue.search.terms import ValueCount, value_count
from catalogue.search.usage import usage
from catalogue.search.values import labelled

_MOST_FACETS = 8
_SAMPLE = 20
# What visitors look for first, in the order they expect it.
_FAMILIAR = ("dc:type", "dc:creator", "dc:subject", "dcterms:medium", "dc:coverage", "dc:language")
_PROSE = ("dc:title", "dc:description", "dc:identifier", "rdfs:label", "dc:date", "dcterms:extent")


def count_facets(
    search: Search, snapshot: Snapshot, facets: Sequence[str], size: int
) -> dict[str, list[ValueCount]]:
    """A facet's own any-of filter does not narrow its counts, so that one can widen a choice."""
    searches: dict[Search, list[str]] = {}
    for facet in facets:
        searches.setdefault(search.without(filter_name(facet)), []).append(facet)
    counted = {}
    for among, names in searches.items():
        fields = {n: f"values.{snapshot.columns.column(n, exact=search.exact)}" for n in names}
        counts = commonest(snapshot, build_query(among, snapshot), list(fields.values()), size)
        for name, field in fields.items():
            counted[name] = [labelled(snapshot, name, *pair) for pair in counts[field]]
    return {facet: counted[facet] for facet in facets}


def default_facets(snapshot: Snapshot, search: Search = Search()) -> list[str]:  # noqa: B008
    """Attributes that many records use, with short values that recur and divide them.

    Only the search's source and schema count, so facets stay put as one narrows it.
    """
    scope = Search(tuple(p for p in search.pairs if p[0] in ("source", "schema", "listed")))
    return snapshot.remember(("facets", scope), lambda: _choose(snapshot, scope))


def _choose(snapshot: Snapshot, scope: Search) -> list[str]:
    terms, used = snapshot.vocabulary, usage(snapshot, scope)
    prose = {name for root in _PROSE for name in terms.refinement.below(root)}
    # A familiar attribute stands for its refinements.
    names = [name for name in _FAMILIAR if used.family[name]]
    covered = {name for root in names for name in terms.refinement.below(root)}
    names += [n for n, _ in used.own.most_common(40) if n not in prose and n not in covered]
    query = build_query(scope, snapshot)
    fields = {name: f"values.{snapshot.columns.column(name)}" for name in (*names, *SCOPES)}
    # Approximate counts are enough to choose by, and stay cheap when every value is unique.
    request = {n: {"terms": {"field": field, "size": _SAMPLE}} for n, field in fields.items()}
    leaders = {
        name: [value_count(bucket["key"], bucket["doc_count"]) for bucket in answer["buckets"]]
        for name, answer in snapshot.aggregate(query, request).items()
    }
    scores = {
        name: _score(leaders[name], used.family[name], used.records) * (1 + 9 * (name in _FAMILIAR))
        for name in names
    }
    best = sorted((n for n in names if scores[n]), key=lambda n: -scores[n])[:_MOST_FACETS]
    dividing = [s for s in SCOPES if any(value.count < used.records for value in leaders[s])]
    return [name for name in names if name in best] + dividing


def _score(leaders: list[ValueCount], users: int, records: int) -> float:
    if len(leaders) < 2 or leaders[0].count < 2 or not users:
        return 0
    length = sum(len(value.label) for value in leaders) / len(leaders)
    reach = min(sum(value.count for value in leaders) / users, 1)
    if length > 80 or reach < 0.03 or users < records / 100:
        return 0
    addresses = sum("://" in value.label for value in leaders) / len(leaders)
    return users / records * sqrt(reach) * (1 - 0.9 * addresses) / (1 + length / 40)
