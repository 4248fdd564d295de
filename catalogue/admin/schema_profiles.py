"""The editor of schemas: an application profile is a schema with rules for its attributes."""

from typing import Any, ClassVar

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import AutocompleteSelectMultiple
from django.db.models import Count, QuerySet
from django.http import HttpRequest
from django.urls import URLPattern, path
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.schema_editing import TermAdmin, TermForm, counted
from catalogue.admin.schema_fields import LinesField
from catalogue.admin.schema_upload import upload_page
from catalogue.contexts import EVERYWHERE
from catalogue.models import Record
from catalogue.reading import read_faces
from catalogue.reduction import View
from schemas.definitions import Definitions, Member, SchemaDefinition
from schemas.installing import install
from schemas.models import Attribute, MetadataSchema, SchemaAttribute
from schemas.naming import schema_name_fault
from schemas.vocabulary import vocabulary


class _MemberForm(forms.ModelForm[SchemaAttribute]):
    position = forms.IntegerField(
        label=_("Order"), required=False, min_value=0, max_value=1_000_000
    )
    value_list = LinesField(
        label=_("Value list"), help_text=_("The only values allowed, one to a line.")
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.pk and "attribute" in self.fields:
            # Hundreds of autocomplete widgets would make a large schema slow to open.
            self.fields["attribute"].widget = forms.HiddenInput()

    def clean_position(self) -> int:
        # Without a number it goes last; saving renumbers them all.
        position: int | None = self.cleaned_data["position"]
        return 1_000_001 if position is None else position


class _Members(admin.StackedInline[SchemaAttribute, MetadataSchema]):
    model = SchemaAttribute
    form = _MemberForm
    template = "admin/schemas/members.html"
    verbose_name = _("attribute")
    verbose_name_plural = _("Its attributes")
    extra = 0
    autocomplete_fields = ("attribute",)
    fields = (
        *("attribute", "label", "group", "required", "single_valued", "link_required"),
        *("time_first", "help", "value_list", "origin", "concept_scheme", "position"),
    )

    def get_queryset(self, request: HttpRequest) -> QuerySet[SchemaAttribute]:
        return super().get_queryset(request).select_related("schema", "attribute")

    def formfield_for_dbfield(self, db_field: Any, request: Any, **options: Any) -> Any:
        if db_field.name == "help":
            options["widget"] = forms.Textarea({"rows": 4})
        if db_field.name == "concept_scheme":
            return forms.ChoiceField(
                label=_("Thesaurus"),
                required=False,
                choices=[("", "—"), *_thesauri().items()],
                help_text=_("The editor offers its concepts as values."),
            )
        return super().formfield_for_dbfield(db_field, request, **options)


class _SchemaForm(TermForm):
    start_from = forms.ModelChoiceField(
        MetadataSchema.objects.all(),
        label=_("Start from"),
        required=False,
        help_text=_("Copies that schema’s attributes, groups and rules, for you to change."),
    )
    add_attributes = forms.ModelMultipleChoiceField(
        Attribute.objects.all(),
        label=_("Add several attributes"),
        required=False,
        widget=AutocompleteSelectMultiple(SchemaAttribute._meta.get_field("attribute"), admin.site),
        help_text=_("Type to find them. They join the list below when you save."),
    )

    class Meta:
        help_texts: ClassVar = {"name": _("For addresses and files. It cannot be changed later.")}

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if fault := schema_name_fault(name):
            raise forms.ValidationError(fault)
        return name


@admin.register(MetadataSchema)
class SchemaAdmin(TermAdmin):
    page = "schema"
    form = _SchemaForm
    inlines = (_Members,)
    autocomplete_fields = ("classes",)
    list_display = ("name", "label", "size", "builtin")
    change_list_template = "admin/schemas/schema_list.html"

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        fields = ["name", "labels", "definitions", "classes"]
        if obj is None:
            return [*fields, "start_from", "add_attributes"]
        return [*fields, "add_attributes"] if self.has_change_permission(request) else fields

    def formfield_for_dbfield(self, db_field: Any, request: Any, **options: Any) -> Any:
        field = super().formfield_for_dbfield(db_field, request, **options)
        if field and db_field.name == "classes":
            field.help_text = _("The kinds of thing that its records describe.")
        return field

    def get_queryset(self, request: HttpRequest) -> QuerySet[MetadataSchema]:
        schemas: QuerySet[MetadataSchema] = super().get_queryset(request)
        return schemas.annotate(size=Count("members")).order_by("name")

    def get_urls(self) -> list[URLPattern]:
        upload = self.admin_site.admin_view(lambda request: upload_page(request, self))
        return [path("upload/", upload, name="schemas_upload"), *super().get_urls()]

    @admin.display(description=_("attributes"), ordering="size")
    def size(self, schema: Any) -> int:
        return int(schema.size)

    @admin.display(description=_("origin"))
    def builtin(self, schema: MetadataSchema) -> str:
        return gettext("Built in") if schema.builtin_digest else ""

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: Any) -> None:
        schema = form.instance
        super().save_related(request, form, formsets, change)
        moved = {f.instance.pk for s in formsets for f in s.forms if "position" in f.changed_data}
        _renumber(schema, moved)
        more = SchemaDefinition(schema.name)
        if original := form.cleaned_data.get("start_from"):
            copied = vocabulary().schemas[original.name]
            more.members, more.classes = dict(copied.members), copied.classes
        for attribute in form.cleaned_data.get("add_attributes") or ():
            more.members.setdefault(attribute.name, Member())
        install(Definitions(schemas={schema.name: more}))

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return not (obj and obj.builtin_digest) and super().has_delete_permission(request, obj)

    def uses(self, row: MetadataSchema) -> list[str]:
        records = Record.objects.filter(schema=row)
        return [
            *counted(_("Records that follow it"), records.filter(deleted=False)),
            *counted(_("Deleted records that could be restored"), records.filter(deleted=True)),
        ]


def _thesauri() -> dict[str, str]:
    """Titles by id. One that a schema still names stays on offer, even if its record is gone."""
    schemes = Record.objects.filter(deleted=False, types__contains="skos:ConceptScheme")
    faces = read_faces(schemes.values_list("identifier", flat=True), View(EVERYWHERE, staff=True))
    chosen = SchemaAttribute.objects.exclude(concept_scheme="")
    titles = {each: each for each in chosen.values_list("concept_scheme", flat=True)}
    return titles | {each.id: each.title for each in faces.values()}


def _renumber(schema: MetadataSchema, moved: set[int]) -> None:
    """A member given a number takes that place, and the others close up around it."""
    members = list(schema.members.all())
    ordered = [member for member in members if member.pk not in moved]
    for member in members:
        if member.pk in moved:
            ordered.insert(max(member.position - 1, 0), member)
    for position, member in enumerate(ordered, 1):
        member.position = position
    SchemaAttribute.objects.bulk_update(ordered, ["position"], batch_size=200)
