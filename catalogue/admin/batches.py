"""The catalogue's history as batches: what each did, and undoing one."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from django.utils.translation import gettext as _

from catalogue.admin import history
from catalogue.admin.history import PAGE_SIZE, staff_page
from catalogue.editing import undoing
from catalogue.jobs.models import ACTIVE
from catalogue.jobs.undoing import undo_later
from catalogue.models import Batch, Change

# A preview has to be quick, so of a larger batch it looks at this many records.
_PREVIEWED = 20_000
_EXAMPLES = 8
# A batch with more changes than this is undone in the background.
_UNDONE_AT_ONCE = 1_000
_READ, _WRITE = "catalogue.view_batch", "catalogue.change_record"


@admin.register(Batch)
class BatchAdmin(admin.ModelAdmin[Batch]):
    def get_urls(self) -> list[URLPattern]:
        routes: list[tuple[str, Callable[..., HttpResponse], str, str]] = [
            ("", listing, _READ, "changelist"),
            ("deleted/", history.deleted, _READ, "deleted"),
            ("record/<str:id>/", history.record_history, _READ, "record"),
            ("record/<str:id>/<number:version>/restore/", history.restore, _WRITE, "restore"),
            ("<number:number>/", details, _READ, "change"),
            ("<number:number>/undo/", undo, _WRITE, "undo"),
        ]
        return [
            path(route, self._guarded(view, permission), name=f"catalogue_batch_{name}")
            for route, view, permission, name in routes
        ]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def _guarded(self, view: Callable[..., HttpResponse], permission: str) -> Any:
        def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
            # Whoever may change records may also see how they came to be as they are.
            if not any(map(request.user.has_perm, (permission, _WRITE))):
                raise PermissionDenied
            return view(request, **arguments)

        return self.admin_site.admin_view(guarded)


def listing(request: HttpRequest) -> HttpResponse:
    batches, filters = Batch.objects.order_by("-id").prefetch_related("undone_by"), []
    for field, label in (("kind", _("Every kind of change")), ("actor", _("By anyone"))):
        used = Batch.objects.exclude(**{field: ""}).order_by(field).values_list(field, flat=True)
        options, chosen = list(used.distinct()), request.GET.get(field, "")
        filters.append((field, label, chosen, options))
        if chosen:
            batches = batches.filter(**{field: chosen}) if chosen in options else batches.none()
    page = Paginator(batches, PAGE_SIZE).get_page(request.GET.get("page"))
    # An edit of a few records is best known by their titles.
    small = [batch for batch in page if batch.finished and _size(batch) <= 3]
    touched = Change.objects.filter(batch__in=small).order_by("id")
    pairs = list(touched.values_list("batch", "record__identifier"))
    titles = history.titles([id_ for _batch, id_ in pairs])
    rows = [
        (batch, {id_: titles.get(id_, id_) for number, id_ in pairs if number == batch.pk})
        for batch in page
    ]
    context = {"title": _("History"), "page": page, "rows": rows, "filters": filters}
    return staff_page(request, "history/batches.html", context)


def details(request: HttpRequest, number: int) -> HttpResponse:
    batch = undoing.find_batch(number)
    ids = batch.changes.order_by("id").values_list("id", flat=True)
    page = Paginator(ids, PAGE_SIZE).get_page(request.GET.get("page"))
    changes = Change.objects.filter(id__in=list(page)).select_related("record").order_by("id")
    context = {
        "title": _("Batch %(number)s") % {"number": batch.pk},
        "batch": batch,
        "page": page,
        "versions": history.shown(list(changes)),
    }
    return staff_page(request, "history/batch.html", context)


def undo(request: HttpRequest, number: int) -> HttpResponse:
    batch = undoing.find_batch(number)
    if request.method == "POST":
        if making := batch.jobs.filter(state__in=ACTIVE).first():
            messages.warning(request, _("The batch is still being made. Stop it, then undo it."))
            return redirect("admin:jobs_job_change", making.pk)
        if batch.changes.all()[_UNDONE_AT_ONCE:].exists():
            job = undo_later(batch, request.user.get_username())
            return redirect("admin:jobs_job_change", job.pk)
        report = undoing.undo(batch, actor=request.user.get_username())
        if report.batch is None:
            messages.warning(request, _("Nothing could be undone."))
            return redirect("admin:catalogue_batch_undo", number)
        if report.failed:
            message = _("Batch %(number)s is undone, except for the records listed below.")
            messages.warning(request, message % {"number": number})
        else:
            messages.success(request, _("Batch %(number)s is undone.") % {"number": number})
        return redirect("admin:catalogue_batch_change", report.batch)
    context = {"title": _("Undo batch %(number)s?") % {"number": number}, "batch": batch}
    return staff_page(request, "history/undo.html", context | _preview(batch))


def _preview(batch: Batch) -> dict[str, Any]:
    headings = {
        undoing.KEEP: _("Changed since, and left as they are"),
        undoing.DELETE: _("To be deleted, as the batch created them"),
        undoing.REVERT: _("To be put back as they were"),
        undoing.RESTORE: _("To be restored, as the batch deleted them"),
        undoing.NOTHING: _("Already as they were"),
    }
    counts: Counter[str] = Counter()
    examples: dict[str, list[undoing.Step]] = {action: [] for action in headings}
    partial = False
    for steps, share in undoing.plan(batch):
        for step in steps:
            counts[step.action] += 1
            if counts[step.action] <= (PAGE_SIZE if step.action == undoing.KEEP else _EXAMPLES):
                examples[step.action].append(step)
        if partial := counts.total() >= _PREVIEWED and share < 1:
            break
    titles = history.titles([step.id for steps in examples.values() for step in steps])
    groups = [
        {
            "heading": headings[action],
            "count": counts[action],
            "examples": [(step, titles.get(step.id, step.id)) for step in steps],
            "more": counts[action] - len(steps),
        }
        for action, steps in examples.items()
        if steps
    ]
    idle = counts[undoing.KEEP] + counts[undoing.NOTHING]
    seen = counts.total()
    return {"groups": groups, "partial": partial, "seen": seen, "possible": partial or seen > idle}


def _size(batch: Batch) -> int:
    return sum(batch.report.get(action, 0) for action in ("created", "updated", "deleted"))
