"""The list of classes, and the page of one."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path, re_path

from catalogue.search.census import Census
from catalogue.search.state import Search
from portal.pages import terms
from portal.requests import AnyRequest
from schemas.filters import find_attributes, with_words
from schemas.models import ResourceClass

_MOST_ATTRIBUTES = 30


def classes_asked(request: AnyRequest, census: Census) -> list[str]:
    """The most used first."""
    known, counts = census.snapshot.vocabulary, census.classes()
    asked = Search.parse((name, request.GET.get(name, "")) for name in ("schema", "q"))
    names = known.schemas[schema].classes if (schema := asked.get("schema")) else known.classes
    found = with_words((known.classes[name] for name in names), asked.q)
    return sorted(found, key=lambda name: (-counts[name], name))


def classes_page(request: HttpRequest) -> HttpResponse:
    census = terms.census_of(request)
    known, links = census.snapshot.vocabulary, terms.links_of(census)
    names, counts, whole = classes_asked(request, census), census.classes(), census.usage().records
    shown, pager = terms.paged(request, names)
    context = {
        "level": "schemas",
        "tab": "classes",
        "total": len(names),
        "rows": [
            (
                known.classes[n],
                terms.Bar(counts[n], whole, links.records(census.search(("type", n)))),
            )
            for n in shown
        ],
        "schemas": [schema for schema in known.schemas.values() if schema.classes],
        "pager": pager,
        "edit_url": terms.edit_url(request, ResourceClass),
        "json_url": terms.json_url(request, links),
    }
    return render(request, "schemas/classes.html", context)


def class_page(request: HttpRequest, name: str) -> HttpResponse:
    census = terms.census_of(request)
    known, links = census.snapshot.vocabulary, terms.links_of(census)
    resource_class = terms.term_named(known.classes, name)
    counts, among = census.classes(), ("type", name)
    used = census.usage(among).own.most_common(_MOST_ATTRIBUTES)
    ends = {}
    for end in ("domain", "range"):
        found = census.by_use(find_attributes({end: name}))
        ends[end] = {
            "total": len(found),
            "rows": terms.attribute_rows(census, found[:_MOST_ATTRIBUTES]),
            "url": links.page("attributes/", [(end, name)]),
        }
    context = {
        "level": "schemas",
        "class": resource_class,
        "iri": known.iri(name, settings.STRATALOG_BASE_URL),
        "translations": terms.translations(resource_class),
        "count": counts[name],
        "records_url": links.records(census.search(among)),
        "used": terms.attribute_rows(census, [attribute for attribute, _ in used], among),
        "tiles": terms.value_tiles(census, census.telling_values(5, among), among),
        "tree": terms.family_tree(known.subclassing, name, counts),
        "schemas": [schema for schema in known.schemas.values() if name in schema.classes],
        "locate_url": links.page("locate/", [("range", name)]),
        "edit_url": terms.edit_url(request, ResourceClass, name),
        "json_url": terms.json_url(request, links),
    }
    return render(request, "schemas/class.html", context | ends)


urlpatterns = [
    path("classes/", classes_page, name="classes"),
    re_path(rf"^classes/{terms.NAME}/\Z", class_page, name="class"),
]
