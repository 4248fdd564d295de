"""Where records came from: each source's description, imports and remembered mapping."""

from typing import ClassVar

from django import forms
from django.contrib import admin, messages
from django.core.paginator import Paginator
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalogue.admin.history import PAGE_SIZE, staff_page
from catalogue.admin.jobs import EditorPages, Route
from catalogue.formats.sheets.choices import remembered
from catalogue.models import Batch, Change, Record, Source


class _SourceForm(forms.ModelForm[Source]):
    class Meta:
        model = Source
        fields = ("label", "description")
        widgets: ClassVar = {"description": forms.Textarea({"rows": 4})}


def listing(request: HttpRequest) -> HttpResponse:
    page = Paginator(Source.objects.all(), 100).get_page(request.GET.get("page"))
    records = Record.objects.filter(source__in=list(page), deleted=False)
    counts = dict(records.values_list("source").annotate(Count("id")))
    rows = [(source, counts.get(source.pk, 0)) for source in page]
    context = {"title": _("Sources"), "page": page, "rows": rows}
    return staff_page(request, "uploads/sources.html", context)


def details(request: HttpRequest, number: int) -> HttpResponse:
    source = get_object_or_404(Source, pk=number)
    title, posted = str(source), request.POST if request.method == "POST" else None
    form = _SourceForm(posted, instance=source, label_suffix="")
    if form.is_valid():
        source.save(update_fields=_SourceForm.Meta.fields)
        messages.success(request, _("Saved."))
        return redirect("admin:catalogue_source_change", number)
    touching = Change.objects.filter(record__source=source).values("batch")
    batches = Batch.objects.filter(kind__in=("import", "harvest"), pk__in=touching)
    mapping = remembered(source.name)
    context = {
        "title": title,
        "source": source,
        "form": form,
        "count": source.records.filter(deleted=False).count(),
        "batches": batches.order_by("-pk").prefetch_related("undone_by")[:PAGE_SIZE],
        "mapping": mapping,
        "columns": [
            (heading, mapping.map.get(heading), mapping.split.get(heading))
            for heading in sorted(mapping.map.keys() | mapping.split.keys())
        ],
    }
    return staff_page(request, "uploads/source.html", context, 400 if form.errors else 200)


@require_POST
def forget(request: HttpRequest, number: int) -> HttpResponse:
    source = get_object_or_404(Source, pk=number)
    source.mapping = {}
    source.save(update_fields=["mapping"])
    messages.success(request, _("The mapping is forgotten. The records are as they were."))
    return redirect("admin:catalogue_source_change", number)


@admin.register(Source)
class SourceAdmin(EditorPages):
    routes: ClassVar[list[Route]] = [
        ("", listing, "changelist"),
        ("<number:number>/", details, "change"),
        ("<number:number>/forget/", forget, "forget"),
    ]
