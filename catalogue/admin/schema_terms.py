"""The editors of attributes and classes."""

from typing import Any, ClassVar

from django import forms
from django.contrib import admin
from django.db.models import Q, TextField, Value
from django.db.models.functions import Concat, StrIndex
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.schema_editing import TermAdmin, TermForm, counted, named
from catalogue.models import Record, Statement
from schemas.builtin import builtin_terms
from schemas.models import Attribute, Namespace, ResourceClass
from schemas.naming import NAME, PREFIX, as_local_name
from schemas.vocabulary import vocabulary

_NAME_HELP = _(
    "A prefix, a colon and a name, such as museum:donor. Without a prefix it gets “local”. "
    "It cannot be changed later."
)
_ANY_OF = _("Any one of these classes will do. Leave it empty to allow anything.")


class _PrefixedForm(TermForm):
    def clean_name(self) -> str:
        given: str = self.cleaned_data["name"]
        name = given if ":" in given else f"local:{as_local_name(given)}"
        prefix, known = name.partition(":")[0], vocabulary()
        if not (NAME.fullmatch(name) and (prefix in known.namespaces or PREFIX.fullmatch(prefix))):
            raise forms.ValidationError(
                gettext("Use a prefix, a colon and a name without spaces, such as museum:donor.")
            )
        if name in known.attributes or name in known.classes:
            raise forms.ValidationError(gettext("%(name)s exists already.") % {"name": name})
        return name


class _PrefixedAdmin(TermAdmin):
    form = _PrefixedForm
    list_display = ("name", "label")
    list_filter = (("schemas", admin.RelatedFieldListFilter),)
    helps: ClassVar[dict[str, tuple[Any, Any]]]

    def formfield_for_dbfield(self, db_field: Any, request: Any, **options: Any) -> Any:
        if db_field.name in self.helps:
            options["label"], help_text = self.helps[db_field.name]
        if (field := super().formfield_for_dbfield(db_field, request, **options)) is not None:
            # Set afterwards, since Django adds advice on a kind of list that we do not show.
            field.help_text = help_text if db_field.name in self.helps else ""
        return field

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: Any) -> None:
        Namespace.objects.get_or_create(prefix=obj.name.partition(":")[0])
        super().save_model(request, obj, form, change)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        builtin = obj is not None and obj.name in builtin_terms()
        return not builtin and super().has_delete_permission(request, obj)


@admin.register(Attribute)
class AttributeAdmin(_PrefixedAdmin):
    page = "attribute"
    autocomplete_fields = ("domain", "range", "refines", "domain_hints", "range_hints", "inverses")
    fieldsets = (
        (None, {"fields": ("name", "labels", "definitions", "domain", "range", "refines")}),
        (
            _("Hints and inverses"),
            {"fields": ("domain_hints", "range_hints", "inverses"), "classes": ("collapse",)},
        ),
    )
    helps: ClassVar = {
        "name": (_("Name"), _NAME_HELP),
        "domain": (_("Describes (domain)"), _ANY_OF),
        "range": (
            _("Its values are (range)"),
            _("rdfs:Literal for text, xsd:date for a date, or the class of records to link to."),
        ),
        "refines": (_("Refines"), _("Browsing these broader attributes will include this one.")),
        "domain_hints": (_("Usually describes"), _("Guides cataloguers, and is not enforced.")),
        "range_hints": (_("Values are usually"), _("Guides cataloguers, and is not enforced.")),
        "inverses": (_("Inverse of"), _("Says the same from the other end of a link.")),
    }

    def uses(self, row: Attribute) -> list[str]:
        users = Statement.objects.filter(attribute=row).values("record_id").distinct()
        return [
            *counted(_("Records that have it"), users),
            *named(_("Schemas that list it"), row.schemas.all()),
            *named(_("Attributes that refine it"), row.refined_by.exclude(pk=row.pk)),
        ]


@admin.register(ResourceClass)
class ClassAdmin(_PrefixedAdmin):
    page = "class"
    autocomplete_fields = ("parents",)
    fields = ("name", "labels", "definitions", "parents")
    helps: ClassVar = {
        "name": (_("Name"), _NAME_HELP),
        "parents": (_("Subclass of"), _("Its records count as records of these classes too.")),
    }

    def uses(self, row: ResourceClass) -> list[str]:
        # Unlike `contains`, this minds case on SQLite too.
        at = StrIndex(
            Concat(Value(" "), "types", Value(" "), output_field=TextField()), Value(f" {row} ")
        )
        records = Record.objects.filter(deleted=False).alias(at=at).filter(at__gt=0)
        attributes = Attribute.objects.filter(Q(domain=row) | Q(range=row))
        return [
            *counted(_("Records of this class"), records),
            *named(_("Attributes with it as domain or range"), attributes),
            *named(_("Its subclasses"), row.children.exclude(pk=row.pk)),
        ]
