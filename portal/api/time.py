"""Time in the API: timelines, two worlds compared, and rooted reduction."""

from itertools import islice
from typing import Any

from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BooleanField, CharField, DictField, IntegerField
from rest_framework.utils.urls import remove_query_param, replace_query_param
from rest_framework.views import APIView

from catalogue.contexts import NOW, START, Periods
from catalogue.dates import days
from catalogue.differences import SAME, Side
from catalogue.limits import limits
from catalogue.reading import read, read_numbered, stream_rooted
from catalogue.record_json import content_json
from catalogue.records import RecordData
from catalogue.search.changes import CHANGED, Comparison, compare
from catalogue.search.part_trees import Branch, part_tree
from catalogue.timelines import Lifetime
from portal.api import time_shapes as shapes
from portal.api.base import PAGING, WORLD, ErrorSerializer, Paging, list_of
from portal.api.records import record_json
from portal.api.round_trip import view_notes
from portal.api.shapes import SEARCH, RecordSerializer
from portal.requests import snapshot_of, view_of
from portal.time_requests import asked_changes, asked_comparison

_REFUSALS = {400: ErrorSerializer, 404: ErrorSerializer}


class ReachedRecordSerializer(RecordSerializer):
    """A record, reduced to the world."""


class Timelines(APIView):
    @extend_schema(
        operation_id="read_timelines",
        summary="When a record's changing values hold",
        description="One timeline for each temporal dimension, with the others as in the world.",
        parameters=WORLD,
        responses={200: shapes.TimelinesSerializer, **_REFUSALS},
    )
    def get(self, request: Request, id: str) -> Response:
        view = view_of(request)
        lifetime = Lifetime(id, view)
        label = lifetime.record.label
        timelines = [
            {
                "dimension": line.dimension,
                "exists": _periods(line.life),
                "values": [
                    _statement(Side(statement, label(statement))) | {"periods": _periods(periods)}
                    for values in line.attributes.values()
                    for statement, periods in values
                ],
            }
            for line in lifetime.timelines(view.world)
        ]
        return Response({"id": id, "timelines": timelines})


class Compare(APIView):
    @extend_schema(
        operation_id="compare_record",
        summary="A record in two worlds",
        parameters=[*shapes.EARLIER, *WORLD],
        responses={200: shapes.ComparisonSerializer, **_REFUSALS},
    )
    def get(self, request: Request, id: str) -> Response:
        lifetime, before, after, comparison = asked_comparison(request, id)
        record = comparison.after or comparison.before or lifetime.record
        lines = (line for each in comparison.differences.attributes for line in each.lines)
        kept = [_statement(line.after) for line in lines if line.after and line.state == SAME]
        worlds = {"was": before.world.texts(), "at": after.world.texts()}
        return Response(worlds | _comparison(comparison, record) | {"kept": kept})


class CatalogueChanges(APIView):
    @extend_schema(
        operation_id="list_changes",
        summary="The records that differ between two worlds",
        description="A thousand at a time: unless “complete”, the counts are of this thousand, "
        "and “next” leads on to the following one.",
        parameters=[*shapes.EARLIER, *WORLD, *shapes.NARROWING, *SEARCH, *PAGING],
        responses={
            200: list_of(
                shapes.ComparedRecordSerializer,
                was=DictField(child=CharField()),
                at=DictField(child=CharField()),
                complete=BooleanField(),
                kinds=DictField(child=IntegerField()),
                attributes=DictField(child=IntegerField()),
            ),
            400: ErrorSerializer,
        },
    )
    def get(self, request: Request) -> Response:
        _, before, after, found, chosen = asked_changes(request)
        paging = Paging.of(request)
        compared = compare([each.number for each in paging.cut(chosen)], before, after.view)
        body = paging.answer(request, len(chosen), [_comparison(c, c.record) for c in compared])
        if not (body["next"] or found.complete):
            first_page = remove_query_param(request.build_absolute_uri(), "page")
            body["next"] = replace_query_param(first_page, "after", found.records[-1].id)
        body |= {"was": before.world.texts(), "at": after.view.world.texts()}
        totals = {"kinds": found.kinds, "attributes": dict(found.attributes)}
        return Response(body | totals | {"complete": found.complete})


class Reduction(APIView):
    @extend_schema(
        operation_id="reduce_from_root",
        summary="A record and all that its links reach in a world",
        description="Nearest first. Unless “complete”, more lies past the paging limit: export it.",
        parameters=[*WORLD, *PAGING],
        responses={200: list_of(ReachedRecordSerializer, complete=BooleanField()), **_REFUSALS},
    )
    def get(self, request: Request, id: str) -> Response:
        snapshot, paging, most = snapshot_of(request), Paging.of(request), limits().paging
        view = snapshot.view
        read(id, view)
        numbers = snapshot.remember(
            ("reached", id), lambda: [r.number for r in islice(stream_rooted([id], view), most + 1)]
        )
        found = read_numbered(paging.cut(numbers[:most]), view)
        notes = zip(found, view_notes(found, view), strict=True)
        records = [record_json(record) | note for record, note in notes]
        body = paging.answer(request, min(len(numbers), most), records)
        return Response(body | {"complete": len(numbers) <= most})


class Tree(APIView):
    @extend_schema(
        operation_id="read_part_tree",
        summary="A record's tree of parts in a world",
        parameters=WORLD,
        responses={200: shapes.PartTreeSerializer, **_REFUSALS},
    )
    def get(self, request: Request, id: str) -> Response:
        snapshot = snapshot_of(request)
        return Response(_branch(part_tree(read(id, snapshot.view), snapshot)))


def _statement(side: Side) -> dict[str, Any]:
    [entry] = content_json(RecordData([side.statement]))["statements"]
    return {**entry, "label": side.text}


def _periods(periods: Periods) -> list[dict[str, str | None]]:
    return [
        {"first": None if a == START else days.iso(a), "last": None if b == NOW else days.iso(b)}
        for a, b in periods.ranges
    ]


def _comparison(comparison: Comparison, record: RecordData) -> dict[str, Any]:
    before, after, differences = comparison
    lines = [line for each in differences.changed for line in each.changed_lines]
    differs = (before or after) and (differences or comparison.kind != CHANGED)
    return {
        "id": record.id,
        "title": record.title,
        "change": comparison.kind if differs else None,
        "removed": [_statement(line.before) for line in lines if line.before],
        "added": [_statement(line.after) for line in lines if line.after],
    }


def _branch(branch: Branch) -> dict[str, Any]:
    named = {"id": branch.record.id, "title": branch.record.title, "repeated": branch.repeated}
    return {**named, "count": branch.total, "parts": list(map(_branch, branch.parts))}


urlpatterns = [
    path("api/changes/", CatalogueChanges.as_view(), name="api-changes"),
    path("api/records/<str:id>/timeline/", Timelines.as_view(), name="api-timeline"),
    path("api/records/<str:id>/compare/", Compare.as_view(), name="api-compare"),
    path("api/records/<str:id>/reduction/", Reduction.as_view(), name="api-reduction"),
    path("api/records/<str:id>/tree/", Tree.as_view(), name="api-tree"),
]
