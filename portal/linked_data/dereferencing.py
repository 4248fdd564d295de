"""A thing's URI, which redirects, and the documents under /data/ that it redirects to."""

from collections.abc import Callable, Iterable

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import re_path

from catalogue.formats.rdf.quads import Iris, Quad
from catalogue.formats.rdf.serialising import SYNTAXES, serialise
from portal.errors import error_response, headers_of, status_of
from portal.linked_data.departed import departed
from portal.linked_data.negotiation import HTML, not_acceptable, open_data, plain, preferred
from portal.linked_data.things import KINDS
from portal.links import Links
from schemas.errors import NotFound, StratalogError

OFFERS = {HTML: "text/html"} | {name: syntax.media_type for name, syntax in SYNTAXES.items()}
_BY_EXTENSION = {syntax.extension: name for name, syntax in SYNTAXES.items()}


def data_url(links: Links, kind: str, name: str, syntax: str) -> str:
    return links.page(f"data/{kind}/{name}.{SYNTAXES[syntax].extension}")


def rdf_response(quads: Iterable[Quad], syntax: str, notes: list[str]) -> HttpResponse:
    """Declares only the prefixes that it uses."""
    quads = list(quads)
    iris = {q.predicate for q in quads} | {q.datatype if q.literal else q.value for q in quads}
    used = {iri[: max(iri.rfind("#"), iri.rfind("/")) + 1] for iri in iris}
    prefixes = {p: n for p, n in Iris(settings.STRATALOG_BASE_URL).prefixes().items() if n in used}
    content = b"".join(serialise(quads, syntax, prefixes, notes))
    return HttpResponse(content, f"{SYNTAXES[syntax].media_type}; charset=utf-8")


@open_data()
def identifier(request: HttpRequest, kind: str, name: str) -> HttpResponse:
    links = Links.of(request)
    try:
        thing = KINDS[kind](request, name)
    except StratalogError as error:
        return _missing(request, kind, name, error, lambda to: links.page(f"id/{to}"))
    if not (wanted := preferred(request, OFFERS)):
        return not_acceptable(OFFERS)
    address = thing.page if wanted == HTML else data_url(links, kind, name, wanted)
    return HttpResponseRedirect(address, status=303)


@open_data()
def document(request: HttpRequest, kind: str, name: str, extension: str) -> HttpResponse:
    links, syntax = Links.of(request), _BY_EXTENSION[extension]
    try:
        thing = KINDS[kind](request, name)
    except StratalogError as error:
        return _missing(request, kind, name, error, lambda to: data_url(links, kind, to, syntax))
    return rdf_response(thing.quads(syntax), syntax, thing.notes)


def _missing(
    request: HttpRequest, kind: str, name: str, error: StratalogError, to: Callable[[str], str]
) -> HttpResponse:
    if isinstance(error, NotFound):
        if kind == "id" and (answer := departed(request, name, to)):
            return answer
        if settings.STRATALOG_OPEN_WORLD:
            return HttpResponse(status=204)
    if preferred(request, OFFERS) == HTML:
        return error_response(request, error)
    return plain(str(error), status_of(error), headers_of(error))


_KIND = f"(?P<kind>{'|'.join(KINDS)})"

urlpatterns = [
    re_path(rf"^{_KIND}/(?P<name>[\s\S]+)\Z", identifier, name="identifier"),
    re_path(
        rf"^data/{_KIND}/(?P<name>[\s\S]+)\.(?P<extension>{'|'.join(_BY_EXTENSION)})\Z",
        document,
        name="data",
    ),
]
