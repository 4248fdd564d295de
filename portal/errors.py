"""How each kind of error is answered over HTTP."""

import sys

from django.core.exceptions import DisallowedHost
from django.db import OperationalError
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from schemas.errors import BadParameter, Conflict, NotFound, StratalogError, Unavailable


def status_of(error: StratalogError) -> int:
    statuses = {NotFound: 404, Conflict: 409, Unavailable: 503}
    return next((status for kind, status in statuses.items() if isinstance(error, kind)), 400)


def headers_of(error: StratalogError) -> dict[str, str]:
    return {"Retry-After": "10"} if isinstance(error, Unavailable) else {}


def error_json(error: StratalogError) -> dict[str, object]:
    named = {"parameter": error.parameter} if isinstance(error, BadParameter) else {}
    return {"detail": str(error), **named}


def error_response(request: HttpRequest, error: StratalogError) -> HttpResponse:
    status = status_of(error)
    if request.path_info.startswith("/api/"):
        return JsonResponse(error_json(error), status=status, headers=headers_of(error))
    context = {"message": str(error), "status": status}
    if request.path_info.startswith("/records/"):
        context["other_times"] = request.GET.get("at.t") != "any"
    if isinstance(error, BadParameter):
        rest = request.GET.copy()
        rest.pop(error.parameter, None)
        context |= {"parameter": error.parameter, "retry": f"?{rest.urlencode()}"}
    response = render(request, "errors/error.html", context, status=status)
    for name, value in headers_of(error).items():
        response[name] = value
    return response


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    """Django's own refusals. They can come before the middleware that the usual frame needs."""
    if isinstance(exception, DisallowedHost):
        message = _(
            "This portal does not answer to that name. Whoever runs it can set STRATALOG_BASE_URL "
            "to its public address, or add the name to STRATALOG_ALLOWED_HOSTS."
        )
    else:
        message = str(exception)[:300] or _("The request could not be read.")
    if request.path_info.startswith("/api/"):
        return JsonResponse({"detail": message}, status=400)
    return HttpResponse(render_to_string("errors/failure.html", {"message": message}), status=400)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, NotFound(_("There is nothing at this address.")))


def server_error(request: HttpRequest) -> HttpResponse:
    # The usual frame reads the database, which may be what has failed.
    passing = isinstance(sys.exception(), OperationalError)
    status, headers = (503, {"Retry-After": "10"}) if passing else (500, {})
    return HttpResponse(render_to_string("errors/failure.html"), status=status, headers=headers)
