"""The value level: an attribute's values among some records, by name or by count."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from heapq import nsmallest
from itertools import groupby, islice
from typing import TypeVar

from tantivy import FieldType, Query

from catalogue.limits import limits
from catalogue.media import kind_label, media_label
from catalogue.search.columns import SCOPES
from catalogue.search.counting import LONGEST_PATTERN, Counts, by_count, commonest, first_by_name
from catalogue.search.fields import ANYTHING, SAMPLINGS, SCHEMA, all_of, any_term
from catalogue.search.query import build_query, has_attribute, has_words, selection
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import KEY_END, ValueCount, value_count
from catalogue.search.text import fold, is_unspaced
from schemas.errors import BadParameter

T = TypeVar("T")

# Stands for the values that start with no letter.
NO_LETTER = "#"

_ANY = "(.|\n)*"
_MOST_INITIALS = 150
# Three times this is just within the most buckets that Tantivy gives.
_AT_ONCE = 20_000
_COUNTED_AT_ONCE = (200, 2_000)


@dataclass(frozen=True)
class ValueList:
    """`attribute` may also be one of `SCOPES`. `search` chooses the records; each word of `words`
    must begin a word of the value, and `starts` must begin the value."""

    snapshot: Snapshot
    attribute: str
    search: Search = Search()  # noqa: RUF009 - immutable
    words: str = ""
    starts: str = ""

    def page(self, sort: str, offset: int, size: int) -> list[ValueCount]:
        """`sort` is "count" or "name"."""
        end = offset + size
        if offset >= (deepest := limits().paging):
            reason = f"paging stops at {deepest:,} values. Narrow the list by letter or words."
            raise BadParameter("page", reason)
        if sort == "count":
            counts = self._commonest(end)
        elif self._all_in_head or end <= _AT_ONCE:
            counts = self._head
        else:
            counts = list(islice(self._matching(), end))
        return [labelled(self.snapshot, self.attribute, *pair) for pair in counts[offset:end]]

    def total(self) -> int:
        """The exact number of values. It reads them all, so it is remembered."""
        if self._all_in_head:
            return len(self._head)
        # A million hashes take a fraction of the memory of a million titles.
        return self._remember("total", lambda: len({hash(term) for term, _ in self._in_parts()}))

    def total_up_to(self, most: int) -> int:
        """The number of values, or `most` if there are more. It need not read them all."""
        return min(len(self._head) if most <= _AT_ONCE else self.total(), most)

    def all(self) -> Iterator[ValueCount]:
        """Every value, by name, without the paging limit."""
        return (labelled(self.snapshot, self.attribute, *pair) for pair in self._matching())

    def initials(self) -> list[str]:
        """The letters that `starts` can take with some result, in any script."""
        return replace(self, words="", starts="")._remember("initials", self._initials)

    def _remember(self, what: Hashable, work_out: Callable[[], T]) -> T:
        among = selection(self.search, self.snapshot)
        return self.snapshot.remember((what, self._field, among, self.words, self.starts), work_out)

    @cached_property
    def _head(self) -> Counts:
        """The first values by name. Any page takes a pass over the records, so one serves many."""
        return self._remember("head", lambda: list(islice(self._matching(), _AT_ONCE)))

    @property
    def _all_in_head(self) -> bool:
        return len(self._head) < _AT_ONCE

    @cached_property
    def _field(self) -> str:
        return f"values.{self.snapshot.columns.column(self.attribute, exact=self.search.exact)}"

    @cached_property
    def _words(self) -> list[str]:
        """A run of characters from a script without spaces counts as one word."""
        words: list[str] = []
        for piece in self.words.split():
            for unspaced, run in groupby(fold(piece).split(), is_unspaced):
                words += (" " if unspaced else "\n").join(run).split("\n")
        return words

    @cached_property
    def _wordless(self) -> bool:
        """Text such as "?" finds the values that have no letter or digit either."""
        starts = "" if self.starts == NO_LETTER else self.starts
        return any(text.strip() and not fold(text) for text in (self.words, starts))

    @cached_property
    def _prefix(self) -> str:
        return "" if self.starts == NO_LETTER else fold(self.starts)

    @cached_property
    def _query(self) -> Query:
        query = build_query(self.search, self.snapshot)
        words = " ".join([*self._words, self._prefix]).split()
        if not words or self.attribute in SCOPES:
            return query
        # Every record with a matching value has these words, so the counts stay whole.
        prefixes, exact = " ".join(f"{word}*" for word in words), self.search.exact
        return all_of([query, has_words(self.snapshot, self.attribute, prefixes, exact=exact)])

    @cached_property
    def _pattern_decides(self) -> bool:
        conditions = [*self._words, *([self._prefix] if self.starts else [])]
        fit = all(len(text) <= LONGEST_PATTERN for text in conditions)
        return len(conditions) + self._wordless < 2 and fit and not self._among_few

    @cached_property
    def _among_few(self) -> bool:
        """A pattern for inner words reads every term; a few records' values cost less."""
        return bool(self._words) and self.snapshot.count(self._query) < _AT_ONCE // 4

    @cached_property
    def _pattern(self) -> str:
        """Folded text has only letters, digits and spaces, so it needs no escaping."""
        if self._wordless:
            return KEY_END + _ANY
        if self.starts == NO_LETTER:
            return f"[0-9{KEY_END}]{_ANY}"
        if self._prefix:
            return self._prefix[:LONGEST_PATTERN] + _ANY
        if self._words and not self._among_few:
            return f"([^{KEY_END}]* )?{max(self._words, key=len)[:LONGEST_PATTERN]}{_ANY}"
        return ""

    def _commonest(self, size: int) -> Counts:
        """At least `size` of them, if there are so many."""
        if self._all_in_head:
            return nsmallest(size, self._head, key=by_count)
        size = next((step for step in _COUNTED_AT_ONCE if size <= step), size)

        def count() -> Counts:
            if not self._pattern_decides:
                return nsmallest(size, self._matching(), key=by_count)
            found = commonest(self.snapshot, self._query, [self._field], size, self._pattern)
            return found[self._field]

        return self._remember(size, count)

    def _matching(self) -> Iterator[tuple[str, int]]:
        counts = first_by_name(self.snapshot, self._query, self._field, _AT_ONCE, self._pattern)
        yield from (pair for pair in counts if self._matches(pair[0]))
        if len(counts) == _AT_ONCE:
            rest: Counter[str] = Counter()
            for term, count in self._in_parts():
                if term > counts[-1][0]:
                    rest[term] += count
            yield from sorted(rest.items())

    def _in_parts(self) -> Iterator[tuple[str, int]]:
        """The counts in one run of records after another, so a value can come several times.

        This is one pass over the records, where paging through the terms takes one for each page.
        """
        first, length = 1, 2 * _AT_ONCE
        while first <= self.snapshot.commit.manifest.highest_record:
            run = Query.range_query(SCHEMA, "record", FieldType.Unsigned, first, first + length - 1)
            query = all_of([self._query, run])
            counts = first_by_name(self.snapshot, query, self._field, 3 * _AT_ONCE)
            if len(counts) == 3 * _AT_ONCE and length > 1:
                length //= 2
                continue
            yield from (pair for pair in counts if self._matches(pair[0]))
            first += length

    def _matches(self, term: str) -> bool:
        if not (self.starts or self.words):
            return True
        key = term.partition(KEY_END)[0]
        if (self._wordless and key) or (self.starts == NO_LETTER and key[:1] > "9"):
            return False
        return key.startswith(self._prefix) and all(f" {w}" in f" {key}" for w in self._words)

    def _initials(self) -> list[str]:
        """A sample gives the common letters; each pass after it looks only for the others."""
        query = build_query(self.search, self.snapshot)
        sample = all_of([query, spread(self.snapshot, 500)])
        found = {term[0] for term, _ in first_by_name(self.snapshot, sample, self._field, 5_000)}
        while len(found) < _MOST_INITIALS:
            others = f"[^{''.join(found)}]{_ANY}" if found else ""
            terms = first_by_name(self.snapshot, query, self._field, 1_000, others)
            found.update(term[0] for term, _ in terms)
            if len(terms) < 1_000:
                break
        letters = (NO_LETTER if first <= "9" else first.upper() for first in sorted(found))
        # Thousands of ideographs cannot each have a link. Those left out are found by typing.
        return list(dict.fromkeys(letters))[:_MOST_INITIALS]


def among_holders(snapshot: Snapshot, attribute: str, search: Search = Search()) -> Search:  # noqa: B008
    """The search, opened to supporting records if no others use the attribute."""
    if search.get("listed") or not snapshot.marked("unlisted"):
        return search
    holders = has_attribute(snapshot, attribute, exact=search.exact)
    if snapshot.count(all_of([holders, snapshot.listed()])) or not snapshot.count(holders):
        return search
    return search.setting("listed", "any")


def spread(snapshot: Snapshot, size: int) -> Query:
    """One to three times `size` records from all over the catalogue, or all of a smaller one."""
    highest = snapshot.commit.manifest.highest_record
    steps = [step for step in SAMPLINGS if step * size <= highest]
    return any_term("scope", [f"every {steps[-1]}"]) if steps else ANYTHING


def labelled(snapshot: Snapshot, facet: str, term: str, count: int) -> ValueCount:
    value, terms = value_count(term, count), snapshot.vocabulary
    if facet == "type":
        return value._replace(label=terms.label(value.value))
    if wording := {"kind": kind_label, "media": media_label}.get(facet):
        return value._replace(label=wording(value.value))
    if facet == "schema" and value.value in terms.schemas:
        return value._replace(label=terms.schemas[value.value].label)
    return value
