"""The pages of one upload: its columns, its dry run, and its import."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, StreamingHttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _

from catalogue.admin.history import staff_page
from catalogue.admin.jobs import progress_of
from catalogue.admin.uploads.advice import for_the_browser
from catalogue.admin.uploads.settings_form import SettingsForm
from catalogue.differences import Differences, differences
from catalogue.dimensions import context_reader
from catalogue.jobs import files, uploads
from catalogue.jobs.models import Job, StoredFile, Upload
from catalogue.record_json import from_json
from catalogue.reduction import entitle
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary


def furthest(request: HttpRequest, number: int) -> HttpResponse:
    upload = get_object_or_404(Upload, pk=number)
    step = "run" if upload.run_id else "trial" if upload.trial_id else "columns"
    return redirect(f"admin:jobs_upload_{step}", number)


def columns(request: HttpRequest, number: int) -> HttpResponse:
    upload, actor = get_object_or_404(Upload, pk=number), request.user.get_username()
    if upload.inspection.active:
        return _step(request, upload, "columns", upload.inspection)
    if request.method != "POST":
        return _step(request, upload, "columns", upload.inspection, form=SettingsForm(upload))
    if request.POST.get("inspection") != str(upload.inspection_id):
        messages.warning(request, _("The file was read again meanwhile. Check its columns."))
        return redirect("admin:jobs_upload_columns", number)
    form = SettingsForm(upload, request.POST)
    if not form.is_valid():
        return _step(request, upload, "columns", upload.inspection, 400, form=form)
    options, strict = form.options(), form.cleaned_data["strict"]
    if "reread" in request.POST or form.changes_the_proposals():
        uploads.inspect(upload, actor, options, strict=strict)
        return redirect("admin:jobs_upload_columns", number)
    uploads.try_out(upload, actor, options, form.cleaned_data, strict=strict)
    return redirect("admin:jobs_upload_trial", number)


def trial(request: HttpRequest, number: int) -> HttpResponse:
    upload = get_object_or_404(Upload, pk=number)
    if upload.trial is None:
        return furthest(request, number)
    result = upload.trial.result
    headings = {"updated": _("Changed"), "deleted": _("Deleted"), "created": _("New")}
    groups = [
        {"action": action, "heading": heading, "count": result[action], "examples": examples}
        for action, heading in headings.items()
        if (examples := _examples(result.get("examples", {}).get(action, [])))
    ]
    return _step(request, upload, "trial", upload.trial, groups=groups, counts=result)


def run(request: HttpRequest, number: int) -> HttpResponse:
    upload = get_object_or_404(Upload, pk=number)
    if request.method == "POST":
        uploads.start(upload, request.user.get_username(), request.POST.get("trial", ""))
        return redirect("admin:jobs_upload_run", number)
    if upload.run is None:
        return furthest(request, number)
    batch = upload.run.batch
    first = batch and batch.changes.order_by("id").values_list("record__source__name").first()
    counts, source = batch and batch.report, first and first[0]
    return _step(request, upload, "run", upload.run, batch=batch, counts=counts, source=source)


def rejected(request: HttpRequest, number: int) -> HttpResponseBase:
    file = get_object_or_404(StoredFile, rejected=number)
    zipped = file.name.endswith(".zip")
    headers = {
        "Content-Type": "application/zip" if zipped else "text/csv; charset=utf-8",
        "Content-Disposition": content_disposition_header(True, file.name),
        "Content-Length": str(file.size),
    }
    return StreamingHttpResponse(files.content(file), headers=headers)


def _step(
    request: HttpRequest, upload: Upload, step: str, job: Job, status: int = 200, **more: Any
) -> HttpResponse:
    warnings = [for_the_browser(warning) for warning in job.result.get("warnings", ())]
    context = {"title": upload.file.name, "upload": upload, "step": step, "result": job.result}
    context |= {"warnings": warnings} | progress_of(job) | more
    return staff_page(request, f"uploads/{step}.html", context, status)


def _examples(pairs: list[list[Any]]) -> list[tuple[str, Differences]]:
    shown = []
    for pair in pairs:
        try:
            before, after = (side and from_json(side, context_reader()) for side in pair)
        except BadInput:
            # Its contexts use a dimension that only the real import will create.
            continue
        entitle(record := after or before, vocabulary())
        shown.append((record.title, differences(before, after)))
    return shown
