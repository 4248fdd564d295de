from django.contrib import admin
from django.urls import path

from catalogue.plugins import modules_in

_AREAS = ("portal.pages", "portal.api", "portal.linked_data", "portal.oai", "portal.accounts")

# Here rather than at start-up, so that a command need not load every staff page.
admin.autodiscover()

urlpatterns = [
    *(
        pattern
        for area in _AREAS
        for module in modules_in(area)
        for pattern in getattr(module, "urlpatterns", ())
    ),
    path("admin/", admin.site.urls),
]

handler400 = "portal.errors.bad_request"
handler404 = "portal.errors.not_found"
handler500 = "portal.errors.server_error"
