"""A question's words as regular expressions, for text that is not in our index.

Only letters and digits of the folded words ever reach a pattern, so nothing that a user types can
change the query around it.
"""

import re
from functools import cache

from catalogue.search.keywords import Keywords, Phrase, Piece
from catalogue.search.text import FOLDING, fold, is_unspaced

# Latin, Greek and Cyrillic, whose accents the search ignores.
_ACCENTED = (*range(0xC0, 0x530), *range(0x1E00, 0x2000))
_MARKS = "[\u0300-\u036f]*"


def pattern(phrase: Phrase) -> str:
    """For SPARQL's REGEX with the flag "i". It matches whole words, with or without accents."""
    words = [_word(word) for word in phrase.words]
    spaced = [not is_unspaced(word) for word in phrase.words]
    body = words[0] + "".join(
        (r"\W+" if before and after else r"\W*") + word
        for word, before, after in zip(words[1:], spaced, spaced[1:], strict=False)
    )
    start = r"(^|\W)" if spaced[0] else ""
    return start + body + (r"(\W|$)" if spaced[-1] and not phrase.prefix else "")


def matches(keywords: Keywords, texts: list[str]) -> bool:
    """As the index would decide it: each word may be in any of the texts."""
    folded = [f" {fold(text)} " for text in texts]

    def occurs(piece: Piece) -> bool:
        wanted = (f" {' '.join(p.words)}{'' if p.prefix else ' '}" for p in piece)
        return all(any(words in text for text in folded) for words in wanted)

    found = all(any(map(occurs, group)) for group in keywords.wanted)
    return bool(texts) and found and not (keywords.wordless or any(map(occurs, keywords.unwanted)))


def _word(word: str) -> str:
    spellings = _spellings()

    def letter(plain: str) -> str:
        return f"[{plain}{spellings[plain]}]{_MARKS}" if plain in spellings else plain

    def either(found: re.Match[str]) -> str:
        plain = found[0]
        if len(plain) == 1:
            return letter(plain)
        return f"({letter(plain[0])}{letter(plain[1])}|[{spellings[plain]}])"

    return re.sub("ss|ae|oe|th|.", either, word)


@cache
def _spellings() -> dict[str, str]:
    found: dict[str, str] = {}
    for number in _ACCENTED:
        character, plain = chr(number), FOLDING[number]
        if character.islower() and plain != character and plain.isalpha():
            found[plain] = found.get(plain, "") + character
    return found
