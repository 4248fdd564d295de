"""The page of suggested near-duplicates."""

from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.history import staff_page
from catalogue.cleaning.keying import Cluster, clusters
from catalogue.reduction import EVERYTHING
from catalogue.search.snapshot import Snapshot, snapshot
from catalogue.search.state import Search
from catalogue.search.usage import usage
from catalogue.search.values import ValueList
from portal.links import Links
from portal.pages.cleaning import fields
from schemas.errors import BadParameter

_PAGE_SIZE = 20
# The values of a cluster travel in an address.
_LARGEST = 30
_ALL_RECORDS = Search((("listed", "any"),))
_METHODS = {
    "words": (_("Same words"), _("In any order: “Turner, J.M.W.” and “J. M. W. Turner”.")),
    "letters": (_("Same letters"), _("Whatever the spacing: “Glen Coe” and “Glencoe”.")),
    "endings": (_("Plurals and spellings"), _("“Watercolours” and “watercolor”.")),
    "names": (
        _("Personal names"),
        _("Initials and dates: “Nash, P.” and “Paul Nash (1889–1946)”."),
    ),
}


def suggested(request: HttpRequest) -> HttpResponse:
    index, method = snapshot(EVERYTHING), request.GET.get("method") or "words"
    if method not in _METHODS:
        raise BadParameter("method", f"“{method[:80]}” is not one of {', '.join(_METHODS)}.")
    attribute = request.GET.get("attribute") and fields.attribute_of(request)
    used = {*usage(index, _ALL_RECORDS).own, *filter(None, [attribute])}
    context: dict[str, Any] = {
        "title": gettext("Near-duplicates"),
        "attribute": attribute,
        "attributes": fields.term_choices(used),
        "method": method,
        "methods": _METHODS,
        "explanation": _METHODS[method][1],
    }
    if attribute:
        found = index.remember(
            ("clusters", attribute, method), lambda: _of(index, attribute, method)
        )
        page = Paginator(found, _PAGE_SIZE).get_page(request.GET.get("page"))
        links = Links(EVERYTHING.world)
        context["page"] = page
        context["clusters"] = [
            [
                (
                    value,
                    links.records(_ALL_RECORDS.adding(f"f.{attribute}", value.value)),
                    value.label != " ".join(value.label.split()),
                )
                for value in cluster[:_LARGEST]
            ]
            for cluster in page
        ]
    return staff_page(request, "cleaning/clusters.html", context)


def _of(index: Snapshot, attribute: str, method: str) -> list[Cluster]:
    values = ValueList(index, attribute, _ALL_RECORDS).all()
    # The index holds only the beginning of a very long value.
    return clusters((v for v in values if v.record or v.value == v.label), method)
