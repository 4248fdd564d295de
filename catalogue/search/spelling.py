"""Suggests another spelling of a query.

Candidates come from records that the view shows, not from the index's word list, so a suggestion
can never reveal a private word or one from another world.
"""

import re
from difflib import get_close_matches

from tantivy import Query

from catalogue.reading import read_numbered
from catalogue.records import URI
from catalogue.search.fields import SCHEMA, all_of, term
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.text import fold

_MOST_WORDS = 8
_SAMPLE = 30


def suggest(search: Search, snapshot: Snapshot) -> str:
    """A corrected `q` that finds something with the search's other conditions, or ""."""
    words = re.findall(r"(?<![\w-])\w{3,}(?![\w*])", search.q)
    if len(words) > _MOST_WORDS:
        return ""
    better = {word: _correction(fold(word), snapshot) for word in words if word != "OR"}
    text = re.sub(r"\w+", lambda match: better.get(match[0]) or match[0], search.q)
    found = text != search.q and snapshot.count(build_query(search.setting("q", text), snapshot))
    return text if found else ""


def _correction(word: str, snapshot: Snapshot) -> str:
    def uses(candidate: str) -> int:
        return snapshot.count(term("text", candidate))

    if " " in word or not word or word.isdigit() or uses(word):
        return ""
    for distance in (1, 2) if len(word) > 4 else (1,):
        near, seen = Query.fuzzy_term_query(SCHEMA, "text", word, distance), set[str]()
        # A second look, past the words already found, keeps one rare word from hiding the rest.
        for _ in range(2):
            _, numbers = snapshot.top(all_of([near], [term("text", w) for w in seen]), _SAMPLE)
            seen.update(_close(word, distance, numbers, snapshot))
        if seen:
            return max(sorted(seen), key=uses)
    return ""


def _close(word: str, distance: int, numbers: list[int], snapshot: Snapshot) -> list[str]:
    words = {
        other
        for record in read_numbered(numbers, snapshot.view)
        for statement in record.statements
        if statement.kind != URI
        for other in fold(record.label(statement)[:5_000]).split()
        if abs(len(other) - len(word)) <= distance
    }
    return get_close_matches(word, words, 8, 1 - distance / len(word) - 0.01)
