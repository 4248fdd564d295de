"""The record level of the API."""

from itertools import islice
from typing import Any

from django.conf import settings
from django.core import signing
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import DictField
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from catalogue.limits import limits
from catalogue.reading import read
from catalogue.record_json import to_json
from catalogue.records import RecordData
from catalogue.search.facets import count_facets
from catalogue.search.query import build_query
from catalogue.search.results import find, stream_found
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import ValueCount
from portal.api.base import PAGING, WORLD, ErrorSerializer, Paging, list_of
from portal.api.shapes import ARRANGEMENT, SEARCH, RecordSerializer, ValueSerializer
from portal.requests import search_of, snapshot_of, view_of
from schemas.errors import BadParameter
from schemas.vocabulary import vocabulary

_FACETS = DictField(child=ValueSerializer(many=True), required=False)


def record_json(record: RecordData) -> dict[str, Any]:
    return to_json(record, vocabulary(), settings.STRATALOG_BASE_URL)


def value_json(value: ValueCount) -> dict[str, Any]:
    return {"value": value.value, "label": value.label, "count": value.count}


class Records(APIView):
    @extend_schema(
        operation_id="search_records",
        summary="Search records",
        parameters=[*SEARCH, *ARRANGEMENT, *WORLD, *PAGING],
        responses={200: list_of(RecordSerializer, facets=_FACETS), 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        search, snapshot, paging = search_of(request), snapshot_of(request), Paging.of(request)
        if request.query_params.get("cursor"):
            body = _walk(request, search, snapshot, paging.size)
        else:
            found = find(search, snapshot)
            records = [record_json(record) for record in found.records]
            body = paging.answer(request, found.total, records, limits().paging)
        facets = count_facets(
            search, snapshot, search.all("facet"), search.number("facet_size", 10)
        )
        body["facets"] = {name: list(map(value_json, values)) for name, values in facets.items()}
        return Response(body)


class OneRecord(APIView):
    @extend_schema(
        operation_id="read_record",
        summary="Read a record",
        parameters=WORLD,
        responses={200: RecordSerializer, 400: ErrorSerializer, 404: ErrorSerializer},
    )
    def get(self, request: Request, id: str) -> Response:
        return Response(record_json(read(id, view_of(request))))


def _walk(request: Request, search: Search, snapshot: Snapshot, size: int) -> dict[str, Any]:
    signer, cursor = signing.Signer(salt="cursor"), request.query_params["cursor"]
    try:
        after = 0 if cursor == "*" else int(signer.unsign(cursor))
    except signing.BadSignature as error:
        raise BadParameter("cursor", "start with * and then follow “next”.") from error
    records = list(islice(stream_found(search, snapshot, after), size + 1))
    following = None
    if len(records) > size:
        place = signer.sign(str(records[size - 1].number))
        following = replace_query_param(request.build_absolute_uri(), "cursor", place)
    return {
        "count": snapshot.count(build_query(search, snapshot)),
        "next": following,
        "previous": None,
        "results": [record_json(record) for record in records[:size]],
    }


urlpatterns = [
    path("api/records/", Records.as_view(), name="api-records"),
    path("api/records/<str:id>/", OneRecord.as_view(), name="api-record"),
]
