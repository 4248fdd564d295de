"""The index as one view sees it. Every query of the index goes through a snapshot."""

import time
from collections.abc import Callable, Hashable, Iterator
from functools import partial
from typing import Any, TypeVar

from django.utils.translation import get_language
from tantivy import FieldType, Order, Query

from catalogue.contexts import World
from catalogue.dimensions import dimensions
from catalogue.reduction import View
from catalogue.search import worlds
from catalogue.search.columns import columns
from catalogue.search.cores import CORES, begin
from catalogue.search.fields import ANYTHING, SCHEMA, all_of, any_term, term, unscored
from catalogue.search.following import catch_up, follows_this_log, is_current, log_head
from catalogue.search.index import Commit, latest_commit
from schemas.errors import Unavailable

T = TypeVar("T")

# How long a reader waits for the process that holds the index to take in a finished edit.
_PATIENCE_SECONDS = 10
_WALK = 5_000
_MANY = 1_000


class Snapshot:
    def __init__(self, commit: Commit, view: View, hidden: frozenset[int] = frozenset()) -> None:
        self.commit = commit
        self.view = view
        self.columns = columns()
        self.vocabulary = self.columns.vocabulary
        self._hidden = hidden
        self._built: dict[Hashable, Any] = {}
        self._counts: dict[Query, int] = {}
        self._excluded = worlds.exclusions(view, dimensions(), self.marked)
        if hidden:
            self._excluded.append(any_term("record", hidden))

    def at(self, world: World) -> "Snapshot":
        """The same moment of the index, for the same reader, in another world."""
        return Snapshot(self.commit, self.view.at(world), self._hidden)

    def marked(self, mark: str) -> bool:
        """Whether any document has a scope mark. It ignores the view: use it only to skip work."""
        return self.commit.searcher.doc_freq("scope", mark) > 0

    def family(self, attribute: str, *, exact: bool = False) -> list[str]:
        """The attribute and its refinements, less those that no record has ever used."""
        names = {attribute} if exact else self.vocabulary.refinement.below(attribute)
        return sorted(n for n in names if f"attribute {n}" in self.commit.manifest.signatures)

    def own_columns(self, attribute: str, *, exact: bool = False) -> list[str]:
        return [self.columns.column(n, exact=True) for n in self.family(attribute, exact=exact)]

    def listed(self) -> Query:
        """The records that a search shows unless it asks for supporting ones."""
        return all_of([], [term("scope", "unlisted")]) if self.marked("unlisted") else ANYTHING

    def count(self, query: Query) -> int:
        if query not in self._counts:
            self.top(query, 1, ranking=unscored(query))
        return self._counts[query]

    def top(
        self,
        query: Query,
        limit: int,
        offset: int = 0,
        by: str = "",
        *,
        descending: bool = False,
        ranking: Query | None = None,
    ) -> tuple[int, list[int]]:
        """How many records match, and the numbers of some: the best, or the first `by` a field.

        `ranking` has the same matches as `query`, and decides which are best.
        """
        searcher, visible = self.commit.searcher, self._visible(ranking or query)
        order = Order.Desc if descending or not by else Order.Asc
        found: Any = searcher.search(visible, limit, True, by or None, offset, order)
        numbers: Any = searcher.fast_field_values("record", [address for _, address in found.hits])
        self._counts[query] = found.count
        return found.count, numbers

    def walk(self, query: Query, after: int = 0) -> Iterator[int]:
        """The numbers of all matching records, ascending, however many there are."""
        while True:
            later = Query.range_query(SCHEMA, "record", FieldType.Unsigned, after + 1, 2**63 - 1)
            visible = self._visible(all_of([query, later]))
            hits = self.commit.searcher.search(visible, _WALK, False, "record", 0, Order.Asc).hits
            yield from (number for number, _ in hits)
            if len(hits) < _WALK:
                return
            after = hits[-1][0]

    def aggregate(self, query: Query, request: dict[str, Any]) -> dict[str, Any]:
        """Where many records are known to match, the request is shared among the cores."""
        ask = partial(self.commit.searcher.aggregate, self._visible(query))
        ways = min(len(request), CORES if self._counts.get(query, 0) > _MANY else 1)
        parts = [dict(list(request.items())[at::ways]) for at in range(ways)]
        others = [begin(partial(ask, part)) for part in parts[1:]]
        answer: dict[str, Any] = ask(parts[0]) if parts else {}
        for other in others:
            answer |= other()
        return answer

    def remember(self, key: Hashable, work_out: Callable[[], T]) -> T:
        """Keep a result for as long as the index, the schema level and the view stay the same.

        Results may hold labels, so each language has its own.
        """
        scope = (self.view, self._hidden, self.vocabulary.revision, get_language())
        return self.commit.remember((scope, key), work_out)

    def once(self, key: Hashable, build: Callable[[], T]) -> T:
        """For what takes look-ups to build, and one page needs several times."""
        if key not in self._built:
            self._built[key] = build()
        built: T = self._built[key]
        return built

    def _visible(self, query: Query) -> Query:
        return all_of([query], self._excluded)


def snapshot(view: View) -> Snapshot:
    """Up to date with every finished write, whichever process or node made it."""
    head = log_head()
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while True:
        commit = latest_commit()
        if commit and is_current(commit, head):
            return Snapshot(commit, view)
        caught_up = catch_up()
        if (commit := latest_commit()) and follows_this_log(commit):
            if caught_up:
                return Snapshot(commit, view)
            # An import that is still running promises nothing yet; a finished batch does.
            if time.monotonic() > deadline or not commit.backlog.holds_a_finished_batch(head[0]):
                return Snapshot(commit, view, commit.backlog.hidden(log_head()[0]))
        elif time.monotonic() > deadline:
            raise Unavailable("The search index is being built. Try again shortly.")
        time.sleep(0.02)
