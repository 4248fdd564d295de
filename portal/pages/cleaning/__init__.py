"""The staff pages for cleaning: quality, near-duplicates, and changes to many records."""

from collections.abc import Callable
from typing import Any

from django.contrib import admin
from django.contrib.auth.decorators import permission_required
from django.urls import URLPattern, include, path

from portal.pages.cleaning import bulk, clusters, quality, records, values


def _route(route: str, view: Callable[..., Any], name: str, *more: str) -> URLPattern:
    guard = permission_required(("catalogue.change_record", *more), raise_exception=True)
    return path(route, admin.site.admin_view(guard(view)), name=name)


_ROUTES = [
    _route("quality/", quality.overview, "quality"),
    _route("quality/<str:rule>/<str:attribute>/", quality.findings, "findings"),
    _route("clusters/", clusters.suggested, "clusters"),
    _route("values/merge/", values.merge, "merge-values"),
    _route("values/promote/", values.promote, "promote", "catalogue.add_record"),
    _route("records/<str:id>/merge/", records.merge, "merge-records", "catalogue.delete_record"),
    _route("results/<str:action>/", bulk.edit, "bulk"),
]

urlpatterns = [path("admin/cleaning/", include((_ROUTES, "cleaning")))]
