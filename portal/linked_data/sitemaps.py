"""What crawlers are told: every public record by sitemap, and no walking of the searches."""

from collections.abc import Iterable
from urllib.parse import quote
from xml.sax.saxutils import escape

from django.conf import settings
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import get_script_prefix, path, re_path
from django.views.decorators.http import require_safe

from catalogue.contexts import World
from catalogue.database import next_id
from catalogue.dimensions import stored_context_reader
from catalogue.models import Record
from schemas.errors import NotFound
from schemas.vocabulary import vocabulary

# Each sitemap covers a range of record numbers, so the last costs no more than the first.
PER_SITEMAP = 20_000
# The protocol allows no more in one file.
_MOST_ENTRIES = 50_000

_COSTLY = (
    # Every search, facet, page number and world is a query string.
    "*?",
    *("facet/", "export/", "search/", "locate/", "changes/", "mediator/", "sparql", "api/"),
    *("admin/", "oai"),
)


@require_safe
def robots(request: HttpRequest) -> HttpResponse:
    lines = ["User-agent: *", *(f"Disallow: {get_script_prefix()}{each}" for each in _COSTLY)]
    lines += ["", f"Sitemap: {settings.STRATALOG_BASE_URL}/sitemap.xml", ""]
    return HttpResponse("\n".join(lines), "text/plain; charset=utf-8")


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    numbers = range(1, (next_id(Record) - 2) // PER_SITEMAP + 2)
    names = ["pages", *(f"records-{n}" for n in numbers if _rows(n).exists())]
    return _xml("sitemapindex", "sitemap", ((f"sitemap-{name}.xml", "") for name in names))


@require_safe
def pages(request: HttpRequest) -> HttpResponse:
    terms = vocabulary()
    paths = ["", "records/", "values/", "schemas/", "attributes/", "classes/"]
    paths += [f"schemas/{name}/" for name in terms.schemas]
    # The standards' own terms have pages elsewhere that a search engine should prefer.
    for folder, names in (("attributes", terms.attributes), ("classes", terms.classes)):
        paths += [f"{folder}/{n}/" for n in names if not terms.namespaces.get(n.partition(":")[0])]
    return _xml("urlset", "url", ((each, "") for each in paths[:_MOST_ENTRIES]))


@require_safe
def records(request: HttpRequest, number: str) -> HttpResponse:
    rows = _rows(int(number)).order_by("id").values_list("identifier", "modified", "context__text")
    if not rows:
        raise NotFound("There is no such sitemap.")
    world, read = World.default(), stored_context_reader()
    entries = (
        (f"records/{identifier}/", modified.isoformat(timespec="seconds"))
        for identifier, modified, context in rows
        if not context or read(context).holds(world)
    )
    return _xml("urlset", "url", entries)


def _rows(number: int) -> QuerySet[Record]:
    numbers = ((number - 1) * PER_SITEMAP + 1, number * PER_SITEMAP)
    return Record.objects.filter(id__range=numbers, public=True, listed=True, deleted=False)


def _xml(root: str, tag: str, entries: Iterable[tuple[str, str]]) -> HttpResponse:
    base = escape(settings.STRATALOG_BASE_URL)
    body = "".join(
        f"<{tag}><loc>{base}/{quote(address, safe='/:@,=+~')}</loc>"
        f"{modified and f'<lastmod>{modified}</lastmod>'}</{tag}>\n"
        for address, modified in entries
    )
    start = f'<{root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">'
    content = f'<?xml version="1.0" encoding="UTF-8"?>\n{start}\n{body}</{root}>\n'
    return HttpResponse(content, "application/xml; charset=utf-8")


urlpatterns = [
    path("robots.txt", robots, name="robots"),
    path("sitemap.xml", index, name="sitemap"),
    path("sitemap-pages.xml", pages),
    re_path(r"^sitemap-records-(?P<number>[1-9][0-9]{0,8})\.xml\Z", records),
]
