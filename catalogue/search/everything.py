"""One search of all three levels."""

from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple, TypeVar

from catalogue.search.keywords import parse_keywords
from catalogue.search.locating import locate, located_values, says
from catalogue.search.query import build_query
from catalogue.search.results import Results, find
from catalogue.search.snapshot import Snapshot
from catalogue.search.spelling import suggest
from catalogue.search.state import Search
from catalogue.search.terms import ValueCount
from catalogue.search.text import fold
from catalogue.search.usage import usage
from schemas.definitions import (
    AttributeDefinition,
    ClassDefinition,
    SchemaDefinition,
    TermDefinition,
    label_from_name,
)

T = TypeVar("T", bound=TermDefinition)

_RECORDS, _SUPPORTING, _ATTRIBUTES_READ, _VALUES_EACH, _VALUES = 10, 5, 8, 4, 10


class FoundValue(NamedTuple):
    attribute: str
    value: ValueCount
    among: Search


class Everything(NamedTuple):
    records: Results
    supporting: Results
    values: list[FoundValue]
    schemas: list[SchemaDefinition]
    attributes: list[AttributeDefinition]
    classes: list[ClassDefinition]
    spelling: str


def search_everything(snapshot: Snapshot, words: str) -> Everything:
    search, terms = Search.parse([("q", words)]), snapshot.vocabulary
    used = usage(snapshot).family
    attributes = sorted(terms.attributes.values(), key=lambda each: -used[each.name])
    found = Everything(
        find(search, snapshot, _RECORDS),
        find(search.setting("listed", "no"), snapshot, _SUPPORTING),
        _values(snapshot, search) if search.q else [],
        _terms(terms.schemas.values(), words),
        _terms(attributes, words),
        _terms(terms.classes.values(), words),
        "",
    )
    if search.q and not (found.records.total or found.supporting.total):
        named = bool(found.schemas or found.attributes or found.classes)
        return found._replace(spelling="" if named else _spelling(snapshot, search))
    return found


def _values(snapshot: Snapshot, search: Search) -> list[FoundValue]:
    """Titles come last, because the records beside them already show those."""
    terms, wanted = snapshot.vocabulary, fold(search.q)
    places = locate(snapshot, terms.attributes, search)
    places.sort(key=lambda place: place.attribute in terms.title_ranks)
    found: list[FoundValue] = []
    for place in places[:_ATTRIBUTES_READ]:
        values, among = located_values(snapshot, place, search.q, _VALUES_EACH)
        found += [FoundValue(place.attribute, value, among) for value in values]

    def rank(each: FoundValue) -> tuple[bool, bool, int, int]:
        label, titled = each.value.label, each.attribute in terms.title_ranks
        return titled, fold(label) != wanted, -each.value.count, len(label)

    return sorted(found, key=rank)[:_VALUES]


def _terms(terms: Iterable[T], words: str) -> list[T]:
    """Those named by the words come before those whose definition has them."""
    keywords, wanted = parse_keywords(words), fold(words)
    if not keywords.wanted:
        return []
    found = []
    for term in terms:
        names = [_folded(n) for n in (term.name, label_from_name(term.name), *term.labels.values())]
        if wanted in names:
            found.append((0, term))
        elif says(" ".join(names), keywords):
            found.append((1, term))
        elif says(" ".join([*names, _folded(term.definition)]), keywords):
            found.append((2, term))
    return [term for _, term in sorted(found, key=lambda pair: pair[0])]


@lru_cache(maxsize=50_000)
def _folded(text: str) -> str:
    return fold(text)


def _spelling(snapshot: Snapshot, search: Search) -> str:
    """A correction, else the words as the start of longer ones, else a term's label."""
    anywhere, terms = search.setting("listed", "any"), snapshot.vocabulary
    if corrected := suggest(anywhere, snapshot):
        return corrected
    begun = f"{search.q.strip()}*"
    if snapshot.count(build_query(anywhere.setting("q", begun), snapshot)):
        return begun
    known = (*terms.schemas.values(), *terms.attributes.values(), *terms.classes.values())
    labels = {_folded(term.label): term.label for term in known}
    close = get_close_matches(fold(search.q), labels, 1, 0.8)
    return labels[close[0]] if close else ""
