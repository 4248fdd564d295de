"""Two worlds compared: one record side by side, or all that changed in the catalogue."""

from collections.abc import Iterable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _

from catalogue.contexts import World
from catalogue.dates import days
from catalogue.dimensions import dimensions
from catalogue.search import changes
from catalogue.search.results import PAGE_SIZE
from catalogue.search.state import Pair
from portal.links import Links
from portal.pages.chips import chips
from portal.pages.paging import pager
from portal.time_requests import asked_changes, asked_comparison, earlier_parameters
from portal.wording import day_in_words, dimension_label, world_in_words


def compare_page(request: HttpRequest, id: str) -> HttpResponse:
    lifetime, before, after, comparison = asked_comparison(request, id)
    earlier, today = earlier_parameters(before.world, after.world), _("As catalogued today")
    context = {
        "level": "records",
        "record": comparison.after or comparison.before or lifetime.record,
        "comparison": comparison,
        "sides": [
            (world_in_words(view.world) or today, record and Links(view.world).record(id))
            for view, record in ((before, comparison.before), (after, comparison.after))
        ],
        "controls": _controls(before.world, after.world),
        "json_url": Links(after.world).page(f"api/records/{id}/compare/", earlier),
    }
    return render(request, "time/compare.html", context)


def changes_page(request: HttpRequest) -> HttpResponse:
    search, before, snapshot, found, chosen = asked_changes(request)
    after, page = snapshot.view, search.number("page", 1)
    links, earlier = Links(after.world), earlier_parameters(before.world, after.world)
    filters = {name: request.GET.get(name, "") for name in ("change", "attribute", "after")}
    conditions = search.without("page")

    def address(pairs: Iterable[Pair] = conditions, at: str = "changes/", **moves: str) -> str:
        own = [(name, value) for name, value in (filters | moves).items() if value]
        return links.page(at, [*pairs, *earlier, *own])

    def choice(label: str, count: int, kind: str = "", attribute: str = "") -> tuple[Any, ...]:
        current = (kind, attribute) == (filters["change"], filters["attribute"])
        return label, count, address(change=kind, attribute=attribute), current

    numbers = [each.number for each in chosen[(page - 1) * PAGE_SIZE : page * PAGE_SIZE]]
    kinds = {
        changes.APPEARED: _("Appeared"),
        changes.CHANGED: _("Changed"),
        changes.DISAPPEARED: _("Disappeared"),
    }
    context = {
        "level": "records",
        "heading": _heading(before.world, after.world),
        "controls": _controls(before.world, after.world),
        "q": search.q,
        "kept": [pair for pair in conditions.without("q") if not pair[0].startswith("at.")],
        "chips": [
            chip._replace(url=address(conditions.without(chip.name, chip.value), after=""))
            for chip in chips(search.without("q"), snapshot, links)
        ],
        "total": len(found.records),
        "continued": filters["after"],
        "following": "" if found.complete else address(after=found.records[-1].id),
        "kinds": [
            choice(_("Everything"), len(found.records)),
            *(choice(label, found.kinds[kind], kind) for kind, label in kinds.items()),
        ],
        "attributes": [
            choice(snapshot.vocabulary.label(name), count, attribute=name)
            for name, count in found.attributes[:20]
        ],
        "rows": [
            (
                each,
                kinds[each.kind],
                Links((after if each.after else before).world).record(each.record.id),
                links.page(f"records/{each.record.id}/compare/", earlier),
            )
            for each in changes.compare(numbers, before, after)
        ],
        "pager": pager(request, page, PAGE_SIZE, len(chosen)),
        "json_url": address(search, "api/changes/"),
    }
    return render(request, "time/changes.html", context)


def _heading(before: World, after: World) -> str:
    moved = [name for name in dimensions() if before.points.get(name) != after.points.get(name)]
    points = [world.points.get(name) for name in moved for world in (before, after)]
    dates = [
        _("today") if point == days.today() else day_in_words(point)
        for point in points
        if isinstance(point, int)
    ]
    if len(moved) != 1 or len(dates) != 2:
        return _("What changed")
    return _("What changed between %(one)s and %(other)s") % {"one": dates[0], "other": dates[1]}


def _controls(before: World, after: World) -> list[dict[str, Any]]:
    """A field of the earlier world that is left empty follows the later one."""
    was, at = dict(earlier_parameters(before, after)), after.parameters()
    return [
        {
            "name": name,
            "label": dimension_label(name),
            "choices": dimension.values,
            "was": was.get(f"was.{name}", ""),
            "at": at.get(f"at.{name}", ""),
        }
        for name, dimension in dimensions().items()
    ]


urlpatterns = [
    path("changes/", changes_page, name="changes"),
    path("records/<str:id>/compare/", compare_page, name="record-compare"),
]
