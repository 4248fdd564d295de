"""The search box's language: words, "phrases", -word, OR and prefix*. Any text is a valid query."""

import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from tantivy import Occur, Query

from catalogue.search.fields import ANYTHING, NOTHING, SCHEMA, all_of, any_of
from catalogue.search.text import fold, is_unspaced

_PIECE = re.compile(r'(?P<minus>(?<!\S)-)?(?:["“„](?P<phrase>[^"“”„]*)["”“]|(?P<word>[^\s"“”„]+))')
_TITLE_BOOST = 2.0


class Phrase(NamedTuple):
    """One word, or several in a row."""

    words: tuple[str, ...]
    prefix: bool = False


# Everything typed between two spaces, all of which must occur.
Piece = tuple[Phrase, ...]


class Keywords(NamedTuple):
    """Each group of `wanted` needs one of its pieces."""

    wanted: tuple[tuple[Piece, ...], ...]
    unwanted: tuple[Piece, ...]
    # Text such as "???" has no words, and unlike an empty box matches nothing.
    wordless: bool = False

    @property
    def phrases(self) -> list[Phrase]:
        return [phrase for group in self.wanted for piece in group for phrase in piece]


def parse_keywords(text: str) -> Keywords:
    wanted: list[list[Piece]] = []
    unwanted: list[Piece] = []
    found = [(match, piece) for match in _PIECE.finditer(text) if (piece := _piece(match))]
    joining = False
    for at, (match, piece) in enumerate(found):
        between = wanted and not joining and at + 1 < len(found) and not found[at + 1][0]["minus"]
        if match[0] == "OR" and between:
            joining = True
            continue
        if match["minus"]:
            unwanted.append(piece)
        elif joining:
            wanted[-1].append(piece)
        else:
            wanted.append([piece])
        joining = False
    wordless = not found and text.strip() not in ("", "*")
    return Keywords(tuple(map(tuple, wanted)), tuple(unwanted), wordless)


def keywords_query(keywords: Keywords, fields: Sequence[str]) -> Query:
    """Each word may be in any of the fields."""
    if keywords.wordless:
        return NOTHING

    def occurs(piece: Piece) -> Query:
        return all_of(any_of(_phrase_query(phrase, f) for f in fields) for phrase in piece)

    groups = [any_of(map(occurs, group)) for group in keywords.wanted]
    return all_of(groups, map(occurs, keywords.unwanted))


def ranked(query: Query, keywords: Keywords) -> Query:
    """The same matches, with words in the title, and above all in a row there, put first."""
    phrases = keywords.phrases
    if query is ANYTHING or not phrases:
        return query
    if len(phrases) > 1:
        phrases.append(Phrase(tuple(word for phrase in phrases for word in phrase.words)))
    boosts = [Query.boost_query(_phrase_query(p, "title"), _TITLE_BOOST) for p in phrases]
    return Query.boolean_query([(Occur.Must, query), *((Occur.Should, b) for b in boosts)])


def _piece(match: re.Match[str]) -> Piece:
    if match["phrase"] is not None:
        words = tuple(fold(match["phrase"]).split())
        return (Phrase(words),) if words else ()
    phrases: list[Phrase] = []
    for unspaced, run in groupby(fold(match["word"]).split(), is_unspaced):
        words = tuple(run)
        phrases += [Phrase(words)] if unspaced else [Phrase((word,)) for word in words]
    if phrases and match["word"].endswith("*") and len(phrases[-1].words) == 1:
        phrases[-1] = phrases[-1]._replace(prefix=True)
    return tuple(phrases)


def _phrase_query(phrase: Phrase, field: str) -> Query:
    if phrase.prefix:
        # Unlike Tantivy's prefix query, this one does not stop at the first fifty words.
        return Query.fuzzy_term_query(SCHEMA, field, phrase.words[0], 0, prefix=True)
    if len(phrase.words) == 1:
        return Query.term_query(SCHEMA, field, phrase.words[0], "freq")
    return Query.phrase_query(SCHEMA, field, list(phrase.words))
