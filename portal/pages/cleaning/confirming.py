"""The course of every operation: a form in the address, its preview, and a POST that applies it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html
from django.utils.translation import gettext as _

from catalogue.admin.history import staff_page
from catalogue.cleaning import background, running
from catalogue.cleaning.operation import Operation
from catalogue.differences import differences
from catalogue.reading import read_faces
from catalogue.reduction import EVERYTHING, entitle
from schemas.vocabulary import vocabulary


class OperationForm(forms.Form):
    """Without `preview` in the address, its parameters only fill the form in."""

    # A way back, offered once it is done: (address, words).
    onward: tuple[str, str] | None = None

    def __init__(self, request: HttpRequest, *, ready: bool = False) -> None:
        asked = request.GET if ready or "preview" in request.GET else None
        super().__init__(asked, initial=request.GET.dict(), label_suffix="")

    def operation(self) -> Operation:
        raise NotImplementedError


def confirm(
    request: HttpRequest, form: OperationForm, template: str, context: dict[str, Any]
) -> HttpResponse:
    context = context | {"form": form}
    if not form.is_valid():
        return staff_page(request, template, context, 400 if form.is_bound else 200)
    operation, posted = form.operation(), request.method == "POST"
    # If other records are selected by now, it is not what the preview showed.
    if posted and request.POST.get("total") == str(total := operation.select().total):
        return _apply(request, form, operation, total)
    preview = running.preview(operation)
    context |= {
        "operation": operation,
        "preview": preview,
        "samples": _shown(preview.samples),
        "stale": posted,
    }
    return staff_page(request, template, context, 409 if posted else 200)


def _apply(
    request: HttpRequest, form: OperationForm, operation: Operation, total: int
) -> HttpResponse:
    actor, allow_breaks = request.user.get_username(), "allow_breaks" in request.POST
    if total > background.IN_A_REQUEST:
        job = background.start(operation, total, actor=actor, allow_breaks=allow_breaks)
        return redirect("admin:jobs_job_change", job.pk)
    report = running.run(operation, actor=actor, allow_breaks=allow_breaks)
    if report.batch is None:
        messages.warning(request, f"{_('No record was changed.')} {report.first_failure}")
        return redirect(request.get_full_path())
    done = _("Done, except for the records under Warnings.") if report.failed else _("Done.")
    if form.onward:
        done = format_html('{} <a href="{}">{}</a>', done, *form.onward)
    messages.add_message(request, messages.WARNING if report.failed else messages.SUCCESS, done)
    return redirect("admin:catalogue_batch_change", report.batch)


def _shown(samples: list[running.Sample]) -> list[dict[str, Any]]:
    states = [record for sample in samples for record in sample if record]
    faces = read_faces({id_ for record in states for id_ in record.linked_ids()}, EVERYTHING)
    # A record that is yet to be made has no face in the catalogue.
    links = {record.id: record for record in states} | faces
    for record in states:
        entitle(record, vocabulary())
        record.links = links
    return [
        {
            "record": before or after,
            "new": before is None,
            "goes": after is None,
            "differences": differences(before, after),
        }
        for before, after in samples
    ]
