"""Changing every result of a search."""

from typing import Any, ClassVar

from django import forms
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.cleaning import bulk
from catalogue.cleaning.operation import Operation
from catalogue.dimensions import context_reader
from catalogue.search.query import build_query
from catalogue.search.usage import usage
from portal.links import Links
from portal.pages.chips import chips
from portal.pages.cleaning import fields
from portal.pages.cleaning.confirming import OperationForm, confirm
from portal.wording import world_in_words
from schemas.errors import BadInput, NotFound

_LINK_HELP = _("For a link to a record, give /id/ and its id.")
_EXACT = _("Leave out attributes that refine this one")


class _BulkForm(OperationForm):
    makes: ClassVar[type[bulk.BulkEdit]]

    def __init__(self, request: HttpRequest) -> None:
        super().__init__(request, ready=not self.base_fields)
        self.text = request.GET.get("search", "")
        self.search, self.index = bulk.searched(self.text)
        self.results_url = Links(self.index.view.world).records(self.search)
        self.onward = self.results_url, gettext("Back to the search")
        if isinstance(field := self.fields.get("attribute"), forms.ChoiceField):
            used = usage(self.index, self.search).family.keys()
            others = self.index.vocabulary.attributes.keys() - used
            field.choices = [
                ("", "—"),
                (gettext("Used by these records"), fields.term_choices(used)),
                (gettext("Others"), fields.term_choices(others)),
            ]

    def operation(self) -> Operation:
        return self.makes(self.text, **self.cleaned_data)


class _AddForm(_BulkForm):
    makes = bulk.Add
    attribute = forms.ChoiceField(label=_("Attribute"))
    value = fields.Text(label=_("Value"), help_text=_LINK_HELP)
    uri = forms.BooleanField(label=_("It is an outside URI"), required=False)
    language = forms.CharField(label=_("Language"), required=False, help_text=_("Such as en."))
    role = forms.CharField(label=_("Role"), required=False)
    context = forms.CharField(
        label=_("When"), required=False, help_text=_("Such as [t in {2020..now}]. Empty is always.")
    )
    private = forms.BooleanField(label=_("Private"), required=False)

    def clean_value(self) -> str:
        return fields.storable(self.cleaned_data["value"].strip())

    def clean_context(self) -> str:
        try:
            return context_reader()(self.cleaned_data["context"]).text
        except BadInput as error:
            raise forms.ValidationError(str(error)) from error


class _ReplaceForm(_BulkForm):
    makes = bulk.Replace
    attribute = forms.ChoiceField(label=_("Attribute"))
    value = fields.Text(label=_("Value to replace"))
    to = fields.Text(label=_("Replace with"), help_text=_LINK_HELP, required=False)
    within = forms.BooleanField(label=_("Replace this text inside longer values"), required=False)
    exact = forms.BooleanField(label=_EXACT, required=False)

    def clean_to(self) -> str:
        text: str = self.cleaned_data["to"]
        return text if self["within"].data else fields.storable(text)


class _RemoveForm(_BulkForm):
    makes = bulk.Remove
    attribute = forms.ChoiceField(label=_("Attribute"))
    value = fields.Text(
        label=_("Value to remove"), required=False, help_text=_("Empty removes every value.")
    )
    exact = forms.BooleanField(label=_EXACT, required=False)


class _PublishForm(_BulkForm):
    makes = bulk.Publish


class _UnpublishForm(_BulkForm):
    makes = bulk.Unpublish


_ACTIONS = {
    "add": (_("Add a value"), _AddForm),
    "replace": (_("Replace a value"), _ReplaceForm),
    "remove": (_("Remove a value"), _RemoveForm),
    "publish": (_("Publish"), _PublishForm),
    "unpublish": (_("Make private"), _UnpublishForm),
}


def edit(request: HttpRequest, action: str) -> HttpResponse:
    if action not in _ACTIONS:
        raise NotFound(gettext("There is nothing at this address."))
    form = _ACTIONS[action][1](request)
    search, index = form.search, form.index
    context: dict[str, Any] = {
        "title": gettext("Edit a search’s results"),
        "action": action,
        "actions": [(name, label) for name, (label, _form) in _ACTIONS.items()],
        "kept": [("search", form.text)],
        "total": index.count(build_query(search, index)),
        "conditions": chips(search, index, Links(index.view.world)),
        "searched_world": world_in_words(index.view.world),
    }
    return confirm(request, form, "cleaning/bulk.html", context)
