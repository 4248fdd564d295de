"""The quality page, and the records behind each of its lines."""

from typing import Any

from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.history import PAGE_SIZE, staff_page
from catalogue.cleaning import quality
from catalogue.cleaning.models import Finding
from catalogue.editing import validation
from catalogue.reading import read_faces
from catalogue.reduction import EVERYTHING
from schemas.errors import NotFound
from schemas.vocabulary import vocabulary

_PATIENCE_SECONDS = 1
_RULES = {
    validation.REQUIRED: (_("Missing required values"), _("The record’s schema asks for one.")),
    validation.CARDINALITY: (_("Too many values"), _("Two hold at once where only one may.")),
    validation.RANGE: (_("Outside the range"), _("Not a value that the attribute takes.")),
    validation.DOMAIN: (_("Outside the domain"), _("Not meant for this class of record.")),
    quality.DATE: (_("Unread dates"), _("Kept as typed, but not understood in full.")),
    quality.LINK: (_("Dangling links"), _("The record linked to is deleted, or never came.")),
}


def overview(request: HttpRequest) -> HttpResponse:
    context = _caught_up()
    counts = Finding.objects.values_list("rule", "attribute").annotate(records=Count("*"))
    rows = sorted(counts, key=lambda row: (-row[2], row[1]))
    context["title"] = gettext("Quality")
    context["rules"] = [
        (rule, *words, [row[1:] for row in rows if row[0] == rule])
        for rule, words in _RULES.items()
    ]
    return staff_page(request, "cleaning/quality.html", context)


def findings(request: HttpRequest, rule: str, attribute: str) -> HttpResponse:
    if rule not in _RULES or attribute not in vocabulary().attributes:
        raise NotFound(gettext("There is nothing at this address."))
    context = _caught_up()
    found = Finding.objects.filter(rule=rule, attribute=attribute).order_by("record_id")
    # Paging through the index alone is quick, however deep.
    numbers = Paginator(found.values_list("record_id", flat=True), PAGE_SIZE)
    page = numbers.get_page(request.GET.get("page"))
    shown = found.filter(record_id__in=list(page))
    rows = list(shown.values_list("record__identifier", "message", "value"))
    faces = read_faces([row[0] for row in rows], EVERYTHING)
    context |= {
        "title": f"{_RULES[rule][0]}: {vocabulary().label(attribute)}",
        "attribute": attribute,
        "page": page,
        "rows": [(faces[id_], message, value) for id_, message, value in rows if id_ in faces],
        "of_the_value": rule in (validation.RANGE, quality.DATE, quality.LINK),
    }
    return staff_page(request, "cleaning/findings.html", context)


def _caught_up() -> dict[str, Any]:
    share = quality.inspect(_PATIENCE_SECONDS)
    return {"checking": share < 1, "percent": int(share * 100)}
