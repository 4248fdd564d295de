"""What a request asks of the value level, alike for its pages and its API."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.limits import limits
from catalogue.reading import read_faces
from catalogue.search.locating import locate
from catalogue.search.occurrences import Occurrence, holding
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.tenures import Tenures, tenures
from catalogue.search.terms import LINK, text_term, value_count
from catalogue.search.values import ValueList, among_holders
from portal.requests import AnyRequest
from schemas.errors import BadParameter, NotFound
from schemas.filters import find_attributes

VALUE_SORTS = ("count", "name")
OF_ATTRIBUTES = ("schema", "range", "domain", "refines")

# On the value level these mean something else, or nothing.
_NOT_OF_RECORDS = ("q", "sort", "page", "page_size", "facet", "facet_size")


class AskedValue(NamedTuple):
    """`record` is the target's id if the value is a link."""

    value: str
    label: str
    record: str
    among: Search
    held: Occurrence
    times: Tenures


def scope_of(request: AnyRequest, *others: str) -> Search:
    """The records among which to look: any condition of a record search but `q` and `others`."""
    return Search.parse(
        (name, value)
        for name, values in request.GET.lists()
        for value in values
        if name not in (*_NOT_OF_RECORDS, *others) and not name.startswith("at.")
    )


def text_of(request: AnyRequest, name: str) -> str:
    text = request.GET.get(name, "").strip()
    if len(text) > (longest := limits().query_characters):
        raise BadParameter(name, f"the text is over the limit of {longest:,} characters.")
    return text


def value_list_of(request: AnyRequest, snapshot: Snapshot, attribute: str) -> tuple[ValueList, str]:
    """The list and its order."""
    _check(snapshot, attribute)
    words, starts = text_of(request, "q"), text_of(request, "starts")
    sort = request.GET.get("sort") or ("name" if starts else "count")
    if sort not in VALUE_SORTS:
        raise BadParameter("sort", f"“{sort[:80]}” is not one of {', '.join(VALUE_SORTS)}.")
    search = among_holders(snapshot, attribute, scope_of(request))
    return ValueList(snapshot, attribute, search, words, starts), sort


def value_of(request: AnyRequest, snapshot: Snapshot, attribute: str) -> AskedValue:
    """A value that the reader can see at no time does not exist."""
    _check(snapshot, attribute)
    if not (text := request.GET.get("value", "")):
        raise BadParameter("value", "give a value, as the list of values has it.")
    among, shown = scope_of(request), value_count(text_term(text), 0)
    times = tenures(snapshot.view, attribute, shown.value, among)
    if not times.records:
        names = {"label": snapshot.vocabulary.label(attribute), "value": text[:80]}
        raise NotFound(_("No record has “%(value)s” as its %(label)s.") % names)
    held = holding(snapshot, attribute, shown.value, among)
    if text.startswith(LINK):
        ids = [text.removeprefix(LINK)]
        for face in (read_faces(ids, snapshot.view) or read_faces(ids, times.view)).values():
            return AskedValue(text, face.title, face.id, among, held, times)
    return AskedValue(shown.value, shown.label, "", among, held, times)


def located_of(request: AnyRequest, snapshot: Snapshot) -> list[Occurrence]:
    """Here `schema` and `exact` choose attributes, not records."""
    conditions = {name: request.GET.get(name, "") for name in (*OF_ATTRIBUTES, "exact")}
    search = scope_of(request, "schema", "exact").setting("q", text_of(request, "q"))
    return locate(snapshot, find_attributes(conditions), search)


def _check(snapshot: Snapshot, attribute: str) -> None:
    if attribute not in snapshot.vocabulary.attributes:
        raise NotFound(_("There is no attribute “%(name)s”.") % {"name": attribute[:80]})
