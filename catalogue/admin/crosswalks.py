"""Crosswalks in the staff pages. One is stored only if every step fits the CRM."""

from typing import Any, ClassVar

from django import forms
from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.models import StoredCrosswalk
from catalogue.mediator.validation import AMBIGUOUS, ASYMMETRIC, checked
from schemas.crosswalks.files import LARGEST, write_crosswalk
from schemas.errors import BadInput

_BLANK = "schema: \nextends: DublinCore\nclass: E22\npaths:\n  dc:title: E22-P102-E35\n"


class CrosswalkForm(forms.ModelForm[StoredCrosswalk]):
    text = forms.CharField(
        label=_("Crosswalk"),
        required=False,
        widget=forms.Textarea({"rows": 28, "class": "crosswalk-text", "spellcheck": "false"}),
        help_text=_(
            "Under “paths”, one line for each attribute. E30[AccessRights] fixes a node’s type; "
            "E87{curation} is one node for all the paths that name it."
        ),
    )
    file = forms.FileField(label=_("Or a file"), required=False)

    class Meta:
        model = StoredCrosswalk
        fields = ("text",)

    def clean(self) -> dict[str, Any]:
        file = self.cleaned_data.get("file")
        text = file.read(LARGEST + 1) if file else self.cleaned_data.get("text", "")
        try:
            self.verdict = checked(text)
        except BadInput as error:
            raise forms.ValidationError({"file" if file else "text": str(error)}) from error
        schema = self.instance.schema = self.verdict.crosswalk.schema
        if StoredCrosswalk.objects.filter(schema=schema).exclude(pk=self.instance.pk).exists():
            message = gettext("%(schema)s has a stored crosswalk already. Change that one.")
            raise forms.ValidationError(message % {"schema": schema})
        # Typed text keeps its comments and order.
        self.cleaned_data["text"] = write_crosswalk(self.verdict.crosswalk) if file else text
        return self.cleaned_data


@admin.register(StoredCrosswalk)
class CrosswalkAdmin(admin.ModelAdmin[StoredCrosswalk]):
    form = CrosswalkForm
    list_display = ("schema", "modified")

    class Media:
        css: ClassVar = {"all": ["stratalog/css/mediator.css"]}

    def view_on_site(self, obj: StoredCrosswalk) -> str:
        return reverse("crosswalks") + f"{obj.schema}/"

    def changelist_view(
        self, request: HttpRequest, extra_context: dict[str, Any] | None = None
    ) -> HttpResponse:
        stored = set(StoredCrosswalk.objects.values_list("schema", flat=True))
        builtin = [name for name in crosswalks().by_schema if name not in stored]
        return super().changelist_view(request, {"builtin": builtin, "title": _("Crosswalks")})

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        model = crosswalks().given.get(request.GET.get("copy", ""))
        return {"text": write_crosswalk(model) if model else _BLANK}

    def save_model(
        self, request: HttpRequest, obj: StoredCrosswalk, form: CrosswalkForm, change: bool
    ) -> None:
        super().save_model(request, obj, form, change)
        for finding in form.verdict.findings:
            if finding.kind in (ASYMMETRIC, AMBIGUOUS):
                messages.warning(request, str(finding))
