"""The page that combines conditions on the schema with conditions on the data."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path

from catalogue.search.locating import located_values
from catalogue.search.occurrences import Occurrence
from catalogue.search.snapshot import Snapshot
from catalogue.search.spelling import suggest
from catalogue.search.state import Search
from catalogue.search.usage import usage
from portal.links import Links
from portal.pages.options import Options, term_options
from portal.pages.paging import pager
from portal.pages.value_rows import value_row
from portal.pages.values import page_of, scope_chips
from portal.requests import snapshot_of
from portal.value_requests import OF_ATTRIBUTES, located_of, scope_of, text_of

_ATTRIBUTES, _VALUES = 20, 5


def locate_page(request: HttpRequest) -> HttpResponse:
    snapshot, words, page = snapshot_of(request), text_of(request, "q"), page_of(request)
    links, scope = Links(snapshot.view.world), scope_of(request, "schema", "exact")
    chosen = {name: request.GET.get(name, "").strip() for name in OF_ATTRIBUTES}
    kept = [*scope, *(("exact", text) for text in request.GET.getlist("exact"))]
    here = Search((*((n, text) for n, text in {"q": words, **chosen}.items() if text), *kept))
    found = located_of(request, snapshot) if here.pairs else []
    spelling = suggest(Search((("q", words),)), snapshot) if words and not found else ""
    context = {
        "level": "values",
        "q": words,
        "asked": bool(here.pairs),
        "chosen": chosen,
        "options": _options(snapshot, chosen),
        "kept": kept,
        "chips": scope_chips(request, scope, snapshot, links),
        "total": len(found),
        "found": [
            _shown(snapshot, links, each, words)
            for each in found[(page - 1) * _ATTRIBUTES :][:_ATTRIBUTES]
        ],
        "spelling": spelling,
        "spelling_url": links.page("locate/", here.setting("q", spelling)),
        "anywhere_url": words and len(here.pairs) > 1 and links.page("locate/", [("q", words)]),
        "pager": pager(request, page, _ATTRIBUTES, len(found)),
        "json_url": links.page("api/locate/", here),
    }
    return render(request, "search/locate.html", context)


def _shown(snapshot: Snapshot, links: Links, found: Occurrence, words: str) -> dict[str, object]:
    values, among = located_values(snapshot, found, words, _VALUES)
    return {
        "name": found.attribute,
        "records": found.records,
        "records_url": links.records(found.search),
        "values_url": links.values(found.attribute, among.setting("q", words)),
        "rows": [value_row(links, found.attribute, value, among) for value in values],
    }


def _options(snapshot: Snapshot, chosen: dict[str, str]) -> dict[str, Options]:
    """Only what can lead somewhere: the terms around the attributes in use."""
    terms = snapshot.vocabulary
    used = [terms.attributes[name] for name in usage(snapshot, Search((("listed", "any"),))).own]
    names = {attribute.name for attribute in used}
    schemas = [
        (name, schema.label)
        for name, schema in sorted(terms.schemas.items())
        if name == chosen["schema"] or not names.isdisjoint(schema.members)
    ]
    refined = (above for name in names for above in terms.refinement.above(name) - {name})
    ranges = (name for each in used for name in each.range + each.range_hints)
    domains = (name for each in used for name in each.domain + each.domain_hints)
    return {
        "schema": schemas,
        "range": term_options(ranges, chosen["range"]),
        "domain": term_options(domains, chosen["domain"]),
        "refines": term_options(refined, chosen["refines"]),
    }


urlpatterns = [path("locate/", locate_page, name="locate")]
