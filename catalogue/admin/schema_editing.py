"""What the editors of schemas, attributes and classes share."""

from collections.abc import Iterable
from typing import Any, ClassVar

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.schema_fields import TextsField
from catalogue.editing.impact import Impact, rehearse
from catalogue.editing.validation import CARDINALITY, DOMAIN, RANGE, REQUIRED
from schemas.definitions import TermDefinition, in_language, label_from_name
from schemas.filters import with_words
from schemas.models import Term

CONFIRMED = "_confirmed"

_CAUSES = {
    DOMAIN: _("Of a class outside its domain"),
    RANGE: _("A value that it would not allow"),
    CARDINALITY: _("More than one value at a time"),
    REQUIRED: _("Required, but missing"),
}


class TermForm(forms.ModelForm[Any]):
    labels = TextsField(_("Label"), 1)
    definitions = TextsField(_("Definition"), 3)


class GuardedAdmin(admin.ModelAdmin[Any]):
    """Refuses to delete what is in use, and says why."""

    # Deleting many at once would list every dependent row of a large catalogue.
    actions = None

    def uses(self, row: Any) -> list[str]:
        raise NotImplementedError

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        return (
            [str(row) for row in objs],
            {},
            set(),
            [use for row in objs for use in self.uses(row)],
        )


class TermAdmin(GuardedAdmin):
    """A change that existing records would break is saved only once that is confirmed."""

    # The route of the term's public page.
    page: ClassVar[str]
    search_fields = ("name",)
    list_per_page = 50

    class Media:
        css: ClassVar = {"all": ["stratalog/css/schema_editor.css"]}
        js = ("stratalog/js/schema_editor.js",)

    @admin.display(description=_("label"))
    def label(self, term: Term) -> str:
        return in_language(term.labels) or label_from_name(term.name)

    def view_on_site(self, term: Term) -> str:
        return reverse(self.page, args=[term.name])

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        # History, exports and other sites know a term by its name.
        return ("name",) if obj else ()

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Any], search_term: str
    ) -> tuple[QuerySet[Any], bool]:
        if search_term:
            rows = queryset.values_list("name", "labels")
            names = with_words((TermDefinition(*row) for row in rows), search_term)
            queryset = queryset.filter(name__in=names)
        return queryset, False

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        save = super().changeform_view
        if request.method == "POST" and CONFIRMED not in request.POST:
            # Only the real save may tell the user that it succeeded.
            request.META["stratalog.rehearsal"] = True
            _response, impact = rehearse(lambda: save(request, *args, **kwargs))
            del request.META["stratalog.rehearsal"]
            if impact.records:
                fields = [(n, value) for n, values in request.POST.lists() for value in values]
                return self.confirmation(request, impact, fields)
        return save(request, *args, **kwargs)

    def message_user(self, request: HttpRequest, *args: Any, **kwargs: Any) -> None:
        if "stratalog.rehearsal" not in request.META:
            super().message_user(request, *args, **kwargs)

    def confirmation(
        self, request: HttpRequest, impact: Impact, fields: Iterable[tuple[str, Any]]
    ) -> HttpResponse:
        """Asks, and sends `fields` to the same address again if the answer is yes."""
        context = self.admin_site.each_context(request) | {
            "title": gettext("Some records would break the new rules"),
            "impact": impact,
            "causes": [(name, _CAUSES[rule], n) for (rule, name), n in impact.causes.most_common()],
            "pairs": [*(f for f in fields if f[0] != "csrfmiddlewaretoken"), (CONFIRMED, "yes")],
        }
        return TemplateResponse(request, "admin/schemas/confirm.html", context)


def counted(label: Any, rows: QuerySet[Any]) -> list[str]:
    """One line for `uses`, or none."""
    return [f"{label}: {count:,}"] if (count := rows.count()) else []


def named(label: Any, names: Iterable[object]) -> list[str]:
    """One line for `uses`, or none."""
    listed = sorted(set(map(str, names)))
    return [f"{label}: {', '.join(listed[:20])}{'…' if listed[20:] else ''}"] if listed else []
