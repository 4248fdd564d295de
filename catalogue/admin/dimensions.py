"""The editor of dimensions. What a context relies on cannot be taken from under it."""

from typing import Any, ClassVar

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.schema_editing import GuardedAdmin
from catalogue.admin.schema_fields import LinesField
from catalogue.contexts import BUILT_IN, Choices
from catalogue.database import chunks
from catalogue.dimensions import stored_context_reader
from catalogue.models import ContextSpecifier, Dimension, Record, Statement


def _specifiers(dimension: str, value: str = "") -> list[int]:
    """The stored contexts that name the dimension, or that name this value of it."""
    read, found = stored_context_reader(), []
    candidates = ContextSpecifier.objects.filter(text__contains=dimension)
    for number, text in candidates.values_list("id", "text"):
        allowed = read(text).constraints.get(dimension)
        named = allowed.values if isinstance(allowed, Choices) else ()
        if allowed is not None and (not value or value in named):
            found.append(number)
    return found


def _records(specifiers: list[int]) -> int:
    numbers: set[int] = set()
    for some in chunks(specifiers, 5_000):
        live = Record.objects.filter(deleted=False, context__in=some)
        numbers.update(live.values_list("id", flat=True))
        statements = Statement.objects.filter(context__in=some)
        numbers.update(statements.values_list("record_id", flat=True))
    return len(numbers)


def _use(dimension: str) -> str:
    if not (specifiers := _specifiers(dimension)):
        return ""
    if count := _records(specifiers):
        return gettext("Records that use it: %(count)s.") % {"count": f"{count:,}"}
    return gettext("Earlier versions of some records use it.")


class _DimensionForm(forms.ModelForm[Dimension]):
    values = LinesField(
        label=_("Values"), help_text=_("One to a line. A time dimension needs none.")
    )

    class Meta:
        help_texts: ClassVar = {
            "name": _("As written in a context: region in [region = Greece]. It cannot change."),
            "label": _("What visitors see in the time control."),
        }

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if name in BUILT_IN:
            raise forms.ValidationError(gettext("The dimensions t and v are built in."))
        return name

    def clean_kind(self) -> str:
        kind: str = self.cleaned_data["kind"]
        if self.instance.pk and kind != self.instance.kind and (use := _use(self.instance.name)):
            raise forms.ValidationError(f"{gettext('Its kind cannot change.')} {use}")
        return kind

    def clean_values(self) -> list[str]:
        values: list[str] = self.cleaned_data["values"]
        kind = self.cleaned_data.get("kind")
        if kind == Dimension.Kind.TEMPORAL and values:
            raise forms.ValidationError(gettext("A time dimension has no list of values."))
        if kind == Dimension.Kind.ENUMERATED and not values:
            raise forms.ValidationError(gettext("Give at least one value."))
        if "any" in values:
            raise forms.ValidationError(gettext("“any” is kept for leaving a dimension open."))
        message = gettext("“%(value)s” cannot be removed. Records that use it: %(count)s.")
        faults = [
            message % {"value": value, "count": f"{count:,}"}
            for value in self.instance.values
            if value not in values and (count := _records(_specifiers(self.instance.name, value)))
        ]
        if faults:
            raise forms.ValidationError(faults)
        return values


@admin.register(Dimension)
class DimensionAdmin(GuardedAdmin):
    form = _DimensionForm
    fields = ("name", "label", "kind", "values")
    list_display = ("name", "label", "kind", "listed_values")

    @admin.display(description=_("values"))
    def listed_values(self, dimension: Dimension) -> str:
        return ", ".join(dimension.values[:12]) + ("…" if dimension.values[12:] else "")

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return ("name",) if obj else ()

    def uses(self, row: Dimension) -> list[str]:
        return [use] if (use := _use(row.name)) else []
