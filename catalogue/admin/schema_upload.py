"""Uploading a vocabulary."""

import gzip
from base64 import b64decode, b64encode
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import SimpleUploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalogue.admin.schema_editing import CONFIRMED, TermAdmin
from catalogue.files.vocabularies import VocabularyFile
from catalogue.limits import limits
from schemas.errors import BadInput
from schemas.models import MetadataSchema

_MOST_WARNINGS = 10


class _UploadForm(forms.Form):
    file = forms.FileField(
        label=_("File"),
        max_length=200,
        help_text=_("RDFS, OWL or SKOS, as RDF/XML, Turtle, N-Triples, N-Quads, TriG or JSON-LD."),
    )
    name = forms.CharField(
        label=_("Schema name"),
        required=False,
        help_text=_("Optional. The name of an existing schema adds to that schema."),
    )
    main_prefix = forms.CharField(
        label=_("Prefix"),
        required=False,
        help_text=_("Optional. What its names will start with, such as foaf in foaf:name."),
    )

    def clean_file(self) -> Any:
        file, most = self.cleaned_data["file"], limits().upload_bytes
        if file.size > most:
            message = gettext("The file is over the limit of %(most)s bytes.")
            raise forms.ValidationError(message % {"most": f"{most:,}"})
        return file


def upload_page(request: HttpRequest, editor: TermAdmin) -> HttpResponse:
    wanted = ("add_metadataschema", "change_metadataschema", "add_attribute", "add_resourceclass")
    if not request.user.has_perms(f"schemas.{each}" for each in wanted):
        raise PermissionDenied
    form = _UploadForm(request.POST, _files(request)) if request.method == "POST" else _UploadForm()
    if form.is_valid():
        with TemporaryDirectory() as folder:
            try:
                return _load(request, editor, form.cleaned_data, Path(folder))
            except BadInput as error:
                form.add_error(None, str(error))
    context = admin.site.each_context(request) | {"title": _("Upload a vocabulary"), "form": form}
    return TemplateResponse(request, "admin/schemas/upload.html", context)


def _files(request: HttpRequest) -> Any:
    """A browser cannot be made to send a file twice, so the confirmation carries it as a field."""
    if CONFIRMED not in request.POST:
        return request.FILES
    try:
        content = b64decode(request.POST.get("content", ""))
        return {"file": SimpleUploadedFile(request.POST.get("file_name", ""), content)}
    except ValueError:
        return {}


def _load(request: HttpRequest, editor: TermAdmin, given: Any, folder: Path) -> HttpResponse:
    path = folder / given["file"].name
    with path.open("wb") as copy:
        copy.writelines(given["file"].chunks())
    file = VocabularyFile(path, name=given["name"], prefix=given["main_prefix"])
    if CONFIRMED not in request.POST and (impact := file.impact()).records:
        content = path.read_bytes()
        packed = content if content.startswith(b"\x1f\x8b") else gzip.compress(content)
        carried = {"file_name": path.name, "content": b64encode(packed).decode()}
        return editor.confirmation(request, impact, (request.POST.dict() | carried).items())
    loaded = file.load(request.user.get_username())
    done = gettext(
        "Loaded %(name)s. Attributes: %(attributes)s. Classes: %(classes)s. Concepts: %(concepts)s."
    )
    messages.success(request, done % vars(loaded))
    for warning in loaded.warnings[:_MOST_WARNINGS]:
        messages.warning(request, warning)
    editor.log_addition(request, MetadataSchema.objects.get(name=loaded.name), path.name)
    return redirect("schema", loaded.name)
