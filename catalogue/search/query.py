"""Builds the index query for a search, one named step at a time."""

from collections.abc import Hashable, Iterator
from itertools import count, starmap, takewhile

from tantivy import Query

from catalogue.search import relations
from catalogue.search.columns import SCOPES
from catalogue.search.counting import LONGEST_PATTERN, first_by_name
from catalogue.search.descriptions import DESCRIBES, once_each
from catalogue.search.fields import all_of, any_of, any_term, term, unscored
from catalogue.search.keywords import keywords_query, parse_keywords
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import LINK, text_term, value_count
from catalogue.search.text import fold


def build_query(search: Search, snapshot: Snapshot) -> Query:
    """Searches that choose the same records share one query, and so are counted once."""
    return snapshot.once(selection(search, snapshot), lambda: _build(search, snapshot))


def selection(search: Search, snapshot: Snapshot) -> Hashable:
    """As much of a search as decides which records it finds."""
    listed = search.get("listed", "yes")
    if listed == "any" and not any(map(snapshot.marked, ("unlisted", f"attribute {DESCRIBES}"))):
        listed = "yes"
    conditions = tuple(search.conditions())
    return conditions, listed, search.date_attribute, search.exact and bool(conditions)


def _build(search: Search, snapshot: Snapshot) -> Query:
    filters = [
        step
        for steps in (_listing, _values, _presence, _scopes, _dates, relations.conditions)
        for step in steps(search, snapshot)
    ]
    query = all_of([*_words(search, snapshot), unscored(all_of(filters))])
    return query if search.get("listed") == "any" else once_each(query, snapshot)


def has_value(snapshot: Snapshot, attribute: str, value: str, *, exact: bool = False) -> Query:
    """`value` is text, a URI, or `/id/ID` for a link.

    If no text is spelt so, it may also be the bare id or the title of a linked record.
    """
    field = f"values.{snapshot.columns.column(attribute, exact=exact)}"

    def build() -> Query:
        text, ids = term(field, text_term(value)), [value.removeprefix(LINK)]
        own = snapshot.own_columns(attribute, exact=exact)
        if not (columns := [column for column in own if snapshot.marked(f"links {column}")]):
            return text
        if not value.startswith(LINK):
            if snapshot.count(text):
                return text
            named = has_words(snapshot, attribute, f'"{fold(value)}"', exact=exact)
            starting = f"{fold(value)[:LONGEST_PATTERN]}(.|\n)*"
            alike = starmap(value_count, first_by_name(snapshot, named, field, 1_000, starting))
            ids += [each.record for each in alike if each.record and each.label == value]
        return any_of([text, relations.linking(columns, relations.numbers(snapshot, ids))])

    return snapshot.once((field, value), build)


def has_words(snapshot: Snapshot, attribute: str, text: str, *, exact: bool = False) -> Query:
    fields = [f"words.{column}" for column in snapshot.own_columns(attribute, exact=exact)]
    return keywords_query(parse_keywords(text), fields)


def has_attribute(snapshot: Snapshot, attribute: str, *, exact: bool = False) -> Query:
    return any_term("scope", [f"attribute {n}" for n in snapshot.family(attribute, exact=exact)])


def _words(search: Search, snapshot: Snapshot) -> Iterator[Query]:
    if search.q:
        yield relations.widened(
            keywords_query(parse_keywords(search.q), ["text"]), search, snapshot
        )
    for attribute, texts in search.by_attribute("q").items():
        for text in texts:
            yield has_words(snapshot, attribute, text, exact=search.exact)


def _listing(search: Search, snapshot: Snapshot) -> Iterator[Query]:
    wanted = search.get("listed", "yes")
    if wanted != "any":
        yield snapshot.listed() if wanted == "yes" else term("scope", "unlisted")


def _values(search: Search, snapshot: Snapshot) -> Iterator[Query]:
    for operator in ("f", "all", "not"):
        for attribute, values in search.by_attribute(operator).items():
            each = [has_value(snapshot, attribute, value, exact=search.exact) for value in values]
            yield {"f": any_of(each), "all": all_of(each), "not": all_of([], each)}[operator]


def _presence(search: Search, snapshot: Snapshot) -> Iterator[Query]:
    for attribute in search.all("has"):
        yield has_attribute(snapshot, attribute, exact=search.exact)
    for attribute in search.all("lacks"):
        yield all_of([], [has_attribute(snapshot, attribute, exact=search.exact)])


def _scopes(search: Search, snapshot: Snapshot) -> Iterator[Query]:
    for name in SCOPES:
        if values := search.all(name):
            column = snapshot.columns.column(name, exact=search.exact)
            yield any_term(f"values.{column}", map(text_term, values))


def _dates(search: Search, snapshot: Snapshot) -> Iterator[Query]:
    if not (period := search.period):
        return
    column = snapshot.columns.column(search.date_attribute, exact=search.exact)

    def overlap(slot: int) -> Query:
        # Only the parser makes range queries on JSON fields. No user's text goes into it.
        first, last = f"dates.{column}_first{slot}", f"dates.{column}_last{slot}"
        both = snapshot.commit.index.parse_query(f"{first}:<={period[1]} AND {last}:>={period[0]}")
        return all_of([term("scope", f"periods {column} {slot}"), both]) if slot else both

    later = takewhile(lambda slot: snapshot.marked(f"periods {column} {slot}"), count(1))
    yield any_of(map(overlap, (0, *later)))
