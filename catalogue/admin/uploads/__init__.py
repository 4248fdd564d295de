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
        ("<int:number>/", steps.furthest, "change"),
        ("<int:number>/columns/", steps.columns, "columns"),
        ("<int:number>/dry-run/", steps.trial, "trial"),
        ("<int:number>/import/", steps.run, "run"),
        ("<int:number>/rejected/", steps.rejected, "rejected"),
        ("<int:number>/delete/", receiving.delete, "delete"),
    ]
