"""Records in the staff pages. Nothing here saves a model: every write takes the write path."""

from collections.abc import Callable
from typing import Any

from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import URLPattern, path
from django.utils.translation import gettext as _

from catalogue import storage
from catalogue.admin.editor import suggestions, views
from catalogue.editing import saving
from catalogue.models import Record
from catalogue.reading import read, read_many, read_numbered
from catalogue.reduction import EVERYTHING
from catalogue.search.facets import count_facets
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from schemas.errors import Conflict

_PAGE_SIZE = 30


@admin.register(Record)
class RecordAdmin(admin.ModelAdmin[Record]):
    def get_urls(self) -> list[URLPattern]:
        routes: list[tuple[str, Callable[..., HttpResponse], str, str]] = [
            ("", listing, "view", "changelist"),
            ("add/", views.add, "add", "add"),
            ("suggest/", suggestions.suggest, "view", "suggest"),
            ("date/", suggestions.date_reading, "view", "date"),
            ("<str:id>/change/", views.change, "change", "change"),
            ("<str:id>/delete/", delete, "delete", "delete"),
        ]
        return [
            path(route, self._guarded(view, action), name=f"catalogue_record_{name}")
            for route, view, action, name in routes
        ]

    def _guarded(self, view: Callable[..., HttpResponse], action: str) -> Any:
        def guarded(request: HttpRequest, **arguments: str) -> HttpResponse:
            if not request.user.has_perm(f"catalogue.{action}_record"):
                raise PermissionDenied
            return view(request, **arguments)

        return self.admin_site.admin_view(guarded)


def listing(request: HttpRequest) -> HttpResponse:
    """Every world, private and supporting records too. It takes the public search's parameters."""
    asked = Search.parse((name, v) for name, values in request.GET.lists() for v in values)
    usual = (("listed", "any"), ("sort", "relevance" if asked.q else "-modified"))
    search, index = Search((*usual, *asked.pairs)), snapshot(EVERYTHING)
    found = find(search, index, _PAGE_SIZE)
    named = read_many([asked.q.strip()], EVERYTHING) if found.page == 1 else []
    records = list({record.id: record for record in (*named, *found.records)}.values())
    facets = count_facets(search, index, ["schema", "source"], 50)
    context = {
        "title": _("Records"),
        "q": asked.q,
        "found": found,
        "total": max(found.total, len(records)),
        "records": records,
        "filters": [
            (name, title, label, asked.get(name), facets[name])
            for name, title, label in (
                ("schema", _("Schema"), _("Every schema")),
                ("source", _("Source"), _("Every source")),
            )
        ],
        "previous": found.page > 1 and asked.setting("page", found.page - 1).query_string(),
        "next": found.has_next and asked.setting("page", found.page + 1).query_string(),
    }
    return render(request, "editor/list.html", admin.site.each_context(request) | context)


def delete(request: HttpRequest, id: str) -> HttpResponse:
    record, status = read(id, EVERYTHING), 200
    if request.method == "POST":
        try:
            if request.POST.get("version") != str(record.version):
                raise Conflict
            saving.delete(id, expected=record.version, actor=request.user.get_username())
        except Conflict:
            status = 409
        else:
            message = _("Deleted “%(title)s”. History can restore it.")
            messages.success(request, message % {"title": record.title[:120]})
            return redirect("admin:catalogue_record_changelist")
    linking = sorted(storage.linking_to([id]) - {record.number})
    context = {
        "title": _("Delete “%(title)s”?") % {"title": record.title[:120]},
        "record": record,
        "stale": status == 409,
        "linking": len(linking),
        "examples": read_numbered(linking[:8], EVERYTHING),
    }
    context |= admin.site.each_context(request)
    return render(request, "editor/delete.html", context, status=status)
