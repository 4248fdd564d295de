"""An attribute's commonest values, counted by number and spelt out afterwards.

Counting text makes Tantivy spell out each segment's candidates, hundreds for every facet, which
in a large index costs several times as much as the counting. Numbers merge exactly in one pass,
and only the few that win have to be looked up.
"""

from collections.abc import Sequence
from typing import Any

from tantivy import Query

from catalogue.search.counting import (
    EVERY,
    MOST_BUCKETS,
    Counts,
    by_count,
    commonest,
    first_by_name,
)
from catalogue.search.fields import any_term, term
from catalogue.search.snapshot import Snapshot
from catalogue.search.terms import term_key

# Below these, text is as quick, and it also breaks every tie by name.
_SMALL_INDEX, _FEW_RECORDS = 20_000, 60
# Above this, looking the winners up costs more than it saves.
_MOST_VALUES = 60
_TIES = 5

# A key stands for the same term for ever, in any catalogue.
_spellings: dict[int, str] = {}
_MOST_SPELLINGS = 100_000


def leaders(
    snapshot: Snapshot, query: Query, columns: Sequence[str], size: int
) -> dict[str, Counts]:
    """Exact counts. Where many values tie for the last places, which ones show is arbitrary."""
    keyed = [column for column in columns if column in snapshot.columns.keyed]
    large = snapshot.commit.searcher.num_docs >= _SMALL_INDEX
    found = {}
    if keyed and large and size <= _MOST_VALUES and snapshot.count(query) > _FEW_RECORDS:
        terms = {"size": size + _TIES, "segment_size": EVERY}
        request = {column: {"terms": {"field": f"keys.{column}", **terms}} for column in keyed}
        for column, answer in snapshot.aggregate(query, request).items():
            if (counts := _spelt(snapshot, column, answer["buckets"], size)) is not None:
                found[column] = counts
    rest = {f"values.{column}": column for column in columns if column not in found}
    return found | {rest[f]: c for f, c in commonest(snapshot, query, list(rest), size).items()}


def _spelt(
    snapshot: Snapshot, column: str, buckets: list[dict[str, Any]], size: int
) -> Counts | None:
    least = buckets[:size][-1]["doc_count"] if buckets else 0
    counts = {b["key"]: b["doc_count"] for b in buckets if b["doc_count"] >= least}
    if len(counts) == size + _TIES:
        counts = dict(list(counts.items())[:size])
    spelt = {key: spelling for key in counts if (spelling := _spellings.get(key))}
    if missing := counts.keys() - spelt.keys():
        holders = {n for key in missing for n in snapshot.top(term(f"keys.{column}", key), 1)[1]}
        theirs = first_by_name(
            snapshot, any_term("record", holders), f"values.{column}", MOST_BUCKETS
        )
        spelt |= {key: text for text, _ in theirs if (key := term_key(text)) in missing}
        if len(_spellings) > _MOST_SPELLINGS:
            _spellings.clear()
        _spellings.update(spelt)
    if len(spelt) < len(counts):
        return None
    return sorted(((spelt[k], n) for k, n in counts.items()), key=by_count)[:size]
