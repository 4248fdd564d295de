"""The staff pages for records that were changed both here and in their repository."""

from typing import Any

import orjson
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.utils.translation import gettext_lazy as _

from catalogue.harvest import conflicts
from catalogue.harvest.merging import FIELDS, WHOLE, by_attribute
from catalogue.harvest.models import HarvestConflict
from catalogue.reading import read_faces
from catalogue.records import RecordData, StatementData
from catalogue.reduction import EVERYTHING
from schemas.vocabulary import vocabulary


@admin.register(HarvestConflict)
class HarvestConflictAdmin(admin.ModelAdmin[HarvestConflict]):
    list_display = ("title", "repository", "about")
    list_filter = ("repository",)
    list_select_related = ("repository",)
    list_per_page = 50
    ordering = ("id",)
    actions = ("keep_ours", "take_theirs")

    def has_module_permission(self, request: HttpRequest) -> bool:
        return self.has_change_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """Settling a conflict is editing a record."""
        return request.user.has_perm("catalogue.change_record")

    has_view_permission = has_change_permission

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def change_view(
        self, request: HttpRequest, object_id: str, *rest: Any, **more: Any
    ) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        row = self.get_object(request, object_id)
        if row is None or request.method == "POST":
            chosen = HarvestConflict.objects.filter(pk=row.pk if row else 0)
            (self.take_theirs if "theirs" in request.POST else self.keep_ours)(request, chosen)
            return redirect("admin:harvest_harvestconflict_changelist")
        names, ours, theirs = conflicts.sides(row)
        if WHOLE in names:
            names = list(by_attribute(ours or theirs or RecordData()))
        context = {
            **self.admin_site.each_context(request),
            "title": self.title(row),
            "row": row,
            "ours": ours,
            "theirs": theirs,
            "parts": [
                (_label(name), [_values(ours, name), _values(theirs, name)]) for name in names
            ],
        }
        return TemplateResponse(request, "harvest/conflict.html", context)

    @admin.display(description=_("record"), ordering="record_id")
    def title(self, row: HarvestConflict) -> str:
        face = read_faces([row.record_id], EVERYTHING).get(row.record_id)
        return face.title[:200] if face else row.record_id

    @admin.display(description=_("changed on both sides"))
    def about(self, row: HarvestConflict) -> str:
        return ", ".join(map(_label, orjson.loads(row.disputed)))

    @admin.action(description=_("Keep ours"), permissions=["change"])
    def keep_ours(self, request: HttpRequest, rows: QuerySet[HarvestConflict]) -> None:
        if found := list(rows):
            for row in found:
                conflicts.keep_ours(row)
            self.message_user(request, _("Our version stays."))

    @admin.action(description=_("Take the repository's"), permissions=["change"])
    def take_theirs(self, request: HttpRequest, rows: QuerySet[HarvestConflict]) -> None:
        if found := list(rows):
            for row in found:
                conflicts.take_theirs(row, request.user.get_username())
            self.message_user(request, _("The repository's version is now ours."))


def _label(name: str) -> str:
    return str(_("Deleted on one side")) if name == WHOLE else vocabulary().label(name)


def _values(record: RecordData | None, name: str) -> list[StatementData]:
    if record is None or name not in FIELDS:
        return by_attribute(record).get(name, []) if record else []
    value = getattr(record, name)
    return [StatementData(name, str(v)) for v in (value if isinstance(value, list) else [value])]
