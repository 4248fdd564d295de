"""Renaming, merging and promoting values."""

from typing import Any
from urllib.parse import urlencode

from django import forms
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.editor import inputs, linking
from catalogue.cleaning.keying import METHODS
from catalogue.cleaning.operation import Operation
from catalogue.cleaning.values import MergeValues, Promote, Wanted, label_of
from catalogue.search.terms import LINK
from portal.pages.cleaning import fields
from portal.pages.cleaning.confirming import OperationForm, confirm
from schemas.errors import BadParameter
from schemas.vocabulary import vocabulary

_MOST_VALUES = 200
_USUAL_CLASSES = ("foaf:Person", "foaf:Organization", "dcterms:Location", "skos:Concept")


class _ValuesForm(OperationForm):
    exact = forms.BooleanField(label=_("Leave out attributes that refine this one"), required=False)

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request)
        self.attribute = fields.attribute_of(request)
        self.values = list(dict.fromkeys(filter(None, request.GET.getlist("value"))))
        if not 0 < len(self.values) <= _MOST_VALUES or "\x00" in "".join(self.values):
            raise BadParameter("value", f"choose from 1 to {_MOST_VALUES} values.")
        self.kept = [("attribute", self.attribute), *(("value", value) for value in self.values)]
        if (method := request.GET.get("method", "")) in METHODS:
            self.kept.append(("method", method))
            query = urlencode({"attribute": self.attribute, "method": method})
            address = f"{reverse('cleaning:clusters')}?{query}"
            self.onward = address, gettext("Back to the near-duplicates")
        self.order_fields([name for name in self.fields if name != "exact"])

    def whole_text(self) -> str:
        """The first value. An address holds only the beginning of a very long one."""
        uses = Wanted(self.attribute, self.values[:1]).statements
        text = uses.values_list("value__text", flat=True).order_by("value_id").first()
        return self.values[0] if text is None or self.values[0].startswith(LINK) else text

    def context(self, title: str) -> dict[str, Any]:
        labels = [label_of(value) for value in self.values]
        return {"title": title, "attribute": self.attribute, "labels": labels, "kept": self.kept}


class _MergeForm(_ValuesForm):
    to = fields.Text(
        label=_("Change to"),
        help_text=_("Give a value that is already in use to merge with it, or /id/ID for a link."),
    )

    def clean_to(self) -> str:
        return fields.storable(self.cleaned_data["to"])

    def operation(self) -> Operation:
        return MergeValues(self.attribute, self.values, **self.cleaned_data)


class _PromoteForm(_ValuesForm):
    record = forms.CharField(
        label=_("An existing record"),
        required=False,
        help_text=_("Its id, or words of its title. Leave this empty to make a new record."),
    )
    name = forms.CharField(label=_("Name of the new record"), required=False)
    type = forms.ChoiceField(label=_("Its class"), required=False)
    listed = forms.BooleanField(label=_("List the new record in search results"), required=False)

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request)
        classes = vocabulary().classes
        offered = linking.creatable(inputs.input_for(self.attribute, ""))
        fitting = [name for name, _words in offered if name in classes]
        usual = [name for name in dict.fromkeys([*fitting, *_USUAL_CLASSES]) if name in classes]
        others = set(inputs.assignable("")) - set(usual)
        if isinstance(field := self.fields["type"], forms.ChoiceField):
            field.choices = [
                ("", gettext("None")),
                (gettext("Likely"), fields.term_choices(usual)),
                (gettext("Others"), fields.term_choices(others)),
            ]
        self.initial.setdefault("type", next(iter(fitting), ""))

    def clean_record(self) -> str:
        chosen: str = self.cleaned_data["record"]
        return chosen and fields.existing(chosen)

    def clean(self) -> None:
        if not (self.errors or self.cleaned_data["record"] or self.cleaned_data["name"]):
            self.add_error("name", gettext("Name the new record, or choose an existing one."))

    def operation(self) -> Operation:
        asked = self.cleaned_data
        if asked["record"]:
            return MergeValues(self.attribute, self.values, LINK + asked["record"], asked["exact"])
        types = [asked["type"]] if asked["type"] else []
        new = asked["name"], inputs.title_attribute("", types), types, asked["listed"]
        return Promote(self.attribute, self.values, *new, exact=asked["exact"])


def merge(request: HttpRequest) -> HttpResponse:
    form = _MergeForm(request)
    if not form.is_bound:
        form.initial.setdefault("to", form.whole_text())
    title = gettext("Merge values") if len(form.values) > 1 else gettext("Rename or merge a value")
    return confirm(request, form, "cleaning/values.html", form.context(title))


def promote(request: HttpRequest) -> HttpResponse:
    form = _PromoteForm(request)
    if "name" not in form.initial:
        name = request.GET.get("to") or form.whole_text()
        form.initial["name"] = label_of(name) if name.startswith(LINK) else name
    context = form.context(gettext("Promote to a record"))
    if not form.is_valid():
        words = request.GET.get("record") or form.initial["name"]
        context["offers"] = fields.offers(request, "record", words, form.attribute)
    return confirm(request, form, "cleaning/values.html", context)
