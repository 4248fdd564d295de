"""The API's searches across levels."""

from collections.abc import Iterable
from typing import Any

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import CharField, IntegerField, Serializer
from rest_framework.views import APIView

from catalogue.search.everything import search_everything
from catalogue.search.locating import located_values
from catalogue.search.results import Results
from portal.api.base import PAGING, WORLD, ErrorSerializer, Paging, list_of
from portal.api.records import record_json, value_json
from portal.api.shapes import RecordSerializer, ValueSerializer
from portal.api.values import SCOPE, AttributeValuesSerializer, occurrence_json
from portal.requests import snapshot_of
from portal.value_requests import located_of, text_of
from schemas.definitions import TermDefinition

_VALUES = 10
_WORDS = OpenApiParameter("q", description="Words, as in a search of records.")


class FoundTermSerializer(Serializer[Any]):
    name = CharField()
    label = CharField()  # type: ignore[assignment]


class FoundValueSerializer(ValueSerializer):
    attribute = CharField()


class FoundRecordsSerializer(Serializer[Any]):
    count = IntegerField()
    results = RecordSerializer(many=True, help_text="The best few.")


class EverythingSerializer(Serializer[Any]):
    records = FoundRecordsSerializer()
    supporting = FoundRecordsSerializer(help_text="People, places and concepts.")
    values = FoundValueSerializer(many=True)
    schemas = FoundTermSerializer(many=True)
    attributes = FoundTermSerializer(many=True)
    classes = FoundTermSerializer(many=True)
    spelling = CharField(allow_null=True, help_text="Another q to try, if this found nothing.")


class Locate(APIView):
    @extend_schema(
        operation_id="locate",
        summary="Find the attributes in which some words appear",
        parameters=[
            _WORDS,
            OpenApiParameter("schema", description="Only attributes of this schema."),
            OpenApiParameter(
                "range", description="Only attributes whose values are of this class."
            ),
            OpenApiParameter("domain", description="Only attributes that describe this class."),
            OpenApiParameter("refines", description="Only refinements of this attribute."),
            *(parameter for parameter in SCOPE if parameter.name != "schema"),
            *WORLD,
            *PAGING,
        ],
        responses={200: list_of(AttributeValuesSerializer), 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        snapshot, paging, words = snapshot_of(request), Paging.of(request), text_of(request, "q")
        found = located_of(request, snapshot)
        results = [
            occurrence_json(request, *each)
            | {"values": list(map(value_json, located_values(snapshot, each, words, _VALUES)[0]))}
            for each in paging.cut(found)
        ]
        return Response(paging.answer(request, len(found), results))


class SearchEverything(APIView):
    @extend_schema(
        operation_id="search_everything",
        summary="Search schemas, values and records at once",
        parameters=[_WORDS, *WORLD],
        responses={200: EverythingSerializer, 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        found = search_everything(snapshot_of(request), text_of(request, "q"))
        return Response(
            {
                "records": _records(found.records),
                "supporting": _records(found.supporting),
                "values": [{"attribute": v.attribute, **value_json(v.value)} for v in found.values],
                "schemas": _terms(found.schemas),
                "attributes": _terms(found.attributes),
                "classes": _terms(found.classes),
                "spelling": found.spelling or None,
            }
        )


def _records(found: Results) -> dict[str, Any]:
    return {"count": found.total, "results": list(map(record_json, found.records))}


def _terms(terms: Iterable[TermDefinition]) -> list[dict[str, str]]:
    return [{"name": term.name, "label": term.label} for term in terms]


urlpatterns = [
    path("api/locate/", Locate.as_view(), name="api-locate"),
    path("api/search/", SearchEverything.as_view(), name="api-search"),
]
