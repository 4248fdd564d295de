"""The layers around a record, each with its own creator and date."""

from typing import Any, NamedTuple

from catalogue.media import media_label, media_of
from catalogue.records import RecordData
from catalogue.search.layers import chain, shown
from portal.pages.cards import shortened
from portal.pages.panels import Panel, RecordPage


class Tile(NamedTuple):
    record: RecordData
    kind: str
    # Each with its role.
    creators: list[tuple[str, str]]
    date: str
    # What it shows, where the next layer has several records.
    shows: list[str]
    # The search for everything that shows it, if anything does.
    showing_url: str


def _context(page: RecordPage) -> dict[str, Any] | None:
    if (found := chain(page.record, page.snapshot)) is None:
        return None
    layers = []
    for at, layer in enumerate(found.layers):
        forks = any(each.total > 1 for each in found.layers[at + 1 : at + 2])
        is_shown = at > 0 or found.circular
        tiles = [_tile(record, page, forks=forks, is_shown=is_shown) for record in layer.records]
        layers.append((tiles, layer.total - len(tiles), at == found.own))
    return {"layers": layers, "chain": found}


def _tile(record: RecordData, page: RecordPage, *, forks: bool, is_shown: bool) -> Tile:
    terms = page.snapshot.vocabulary

    def said(attribute: str) -> list[tuple[str, str]]:
        family = terms.refinement.below(attribute) - {"edm:type"}
        own = (s for s in record.statements if s.attribute in family)
        return list(dict.fromkeys((shortened(record.label(s), 80), s.role) for s in own))

    kinds = [text for text, _ in said("dc:type")] + [terms.label(name) for name in record.types]
    kinds += [media_label(name) for name in sorted(media_of(record, terms)[1]) if "/" in name]
    # Supporting records are wanted here: the outermost layer is often a mere file.
    search = [("shows", record.id), ("listed", "any")]
    return Tile(
        record,
        next(iter(kinds), ""),
        (said("dc:creator") or said("dc:contributor"))[:3],
        next((text for text, _ in said("dc:date")), ""),
        [face.title for face in shown(record, page.snapshot)[:4]] if forks else [],
        page.links.records(search) if is_shown else "",
    )


PANELS = [Panel("main", 55, "edm/layers.html", _context, "stratalog/css/edm.css")]
