"""The editor of the portal's own name, introduction, logo and facets."""

from io import BytesIO
from typing import Any, ClassVar

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from PIL import Image

from catalogue.contexts import EVERYWHERE
from catalogue.limits import limits
from catalogue.reduction import View
from catalogue.search.census import Census
from catalogue.search.columns import SCOPES
from catalogue.search.snapshot import snapshot
from portal.models import Site
from portal.pages.chips import condition_label

# No SVG: it can carry scripts.
_LOGO_TYPES = {"PNG": "image/png", "JPEG": "image/jpeg", "GIF": "image/gif", "WEBP": "image/webp"}
_LOGO_BYTES, _LOGO_SIDE = 2_000_000, 4_000
_SPARE_FACETS = 6


class _OrderedChoices(forms.SelectMultiple):
    """A menu for each place in a list, and some spare ones."""

    def value_from_datadict(self, data: Any, files: Any, name: str) -> list[str]:
        return list(dict.fromkeys(filter(None, data.getlist(name))))

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        menu, menus = forms.Select(choices=[("", "—"), *self.choices]), []
        for at, chosen in enumerate([*(value or ()), *[""] * _SPARE_FACETS], 1):
            own = {"aria-label": gettext("Facet %(number)s") % {"number": at}}
            menus.append(
                [menu.render(name, chosen, own | ({"id": f"id_{name}"} if at == 1 else {}))]
            )
        return format_html('<ol class="places">{}</ol>', format_html_join("", "<li>{}</li>", menus))


class _SiteForm(forms.ModelForm[Site]):
    new_logo = forms.FileField(
        label=_("Logo"),
        required=False,
        widget=forms.FileInput({"accept": ",".join(_LOGO_TYPES.values())}),
        help_text=_("PNG, JPEG, GIF or WebP, up to 2 MB. It is shown 28 pixels high."),
    )
    remove_logo = forms.BooleanField(label=_("Remove the logo"), required=False)
    facets = forms.MultipleChoiceField(
        label=_("Facets"),
        required=False,
        widget=_OrderedChoices,
        help_text=_("Shown beside results, in this order. With none, the portal chooses."),
    )

    class Meta:
        help_texts: ClassVar = {"introduction": _("Shown on the home page, as plain text.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        census = Census(snapshot(View(EVERYWHERE, staff=True)))
        known = census.snapshot.vocabulary
        names = (census.attributes().keys() | self.instance.facets) & known.attributes.keys()
        choices = sorted(((n, f"{known.label(n)} ({n})") for n in names), key=lambda c: c[1])
        scopes = [(name, condition_label(name, census.snapshot)) for name in SCOPES]
        if isinstance(field := self.fields.get("facets"), forms.ChoiceField):
            field.choices = [*choices, *scopes]

    def clean_facets(self) -> list[str]:
        facets: list[str] = self.cleaned_data["facets"]
        if len(facets) > (most := limits().filters):
            raise forms.ValidationError(gettext("Choose %(most)s at most.") % {"most": most})
        return facets

    def clean_new_logo(self) -> tuple[bytes, str] | None:
        """The image and its media type, going by its content alone."""
        if not (file := self.cleaned_data["new_logo"]):
            return None
        too_large = gettext("The logo can be 2 MB and 4,000 pixels a side at most.")
        if file.size > _LOGO_BYTES:
            raise forms.ValidationError(too_large)
        content = file.read()
        try:
            with Image.open(BytesIO(content), formats=list(_LOGO_TYPES)) as image:
                if max(image.size) > _LOGO_SIDE:
                    raise forms.ValidationError(too_large)
                image.load()
                # Some cameras' JPEG files are read as a format of their own.
                return content, _LOGO_TYPES.get(image.format or "", "image/jpeg")
        except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
            message = gettext("This is not a whole PNG, JPEG, GIF or WebP image.")
            raise forms.ValidationError(message) from error


@admin.register(Site)
class SiteAdmin(admin.ModelAdmin[Site]):
    """There is one site, so its list is its form."""

    form = _SiteForm

    class Media:
        css: ClassVar = {"all": ["stratalog/css/schema_editor.css"]}

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        removal = ["remove_logo"] if obj and obj.logo_type else []
        return ["name", "introduction", "contact", "new_logo", *removal, "facets"]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        if not self.has_change_permission(request):
            raise PermissionDenied
        return redirect("admin:portal_site_change", 1)

    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Site:
        # The row is made by the first save, so that looking at the form writes nothing.
        return Site.objects.first() or Site(pk=1)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.has_change_permission(request)

    def save_model(self, request: HttpRequest, obj: Site, form: Any, change: Any) -> None:
        if logo := form.cleaned_data["new_logo"]:
            obj.logo, obj.logo_type = logo
        elif form.cleaned_data.get("remove_logo"):
            obj.logo, obj.logo_type = b"", ""
        super().save_model(request, obj, form, change)
