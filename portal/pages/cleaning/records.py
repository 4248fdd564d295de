"""Merging one record into another."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.cleaning.merging import MergeRecords
from catalogue.cleaning.operation import Operation
from catalogue.reading import read
from catalogue.reduction import EVERYTHING
from portal.pages.cleaning import fields
from portal.pages.cleaning.confirming import OperationForm, confirm


class _MergeForm(OperationForm):
    into = forms.CharField(
        label=_("The record to keep"), help_text=_("Its id, or words of its title.")
    )
    discard = forms.BooleanField(label=_("Do not carry over what this record says"), required=False)

    def __init__(self, request: HttpRequest, record_id: str) -> None:
        super().__init__(request)
        self.record_id = record_id

    def clean_into(self) -> str:
        if (into := fields.existing(self.cleaned_data["into"])) == self.record_id:
            raise forms.ValidationError(gettext("A record cannot be merged into itself."))
        self.onward = (
            reverse("admin:catalogue_record_change", args=[into]),
            gettext("Edit the record that was kept"),
        )
        return into

    def operation(self) -> Operation:
        asked = self.cleaned_data
        return MergeRecords(self.record_id, asked["into"], carry=not asked["discard"])


def merge(request: HttpRequest, id: str) -> HttpResponse:
    record, form = read(id, EVERYTHING), _MergeForm(request, id)
    title = gettext("Merge “%(title)s” into another record") % {"title": record.title[:120]}
    words = request.GET.get("into") or record.title
    offers = [] if form.is_valid() else fields.offers(request, "into", words, "dc:relation", id)
    return confirm(request, form, "cleaning/merge.html", {"title": title, "offers": offers})
