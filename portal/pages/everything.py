"""The page behind the box that searches all three levels."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.search.everything import search_everything
from portal.links import Links
from portal.pages.cards import cards
from portal.pages.questions import questions
from portal.pages.value_rows import value_row
from portal.requests import snapshot_of
from portal.value_requests import text_of


def everything_page(request: HttpRequest) -> HttpResponse:
    snapshot, words = snapshot_of(request), text_of(request, "q")
    links, asked = Links(snapshot.view.world), [("q", words)] if words else []
    found = search_everything(snapshot, words)
    beside = any((found.values, found.schemas, found.attributes, found.classes))
    context = {
        "q": words,
        "found": found,
        "beside": beside,
        "cards": cards(found.records.records, links, words),
        "supporting": cards(found.supporting.records, links, words) if words else [],
        "values": [(each.attribute, value_row(links, *each, longest=90)) for each in found.values],
        "questions": [] if words else questions(snapshot, links),
        "records_url": links.records(asked),
        "supporting_url": links.records([*asked, ("listed", "no")]),
        "locate_url": links.page("locate/", asked),
        "attributes_url": links.page("attributes/", asked),
        "advanced_url": links.page("search/advanced/", asked),
        "spelling_url": links.page("search/", [("q", found.spelling)]),
        "any_time_url": Links(links.world.moved("t", None)).page("search/", asked),
        "json_url": links.page("api/search/", asked),
    }
    return render(request, "search/everything.html", context)


urlpatterns = [path("search/", everything_page, name="search")]
