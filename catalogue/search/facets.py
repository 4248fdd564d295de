"""Counts facets, and chooses them when nobody has."""

from collections.abc import Callable, Hashable, Sequence
from functools import partial
from itertools import starmap
from math import log, sqrt

from catalogue.contexts import EVERYWHERE
from catalogue.search.columns import SCOPES
from catalogue.search.cores import begin
from catalogue.search.counting import Counts, roughly_commonest
from catalogue.search.leaders import leaders
from catalogue.search.query import build_query, selection
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search, filter_name
from catalogue.search.terms import ValueCount, value_count
from catalogue.search.usage import usage
from catalogue.search.values import labelled

_MOST_FACETS = 8
_SAMPLE = 20
# What visitors look for first, in the order they expect it.
_FAMILIAR = ("dc:type", "dc:creator", "dc:subject", "dcterms:medium", "dc:coverage", "dc:language")
# Past this many documents, choosing takes long enough to be worth keeping between edits.
_LARGE = 50_000

_chosen: dict[Hashable, list[str]] = {}


def count_facets(
    search: Search, snapshot: Snapshot, facets: Sequence[str], size: int
) -> dict[str, list[ValueCount]]:
    """A facet's own any-of filter does not narrow its counts, so that one can widen a choice."""
    return begin_counting(search, snapshot, facets, size)()


def begin_counting(
    search: Search, snapshot: Snapshot, facets: Sequence[str], size: int
) -> Callable[[], dict[str, list[ValueCount]]]:
    """`count_facets` on other cores. Gives the function that waits for the counts."""
    columns = {name: snapshot.columns.column(name, exact=search.exact) for name in facets}
    searches: dict[Search, list[str]] = {}
    for name, column in columns.items():
        searches.setdefault(search.without(filter_name(name)), []).append(column)
    begun = [begin(_counter(among, snapshot, some, size)) for among, some in searches.items()]

    def finish() -> dict[str, list[ValueCount]]:
        counts = {column: each for wait in begun for column, each in wait().items()}
        return {
            name: [labelled(snapshot, name, *pair) for pair in counts[column]]
            for name, column in columns.items()
        }

    return finish


def _counter(
    search: Search, snapshot: Snapshot, columns: list[str], size: int
) -> Callable[[], dict[str, Counts]]:
    count = partial(leaders, snapshot, build_query(search, snapshot), columns, size)
    # The whole catalogue is the costliest to count, and every first choice of a facet needs it.
    key = ("whole", selection(search, snapshot), size, *columns)
    return count if search.conditions() else partial(snapshot.remember, key, count)


def default_facets(snapshot: Snapshot, search: Search = Search()) -> list[str]:  # noqa: B008
    """Attributes that many records use, with short values that recur and divide them.

    Only the search's source and schema count, so facets stay put as one narrows it.
    """
    scope = Search(tuple(p for p in search.pairs if p[0] in ("source", "schema", "listed")))
    size = snapshot.commit.searcher.num_docs
    if size < _LARGE:
        return snapshot.remember(("facets", scope), lambda: _choose(snapshot, scope))
    # The same in every world, until the schemas change or the size does by a twentieth.
    in_use = len(snapshot.commit.manifest.signatures)
    key = (scope, snapshot.view.staff, snapshot.vocabulary.revision, in_use, round(log(size, 1.05)))
    if (chosen := _chosen.get(key)) is None:
        if len(_chosen) > 1_000:
            _chosen.clear()
        chosen = _chosen[key] = _choose(snapshot.at(EVERYWHERE), scope)
    return chosen


def _choose(snapshot: Snapshot, scope: Search) -> list[str]:
    terms, used = snapshot.vocabulary, usage(snapshot, scope)
    prose = snapshot.columns.prose
    # A familiar attribute stands for its refinements.
    names = [name for name in _FAMILIAR if used.family[name]]
    covered = {name for root in names for name in terms.refinement.below(root)}
    names += [n for n, _ in used.own.most_common(40) if n not in prose and n not in covered]
    query = build_query(scope, snapshot)
    columns = {name: snapshot.columns.column(name) for name in (*names, *SCOPES)}
    counts = roughly_commonest(snapshot, query, list(columns.values()), _SAMPLE)
    samples = {name: list(starmap(value_count, counts[column])) for name, column in columns.items()}
    scores = {
        name: _score(samples[name], used.family[name], used.records) * (1 + 9 * (name in _FAMILIAR))
        for name in names
    }
    if samples["role"]:
        # A spreadsheet's column of roles would say again what the role facet says.
        names = [name for name in names if not name.lower().endswith((":role", ":roles"))]
    best = sorted((n for n in names if scores[n]), key=lambda n: -scores[n])[:_MOST_FACETS]
    dividing = [s for s in SCOPES if any(value.count < used.records for value in samples[s])]
    leading = [s for s in dividing if s in ("kind", "media")]
    return list(dict.fromkeys([*leading, *(name for name in names if name in best), *dividing]))


def _score(sample: list[ValueCount], users: int, records: int) -> float:
    if len(sample) < 2 or sample[0].count < 2 or not users:
        return 0
    length = sum(len(value.label) for value in sample) / len(sample)
    reach = min(sum(value.count for value in sample) / users, 1)
    if length > 80 or reach < 0.03 or users < records / 100:
        return 0
    addresses = sum("://" in value.label for value in sample) / len(sample)
    return users / records * sqrt(reach) * (1 - 0.9 * addresses) / (1 + length / 40)
