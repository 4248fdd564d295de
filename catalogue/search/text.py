"""Folds text to the words by which it is found and sorted, in any script."""

import unicodedata
from functools import lru_cache

_LONGEST_WORD = 64

# Letters that readers type, and look for in an index, as plainer ones.
_PLAINER = {
    **{"æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ħ": "h"},
    **{"\u0131": "i", "й": "й"},
}
# Accents, Hebrew points, Arabic vowels and variation selectors. Other scripts' marks are letters.
_OPTIONAL_MARKS = (
    *((0x0300, 0x036F), (0x0591, 0x05C7), (0x0610, 0x065F), (0x1AB0, 0x1AFF), (0x1DC0, 0x1DFF)),
    *((0x20D0, 0x20FF), (0xFE00, 0xFE2F), (0xE0100, 0xE01EF)),
)
# Scripts written without spaces. Each character is a word, and a run of them is a phrase.
_UNSPACED = (
    *((0x0E00, 0x0EFF), (0x1000, 0x109F), (0x1780, 0x17FF), (0x3005, 0x3007), (0x3040, 0x30FF)),
    *((0x3400, 0x9FFF), (0xAC00, 0xD7AF), (0xF900, 0xFAFF), (0x20000, 0x323AF)),
)


def is_unspaced(word: str) -> bool:
    return _among(word[0], _UNSPACED)


def _among(character: str, ranges: tuple[tuple[int, int], ...]) -> bool:
    return any(first <= ord(character) <= last for first, last in ranges)


def _fold_character(character: str) -> str:
    category = unicodedata.category(character)
    # Modifier letters are the primes and half rings of romanised names.
    if category == "Cf" or "\u02b0" <= character <= "\u02ff":
        return ""
    if category[0] not in "LMN":
        return " "
    if is_unspaced(character):
        return f" {character} "
    if (lower := character.casefold()) in _PLAINER:
        return _PLAINER[lower]
    parts = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", character).casefold())
    return "".join(
        _PLAINER.get(part, part) if unicodedata.category(part)[0] in "LMN" else " "
        for part in parts
        if not (unicodedata.category(part) == "Mn" and _among(part, _OPTIONAL_MARKS))
    )


class _Folding(dict[int, str]):
    def __missing__(self, code: int) -> str:
        self[code] = folded = _fold_character(chr(code))
        return folded


FOLDING = _Folding()
_ASCII = bytes(ord(FOLDING[code]) for code in range(128)).ljust(256)


def fold(text: str) -> str:
    """Words without case, accents or punctuation, separated by single spaces."""
    if text.isascii():
        words = text.encode().translate(_ASCII).decode().split()
    else:
        # Symbols first: compatibility folding would glue "™" to its word as letters.
        text = unicodedata.normalize("NFKC", text.replace("™", " "))
        words = text.translate(FOLDING).split()
    if len(text) > _LONGEST_WORD and max(map(len, words), default=0) > _LONGEST_WORD:
        words = [word[:_LONGEST_WORD] for word in words]
    return " ".join(words)


@lru_cache(maxsize=1_000)
def initial(text: str) -> str:
    """The letter under which an index lists this text, or "#" if it starts with none."""
    first = fold(text)[:1]
    return first.upper() if first.isalpha() else "#"
