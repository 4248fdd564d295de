"""The page of search results."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _

from catalogue.formats import formats
from catalogue.search.query import build_query
from catalogue.search.results import find
from catalogue.search.snapshot import Snapshot
from catalogue.search.spelling import suggest
from catalogue.search.state import Search
from portal.links import Links
from portal.pages.cards import cards
from portal.pages.chips import Chip, chips
from portal.pages.facets import begin_facets
from portal.pages.histogram import histogram_drawing
from portal.pages.paging import pager
from portal.requests import search_of, snapshot_of


def results_page(request: HttpRequest) -> HttpResponse:
    search, snapshot = search_of(request), snapshot_of(request)
    links = Links(snapshot.view.world)
    found = find(search, snapshot)
    conditions = chips(search, snapshot, links)
    facets = begin_facets(search, snapshot, links, conditions)
    words = " ".join(value for name, value in search if name == "q" or name.startswith("q."))
    whole = search.without("page")
    context = {
        "level": "records",
        "q": search.q,
        "kept": whole.without("q").pairs,
        "found": found,
        "cards": cards(found.records, links, words),
        "chips": conditions,
        "histogram": histogram_drawing(search, snapshot, links),
        "sorts": _sorts(search, links),
        "pager": pager(request, found.page, found.page_size, found.total),
        "advanced_url": links.page("search/advanced/", whole),
        "everything_url": links.page("search/", [("q", search.q)]),
        "query_string": whole.query_string(),
        "exports": [each for each in formats().values() if each.write],
        "json_url": links.page("api/records/", search),
        "supporting": _supporting(search, snapshot, links),
        "ways_out": None if found.total else _ways_out(search, snapshot, links, conditions),
        "facets": facets(),
    }
    return render(request, "records/results.html", context)


def _sorts(search: Search, links: Links) -> list[tuple[str, str, bool]]:
    labels = {
        "relevance": _("Best match") if search.q else _("Catalogue order"),
        "title": _("Title, A to Z"),
        "-title": _("Title, Z to A"),
        "date": _("Oldest first"),
        "-date": _("Newest first"),
        "-modified": _("Recently changed"),
    }
    current = search.get("sort", "relevance")
    return [
        (label, links.records(search.setting("sort", sort)), sort == current)
        for sort, label in labels.items()
    ]


def _supporting(search: Search, snapshot: Snapshot, links: Links) -> tuple[int, str] | None:
    """People, places and concepts that match too, but are kept from crowding the results."""
    if search.get("listed") or not snapshot.marked("unlisted"):
        return None
    others = search.setting("listed", "no")
    count = snapshot.count(build_query(others, snapshot))
    return (count, links.records(others)) if count else None


def _ways_out(
    search: Search, snapshot: Snapshot, links: Links, chosen: list[Chip]
) -> dict[str, Any]:
    spelling = suggest(search, snapshot)
    counts = [
        (chip, snapshot.count(build_query(search.without(chip.name, chip.value), snapshot)))
        for chip in chosen
    ]
    return {
        "spelling": spelling,
        "spelling_url": links.records(search.setting("q", spelling)),
        "droppable": [(chip, count) for chip, count in counts if count],
    }


urlpatterns = [path("records/", results_page, name="records")]
