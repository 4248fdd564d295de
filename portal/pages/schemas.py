"""The list of schemas, and the page of one."""

from collections import defaultdict
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.utils.translation import gettext as _
from django.views.decorators.vary import vary_on_headers

from catalogue.search.census import Census
from catalogue.search.state import Pair
from portal.pages import terms
from schemas.definitions import SchemaDefinition
from schemas.errors import BadParameter
from schemas.models import MetadataSchema
from schemas.publishing import describe
from schemas.syntaxes import JSONLD, NTRIPLES, RDFLIB_FORMATS, RDFXML, TURTLE
from schemas.vocabulary import Hierarchy, vocabulary

_SYNTAXES = {
    "text/turtle": TURTLE,
    "application/rdf+xml": RDFXML,
    "application/ld+json": JSONLD,
    "application/n-triples": NTRIPLES,
}
_OUTLINE_COLUMNS = 40


def schemas_page(request: HttpRequest) -> HttpResponse:
    census = terms.census_of(request)
    known, counts = census.snapshot.vocabulary, census.schemas()
    ordered = sorted(known.schemas.values(), key=lambda s: (-counts[s.name], s.label.casefold()))
    used = census.usage().own
    lent = {s.name: sum(used[name] > 0 for name in s.members) for s in ordered}
    lenders = sorted(ordered, key=lambda s: -lent[s.name] / max(len(s.members), 1))
    context = {
        "level": "schemas",
        "tab": "schemas",
        "used": [
            {"schema": each, "count": counts[each.name], "outline": _outline(census, each)}
            for each in ordered
            if counts[each.name]
        ],
        "unused": [{"schema": s, "lent": lent[s.name]} for s in lenders if not counts[s.name]],
        "edit_url": terms.edit_url(request, MetadataSchema),
        "json_url": terms.json_url(request, terms.links_of(census)),
    }
    return render(request, "schemas/schemas.html", context)


@vary_on_headers("Accept")
def schema_page(request: HttpRequest, name: str) -> HttpResponse:
    schema = terms.term_named(vocabulary().schemas, name)
    if media_type := _rdf_wanted(request):
        graph = describe(settings.STRATALOG_BASE_URL, name)
        content = graph.serialize(format=RDFLIB_FORMATS[_SYNTAXES[media_type]], encoding="utf-8")
        return HttpResponse(content, f"{media_type}; charset=utf-8")
    census = terms.census_of(request)
    known, links, count = census.snapshot.vocabulary, terms.links_of(census), census.schemas()[name]
    # A schema that no record names, such as a loaded vocabulary, may still lend its attributes.
    own = bool(count) and request.GET.get("among") != "all"
    among: tuple[Pair, ...] = (("schema", name),) if own else ()
    groups = defaultdict(list)
    for row in terms.attribute_rows(census, schema.members, *among, schema=name):
        groups[row["member"].shown_group].append(row)
    values = census.telling_values(5, *among)
    values = {n: found for n, found in values.items() if own or n in schema.members}
    refining = _related(known.refinement, schema)
    context = {
        "level": "schemas",
        "schema": schema,
        "count": count,
        "own": own,
        "whole": census.usage(*among).records,
        "records_url": links.records(census.search(("schema", name))),
        "other_scope_url": links.page(f"schemas/{name}/", [("among", "all")] * own),
        "filter_url": links.page("attributes/", [("schema", name)]),
        "groups": list(groups.items()),
        "tiles": terms.value_tiles(census, values, *among),
        "refinement": terms.drawn_tree(known.refinement, refining, census.attributes(*among)),
        "classes": terms.drawn_tree(known.subclassing, schema.classes, census.classes()),
        "edit_url": terms.edit_url(request, MetadataSchema, name),
        "json_url": links.page(f"api/schemas/{name}/"),
    }
    return render(request, "schemas/schema.html", context)


def _rdf_wanted(request: HttpRequest) -> str:
    """The media type asked for by `format` or by the Accept header; empty for the page."""
    if not (syntax := request.GET.get("format")):
        preferred = request.get_preferred_type(["text/html", *_SYNTAXES]) or ""
        return preferred if preferred in _SYNTAXES else ""
    for media_type, known in _SYNTAXES.items():
        if known == syntax:
            return media_type
    choices = ", ".join(_SYNTAXES.values())
    raise BadParameter("format", _("choose one of %(choices)s.") % {"choices": choices})


def _related(refinement: Hierarchy, schema: SchemaDefinition) -> list[str]:
    """The members that refine something, with all that they refine."""
    refining = [name for name in schema.members if refinement.parents.get(name)]
    return sorted({above for name in refining for above in refinement.above(name)})


def _outline(census: Census, schema: SchemaDefinition) -> list[dict[str, Any]]:
    """A column for each attribute, as tall as the share of the schema's records that have it."""
    used = census.usage(("schema", schema.name))
    counts = sorted((used.family[name] for name in schema.members), reverse=True)
    heights = [max(30 * count // max(used.records, 1), 1) for count in counts[:_OUTLINE_COLUMNS]]
    return [{"x": 7 * at, "y": 30 - height, "height": height} for at, height in enumerate(heights)]


urlpatterns = [
    path("schemas/", schemas_page, name="schemas"),
    path("schemas/<path:name>/", schema_page, name="schema"),
]
