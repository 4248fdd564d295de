"""The staff pages for repositories to harvest."""

from contextlib import closing
from datetime import timedelta
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalogue.harvest import discovery
from catalogue.harvest.addresses import shown, split_address
from catalogue.harvest.client import Client
from catalogue.harvest.models import HarvestConflict, Repository
from catalogue.harvest.repositories import check_source, default_source
from schemas.errors import BadInput, StratalogError

_PATIENCE_SECONDS = 20


def _offers(url: str, trusted: bool) -> dict[str, Any]:
    with closing(
        Client.for_web(url, trusted=trusted, tries=1, seconds=_PATIENCE_SECONDS)
    ) as client:
        return discovery.offers(client)


class _RepositoryForm(forms.ModelForm[Repository]):
    url = forms.CharField(
        label=_("Address"),
        max_length=1_000,
        help_text=_("The repository's OAI-PMH base address, such as https://example.org/oai."),
        widget=forms.TextInput({"class": "vLargeTextField", "inputmode": "url"}),
    )
    source = forms.CharField(
        label=_("Source"),
        max_length=200,
        required=False,
        help_text=_("The name that its records go under. Leave it empty to use the host's."),
    )

    class Meta:
        model = Repository
        fields = ("url", "source", "prefix", "set_spec", "hours")

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        row = self.instance
        if "prefix" in self.fields and row.offers:
            formats = {"": _("The best on offer")} | {name: name for name in row.offers["formats"]}
            self._offer("prefix", formats, row.prefix)
            names = {spec: f"{name[:80]} ({spec})" for spec, name in row.offers["sets"]}
            sets = dict(sorted(names.items(), key=lambda each: each[1].casefold()))
            self._offer("set_spec", {"": _("Everything")} | sets, row.set_spec)

    def _offer(self, name: str, choices: dict[str, Any], current: str) -> None:
        choices.setdefault(current, current)
        self.fields[name].widget = forms.Select(choices=list(choices.items()))

    def clean_url(self) -> str:
        row = self.instance
        try:
            url, pasted = split_address(self.cleaned_data["url"])
            if url != row.url:
                row.offers, row.trusted = _offers(url, trusted=False), False
                row.prefix = pasted.get("metadataPrefix", row.prefix)[:200]
                row.set_spec = pasted.get("set", row.set_spec)[:400]
        except StratalogError as error:
            raise forms.ValidationError(str(error)) from error
        return url

    def clean(self) -> dict[str, Any]:
        data, row = self.cleaned_data, self.instance
        if "url" not in data:
            return data
        source = data["source"] = data.get("source") or row.source or default_source(data["url"])
        try:
            check_source(source)
        except BadInput as error:
            raise forms.ValidationError({"source": str(error)}) from error
        alike = Repository.objects.filter(url=data["url"], source=source).exclude(pk=row.pk)
        if alike.filter(set_spec=data.get("set_spec", row.set_spec)).exists():
            raise forms.ValidationError(_("This repository and set are already harvested."))
        return data


@admin.register(Repository)
class RepositoryAdmin(admin.ModelAdmin[Repository]):
    form = _RepositoryForm
    change_form_template = "harvest/repository.html"
    list_display = ("__str__", "state", "last_run", "hours", "address")
    search_fields = ("source", "url")
    actions = ("harvest_now", "harvest_in_full")

    def changeform_view(
        self,
        request: HttpRequest,
        object_id: str | None = None,
        form_url: str = "",
        extra_context: Any = None,
    ) -> Any:
        """Without Django's transaction, which on SQLite would hold up every writer while we wait
        for a repository to answer."""
        return self._changeform_view(request, object_id, form_url, extra_context)  # type: ignore[attr-defined]

    def get_fields(self, request: HttpRequest, obj: Repository | None = None) -> Any:
        """Formats and sets can be chosen once the repository has told what they are."""
        return ("url", "source", "prefix", "set_spec", "hours") if obj else ("url", "source")

    def get_readonly_fields(self, request: HttpRequest, obj: Repository | None = None) -> Any:
        """Under another source, its records would all come a second time."""
        return ("source",) if obj and obj.records.exists() else ()

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Its records stay, and the notes on them are too many to list."""
        return [str(row) for row in objs], {}, set(), []

    def save_model(self, request: HttpRequest, obj: Repository, form: Any, change: bool) -> None:
        obj.source = form.cleaned_data["source"]
        if not change:
            obj.save()
            return
        # A harvest may be running, so only what the form changed is written.
        changed = [*form.changed_data, *(("offers", "trusted") * ("url" in form.changed_data))]
        if {"url", "source", "prefix", "set_spec"} & set(changed):
            obj.lease, obj.leased_until = "", None
            changed += ["lease", "leased_until"]
        if "hours" in changed:
            interval = timedelta(hours=obj.hours)
            following = obj.last_run + interval if obj.last_run else timezone.now()
            obj.due = following if obj.hours else None
            changed.append("due")
        obj.save(update_fields=changed)

    def response_add(self, request: HttpRequest, obj: Repository, *rest: Any, **more: Any) -> Any:
        self.message_user(request, _("The repository answered. Choose what to harvest, and when."))
        return _to_page(obj)

    def response_change(self, request: HttpRequest, obj: Repository) -> HttpResponse:
        row = Repository.objects.filter(pk=obj.pk)
        if "_harvest" in request.POST:
            self.harvest_now(request, row)
        elif "_full" in request.POST:
            self.harvest_in_full(request, row)
        elif "_discover" in request.POST:
            try:
                row.update(offers=_offers(obj.url, obj.trusted))
                self.message_user(request, _("The formats and sets are up to date."))
            except StratalogError as error:
                self.message_user(request, str(error), messages.ERROR)
        else:
            return super().response_change(request, obj)
        return _to_page(obj)

    def render_change_form(
        self, request: HttpRequest, context: Any, *rest: Any, **more: Any
    ) -> Any:
        if row := context.get("original"):
            context["title"], context["subtitle"] = row.offers.get("name") or str(row), None
            context["state"] = self.state(row)
            context["conflicts"] = HarvestConflict.objects.filter(repository=row).count()
        return super().render_change_form(request, context, *rest, **more)

    @admin.display(description=_("address"), ordering="url")
    def address(self, row: Repository) -> str:
        return shown(row.url)

    @admin.display(description=_("state"))
    def state(self, row: Repository) -> str:
        if row.running:
            return _("Harvesting: %(count)s so far") % {"count": row.checkpoint.get("received", 0)}
        if row.due and row.due <= timezone.now():
            return str(_("Waiting to start"))
        if row.last_error:
            return str(_("Failed"))
        return str(_("Finished") if row.last_run else _("Not yet harvested"))

    @admin.action(description=_("Harvest now"), permissions=["change"])
    def harvest_now(self, request: HttpRequest, rows: QuerySet[Repository]) -> None:
        rows.update(due=timezone.now())
        self.message_user(request, _("The harvest starts in a moment, and runs in the background."))

    @admin.action(description=_("Harvest everything again"), permissions=["change"])
    def harvest_in_full(self, request: HttpRequest, rows: QuerySet[Repository]) -> None:
        rows.update(full_due=True)
        self.harvest_now(request, rows)


def _to_page(row: Repository) -> HttpResponse:
    return HttpResponseRedirect(reverse("admin:harvest_repository_change", args=[row.pk]))
