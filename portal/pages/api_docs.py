"""The API's manual, made from its OpenAPI description."""

import re
from collections import defaultdict
from typing import Any
from urllib.parse import quote

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext_lazy as _

from catalogue.reading import read_numbered
from catalogue.search.snapshot import Snapshot
from portal.api.description import description
from portal.links import Links
from portal.requests import snapshot_of

Json = dict[str, Any]

# The first pattern that a route matches gives its section. The sections stand in `_ORDER`.
_VALUES, _SCHEMAS, _RECORDS = _("Value level"), _("Schema level"), _("Record level")
_ACROSS = _("Across the levels")
_SECTIONS = {
    r"/api/(attributes/\{\w+\}/)?value": _VALUES,
    r"/api/(schemas|attributes|classes)/": _SCHEMAS,
    r"/api/records/": _RECORDS,
    "": _ACROSS,
}
_ORDER = (_SCHEMAS, _VALUES, _RECORDS, _ACROSS)
# Explained once, at the top of the page.
_COMMON = ("at.t", "at.v", "page", "page_size")
# What to put for the parameter that follows each word of a route.
_SAMPLES = {"schemas": "DublinCore", "attributes": "dc:creator", "classes": "bsrgils:Name"}
_QUERIES: dict[str, list[dict[str, str]]] = {
    "/api/attributes/": [
        {"schema": "BSRGILS", "range": "bsrgils:Name"},
        {"refines": "dc:relation"},
    ],
    "/api/records/": [{"q": "map", "facet": "dc:type"}, {"f.dc:creator": "Dave Beckett"}],
    "/api/locate/": [{"q": "Salton", "schema": "BSRGILS", "range": "bsrgils:Name"}],
    "/api/mediate/": [{"attribute": "dc:title", "q": "collection"}],
    "/api/search/": [{"q": "creator"}],
}


def docs_page(request: HttpRequest) -> HttpResponse:
    described, snapshot = description(), snapshot_of(request)
    links, samples = Links(snapshot.view.world), _SAMPLES | _record_sample(snapshot)
    sections = defaultdict(list)
    for route, methods in described["paths"].items():
        section = next(name for start, name in _SECTIONS.items() if re.match(start, route))
        for method, operation in methods.items():
            examples = _examples(route, operation, samples, links) if method == "get" else []
            sections[section].append(_operation(route, method, operation) | {"examples": examples})
    context = {
        "base_url": settings.STRATALOG_BASE_URL,
        "sections": [(name, sections[name]) for name in _ORDER if sections[name]],
        "objects": [
            (name, _fields(shape))
            for name, shape in described["components"]["schemas"].items()
            if "properties" in shape
        ],
        "json_url": links.page("api/openapi.json"),
    }
    return render(request, "api/docs.html", context)


def _record_sample(snapshot: Snapshot) -> dict[str, str]:
    found = read_numbered(snapshot.top(snapshot.listed(), 1, by="record")[1], snapshot.view)
    return {"records": found[0].id} if found else {}


def _examples(route: str, operation: Json, samples: dict[str, str], links: Links) -> list[str]:
    """Addresses that answer in this catalogue; none if we cannot fill in what the route needs."""
    filled = re.sub(
        r"(\w+)/\{\w+\}", lambda m: f"{m[1]}/{samples[m[1]]}" if m[1] in samples else m[0], route
    )
    needy = any(p.get("required") and p["in"] == "query" for p in operation.get("parameters", ()))
    queries = [] if "{" in filled else _QUERIES.get(route, [] if needy else [{}])
    return [links.page(filled[1:], query.items()) for query in queries]


def _operation(route: str, method: str, operation: Json) -> Json:
    parameters = operation.get("parameters", ())
    return {
        "id": operation["operationId"],
        "route": route,
        "method": method.upper(),
        "summary": operation.get("summary") or route,
        "description": _with_code(operation.get("description", "")),
        "parameters": [
            _field(each["name"], each["schema"] | each, each.get("required", False))
            for each in parameters
            if each["name"] not in _COMMON
        ],
        "common": [each["name"] for each in parameters if each["name"] in _COMMON],
        "body": _body(operation.get("requestBody", {})),
        "responses": [(code, _body(answer)) for code, answer in operation["responses"].items()],
    }


def _body(message: Json) -> Json | None:
    return next(
        (_type(each.get("schema", {})) for each in message.get("content", {}).values()), None
    )


def _fields(shape: Json) -> list[Json]:
    return [_field(name, field, False) for name, field in shape["properties"].items()]


def _field(name: str, shape: Json, required: bool) -> Json:
    text = _with_code(shape.get("description", ""))
    return {"name": name, "type": _type(shape), "required": required, "description": text}


def _type(shape: Json) -> Json:
    """`before` reads as "list of", and `name` is a plain type, some choices, or an object."""
    if "$ref" in shape:
        name = shape["$ref"].rpartition("/")[2]
        target = description()["components"]["schemas"][name]
        return {"name": name, "anchor": quote(name)} if "properties" in target else _type(target)
    if "allOf" in shape:
        return _type(shape["allOf"][0])
    for key, before in (("items", _("list of")), ("additionalProperties", _("map of"))):
        if inner := shape.get(key):
            found = _type(inner)
            return found | {"before": f"{before} {found.get('before', '')}"}
    return {"name": " | ".join(map(str, shape.get("enum", ()))) or shape.get("type", "any")}


def _with_code(text: str) -> SafeString:
    return mark_safe(re.sub(r"`([^`]+)`", r"<code>\1</code>", escape(text)))  # noqa: S308 - escaped


urlpatterns = [
    path("api/", lambda request: redirect("api-docs")),
    path("api/docs/", docs_page, name="api-docs"),
]
