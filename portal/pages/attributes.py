"""The list of attributes, and the page of one."""

from collections.abc import Iterable
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path, re_path

from catalogue.search.census import Census
from portal.pages import terms
from portal.requests import AnyRequest
from schemas.errors import BadParameter
from schemas.filters import AttributeFilter, find_attributes
from schemas.models import Attribute
from schemas.vocabulary import Hierarchy, Vocabulary

COMMONEST = 10


def attributes_asked(request: AnyRequest, census: Census) -> list[str]:
    names = find_attributes(request.GET)
    if (sort := request.GET.get("sort") or "count") not in ("count", "name"):
        raise BadParameter("sort", f"“{sort[:80]}” is not one of count, name.")
    return census.by_use(names) if sort == "count" else names


def attributes_page(request: HttpRequest) -> HttpResponse:
    census = terms.census_of(request)
    names, links = attributes_asked(request, census), terms.links_of(census)
    shown, pager = terms.paged(request, names)
    given = [(n, request.GET[n]) for n in AttributeFilter.base_filters if request.GET.get(n)]
    context = {
        "level": "schemas",
        "tab": "attributes",
        "total": len(names),
        "rows": terms.attribute_rows(census, shown),
        "pager": pager,
        "menus": _menus(census.snapshot.vocabulary, dict(given)),
        "chips": [
            {
                "label": AttributeFilter.base_filters[name].label,
                "value": "" if name == "exact" else value,
                "url": links.page("attributes/", [pair for pair in given if pair[0] != name]),
            }
            for name, value in given
        ],
        "locate_url": links.page("locate/", [pair for pair in given if pair[0] != "q"]),
        "edit_url": terms.edit_url(request, Attribute),
        "json_url": terms.json_url(request, links),
    }
    return render(request, "schemas/attributes.html", context)


def attribute_page(request: HttpRequest, name: str) -> HttpResponse:
    census = terms.census_of(request)
    known, links = census.snapshot.vocabulary, terms.links_of(census)
    attribute = terms.term_named(known.attributes, name)
    used, has, sizes = census.usage(), ("has", name), census.schemas()
    context = {
        "level": "schemas",
        "attribute": attribute,
        "iri": known.iri(name, settings.STRATALOG_BASE_URL),
        "translations": terms.translations(attribute),
        "bar": terms.attribute_rows(census, [name])[0]["bar"],
        "exact": census.exact,
        "refined": any(used.own[each] for each in known.refinement.below(name) - {name}),
        "own_count": used.own[name],
        "other_scope_url": links.page(f"attributes/{name}/", [("exact", "1")] * (not census.exact)),
        "by_schema": [
            (
                known.schemas[schema].label,
                terms.Bar(n, sizes[schema], links.records(census.search(has, ("schema", schema)))),
            )
            for schema, n in census.schemas(has).most_common(COMMONEST)
            if schema in known.schemas
        ],
        "values": terms.value_bars(census, name, census.values(name, COMMONEST)),
        "values_url": links.values(name, census.search()),
        "tree": terms.family_tree(known.refinement, name, census.attributes()),
        "refinements": len(known.refinement.below(name)) - 1,
        "refinements_url": links.page("attributes/", [("refines", name)]),
        "schemas": [
            (s, s.members[name], known.label(name, s.name))
            for s in known.schemas.values()
            if name in s.members
        ],
        "edit_url": terms.edit_url(request, Attribute, name),
        "json_url": terms.json_url(request, links),
    }
    return render(request, "schemas/attribute.html", context)


def _menus(known: Vocabulary, given: dict[str, str]) -> list[dict[str, Any]]:
    """Each menu offers only what can find something."""

    def options(parameter: str, names: Iterable[str], within: Hierarchy) -> list[tuple[str, str]]:
        offered = {above for name in names for above in within.above(name)}
        offered.update(filter(None, [given.get(parameter)]))
        labelled = [(name, f"{known.label(name)} ({name})") for name in offered]
        return sorted(labelled, key=lambda option: option[1].casefold())

    attributes, classes = known.attributes.values(), known.subclassing
    menus = {
        "schema": [(name, schema.label) for name, schema in known.schemas.items()],
        "domain": options(
            "domain", (c for a in attributes for c in a.domain + a.domain_hints), classes
        ),
        "range": options(
            "range", (c for a in attributes for c in a.range + a.range_hints), classes
        ),
        "refines": options("refines", known.refinement.children, known.refinement),
    }
    filters = AttributeFilter.base_filters
    return [
        {"name": name, "label": filters[name].label, "options": each, "chosen": given.get(name)}
        for name, each in menus.items()
    ]


urlpatterns = [
    path("attributes/", attributes_page, name="attributes"),
    re_path(rf"^attributes/{terms.NAME}/\Z", attribute_page, name="attribute"),
]
