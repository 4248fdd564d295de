"""The facets beside search results, and the page that lists one facet in full."""

from collections.abc import Callable
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.reading import read_faces
from catalogue.search.columns import SCOPES
from catalogue.search.facets import begin_counting, default_facets
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search, filter_name
from catalogue.search.terms import ValueCount
from catalogue.search.values import ValueList
from portal.links import Links
from portal.models import site
from portal.pages.cards import shortened
from portal.pages.chips import Chip, chips, condition_label
from portal.pages.paging import pager
from portal.requests import search_of, snapshot_of

_BESIDE_RESULTS, _IN_FULL = 8, 50


class Choice(NamedTuple):
    label: str
    records: int
    chosen: bool
    url: str
    exclude_url: str


class Facet(NamedTuple):
    name: str
    label: str
    choices: list[Choice]
    more_url: str
    # Once a value is chosen: whether records need all the chosen values, and the switch.
    needs_all: bool
    switch_url: str


def begin_facets(
    search: Search, snapshot: Snapshot, links: Links, chosen: list[Chip]
) -> Callable[[], list[Facet]]:
    """Gives the function that waits for them."""
    known = snapshot.vocabulary.attributes
    usual = [name for name in site().facets if name in known or name in SCOPES]
    names = search.all("facet") or usual or default_facets(snapshot, search)
    filtered = [*search.by_attribute("f"), *search.by_attribute("all")]
    size = search.number("facet_size", _BESIDE_RESULTS)
    counted = begin_counting(search, snapshot, [*names, *filtered], size + 1)

    def finish() -> list[Facet]:
        found = []
        for name, values in _retitled(counted(), snapshot).items():
            shown = values[:size] + _chosen_but_rare(name, values[:size], search, snapshot, chosen)
            if shown:
                more = links.page("facet/", search.setting("facet", name)) if values[size:] else ""
                found.append(_facet(name, shown, more, search, snapshot, links))
        return found

    return finish


def facet_page(request: HttpRequest) -> HttpResponse:
    asked, snapshot = search_of(request), snapshot_of(request)
    links, name = Links(snapshot.view.world), asked.get("facet", "dc:subject")
    search = asked.without("facet")
    words = request.GET.get("find", "")[:200]
    order = "name" if request.GET.get("order") == "name" else "count"
    values = ValueList(snapshot, name, search.without(filter_name(name)), words)
    page = asked.number("page", 1)
    offset = (page - 1) * _IN_FULL
    shown = values.page(order, offset, _IN_FULL + 1)
    context = {
        "level": "records",
        "facet": _facet(name, shown[:_IN_FULL], "", search, snapshot, links),
        "chips": chips(search, snapshot, links),
        "find": words,
        "order": order,
        "kept": asked.without("page").pairs,
        "back": links.records(search),
        "pager": pager(request, page, _IN_FULL, offset + len(shown)),
    }
    return render(request, "records/facet.html", context)


def _retitled(
    counted: dict[str, list[ValueCount]], snapshot: Snapshot
) -> dict[str, list[ValueCount]]:
    """The index has one title for a linked record, and it may have another for this reader."""
    linked = {value.record for values in counted.values() for value in values if value.record}
    faces = read_faces(linked, snapshot.view) if linked else {}
    return {
        name: [v._replace(label=faces[v.record].title) if v.record in faces else v for v in values]
        for name, values in counted.items()
    }


def _facet(
    name: str, values: list[ValueCount], more: str, search: Search, snapshot: Snapshot, links: Links
) -> Facet:
    any_of, all_of = filter_name(name), f"all.{name}"
    needs_all = bool(search.all(all_of))
    parameter, other = (all_of, any_of) if needs_all else (any_of, all_of)
    chosen = search.all(parameter)

    def choice(value: ValueCount) -> Choice:
        is_chosen = value.value in chosen
        move = search.without if is_chosen else search.adding
        excludable = not is_chosen and name not in SCOPES
        exclude = links.records(search.adding(f"not.{name}", value.value)) if excludable else ""
        toggled = links.records(move(parameter, value.value))
        return Choice(shortened(value.label, 120), value.count, is_chosen, toggled, exclude)

    switch = ""
    if chosen and name not in SCOPES:
        switch = links.records([*search.without(parameter), *((other, value) for value in chosen)])
    label = condition_label(any_of, snapshot)
    return Facet(name, label, [choice(value) for value in values], more, needs_all, switch)


def _chosen_but_rare(
    name: str, shown: list[ValueCount], search: Search, snapshot: Snapshot, chosen: list[Chip]
) -> list[ValueCount]:
    """A chosen value stays in its facet even when it is not among the commonest."""
    parameter, present = filter_name(name), {value.value for value in shown}
    return [
        ValueCount(
            chip.value,
            chip.text,
            snapshot.count(build_query(search.setting(parameter, chip.value), snapshot)),
        )
        for chip in chosen
        if chip.name in (parameter, f"all.{name}") and chip.value not in present
    ]


urlpatterns = [path("facet/", facet_page, name="facet")]
