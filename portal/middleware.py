from collections.abc import Callable

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.cache import patch_cache_control, patch_vary_headers

from portal.errors import error_response, not_found
from schemas import revision
from schemas.errors import StratalogError


class CatalogueMiddleware:
    """Answers our errors as pages, and keeps what a signed-in reader saw out of every cache."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        with revision.pinned():
            # Nothing has NUL in its name, and PostgreSQL will not even look for it.
            nameless = "\x00" in request.path
            response = not_found(request, Http404()) if nameless else self.get_response(request)
        if request.user.is_authenticated:
            patch_cache_control(response, private=True, no_store=True)
        elif not response.has_header("Cache-Control"):
            # A cache has to ask each time, since a record can be made private at any moment.
            patch_cache_control(response, no_cache=True)
        patch_vary_headers(response, ["Authorization"])
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        return error_response(request, error) if isinstance(error, StratalogError) else None
