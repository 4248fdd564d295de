"""What the editor's script asks while one types. Answers are small however large the catalogue."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from catalogue.admin.editor import inputs, linking
from catalogue.dates import read_date
from catalogue.records import LITERAL, RECORD, URI
from catalogue.reduction import EVERYTHING
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from catalogue.search.terms import ValueCount
from catalogue.search.values import ValueList
from schemas.errors import BadParameter
from schemas.vocabulary import vocabulary

_MOST = 8
_ALL_RECORDS = Search((("listed", "any"),))


def suggest(request: HttpRequest) -> HttpResponse:
    """Each result has the `text` to enter, and may have a `label`, `note` and `count` to show and
    a `kind`, `target` and `create` for its row."""
    asked, terms = request.GET, vocabulary()
    text, schema, what = asked.get("q", "").strip()[:200], asked.get("schema", ""), asked.get("for")
    results: list[dict[str, Any]]
    if what in ("attribute", "class"):
        adding, types = what == "attribute", asked.getlist("type")
        names = inputs.addable(text, schema, types) if adding else inputs.assignable(text)
        results = [{"text": n, "label": terms.label(n, schema), "note": n} for n in names[:_MOST]]
    elif what == "role":
        results = [{"text": value.label, "count": value.count} for value in _used("role", text)]
    elif what in terms.attributes:
        results = _values(inputs.input_for(what, schema), asked.get("kind", LITERAL), text)
    else:
        raise BadParameter("for", "it must be an attribute's name, attribute, class or role.")
    return JsonResponse({"results": results})


def date_reading(request: HttpRequest) -> HttpResponse:
    text = request.GET.get("q", "").strip()[:200]
    return render(request, "editor/date.html", {"text": text, "date": read_date(text)})


def _used(attribute: str, text: str) -> list[ValueCount]:
    found = ValueList(snapshot(EVERYTHING), attribute, _ALL_RECORDS, text).page("count", 0, _MOST)
    # The index holds only the beginning of a very long value.
    return [value for value in found if value.record or value.value == value.label]


def _values(input_: inputs.Input, kind: str, text: str) -> list[dict[str, Any]]:
    used = _used(input_.attribute, text)
    counts = {value.record: value.count for value in used if value.record}
    results: list[dict[str, Any]] = []
    if kind != RECORD:
        results += [
            {"text": value.label, "count": value.count, "kind": _kind_of(value.label, input_, kind)}
            for value in used
            if not value.record and "\n" not in value.label
        ]
    if RECORD in input_.kinds and (kind == RECORD or input_.classes or counts):
        found = linking.candidates(snapshot(EVERYTHING), text, input_, list(counts))
        for record in found:
            fitting = vocabulary().is_a(record.types, input_.classes)
            if kind == RECORD or fitting or record.id in counts:
                link = {"kind": RECORD, "target": record.id, "count": counts.get(record.id)}
                title = " ".join(record.title.split())
                results.append({"text": title, "note": linking.describe(record), **link})
    if _is_address(text) and URI in input_.kinds:
        if kind != URI:
            results.append({"text": text, "label": _("Use it as an outside URI"), "kind": URI})
    elif kind == RECORD and text:
        made = {"text": text, "kind": RECORD, "chosen": _("A new record, made when you save")}
        results += [{**made, "label": label, "create": c} for c, label in linking.creatable(input_)]
    return results


def _kind_of(text: str, input_: inputs.Input, kind: str) -> str:
    return kind if _is_address(text) or LITERAL not in input_.kinds else LITERAL


def _is_address(text: str) -> bool:
    return text.startswith(("http://", "https://")) and " " not in text
