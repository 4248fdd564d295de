"""The value level's front door, and the list of one attribute's values."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.limits import limits
from catalogue.search.overview import InUse, attributes_in_use, leading_attributes, taste
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.usage import usage
from catalogue.search.values import ValueList
from portal.links import Links
from portal.pages.chips import Chip, chips
from portal.pages.paging import pager
from portal.pages.value_rows import value_row
from portal.requests import snapshot_of
from portal.value_requests import scope_of, value_list_of

_ATTRIBUTES, _VALUES, _TILES = 40, 90, 6
# Longer values read better in one column than in three.
_SHORT = 60


def value_level(request: HttpRequest) -> HttpResponse:
    snapshot, scope = snapshot_of(request), scope_of(request, "exact")
    links, page = Links(snapshot.view.world), page_of(request)
    used = attributes_in_use(snapshot, scope)
    leading = leading_attributes(snapshot)[:_TILES]
    shown = [in_brief(snapshot, links, u) for u in used[(page - 1) * _ATTRIBUTES :][:_ATTRIBUTES]]
    context = {
        "level": "values",
        "leading": [each for each in shown if each["name"] in leading],
        "others": [each for each in shown if each["name"] not in leading],
        "chips": scope_chips(request, scope, snapshot, links),
        "pager": pager(request, page, _ATTRIBUTES, len(used)),
        "json_url": links.page("api/values/", scope),
    }
    return render(request, "values/level.html", context)


def value_list(request: HttpRequest, name: str) -> HttpResponse:
    snapshot, page = snapshot_of(request), page_of(request)
    links, deepest = Links(snapshot.view.world), limits().paging
    values, sort = value_list_of(request, snapshot, name)
    scope = scope_of(request)
    total = values.total_up_to(deepest + 1)
    if total > deepest and not request.GET.get("sort") and name not in leading_attributes(snapshot):
        # Values that hardly recur, such as titles, are slow to rank and say little in that order.
        sort = "name"
    shown = values.page(sort, (page - 1) * _VALUES, _VALUES)
    asked = {"q": values.words, "starts": values.starts, "sort": sort}

    def pairs(**changes: str) -> list[tuple[str, str]]:
        return [*((key, text) for key, text in (asked | changes).items() if text), *scope]

    context = {
        "level": "values",
        "attribute": snapshot.vocabulary.attributes[name],
        **asked,
        "rows": [value_row(links, name, value, values.search) for value in shown],
        "short": all(len(value.label) <= _SHORT for value in shown),
        "total": min(total, deepest),
        "more": total > deepest,
        "letters": [
            (letter, links.values(name, pairs(starts=letter, q="", sort="")))
            for letter in values.initials()
        ],
        "all_url": links.values(name, pairs(starts="", q="")),
        "by_count_url": links.values(name, pairs(sort="count")),
        "by_name_url": links.values(name, pairs(sort="name")),
        "kept": pairs(q="", starts=""),
        "chips": scope_chips(request, scope, snapshot, links),
        "fell_back": values.search != scope,
        "switches": _switches(values, scope, Search(tuple(pairs())), links),
        "locate_url": links.page("locate/", [("q", values.words)]),
        "pager": pager(request, page, _VALUES, total),
        "json_url": links.page(f"api/attributes/{name}/values/", pairs()),
    }
    return render(request, "values/list.html", context)


def in_brief(snapshot: Snapshot, links: Links, used: InUse) -> dict[str, Any]:
    name, search = used.attribute, used.search
    return {
        "name": name,
        "url": links.values(name, search),
        "records": used.records,
        "records_url": links.records(search.adding("has", name)),
        "rows": [value_row(links, name, value, search, 60) for value in taste(snapshot, used)],
    }


def scope_chips(
    request: HttpRequest, scope: Search, snapshot: Snapshot, links: Links
) -> list[Chip]:
    """Each leads to this same page without its condition."""
    here = Search(tuple((name, v) for name, values in request.GET.lists() for v in values))
    path_here = request.path_info.removeprefix("/")
    return [
        chip._replace(url=links.page(path_here, here.without(chip.name, chip.value)))
        for chip in chips(scope, snapshot, links)
    ]


def _switches(values: ValueList, scope: Search, here: Search, links: Links) -> dict[str, Any]:
    snapshot, name = values.snapshot, values.attribute
    refinements = [other for other in snapshot.family(name) if other != name]
    unlisted = usage(snapshot, Search((("listed", "no"),))).family[name]
    supporting = bool(unlisted or scope.get("listed")) and values.search == scope
    listed = here.setting("listed", "" if scope.get("listed") else "any")
    return {
        "exact": scope.exact,
        "exact_url": refinements
        and links.values(name, here.setting("exact", int(not scope.exact))),
        "listed": scope.get("listed", "yes") != "yes",
        "listed_url": supporting and links.values(name, listed),
    }


def page_of(request: HttpRequest) -> int:
    return Search.parse([("page", request.GET.get("page", ""))]).number("page", 1)


urlpatterns = [
    path("values/", value_level, name="values"),
    path("attributes/<str:name>/values/", value_list, name="value-list"),
]
