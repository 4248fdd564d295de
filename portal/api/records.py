"""The record level of the API."""

from collections.abc import Sequence
from itertools import islice
from typing import Any

from django.conf import settings
from django.core import signing
from django.urls import path, reverse
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import DictField
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from catalogue.dimensions import context_reader
from catalogue.editing import saving
from catalogue.editing.locking import write_lock
from catalogue.editing.partial import whole_after
from catalogue.limits import limits
from catalogue.reading import read
from catalogue.record_json import from_json, to_json
from catalogue.records import RecordData
from catalogue.reduction import EVERYTHING, View
from catalogue.search.facets import begin_counting
from catalogue.search.query import build_query
from catalogue.search.results import find, stream_found
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import ValueCount
from portal.api.base import PAGING, WORLD, ErrorSerializer, Paging, list_of
from portal.api.round_trip import view_notes, view_read_in
from portal.api.shapes import ARRANGEMENT, SEARCH, RecordSerializer, ValueSerializer
from portal.api.writing import MayWriteRecords, json_body, whole_number
from portal.requests import search_of, snapshot_of, view_of
from schemas.errors import BadInput, BadParameter
from schemas.vocabulary import vocabulary

_FACETS = DictField(child=ValueSerializer(many=True), required=False)
_REFUSALS = dict.fromkeys((400, 401, 403, 409), ErrorSerializer)


def record_json(record: RecordData) -> dict[str, Any]:
    return to_json(record, vocabulary(), settings.STRATALOG_BASE_URL)


def value_json(value: ValueCount) -> dict[str, Any]:
    return {"value": value.value, "label": value.label, "count": value.count}


class Records(APIView):
    permission_classes = (MayWriteRecords,)

    @extend_schema(
        operation_id="search_records",
        summary="Search records",
        parameters=[*SEARCH, *ARRANGEMENT, *WORLD, *PAGING],
        responses={200: list_of(RecordSerializer, facets=_FACETS), 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        search, snapshot, paging = search_of(request), snapshot_of(request), Paging.of(request)
        found = None if request.query_params.get("cursor") else find(search, snapshot)
        facets = begin_counting(
            search, snapshot, search.all("facet"), search.number("facet_size", 10)
        )
        if found:
            records = _as_read(found.records, snapshot.view)
            body = paging.answer(request, found.total, records, limits().paging)
        else:
            body = _walk(request, search, snapshot, paging.size)
        body["facets"] = {name: list(map(value_json, values)) for name, values in facets().items()}
        return Response(body)

    @extend_schema(
        operation_id="create_record",
        summary="Create a record",
        request=RecordSerializer,
        responses={201: RecordSerializer, **_REFUSALS},
    )
    def post(self, request: Request) -> Response:
        record = from_json(json_body(request), context_reader())
        with write_lock():
            saving.create(record, actor=request.user.get_username())
            body = _whole(record.id)
        address = request.build_absolute_uri(reverse("api-record", args=[record.id]))
        return Response(body, 201, headers={"Location": address})


class OneRecord(APIView):
    permission_classes = (MayWriteRecords,)

    @extend_schema(
        operation_id="read_record",
        summary="Read a record",
        parameters=WORLD,
        responses={200: RecordSerializer, 400: ErrorSerializer, 404: ErrorSerializer},
    )
    def get(self, request: Request, id: str) -> Response:
        view = view_of(request)
        return Response(_as_read([read(id, view)], view)[0])

    @extend_schema(
        operation_id="replace_record",
        summary="Replace a record",
        description="Whatever the “view” that came with the record hid from its reader is kept.",
        parameters=[
            OpenApiParameter("replace", enum=["0", "1"], description="1 keeps nothing unsent.")
        ],
        request=RecordSerializer,
        responses={200: RecordSerializer, 404: ErrorSerializer, **_REFUSALS},
    )
    def put(self, request: Request, id: str) -> Response:
        data, outright = json_body(request), whole_number(request, "replace", 1)
        record = from_json(data, context_reader())
        if record.id not in ("", id):
            raise BadInput(f"The record's “id” is “{record.id[:80]}”, but its address has “{id}”.")
        record.id = id
        with write_lock():
            stored = saving.current(id, None if data.get("version") is None else record.version)
            if not outright and (view := view_read_in(data.get("view"), record, stored)):
                record = whole_after(record, stored, view)
            saving.save(record, actor=request.user.get_username())
            return Response(_whole(id))

    @extend_schema(
        operation_id="delete_record",
        summary="Delete a record",
        parameters=[OpenApiParameter("version", int, description="Only if it is at this version.")],
        responses={204: None, 404: ErrorSerializer, **_REFUSALS},
    )
    def delete(self, request: Request, id: str) -> Response:
        with write_lock():
            saving.current(id, whole_number(request, "version", 2**31))
            saving.delete(id, actor=request.user.get_username())
        return Response(status=204)


def _as_read(records: Sequence[RecordData], view: View) -> list[dict[str, Any]]:
    notes = view_notes(records, view)
    return [record_json(record) | note for record, note in zip(records, notes, strict=True)]


def _whole(record_id: str) -> dict[str, Any]:
    return _as_read([read(record_id, EVERYTHING)], EVERYTHING)[0]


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
        "results": _as_read(records[:size], snapshot.view),
    }


urlpatterns = [
    path("api/records/", Records.as_view(), name="api-records"),
    path("api/records/<str:id>/", OneRecord.as_view(), name="api-record"),
]
