"""A record in brief, for `parts/cards.html`."""

from collections.abc import Iterable
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from catalogue.records import URI, RecordData
from catalogue.search.keywords import parse_keywords
from catalogue.search.snippets import Highlighter, Marked
from portal.links import Links
from portal.pages.media import picture
from schemas.vocabulary import vocabulary

_BYLINE = ("dc:creator", "dc:date", "dcterms:medium", "dc:type")
_MOST_SNIPPETS = 2


class Card(NamedTuple):
    url: str
    title: SafeString
    language: str
    byline: SafeString
    snippets: list[tuple[str, SafeString]]
    thumbnail: str
    private: bool


def cards(records: Iterable[RecordData], links: Links, words: str = "") -> list[Card]:
    """`words` is query text, whose matches are highlighted."""
    terms, highlighter = vocabulary(), Highlighter(parse_keywords(words).phrases)
    families = [terms.refinement.below(name) for name in _BYLINE]

    def card(record: RecordData) -> Card:
        byline = _byline(record, families)
        shown, snippets = {record.title, *byline}, list[tuple[str, SafeString]]()
        for statement in record.statements if words else ():
            text = record.label(statement)
            if statement.kind != URI and text not in shown and (found := highlighter.snippet(text)):
                shown.add(text)
                snippets.append((terms.label(statement.attribute, record.schema), marked(found)))
                if len(snippets) == _MOST_SNIPPETS:
                    break
        return Card(
            links.record(record.id),
            marked(highlighter.whole(shortened(record.title, 240))),
            record.title_language,
            marked(highlighter.whole(" · ".join(byline))),
            snippets,
            picture(record),
            not record.public,
        )

    return [card(record) for record in records]


def marked(pieces: Marked) -> SafeString:
    html = "".join(f"<mark>{escape(text)}</mark>" if hit else escape(text) for text, hit in pieces)
    return mark_safe(html)  # noqa: S308 - every piece is escaped above


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[:most].rstrip()}…"


def _byline(record: RecordData, families: list[frozenset[str]]) -> list[str]:
    texts = [(s.attribute, record.label(s)) for s in record.statements if s.kind != URI]
    texts = [(name, text) for name, text in texts if text != record.title]
    chosen: list[str] = []
    for family, most in zip(families, (3, 1, 1, 1), strict=True):
        chosen += [text for name, text in texts if name in family][:most]
    if len(chosen) < 2:
        # A spreadsheet's own columns: the first few that read as words.
        chosen += [t for _, t in texts if 3 < len(t) < 80 and not t[1:].isdigit()][
            : 3 - len(chosen)
        ]
    return [shortened(text, 90) for text in dict.fromkeys(chosen)]
