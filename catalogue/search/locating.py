"""Across levels: in which of some attributes do some words appear?"""

from collections.abc import Iterable

from tantivy import Query

from catalogue.search.counting import commonest
from catalogue.search.fields import any_term
from catalogue.search.keywords import Keywords, Phrase, Piece, parse_keywords
from catalogue.search.leaders import leaders
from catalogue.search.occurrences import Occurrence, ever_used, holding
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import KEY_END, ValueCount, value_count
from catalogue.search.values import among_holders

# The values to show are chosen from this many of the best records, and from the commonest values
# of all of them. Their counts are of all.
_SAMPLE, _COMMONEST = 100, 30


def locate(snapshot: Snapshot, attributes: Iterable[str], search: Search) -> list[Occurrence]:
    """The attributes in which `search.q` appears, the most used first, and web addresses last.

    Each answers for its own statements only, or one would be found under all that it refines.
    """
    among, words = search.without("q").setting("exact", 1), search.q.strip()
    found = []
    for name in set(attributes).intersection(ever_used(snapshot)):
        narrowed = among.adding(f"q.{name}", words) if words else among
        if not parse_keywords(words).wanted:
            narrowed = narrowed.adding("has", name)
        # Most attributes lack the words, and are ruled out by this one query.
        opened = narrowed.setting("listed", narrowed.get("listed", "any"))
        if _best(snapshot, build_query(opened, snapshot))[0]:
            narrowed = among_holders(snapshot, name, narrowed)
            if count := snapshot.count(build_query(narrowed, snapshot)):
                found.append(Occurrence(name, count, narrowed))
    last = snapshot.columns.addresses
    return sorted(found, key=lambda each: (each.attribute in last, -each.records, each.attribute))


def located_values(
    snapshot: Snapshot, found: Occurrence, words: str, size: int
) -> tuple[list[ValueCount], Search]:
    """Values in which the words appear, and the search within which they are counted."""
    name, keywords = found.attribute, parse_keywords(words)
    query = build_query(found.search, snapshot)
    # While no refinement is in use, the family's column holds the same, and is quicker to count.
    column = snapshot.columns.column(name, exact=snapshot.family(name) != [name])
    total, numbers = _best(snapshot, query)
    sample, field = any_term("record", numbers), f"values.{column}"
    counts = commonest(snapshot, sample, [field], 20 * _SAMPLE if keywords.wanted else size)[field]
    if total > len(numbers) and name not in snapshot.columns.prose:
        common = dict(leaders(snapshot, query, [column], _COMMONEST)[column])
        counts = [*common.items(), *(pair for pair in counts if pair[0] not in common)]
    keyed = [(term.partition(KEY_END)[0], term) for term, _ in counts]
    terms = [term for key, term in keyed if says(key, keywords)]
    # A record can have each of the words in a different value.
    terms = terms or [term for key, term in keyed if any(_in(key, p) for p in keywords.phrases)]
    among = found.search.without(f"q.{name}", words.strip()).without("has", name)
    values = [value_count(term, 0) for term in terms[:size]]
    counted = [v._replace(count=holding(snapshot, name, v.value, among).records) for v in values]
    return sorted(counted, key=lambda value: -value.count), among


def _best(snapshot: Snapshot, query: Query) -> tuple[int, list[int]]:
    """The pass that counts the records also takes their sample."""
    return snapshot.once(("best", query), lambda: snapshot.top(query, _SAMPLE))


def says(folded: str, keywords: Keywords) -> bool:
    """Whether a folded text matches, as the index would have it."""

    def occurs(piece: Piece) -> bool:
        return all(_in(folded, phrase) for phrase in piece)

    wanted = all(any(map(occurs, group)) for group in keywords.wanted)
    return wanted and not keywords.wordless and not any(map(occurs, keywords.unwanted))


def _in(folded: str, phrase: Phrase) -> bool:
    return f" {' '.join(phrase.words)}{'' if phrase.prefix else ' '}" in f" {folded} "
