"""The advanced search form. It ends in the address of an ordinary search."""

from itertools import zip_longest
from urllib.parse import parse_qsl, urlencode

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.translation import gettext_lazy as _

from catalogue.limits import limits
from catalogue.search import rules
from catalogue.search.columns import SCOPES
from catalogue.search.rules import Rule, pairs_of, rules_of
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.usage import usage
from catalogue.search.values import ValueList
from portal.links import Links
from portal.pages.chips import chips, condition_label
from portal.pages.options import Options, term_options
from portal.requests import search_of, snapshot_of
from schemas.errors import BadParameter

_OPERATORS = {
    rules.CONTAINS: _("contains"),
    rules.OMITS: _("does not contain"),
    rules.IS: _("is"),
    rules.ANY_OF: _("is one of"),
    rules.IS_NOT: _("is not"),
    rules.HAS: _("has any value"),
    rules.LACKS: _("has no value"),
}
# Parameters that have a control of their own, under the same name.
_FIELDS = ("from", "to", "date", *SCOPES, "listed", "exact", "sort")
_FEWEST_ROWS, _MOST_OPTIONS = 3, 200


def advanced_page(request: HttpRequest) -> HttpResponse:
    snapshot = snapshot_of(request)
    links, problem = Links(snapshot.view.world), ""
    if "operator" not in request.GET:
        rows, fields, kept = _prefilled(search_of(request), snapshot)
        rows.append(Rule())
    else:
        rows, fields, kept = _submitted(request)
        if "more" in request.GET:
            rows.append(Rule())
        else:
            try:
                pairs = [*pairs_of(rows, snapshot, kept), *kept, *fields.items()]
                return redirect(links.records(Search.parse(pairs)))
            except BadParameter as error:
                problem = str(error)
    rows = [*rows, *[Rule()] * (_FEWEST_ROWS - len(rows))][: limits().filters]
    used = usage(snapshot, Search((("listed", "any"),))).family
    dates = snapshot.vocabulary.date_attributes & used.keys()
    context = {
        "level": "records",
        "problem": problem,
        "rows": rows,
        "room": len(rows) < limits().filters,
        "added": "more" in request.GET,
        "fields": fields,
        "attributes": term_options(used, *(row.attribute for row in rows)),
        "operators": _OPERATORS.items(),
        "dates": term_options(dates - {"dc:date"}, fields.get("date", "")),
        "scopes": [
            (name, condition_label(name, snapshot), fields.get(name, ""), options)
            for name in SCOPES
            if (options := _scope_options(snapshot, name, fields.get(name, "")))
        ],
        "supporting": snapshot.marked("unlisted") or fields.get("listed"),
        "kept": [(urlencode([chip[:2]]), chip) for chip in chips(kept, snapshot, links)],
        "hidden": [("keep", urlencode([p])) for p in kept if p not in kept.conditions()],
    }
    return render(request, "search/advanced.html", context, status=400 if problem else 200)


def _prefilled(search: Search, snapshot: Snapshot) -> tuple[list[Rule], dict[str, str], Search]:
    rows = rules_of(search, snapshot)
    # Choices among one attribute's values stay together, as rows or as kept conditions.
    split = {name for name, value in search if name.startswith("f.") and (name, value) not in rows}
    rows = {pair: rule for pair, rule in rows.items() if pair[0] not in split}
    single = (name for name in _FIELDS if name not in SCOPES or len(search.all(name)) == 1)
    fields = {name: search.get(name) for name in single}
    kept = (
        (name, value)
        for name, value in search.without("page")
        if (name, value) not in rows and name not in fields and not name.startswith("at.")
    )
    return list(rows.values()), fields, Search(tuple(kept))


def _submitted(request: HttpRequest) -> tuple[list[Rule], dict[str, str], Search]:
    columns = (request.GET.getlist(name) for name in ("attribute", "operator", "text"))
    rows = [
        Rule(attribute, operator if operator in _OPERATORS else rules.CONTAINS, text.strip())
        for attribute, operator, text in zip_longest(*columns, fillvalue="")
    ]
    fields = {name: request.GET.get(name, "").strip() for name in _FIELDS}
    kept = Search.parse(pair for text in request.GET.getlist("keep") for pair in parse_qsl(text))
    return rows[: limits().filters + 1], fields, kept


def _scope_options(snapshot: Snapshot, name: str, chosen: str) -> Options:
    def in_use() -> Options:
        values = ValueList(snapshot, name, Search((("listed", "any"),)))
        return [value[:2] for value in values.page("count", 0, _MOST_OPTIONS)]

    options = dict(snapshot.remember(("options", name), in_use))
    if chosen:
        options.setdefault(chosen, chosen)
    elif len(options) < 2:
        return []
    return sorted(options.items(), key=lambda option: option[1].casefold())


urlpatterns = [path("search/advanced/", advanced_page, name="advanced")]
