"""Import in the browser: upload, columns, dry run, import."""

from typing import ClassVar

from django.contrib import admin

from catalogue.admin.jobs import EditorPages, Route
from catalogue.admin.uploads import receiving, steps
from catalogue.jobs.models import Upload


@admin.register(Upload)
class UploadAdmin(EditorPages):
    routes: ClassVar[list[Route]] = [
        ("", receiving.listing, "changelist"),
        ("<number:number>/", steps.furthest, "change"),
        ("<number:number>/columns/", steps.columns, "columns"),
        ("<number:number>/dry-run/", steps.trial, "trial"),
        ("<number:number>/import/", steps.run, "run"),
        ("<number:number>/rejected/", steps.rejected, "rejected"),
        ("<number:number>/delete/", receiving.delete, "delete"),
    ]
