"""The value level: an attribute's values among some records, by name or by count."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from tantivy import Query

from catalogue.limits import limits
from catalogue.search.columns import SCOPES
from catalogue.search.counting import MOST_BUCKETS, commonest, every_term, first_by_name
from catalogue.search.fields import all_of
from catalogue.search.query import build_query, has_words
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import KEY_END, ValueCount, value_count
from catalogue.search.text import fold, is_unspaced
from schemas.errors import BadParameter

# Stands for the values that start with no letter.
NO_LETTER = "#"

_ANY = "(.|\n)*"
_LAST_CHARACTER = "\U0010ffff"
_MOST_INITIALS = 150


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
        if not self._pattern_decides:
            order = (lambda pair: (-pair[1], pair[0])) if sort == "count" else None
            counts = sorted(self._matching(), key=order)
        elif sort == "count":
            found = commonest(self.snapshot, self._query, [self._field], end, self._pattern)
            counts = found[self._field]
        else:
            counts = first_by_name(self.snapshot, self._query, self._field, end, self._pattern)
        return [labelled(self.snapshot, self.attribute, *pair) for pair in counts[offset:end]]

    def total(self) -> int:
        """The exact number of values. It reads them all, so it is remembered."""
        key = ("total", self._field, self._scope, self.words, self.starts)
        return self.snapshot.remember(key, lambda: sum(1 for _ in self._matching()))

    def all(self) -> Iterator[ValueCount]:
        """Every value, by name, without the paging limit."""
        return (labelled(self.snapshot, self.attribute, *pair) for pair in self._matching())

    def initials(self) -> list[str]:
        """The letters that `starts` can take with some result, in any script."""
        key = ("initials", self._field, self._scope)
        return self.snapshot.remember(key, lambda: list(dict.fromkeys(self._initials())))

    @cached_property
    def _field(self) -> str:
        return f"values.{self.snapshot.columns.column(self.attribute, exact=self.search.exact)}"

    @cached_property
    def _scope(self) -> tuple[object, ...]:
        return *self.search.conditions(), self.search.get("date"), self.search.get("listed")

    @cached_property
    def _words(self) -> list[str]:
        return fold(self.words).split()

    @cached_property
    def _prefix(self) -> str:
        return "" if self.starts == NO_LETTER else fold(self.starts)

    @cached_property
    def _query(self) -> Query:
        query = build_query(self.search, self.snapshot)
        if self._pattern_decides or self.attribute in SCOPES:
            return query
        # Every record with a matching value has these words, so the counts stay whole.
        prefixes = " ".join(f"{word}*" for word in self._words)
        exact = self.search.exact
        return all_of([query, has_words(self.snapshot, self.attribute, prefixes, exact=exact)])

    @cached_property
    def _pattern_decides(self) -> bool:
        conditions = [*self._words, *([self.starts] if self.starts else [])]
        return len(conditions) < 2 and all(len(text) <= 24 for text in conditions)

    @cached_property
    def _pattern(self) -> str:
        """Folded text has only letters, digits and spaces, so it needs no escaping."""
        if self.starts == NO_LETTER:
            return f"[0-9{KEY_END}]{_ANY}"
        if self._prefix:
            return self._prefix[:24] + _ANY
        if self._words:
            return f"([^{KEY_END}]* )?{max(self._words, key=len)[:24]}[^{KEY_END}]*{KEY_END}{_ANY}"
        return ""

    def _matching(self) -> Iterator[tuple[str, int]]:
        counts = first_by_name(self.snapshot, self._query, self._field, MOST_BUCKETS, self._pattern)
        yield from (pair for pair in counts if self._matches(pair[0]))
        if len(counts) == MOST_BUCKETS:
            for pair in every_term(self.snapshot, self._query, self._field, counts[-1][0]):
                if not pair[0].startswith(self._prefix):
                    return
                if self._matches(pair[0]):
                    yield pair

    def _matches(self, term: str) -> bool:
        if not (self.starts or self._words):
            return True
        key = term.partition(KEY_END)[0]
        if self.starts == NO_LETTER and key[:1].isalpha():
            return False
        return key.startswith(self._prefix) and all(f" {w}" in f" {key}" for w in self._words)

    def _initials(self) -> Iterator[str]:
        query, after = build_query(self.search, self.snapshot), ""
        for _ in range(_MOST_INITIALS):
            found = next(every_term(self.snapshot, query, self._field, after, step=1), None)
            if found is None:
                return
            first = found[0][0]
            yield NO_LETTER if first <= "9" else first.upper()
            if first <= "9":
                first = "9"
            elif is_unspaced(first) and first >= "\u3400":
                # Thousands of ideographs cannot each have a link; one in a block stands for it.
                first = chr(ord(first) | 0x3FF)
            after = first + _LAST_CHARACTER


def labelled(snapshot: Snapshot, facet: str, term: str, count: int) -> ValueCount:
    value, terms = value_count(term, count), snapshot.vocabulary
    if facet == "type":
        return value._replace(label=terms.label(value.value))
    if facet == "schema" and value.value in terms.schemas:
        return value._replace(label=terms.schemas[value.value].label)
    return value
