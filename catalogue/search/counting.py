"""Exact counts from Tantivy's term aggregations, which are approximate unless made otherwise."""

from collections.abc import Iterator, Sequence
from typing import Any

from tantivy import Query

from catalogue.search.snapshot import Snapshot

# Tantivy refuses an aggregation of more than 65,000 buckets.
MOST_BUCKETS = 60_000
# Longer text makes a pattern too big for Tantivy, so callers compare the rest themselves.
LONGEST_PATTERN = 24
EVERY = 2**31 - 1

Counts = list[tuple[str, int]]


def by_count(pair: tuple[str, int]) -> tuple[int, str]:
    return -pair[1], pair[0]


def commonest(
    snapshot: Snapshot, query: Query, fields: Sequence[str], size: int, pattern: str = ""
) -> dict[str, Counts]:
    """For each field, its `size` commonest terms with their exact counts; ties go by name.

    Each segment first offers only its own leaders. That is far cheaper than merging every term,
    and the error bound says when it may have been wrong.
    """
    spare = min(2 * size + 20, MOST_BUCKETS)
    found = {}
    for group in _groups(fields, spare):
        request = {f: _terms(f, spare, max(2 * spare, 200), pattern) for f in group}
        for field, answer in snapshot.aggregate(query, request).items():
            found[field] = _settle(snapshot, query, field, answer, size, pattern)
    return found


def roughly_commonest(
    snapshot: Snapshot, query: Query, columns: Sequence[str], size: int
) -> dict[str, Counts]:
    """Enough to choose by, and cheap even when every value is unique. Never show these counts."""
    request = {column: _terms(f"values.{column}", size, 4 * size, "") for column in columns}
    return {column: _ranked(each) for column, each in snapshot.aggregate(query, request).items()}


def first_by_name(
    snapshot: Snapshot, query: Query, field: str, size: int, pattern: str = ""
) -> Counts:
    request = _terms(field, size, size, pattern)
    request["terms"]["order"] = {"_key": "asc"}
    return _counts(snapshot.aggregate(query, {field: request})[field])


def every_term(
    snapshot: Snapshot, query: Query, field: str, after: str = "", step: int = 20_000
) -> Iterator[tuple[Any, int]]:
    """All the terms of a field, in order, in bounded memory.

    A record that repeats a term is counted once for each time.
    """
    request: dict[str, Any] = {"size": step, "sources": [{"k": {"terms": {"field": field}}}]}
    if after:
        request["after"] = {"k": f"str:{after}"}
    while True:
        answer = snapshot.aggregate(query, {"terms": {"composite": request}})["terms"]
        yield from ((bucket["key"]["k"], bucket["doc_count"]) for bucket in answer["buckets"])
        if len(answer["buckets"]) < step:
            return
        request["after"] = answer["after_key"]


def _settle(
    snapshot: Snapshot, query: Query, field: str, answer: dict[str, Any], size: int, pattern: str
) -> Counts:
    counts, error = _ranked(answer), answer.get("doc_count_error_upper_bound", 0)
    if not (error or answer["sum_other_doc_count"]):
        return counts[:size]
    # No term that we have not seen can have more than this.
    ceiling = counts[-1][1] + error
    if error and counts[min(size, len(counts)) - 1][1] + error > ceiling:
        request = _terms(field, len(counts), EVERY, "")
        request["terms"]["include"] = [term for term, _ in counts]
        counts = _ranked(snapshot.aggregate(query, {field: request})[field])
    if len(counts) >= size and counts[size - 1][1] > ceiling:
        return counts[:size]
    if error:
        counts = _ranked(
            snapshot.aggregate(query, {field: _terms(field, size, EVERY, pattern)})[field]
        )
    return counts[:size]


def _terms(field: str, size: int, segment_size: int, pattern: str) -> dict[str, Any]:
    request = {"field": field, "size": size, "segment_size": segment_size}
    return {"terms": request | ({"include": pattern} if pattern else {})}


def _groups(fields: Sequence[str], size: int) -> Iterator[Sequence[str]]:
    step = max(MOST_BUCKETS // size, 1)
    return (fields[at : at + step] for at in range(0, len(fields), step))


def _counts(answer: dict[str, Any]) -> Counts:
    return [(bucket["key"], bucket["doc_count"]) for bucket in answer["buckets"]]


def _ranked(answer: dict[str, Any]) -> Counts:
    return sorted(_counts(answer), key=by_count)
