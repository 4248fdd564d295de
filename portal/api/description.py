"""The API's OpenAPI description."""

from functools import cache
from typing import Any

from django.urls import get_script_prefix, path
from django.utils import translation
from drf_spectacular.generators import SchemaGenerator
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView


@cache
def description() -> dict[str, Any]:
    """Shared between requests: do not change it."""
    with translation.override("en"):
        described: dict[str, Any] = SchemaGenerator().get_schema(request=None, public=True)
    return described


class Description(APIView):
    @extend_schema(exclude=True)
    def get(self, request: Request) -> Response:
        return Response(description() | {"servers": [{"url": get_script_prefix()}]})


urlpatterns = [path("api/openapi.json", Description.as_view(), name="api-description")]
