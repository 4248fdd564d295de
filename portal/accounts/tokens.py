"""`Authorization: Token …`, on the API and on every other route that can show private material."""

from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import BaseAuthentication
from rest_framework.request import Request

from portal.accounts.models import holder_of

_SCHEME = "Token"


class TokenMiddleware:
    """A bad token is refused, since the public answer would pass for the whole one."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        secret = _secret(request)
        # A token must not be able to make more tokens, or accounts.
        if secret is not None and not request.path_info.startswith("/admin/"):
            if (user := holder_of(secret)) is None:
                detail = "The token is unknown, revoked or expired, or its account is switched off."
                headers = {"WWW-Authenticate": _SCHEME}
                return JsonResponse({"detail": detail}, status=401, headers=headers)
            request.user = user
        return self.get_response(request)


class TokenAuthentication(BaseAuthentication):
    """Hands the API the account that the middleware found. No cookie is involved, so no CSRF."""

    def authenticate(self, request: Request) -> tuple[Any, None] | None:
        return None if _secret(request._request) is None else (request._request.user, None)

    def authenticate_header(self, request: Request) -> str:
        return _SCHEME


class TokenDescription(OpenApiAuthenticationExtension):
    target_class = "portal.accounts.tokens.TokenAuthentication"
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        description = "`Token SECRET`. `stratalog user NAME --role ROLE --token` makes one."
        return {
            "type": "apiKey",
            "in": "header",
            "name": "Authorization",
            "description": description,
        }


def _secret(request: HttpRequest) -> str | None:
    scheme, _, secret = request.headers.get("Authorization", "").strip().partition(" ")
    return secret.strip() if scheme.lower() == _SCHEME.lower() else None
