"""The value level of the API."""

from typing import Any

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField, CharField, DictField, IntegerField, Serializer
from rest_framework.views import APIView

from catalogue.limits import limits
from catalogue.search.occurrences import companions, elsewhere
from catalogue.search.overview import attributes_in_use, taste
from catalogue.search.state import Search
from portal.api.base import PAGING, WORLD, ErrorSerializer, Paging, list_of
from portal.api.records import value_json
from portal.api.shapes import SEARCH, ValueSerializer
from portal.links import Links
from portal.requests import snapshot_of
from portal.value_requests import VALUE_SORTS, scope_of, value_list_of, value_of

SCOPE = [parameter for parameter in SEARCH if parameter.name != "q"]

_REFUSALS = {400: ErrorSerializer, 404: ErrorSerializer}


class OccurrenceSerializer(Serializer[Any]):
    attribute = CharField()
    count = IntegerField(help_text="Records.")
    records = CharField(help_text="The address of the search that finds them.")


class AttributeValuesSerializer(OccurrenceSerializer):
    values = ValueSerializer(many=True)


class TenureSerializer(Serializer[Any]):
    record = CharField()
    title = CharField()
    attribute = CharField()
    context = CharField()  # type: ignore[assignment]


class OneValueSerializer(OccurrenceSerializer):
    value = CharField()
    label = CharField()  # type: ignore[assignment]
    elsewhere = OccurrenceSerializer(many=True, help_text="Other attributes that hold it.")
    occurs_with = DictField(child=ValueSerializer(many=True))
    periods = TenureSerializer(many=True, help_text="Statements that hold it only at some times.")
    periods_complete = BooleanField()


def occurrence_json(request: Request, attribute: str, count: int, search: Search) -> dict[str, Any]:
    address = Links.of(request._request).page("api/records/", search)
    return {"attribute": attribute, "count": count, "records": request.build_absolute_uri(address)}


class AttributesInUse(APIView):
    @extend_schema(
        operation_id="list_attributes_in_use",
        summary="List the attributes in use, with some of their values",
        parameters=[*SCOPE, *WORLD, *PAGING],
        responses={200: list_of(AttributeValuesSerializer), 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        snapshot, paging = snapshot_of(request), Paging.of(request)
        used = attributes_in_use(snapshot, scope_of(request, "exact"))
        results = [
            occurrence_json(
                request, each.attribute, each.records, each.search.adding("has", each.attribute)
            )
            | {"values": list(map(value_json, taste(snapshot, each)))}
            for each in paging.cut(used)
        ]
        return Response(paging.answer(request, len(used), results))


class Values(APIView):
    @extend_schema(
        operation_id="list_values",
        summary="List an attribute's values",
        parameters=[
            OpenApiParameter("q", description="Each word must begin a word of the value."),
            OpenApiParameter("starts", description="The value's first letters, or # for none."),
            OpenApiParameter(
                "sort", enum=VALUE_SORTS, description="Default: count, or name with starts."
            ),
            *SCOPE,
            *WORLD,
            *PAGING,
        ],
        responses={
            200: list_of(ValueSerializer, listed=CharField(help_text="Which records counted.")),
            **_REFUSALS,
        },
    )
    def get(self, request: Request, name: str) -> Response:
        paging = Paging.of(request)
        values, sort = value_list_of(request, snapshot_of(request), name)
        results = list(map(value_json, values.page(sort, paging.offset, paging.size)))
        body = paging.answer(request, values.total(), results, limits().paging)
        return Response(body | {"listed": values.search.get("listed", "yes")})


class OneValue(APIView):
    @extend_schema(
        operation_id="read_value",
        summary="Read where and when a value occurs",
        parameters=[
            OpenApiParameter("value", required=True, description="As f.ATTR takes it."),
            *SCOPE,
            *WORLD,
        ],
        responses={200: OneValueSerializer, **_REFUSALS},
    )
    def get(self, request: Request, name: str) -> Response:
        snapshot = snapshot_of(request)
        asked = value_of(request, snapshot, name)
        others = elsewhere(snapshot, name, asked.value, asked.among)
        return Response(
            {
                **occurrence_json(request, *asked.held),
                "value": asked.value,
                "label": asked.label,
                "elsewhere": [occurrence_json(request, *other) for other in others],
                "occurs_with": {
                    attribute: list(map(value_json, found))
                    for attribute, found in companions(snapshot, asked.held, asked.value).items()
                },
                "periods": [
                    {"record": r.id, "title": r.title, "attribute": a, "context": context.text}
                    for r, a, context in asked.times.found
                ],
                "periods_complete": asked.times.complete,
            }
        )


urlpatterns = [
    path("api/values/", AttributesInUse.as_view(), name="api-attributes-in-use"),
    path("api/attributes/<str:name>/values/", Values.as_view(), name="api-values"),
    path("api/attributes/<str:name>/value/", OneValue.as_view(), name="api-value"),
]
