"""The page of one record."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.reading import read
from catalogue.search.neighbours import ancestry
from portal.linked_data.departed import departed
from portal.links import Links
from portal.pages import media
from portal.pages.cards import byline
from portal.pages.panels import RecordPage, render_panels
from portal.requests import snapshot_of
from schemas.errors import NotFound


def record_page(request: HttpRequest, id: str) -> HttpResponse:
    snapshot = snapshot_of(request)
    links = Links(snapshot.view.world)
    try:
        record = read(id, snapshot.view)
    except NotFound:
        if answer := departed(request, id, links.record):
            return answer
        raise
    schema = snapshot.vocabulary.schemas.get(record.schema)
    context = {
        "level": "records",
        "record": record,
        "schema": schema,
        "byline": " · ".join(byline(record)),
        "ancestry": ancestry(record, snapshot),
        "picture": media.picture(record, large=True),
        "document": media.document(record),
        "source_url": links.records([("source", record.source)]),
        "panels": render_panels(RecordPage(request, record, snapshot, links)),
        "json_url": links.page(f"api/records/{id}/"),
    }
    return render(request, "records/record.html", context)


urlpatterns = [path("records/<str:id>/", record_page, name="record")]
