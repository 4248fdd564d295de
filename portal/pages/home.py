"""The home page."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.search.overview import attributes_in_use, leading_attributes
from catalogue.search.results import find
from catalogue.search.state import Search
from catalogue.search.usage import usage
from portal.links import Links
from portal.pages.cards import cards
from portal.pages.questions import questions
from portal.pages.values import in_brief
from portal.requests import snapshot_of

_TILES, _SAMPLE = 3, 6


def home(request: HttpRequest) -> HttpResponse:
    snapshot = snapshot_of(request)
    links, used = Links(snapshot.view.world), attributes_in_use(snapshot)
    leading = leading_attributes(snapshot)[:_TILES]
    context = {
        "schemas": len(snapshot.vocabulary.schemas),
        "in_use": len(used),
        "records": usage(snapshot).records,
        "questions": questions(snapshot, links),
        "cards": cards(find(Search(), snapshot, _SAMPLE).records, links),
        "tiles": [in_brief(snapshot, links, each) for each in used if each.attribute in leading],
    }
    return render(request, "home/home.html", context)


urlpatterns = [path("", home, name="home")]
