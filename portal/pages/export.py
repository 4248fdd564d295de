"""Downloads of the catalogue, of a search or of single records."""

from collections.abc import Iterator
from itertools import chain

from django.conf import settings
from django.http import HttpRequest, StreamingHttpResponse
from django.urls import path
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from catalogue.contexts import EVERYWHERE
from catalogue.files import exporting
from catalogue.formats.base import Writing
from catalogue.limits import limits
from catalogue.reading import read
from catalogue.records import RecordData
from catalogue.reduction import View
from catalogue.search.query import build_query
from catalogue.search.results import stream_found
from catalogue.search.snapshot import snapshot
from portal.requests import search_of, view_of
from schemas.errors import BadParameter


@require_safe
def export(request: HttpRequest) -> StreamingHttpResponse:
    format_ = exporting.format_named(request.GET.get("format") or exporting.DEFAULT_FORMAT)
    view = view_of(request, EVERYWHERE)
    ids, roots = _named(request, "id"), _named(request, "root")
    records = _records(request, view, ids, roots)
    extra = {n.removeprefix("option."): request.GET[n] for n in request.GET if n[:7] == "option."}
    writing = Writing(settings.STRATALOG_BASE_URL, view.world, extra, private=view.staff)
    pieces: Iterator[bytes] = iter(())
    if request.method == "GET":
        pieces = exporting.exported(records, format_, writing)
        # A refusal has to come before the status line does.
        pieces = chain([next(pieces)], pieces)
    text = format_.media_type.startswith(("text/", "application/x-"))
    media_type = format_.media_type + "; charset=utf-8" * text
    response = StreamingHttpResponse(pieces, content_type=media_type)
    stem = (ids + roots)[0] if len(ids + roots) == 1 else "records"
    name = f"{stem.replace(':', '-')}.{format_.extension}"
    response["Content-Disposition"] = content_disposition_header(True, name) or ""
    response["X-Robots-Tag"] = "noindex"
    return response


def _named(request: HttpRequest, parameter: str) -> list[str]:
    ids = list(dict.fromkeys(filter(None, request.GET.getlist(parameter))))
    if len(ids) > (most := limits().filters):
        raise BadParameter(parameter, f"it can be given {most} times at most.")
    return ids


def _records(
    request: HttpRequest, view: View, ids: list[str], roots: list[str]
) -> Iterator[RecordData]:
    if ids and roots:
        raise BadParameter("root", "it cannot be given together with “id”.")
    search = search_of(request)
    named = iter([read(i, view) for i in ids]) if ids else exporting.chosen_records(view, roots)
    if not (search.conditions() or search.get("listed")):
        return named
    index = snapshot(view)
    if not (ids or roots):
        return stream_found(search, index)
    found = set(index.walk(build_query(search, index)))
    return (record for record in named if record.number in found)


urlpatterns = [path("export/", export, name="export")]
