"""A record in brief, for `parts/cards.html`."""

from collections.abc import Iterable
from typing import NamedTuple

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from catalogue.records import URI, RecordData
from catalogue.search.keywords import parse_keywords
from catalogue.search.snippets import Highlighter, Marked
from portal.links import Links, web_address
from portal.pages.language import by_language
from portal.pages.media import picture
from schemas.vocabulary import vocabulary

_NOT_IN_BRIEF = ("dc:identifier", "dc:title", "dc:rights", "dcterms:hasPart")
_MOST_FACTS, _MOST_SNIPPETS = 3, 2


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

    def card(record: RecordData) -> Card:
        brief = byline(record) or _other_facts(record)
        shown, snippets = {record.title, *brief}, list[tuple[str, SafeString]]()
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
            marked(highlighter.whole(" · ".join(brief))),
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


def byline(record: RecordData) -> list[str]:
    """Who, when, of what and of which kind, as far as the record says."""
    terms, texts = vocabulary(), _texts(record)

    def among(root: str) -> list[str]:
        family = terms.refinement.below(root)
        return [text for name, text in texts if name in family]

    chosen = (among("dc:creator") or among("dc:contributor"))[:3]
    for root in ("dc:date", "dcterms:medium", "dc:type"):
        chosen += among(root)[:1]
    return [shortened(text, 90) for text in dict.fromkeys(chosen)]


def _other_facts(record: RecordData) -> list[str]:
    """Stands in for a byline. Such values mean little alone, so each goes with its label."""
    terms = vocabulary()
    unhelpful = {name for root in _NOT_IN_BRIEF for name in terms.refinement.below(root)}
    facts: dict[str, str] = {}
    for name, text in _texts(record):
        if name not in unhelpful and len(text) < 80 and not web_address(text):
            facts.setdefault(terms.label(name, record.schema), text)
    return [f"{label}: {text}" for label, text in facts.items()][:_MOST_FACTS]


def _texts(record: RecordData) -> list[tuple[str, str]]:
    own, _ = by_language(record.statements)
    texts = ((s.attribute, record.label(s)) for s in own if s.kind != URI)
    return [(name, text) for name, text in texts if text and text != record.title]
