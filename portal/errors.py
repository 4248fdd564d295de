"""How each kind of error is answered over HTTP."""

import sys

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


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, NotFound(_("There is nothing at this address.")))


def server_error(request: HttpRequest) -> HttpResponse:
    # The usual frame reads the database, which may be what has failed.
    passing = isinstance(sys.exception(), OperationalError)
    status, headers = (503, {"Retry-After": "10"}) if passing else (500, {})
    return HttpResponse(render_to_string("errors/failure.html"), status=status, headers=headers)
