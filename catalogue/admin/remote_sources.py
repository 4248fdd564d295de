"""The mediator's remote sources in the staff pages."""

from django import forms
from django.contrib import admin
from django.http import HttpRequest

from catalogue.harvest.addresses import shown
from catalogue.mediator.models import RemoteSource


@admin.register(RemoteSource)
class RemoteSourceAdmin(admin.ModelAdmin[RemoteSource]):
    list_display = ("name", "kind", "address", "seconds", "enabled")

    def address(self, source: RemoteSource) -> str:
        return shown(source.url)

    def save_model(
        self,
        request: HttpRequest,
        obj: RemoteSource,
        form: forms.ModelForm[RemoteSource],
        change: bool,
    ) -> None:
        # The command line vouched for the old address, not for this one.
        obj.trusted = obj.trusted and "url" not in form.changed_data
        super().save_model(request, obj, form, change)
