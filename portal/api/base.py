"""What all API routes share: JSON, errors, and the shape of a list."""

from collections.abc import Sequence
from functools import cache
from typing import Any, NamedTuple

import orjson
from drf_spectacular.utils import OpenApiParameter, inline_serializer
from rest_framework import serializers
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from catalogue.editing.validation import Invalid
from catalogue.search.state import MAX_PAGE_SIZE, Search
from portal.errors import error_json, headers_of, status_of
from schemas.errors import StratalogError

PAGING = [
    OpenApiParameter("page", {"type": "integer", "minimum": 1}, description="Counts from 1."),
    OpenApiParameter("page_size", {"type": "integer", "minimum": 1, "maximum": MAX_PAGE_SIZE}),
]
WORLD = [
    OpenApiParameter(
        "at.t", description="The catalogue as of this year, month or day, or `any`. Default: today."
    ),
    OpenApiParameter(
        "at.v", description="The content as of this date. Other dimensions are `at.NAME` too."
    ),
]


class ErrorSerializer(serializers.Serializer[Any]):
    detail = serializers.CharField()
    parameter = serializers.CharField(required=False)


class JsonRenderer(BaseRenderer):
    media_type = "application/json"
    format = "json"
    charset = None

    def render(
        self, data: Any, accepted_media_type: Any = None, renderer_context: Any = None
    ) -> bytes:
        # `str` resolves lazy translations.
        return b"" if data is None else orjson.dumps(data, default=str)


class AlwaysJson(DefaultContentNegotiation):
    """A browser that follows a page's JSON link should get JSON, not a refusal."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: Any = None) -> Any:
        return renderers[0], renderers[0].media_type


def handle_exception(error: Exception, context: dict[str, Any]) -> Response | None:
    # Importing the views reads the settings that name this module.
    from rest_framework.views import exception_handler

    if not isinstance(error, StratalogError):
        return exception_handler(error, context)
    body = error_json(error)
    if isinstance(error, Invalid):
        body["breaks"] = [found._asdict() for found in error.breaks]
    return Response(body, status_of(error), headers=headers_of(error))


class Paging(NamedTuple):
    page: int
    size: int

    @classmethod
    def of(cls, request: Request, size: int = 20) -> "Paging":
        asked = Search.parse((n, request.query_params.get(n, "")) for n in ("page", "page_size"))
        return cls(asked.number("page", 1), asked.number("page_size", size))

    @property
    def offset(self) -> int:
        return (self.page - 1) * self.size

    def cut(self, items: Sequence[Any]) -> Sequence[Any]:
        return items[self.offset : self.offset + self.size]

    def answer(
        self, request: Request, count: int, results: Sequence[Any], reach: int | None = None
    ) -> dict[str, Any]:
        """`reach` is how far paging goes, if less than `count`."""
        here = request.build_absolute_uri()
        more = self.offset + self.size < min(count, reach or count)
        return {
            "count": count,
            "next": replace_query_param(here, "page", self.page + 1) if more else None,
            "previous": replace_query_param(here, "page", self.page - 1) if self.page > 1 else None,
            "results": results,
        }


@cache
def list_of(item: type[serializers.Serializer[Any]], **more: Any) -> serializers.Serializer[Any]:
    """Describes what `Paging.answer` gives, for the OpenAPI description."""
    fields: dict[str, Any] = {
        "count": serializers.IntegerField(),
        "next": serializers.CharField(allow_null=True),
        "previous": serializers.CharField(allow_null=True),
        "results": item(many=True),
    }
    return inline_serializer(f"{item.__name__.removesuffix('Serializer')}List", fields | more)
