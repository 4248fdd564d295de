"""A record as its source sent it, for staff. It is only ever shown as text."""

from contextlib import suppress

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from lxml import etree

from catalogue import storage
from catalogue.editing.report import Report
from catalogue.formats import iso2709
from catalogue.formats.xml.parsing import held, parse
from catalogue.reading import read
from catalogue.records import OriginalData
from catalogue.reduction import EVERYTHING
from portal.requests import view_of
from schemas.errors import BadInput, NotFound

_SHOWN_CHARACTERS = 500_000
_EXTENSIONS = {"application/xml": "xml", iso2709.MEDIA_TYPE: "mrc"}
_PROVENANCE = {
    "repository": gettext_lazy("Repository"),
    "identifier": gettext_lazy("Identifier there"),
    "datestamp": gettext_lazy("Last changed there"),
    "sets": gettext_lazy("Sets"),
    "format": gettext_lazy("Format"),
    "harvested": gettext_lazy("Harvested"),
}


def provenance_rows(provenance: dict[str, str]) -> list[tuple[str, str]]:
    return [(str(label), provenance[n]) for n, label in _PROVENANCE.items() if n in provenance]


def original_page(request: HttpRequest, id: str) -> HttpResponse:
    original = storage.load_original(id) if view_of(request).staff else None
    if original is None:
        raise NotFound(_("There is no original to show. Only those who are signed in can see one."))
    record = read(id, EVERYTHING)
    if "download" in request.GET:
        name = f"{id}.{_EXTENSIONS.get(original.media_type, 'txt')}"
        headers = {"Content-Disposition": content_disposition_header(True, name)}
        return HttpResponse(original.content, "application/octet-stream", headers=headers)
    text = _as_text(original)
    context = {
        "level": "records",
        "record": record,
        "text": text[:_SHOWN_CHARACTERS],
        "cut": len(text) > _SHOWN_CHARACTERS,
        "provenance": provenance_rows(original.provenance),
    }
    return render(request, "harvest/original.html", context)


def _as_text(original: OriginalData) -> str:
    with suppress(BadInput):
        if original.media_type == iso2709.MEDIA_TYPE:
            return iso2709.as_text(original.content)
        if original.media_type == "application/xml":
            root = parse(held("", original.content), Report())
            etree.indent(root)
            return etree.tostring(root, encoding="unicode")
    return original.content.decode("utf-8", "replace")


urlpatterns = [path("records/<str:id>/original/", original_page, name="original")]
