"""The page of one value."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.search.occurrences import companions, elsewhere, with_value
from catalogue.search.results import find
from portal.links import Links, web_address
from portal.pages.cards import cards, shortened
from portal.pages.career_chart import chart_of_name
from portal.pages.tenure_chart import tenure_charts
from portal.pages.value_rows import ValueRow
from portal.pages.values import scope_chips
from portal.requests import snapshot_of
from portal.value_requests import value_of

_RECORDS = 10


def value_page(request: HttpRequest, name: str) -> HttpResponse:
    snapshot = snapshot_of(request)
    links, asked = Links(snapshot.view.world), value_of(request, snapshot, name)
    held, here = asked.held, [("value", asked.value), *asked.among]
    found = find(held.search, snapshot, _RECORDS)
    together = {
        attribute: [
            ValueRow(
                shortened(value.label, 80),
                links.value(attribute, value.value),
                value.count,
                links.records(with_value(held.search, attribute, value.value)),
            )
            for value in values
        ]
        for attribute, values in companions(snapshot, held, asked.value).items()
    }
    others = [
        ValueRow(
            other.attribute,
            links.page(
                f"attributes/{other.attribute}/value/",
                [("value", asked.value), *asked.among.setting("exact", 1)],
            ),
            other.records,
            links.records(other.search),
        )
        for other in elsewhere(snapshot, name, asked.value, asked.among)
    ]
    languages = (s.language for r in found.records for s in r.statements if s.value == asked.value)
    any_time = Links(asked.times.view.world)
    context = {
        "level": "values",
        "name": name,
        "asked": asked,
        "language": next(filter(None, languages), ""),
        "target_url": asked.record and (links if held.records else any_time).record(asked.record),
        "outside": "" if " " in asked.value else web_address(asked.value),
        "total": found.total,
        "cards": cards(found.records, links),
        "records_url": links.records(held.search),
        "any_time_url": any_time.records(asked.times.search),
        "chips": scope_chips(request, asked.among, snapshot, links),
        "together": together,
        "others": others,
        "charts": tenure_charts(asked.times, snapshot.view.world),
        "career": chart_of_name(request, snapshot, name, asked.value),
        "json_url": links.page(f"api/attributes/{name}/value/", here),
    }
    return render(request, "values/value.html", context)


urlpatterns = [path("attributes/<str:name>/value/", value_page, name="value")]
