"""One record's history, restoring a version of it, and the list of deleted records."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from django.contrib import admin, messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _

from catalogue import storage
from catalogue.differences import Differences, differences
from catalogue.editing import history
from catalogue.models import Change, Record
from catalogue.reading import read_faces
from catalogue.records import RecordData
from catalogue.reduction import EVERYTHING, entitle
from schemas.errors import Conflict, NotFound
from schemas.vocabulary import vocabulary

PAGE_SIZE = 25


class Shown(NamedTuple):
    change: Change
    title: str
    differences: Differences


def staff_page(
    request: HttpRequest, template: str, context: dict[str, Any], status: int = 200
) -> HttpResponse:
    return render(request, template, admin.site.each_context(request) | context, status=status)


def shown(changes: Sequence[Change]) -> list[Shown]:
    made = history.versions_made(changes)
    _name(record for version in made for record in (version.before, version.after))
    return [
        Shown(change, next((r.title for r in (after, before) if r), ""), differences(before, after))
        for change, before, after in made
    ]


def record_history(request: HttpRequest, id: str) -> HttpResponse:
    changes = history.changes_of(id)
    if not (newest := shown(list(changes[:1]))):
        raise NotFound(f"There has never been a record “{id}”.")
    page = Paginator(changes, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "title": _("History of “%(title)s”") % {"title": newest[0].title[:120]},
        "row": newest[0].change.record,
        "page": page,
        "versions": shown(list(page)),
    }
    return staff_page(request, "history/record.html", context)


def restore(request: HttpRequest, id: str, version: int) -> HttpResponse:
    earlier, status = history.content_at(id, version), 200
    present = storage.load([id]).get(id)
    expected = present.version if present else 0
    if request.method == "POST":
        try:
            if request.POST.get("expected") != str(expected):
                raise Conflict
            history.restore(id, version, expected=expected, actor=request.user.get_username())
        except Conflict:
            status = 409
        else:
            messages.success(request, _("Restored version %(version)s.") % {"version": version})
            return redirect("admin:catalogue_batch_record", id)
    _name([earlier, present])
    named = {"version": version, "title": earlier.title[:120]}
    context = {
        "title": _("Restore version %(version)s of “%(title)s”?") % named,
        "earlier": earlier,
        "present": present,
        "expected": expected,
        "publishes": _publishes(present, earlier),
        "differences": differences(present, earlier),
        "stale": status == 409,
    }
    return staff_page(request, "history/restore.html", context, status)


def deleted(request: HttpRequest) -> HttpResponse:
    q = request.GET.get("q", "").replace("\x00", "").strip()
    page = Paginator(history.deletions(q), PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"title": _("Deleted records"), "q": q, "page": page, "rows": shown(list(page))}
    return staff_page(request, "history/deleted.html", context)


def titles(ids: Sequence[str]) -> dict[str, str]:
    """A deleted record has the title that it had last."""
    found = {id_: face.title for id_, face in read_faces(ids, EVERYTHING).items()}
    gone = Record.objects.filter(identifier__in=set(ids) - found.keys())
    for change in history.deletions().filter(record__in=gone):
        if record := history.content_before(change):
            entitle(record, vocabulary())
            found[record.id] = record.title
    return found


def _name(records: Iterable[RecordData | None]) -> None:
    """Give each its title, and its links theirs."""
    existing = [record for record in records if record]
    faces = read_faces({i for record in existing for i in record.linked_ids()}, EVERYTHING)
    for record in existing:
        record.links = faces
        entitle(record, vocabulary())


def _publishes(present: RecordData | None, earlier: RecordData) -> bool:
    """Whether restoring would show visitors something that is private now."""
    if present is None or not earlier.public:
        return False
    private = {(s.attribute, s.value) for s in present.statements if not s.public}
    exposed = (s.public and (s.attribute, s.value) in private for s in earlier.statements)
    return not present.public or any(exposed)
