"""Parts that the pages of schemas, attributes and classes share."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple, TypeVar

from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from catalogue.search.census import Census
from catalogue.search.state import Pair, Search
from catalogue.search.terms import ValueCount
from portal.links import Links
from portal.pages.paging import Pager, pager
from portal.requests import AnyRequest, snapshot_of
from schemas.definitions import TermDefinition
from schemas.errors import NotFound
from schemas.models import Attribute, MetadataSchema, ResourceClass
from schemas.trees import tree
from schemas.vocabulary import Hierarchy

T = TypeVar("T")

# A term's name can end in a slash, as its IRI can, but has no other.
NAME = r"(?P<name>[^/]+/?)"

_MOST_BRANCHES = 400
_PAGE_SIZE = 50


class Bar(NamedTuple):
    """A count, drawn as a share of some whole."""

    records: int
    whole: int
    url: str

    @property
    def width(self) -> str:
        """In per cent, and never too thin to see."""
        return f"{max(100 * self.records / self.whole, 1):.1f}" if self.records else "0"

    @property
    def share(self) -> str:
        """Rounding never says none or all of what is only nearly so."""
        rounded = round(100 * self.records / max(self.whole, 1))
        if self.records and not rounded:
            return "<1%"
        return ">99%" if rounded == 100 and self.records < self.whole else f"{rounded}%"


def census_of(request: AnyRequest) -> Census:
    exact = Search.parse([("exact", request.GET.get("exact", ""))]).exact
    return Census(snapshot_of(request), exact=exact)


def paged(request: HttpRequest, names: list[str]) -> tuple[list[str], Pager]:
    asked = Search.parse((name, request.GET.get(name, "")) for name in ("page", "page_size"))
    page, size = asked.number("page", 1), asked.number("page_size", _PAGE_SIZE)
    return names[(page - 1) * size : page * size], pager(request, page, size, len(names))


def term_named(terms: Mapping[str, T], name: str) -> T:
    if name not in terms:
        raise NotFound(_("Nothing here is named “%(name)s”.") % {"name": name[:200]})
    return terms[name]


def links_of(census: Census) -> Links:
    return Links(census.snapshot.view.world)


def attribute_rows(
    census: Census, names: Iterable[str], *among: Pair, schema: str = ""
) -> list[dict[str, Any]]:
    """For `schemas/attribute_rows.html`: each attribute with its use among some records."""
    terms, links = census.snapshot.vocabulary, links_of(census)
    used, whole = census.attributes(*among), census.usage(*among).records
    return [
        {
            "attribute": terms.attributes[name],
            "label": terms.label(name, schema),
            "member": terms.member(schema, name),
            "bar": Bar(used[name], whole, links.records(census.search(*among, ("has", name)))),
        }
        for name in names
    ]


def value_bars(
    census: Census, attribute: str, values: list[ValueCount], *among: Pair
) -> list[tuple[str, Bar]]:
    links = links_of(census)
    searches = [census.search(*among, (f"f.{attribute}", value.value)) for value in values]
    return [
        (value.label, Bar(value.count, values[0].count, links.records(search)))
        for value, search in zip(values, searches, strict=True)
    ]


def value_tiles(
    census: Census, values: Mapping[str, list[ValueCount]], *among: Pair
) -> list[dict[str, Any]]:
    return [
        {
            "label": census.snapshot.vocabulary.label(name, dict(among).get("schema", "")),
            "values": value_bars(census, name, counts, *among),
            "url": links_of(census).values(name, census.search(*among)),
        }
        for name, counts in values.items()
        if counts
    ]


def drawn_tree(
    hierarchy: Hierarchy, names: Iterable[str], counts: Mapping[str, int], current: str = ""
) -> dict[str, Any]:
    """For `schemas/tree.html`, which nests lists by opening and closing them row by row."""
    branches = tree(hierarchy, names)
    shown = branches[:_MOST_BRANCHES]
    depths = [branch.depth for branch in shown[1:]] + [0]
    rows = [
        {
            **branch._asdict(),
            "count": counts.get(branch.name, 0),
            "current": branch.name == current,
            "opens": following > branch.depth,
            "closes": range(branch.depth - following),
        }
        for branch, following in zip(shown, depths, strict=False)
    ]
    return {"rows": rows, "left_out": len(branches) - len(shown)}


def family_tree(hierarchy: Hierarchy, name: str, counts: Mapping[str, int]) -> dict[str, Any]:
    """What is above and below one term. Empty if it stands alone."""
    family = sorted(hierarchy.above(name) | hierarchy.below(name))
    return drawn_tree(hierarchy, family, counts, name) if len(family) > 1 else {}


def translations(term: TermDefinition) -> list[tuple[str, str]]:
    return sorted(pair for pair in term.labels.items() if pair[0] and pair[1] != term.label)


def edit_url(
    request: HttpRequest, model: type[Attribute | ResourceClass | MetadataSchema], name: str = ""
) -> str:
    """Where this reader may change the term or, without a name, add one. Empty if nowhere."""
    action, kind = "change" if name else "add", model._meta.model_name
    if not request.user.has_perm(f"schemas.{action}_{kind}"):
        return ""
    number = model.objects.filter(name=name).values_list("pk", flat=True)
    return reverse(f"admin:schemas_{kind}_{action}", args=[*number] if name else [])


def json_url(request: HttpRequest, links: Links) -> str:
    pairs = [(name, request.GET[name]) for name in request.GET if request.GET[name]]
    return links.page(f"api{request.path_info}", pairs)
