"""Finds a query's words in text as it was typed, for highlighting."""

import re
from collections.abc import Sequence

from catalogue.search.keywords import Phrase
from catalogue.search.text import FOLDING

_WIDTH = 200
# Past this, looking for a match to show costs more than it gives.
_SEARCHED = 20_000

# Pieces of text, each with whether it matched.
Marked = list[tuple[str, bool]]


class Highlighter:
    def __init__(self, phrases: Sequence[Phrase]) -> None:
        longest_first = sorted(phrases, key=lambda phrase: -len(phrase.words))
        patterns = [
            " +".join(map(re.escape, phrase.words)) + (r"\S*" if phrase.prefix else "")
            for phrase in longest_first
        ]
        either = "|".join(patterns)
        self._pattern = re.compile(rf"(?<!\S)(?:{either})(?!\S)") if patterns else None

    def whole(self, text: str) -> Marked:
        return _cut(text, self._spans(text), 0, len(text))

    def snippet(self, text: str) -> Marked:
        """The part around the first match; empty if there is none."""
        if not (spans := self._spans(text)):
            return []
        start = 0
        if len(text) > _WIDTH and spans[0][0] > _WIDTH // 3:
            start = text.find(" ", spans[0][0] - _WIDTH // 3, spans[0][0]) + 1 or spans[0][0]
        end = min(max(start + _WIDTH, spans[0][1]), len(text))
        if end < len(text):
            end = max(text.rfind(" ", start, end), spans[0][1], end - 30)
        before, after = [("…", False)] * (start > 0), [("…", False)] * (end < len(text))
        return [*before, *_cut(text, spans, start, end), *after]

    def _spans(self, text: str) -> list[tuple[int, int]]:
        if self._pattern is None:
            return []
        text = text[:_SEARCHED]
        matches = [match.span() for match in self._pattern.finditer(text.translate(FOLDING))]
        if text.isascii() or not matches:
            return matches
        # Folding can lengthen or drop a character, so map each folded place back.
        origins = [at for at, character in enumerate(text) for _ in FOLDING[ord(character)]]
        origins.append(len(text))
        return [(origins[a], max(origins[b - 1] + 1, origins[b])) for a, b in matches]


def _cut(text: str, spans: list[tuple[int, int]], start: int, end: int) -> Marked:
    pieces: Marked = []
    for first, after in spans:
        if start <= first and after <= end:
            pieces += [(text[start:first], False), (text[first:after], True)]
            start = after
    return [piece for piece in (*pieces, (text[start:end], False)) if piece[0]]
