"""The SPARQL 1.1 query protocol."""

from contextlib import closing

from django.conf import settings
from django.http import FileResponse, HttpRequest, HttpResponse, HttpResponseBase, QueryDict
from django.urls import re_path

from catalogue.contexts import World, parse_world
from catalogue.dimensions import dimensions
from catalogue.formats.rdf.quads import TYPE, Iris, Quad
from catalogue.sparql.answers import GRAPH_TYPES, RESULT_TYPES
from catalogue.sparql.querying import ONE_GRAPH, READ_ONLY, ask
from portal.errors import headers_of, status_of
from portal.linked_data.dereferencing import rdf_response
from portal.linked_data.negotiation import HTML, not_acceptable, open_data, plain, preferred
from portal.linked_data.query_page import query_page
from portal.requests import world_of
from schemas.errors import BadParameter, StratalogError

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")
_SD = "http://www.w3.org/ns/sparql-service-description#"
_OFFERS = RESULT_TYPES | GRAPH_TYPES


@open_data("POST")
def endpoint(request: HttpRequest) -> HttpResponseBase:
    known = (*_FORMS, "application/sparql-query", "application/sparql-update")
    if request.method == "POST" and request.content_type not in known:
        return plain("Send a form with `query`, or the query as application/sparql-query.", 415)
    given = request.GET.copy()
    given.update(request.POST)
    wanted = given.get("format") or preferred(request, _OFFERS | {HTML: "text/html"})
    try:
        query, world = _query(request, given), _world(request, given)
        if query is None and request.method != "POST":
            return _front(request, world)
        if wanted == HTML:
            return query_page(request, query or "", world)
        if not query:
            raise BadParameter("query", "there is none.")
        return _answer(request, query, world, given.get("format", "")) if wanted else _refused()
    except StratalogError as error:
        if wanted == HTML:
            return query_page(request, given.get("query", ""), World.default(), error)
        return plain(str(error), status_of(error), headers_of(error))


def _query(request: HttpRequest, given: QueryDict) -> str | None:
    if "update" in given or request.content_type == "application/sparql-update":
        raise BadParameter("update", READ_ONLY)
    for name in ("default-graph-uri", "named-graph-uri"):
        if any(given.getlist(name)):
            raise BadParameter(name, ONE_GRAPH)
    queries = given.getlist("query")
    if request.method == "POST" and request.content_type == "application/sparql-query":
        try:
            queries.append(request.body.decode("utf-8-sig"))
        except UnicodeDecodeError as error:
            raise BadParameter("query", "it is not UTF-8.") from error
    if len(queries) > 1:
        raise BadParameter("query", "give only one.")
    return queries[0] if queries else None


def _world(request: HttpRequest, given: QueryDict) -> World:
    texts = {name[3:]: str(given[name]) for name in request.POST if name.startswith("at.")}
    return parse_world(texts, dimensions(), world_of(request))


def _refused() -> HttpResponse:
    return not_acceptable(_OFFERS)


def _answer(request: HttpRequest, query: str, world: World, named: str) -> HttpResponseBase:
    with closing(ask(query, world)) as answer:
        offers = answer.media_types
        # Clients send `format` with names of their own beside a proper Accept header.
        by_type = next((name for name, media_type in offers.items() if media_type == named), "")
        name = named if named in offers else by_type or preferred(request, offers)
        if not name:
            return not_acceptable(offers)
        content = answer.written(name, Iris(settings.STRATALOG_BASE_URL).prefixes())
    return FileResponse(content, content_type=f"{offers[name]}; charset=utf-8")


def _front(request: HttpRequest, world: World) -> HttpResponse:
    """With no query: the page for people, and the service description for machines."""
    offers = {HTML: "text/html"} | GRAPH_TYPES
    if (wanted := preferred(request, offers)) == HTML:
        return query_page(request, "", world)
    if not wanted:
        raise BadParameter("query", "there is none.")
    address = f"{settings.STRATALOG_BASE_URL}/sparql"
    formats = [f"SPARQL_Results_{name.upper()}" for name in RESULT_TYPES]
    formats += ["Turtle", "RDF_XML", "JSON-LD", "N-Triples"]
    arcs = [
        (TYPE, f"{_SD}Service"),
        (f"{_SD}endpoint", address),
        (f"{_SD}supportedLanguage", f"{_SD}SPARQL11Query"),
        *((f"{_SD}resultFormat", f"http://www.w3.org/ns/formats/{name}") for name in formats),
    ]
    return rdf_response([Quad(f"{address}#service", *arc) for arc in arcs], wanted, [])


urlpatterns = [re_path(r"^sparql/?\Z", endpoint, name="sparql")]
