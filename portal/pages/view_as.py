"""The page of a record as another schema sees it."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.http import content_disposition_header

from catalogue.files.exporting import exported, format_named
from catalogue.formats.base import Writing
from catalogue.mediator.crosswalks import crosswalks
from catalogue.reading import read
from portal.links import Links
from portal.pages.panels import RecordPage
from portal.pages.record_views import RecordView, switch, view_for_schema
from portal.pages.record_views.crosswalked import crosswalked
from portal.requests import snapshot_of, view_of
from schemas.errors import NotFound


def view_page(request: HttpRequest, id: str, name: str) -> HttpResponse:
    view, snapshot = _named(name), snapshot_of(request)
    page = RecordPage(request, read(id, snapshot.view), snapshot, Links(snapshot.view.world))
    context = {
        "level": "records",
        "record": page.record,
        "view": view,
        "views": switch(page, view.name),
        "file_url": view.format and page.links.page(f"records/{id}/as/{view.name}/file"),
    }
    return render(request, "mediator/view_as.html", context | view.context(page))


def view_file(request: HttpRequest, id: str, name: str) -> HttpResponse:
    if not (format_name := _named(name).format):
        raise NotFound(f"The view “{name}” has no file.")
    view, format_ = view_of(request), format_named(format_name)
    writing = Writing(settings.STRATALOG_BASE_URL, view.world, private=view.staff)
    content = b"".join(exported([read(id, view)], format_, writing))
    disposition = content_disposition_header(True, f"{id}.{format_.extension}") or ""
    media_type = f"{format_.media_type}; charset=utf-8"
    return HttpResponse(content, media_type, headers={"Content-Disposition": disposition})


def _named(name: str) -> RecordView:
    """Any schema with a crosswalk can be asked for, though the switch offers only a few."""
    return view_for_schema(name) or crosswalked(crosswalks()[name].schema, name)


urlpatterns = [
    path("records/<str:id>/as/<str:name>/", view_page, name="record-as"),
    path("records/<str:id>/as/<str:name>/file", view_file, name="record-as-file"),
]
