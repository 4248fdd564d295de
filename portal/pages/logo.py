"""The site's logo."""

from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.utils.translation import gettext as _

from portal.models import site
from schemas.errors import NotFound


def logo(request: HttpRequest) -> HttpResponse:
    portal = site()
    if not portal.logo_type:
        raise NotFound(_("This portal has no logo."))
    return HttpResponse(bytes(portal.logo), portal.logo_type)


urlpatterns = [path("logo", logo, name="logo")]
