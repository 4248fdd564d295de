"""What django-axes does once too many sign-ins have failed."""

from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def attempted_name(request: HttpRequest, credentials: dict[str, Any] | None) -> str:
    """As the form reads it, so that another spelling of one name earns no further tries."""
    name = (credentials or {}).get("username") or request.POST.get("username", "")
    return User.normalize_username(name.strip())[:150]


def locked_out(request: HttpRequest, *_: object) -> HttpResponse:
    seconds = int(settings.AXES_COOLOFF_TIME.total_seconds())
    context = {"wait": seconds // 60, "next": request.POST.get("next", "")}
    response = render(request, "admin/login.html", context, status=429)
    response["Retry-After"] = seconds
    return response
