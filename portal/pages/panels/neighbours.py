"""The record's parts, wholes, incoming links and related records."""

from typing import Any

from catalogue.search import neighbours
from catalogue.search.terms import LINK
from portal.pages.cards import cards
from portal.pages.panels import Panel, RecordPage

MOST_PARTS, _LINKS, _RELATED = 30, 8, 5


def _parts(page: RecordPage) -> dict[str, Any] | None:
    found = neighbours.parts(page.record, page.snapshot, MOST_PARTS)
    if not found.total:
        return None
    within = page.links.records([("within", page.record.id)])
    return {"total": found.total, "cards": cards(found.records, page.links), "within": within}


def _wholes(page: RecordPage) -> dict[str, Any] | None:
    found = neighbours.wholes(page.record, page.snapshot)
    # The trail above the heading leads to the first.
    return {"wholes": found} if len(found) > 1 else None


def _incoming(page: RecordPage) -> dict[str, Any] | None:
    def everything(name: str) -> str:
        pairs = [(f"f.{name}", LINK + page.record.id), ("exact", "1"), ("listed", "any")]
        return page.links.records(pairs)

    groups = [
        (name, found.total, cards(found.records, page.links), everything(name))
        for name, found in neighbours.incoming(page.record, page.snapshot, _LINKS).items()
    ]
    return {"groups": groups} if groups else None


def _related(page: RecordPage) -> dict[str, Any] | None:
    found = neighbours.related(page.record, page.snapshot, _RELATED)
    return {"cards": cards(found, page.links)} if found else None


PANELS = [
    Panel("main", 70, "records/parts.html", _parts),
    Panel("main", 80, "records/incoming.html", _incoming),
    Panel("aside", 20, "records/wholes.html", _wholes),
    Panel("aside", 60, "records/related.html", _related),
]
