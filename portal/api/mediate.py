"""The mediator in the API, and the crosswalks that it works by."""

from typing import Any
from urllib.parse import urlencode

from django.urls import path
from drf_spectacular.utils import OpenApiParameter, extend_schema, inline_serializer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import (
    BooleanField,
    CharField,
    DictField,
    IntegerField,
    ListField,
    Serializer,
)
from rest_framework.views import APIView

from catalogue.limits import limits
from catalogue.mediator.answers import Answer, Result, answer
from catalogue.mediator.crosswalks import Crosswalks, crosswalks
from catalogue.mediator.questions import Condition
from catalogue.mediator.remote import OK
from catalogue.mediator.translation import translate
from catalogue.mediator.validation import validate
from catalogue.reading import read
from catalogue.records import RECORD
from portal.api.base import PAGING, WORLD, ErrorSerializer, Paging, list_of
from portal.api.records import record_json
from portal.api.shapes import RecordSerializer
from portal.asking import pairs_of, question_of, regrouped, wants_remote
from portal.requests import snapshot_of, view_of
from schemas.crosswalks.crm import code
from schemas.errors import BadParameter


class MediatedSerializer(RecordSerializer):
    sources = ListField(child=CharField(), help_text="Every source that has it.")
    remote = BooleanField()
    original_schema = CharField(allow_null=True)
    unmapped = ListField(child=CharField(), help_text="What the asker's schema cannot hold.")


class CrosswalkSerializer(Serializer[Any]):
    schema = CharField()
    extends = CharField(allow_null=True)
    mapped = IntegerField()
    valid = BooleanField()
    symmetric = BooleanField()
    unambiguous = BooleanField()
    paths = DictField(child=ListField(child=CharField()))
    also_reads = DictField(child=ListField(child=CharField()))
    no_path = DictField(child=CharField())
    findings = ListField(child=DictField(child=CharField(allow_blank=True)))


_SOURCE = inline_serializer(
    "MediatedSource",
    {
        "name": CharField(),
        "kind": CharField(help_text="local, sparql or stratalog."),
        "schema": CharField(allow_null=True),
        "status": CharField(help_text="ok, timeout, failed or skipped."),
        "error": CharField(allow_null=True),
        "count": IntegerField(),
        "more": BooleanField(help_text="Whether it has matches beyond those in the results."),
        "rewriting": ListField(child=ListField(child=CharField())),
    },
    many=True,
)
_ANSWER = list_of(
    MediatedSerializer,
    path=CharField(allow_null=True, help_text="The first condition's first CRM path."),
    schema=CharField(),
    conditions=ListField(child=DictField()),
    notes=ListField(child=CharField()),
    sources=_SOURCE,
)
_QUESTION = [
    *(
        OpenApiParameter(name, str, description=description, many=True, explode=True)
        for name, description in (
            ("attribute", "An attribute of any schema, such as dc:title."),
            ("path", "A CRM path, such as E78-P102-E35."),
            ("q", "Words. The first goes with the first attribute or path, and so on."),
        )
    ),
    OpenApiParameter("schema", description="The asker's schema, in which results come back."),
    OpenApiParameter("remote", enum=["0", "1"], description="0 asks this catalogue alone."),
]


class Mediate(APIView):
    @extend_schema(
        operation_id="mediate",
        summary="Ask across schemas",
        parameters=[*_QUESTION, *WORLD, *PAGING],
        responses={200: _ANSWER, 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        known, paging = crosswalks(), Paging.of(request)
        question = question_of(request, known)
        if not question.conditions:
            raise BadParameter("attribute", "give an attribute or a path, with its words as q.")
        remote = wants_remote(request)
        found = answer(
            question, snapshot_of(request), known, paging.offset, paging.size, remote=remote
        )
        conditions = [_condition_json(condition) for condition in question.conditions]
        results = [_result_json(result) for result in found.results]
        page = paging.answer(request, found.total, results, limits().paging)
        asked = [pair for pair in regrouped(pairs_of(request)) if pair[0] != "page"]
        for link, number in (("next", paging.page + 1), ("previous", paging.page - 1)):
            address = f"?{urlencode([*asked, ('page', number)], safe=':')}"
            page[link] = page[link] and request.build_absolute_uri(request.path) + address
        return Response(
            {
                "path": next(iter(conditions[0]["paths"]), None),
                "schema": question.schema,
                "conditions": conditions,
                "notes": [note for condition in question.conditions for note in condition.notes],
                "sources": _sources_json(found),
                **page,
            }
        )


class CrosswalkList(APIView):
    @extend_schema(
        operation_id="list_crosswalks",
        summary="List crosswalks",
        parameters=PAGING,
        responses={200: list_of(CrosswalkSerializer)},
    )
    def get(self, request: Request) -> Response:
        known, paging = crosswalks(), Paging.of(request)
        names = list(known.by_schema)
        results = [_crosswalk_json(name, known) for name in paging.cut(names)]
        return Response(paging.answer(request, len(names), results))


class OneCrosswalk(APIView):
    @extend_schema(
        operation_id="read_crosswalk",
        summary="Read and validate a crosswalk",
        responses={200: CrosswalkSerializer, 404: ErrorSerializer},
    )
    def get(self, request: Request, schema: str) -> Response:
        known = crosswalks()
        return Response(_crosswalk_json(known[schema].schema, known))


class RecordAs(APIView):
    @extend_schema(
        operation_id="translate_record",
        summary="Read a record in another schema",
        parameters=WORLD,
        responses={200: MediatedSerializer, 400: ErrorSerializer, 404: ErrorSerializer},
    )
    def get(self, request: Request, id: str, schema: str) -> Response:
        view = view_of(request)
        record = read(id, view)
        [translation] = translate([record], schema, view, crosswalks())
        return Response(_result_json(Result(*translation, record.schema, [record.source])))


def _result_json(result: Result) -> dict[str, Any]:
    record = result.record
    data = record_json(record)
    for statement, entry in zip(record.statements, data["statements"], strict=True):
        if statement.kind == RECORD:
            entry["label"] = record.label(statement)
    if not record.id:
        data |= {"id": None, "uri": record.iri, "version": None}
    return data | {
        "source": result.sources[0],
        "sources": result.sources,
        "remote": not record.id,
        "original_schema": result.original_schema or None,
        "unmapped": result.unmapped,
    }


def _condition_json(condition: Condition) -> dict[str, Any]:
    paths = [str(path) for path in condition.shown_paths]
    return {"attribute": condition.attribute or None, "q": condition.words, "paths": paths}


def _sources_json(found: Answer) -> list[dict[str, Any]]:
    local = [
        {"name": name, "kind": "local", "schema": asked.schema, "status": OK, "error": None}
        | {"count": count, "more": False, "rewriting": asked.terms}
        for asked in found.rewritings
        for name, count in asked.sources
    ]
    remote = [
        {"name": each.name, "kind": each.kind, "schema": None, "status": each.status}
        | {"error": each.problem or None, "count": each.reply.total, "more": each.reply.more}
        | {"rewriting": [[each.request]] if each.request else []}
        for each in found.remote
    ]
    return [*local, *remote]


def _crosswalk_json(schema: str, known: Crosswalks) -> dict[str, Any]:
    given = known.given[schema]
    paths: dict[str, dict[str, list[str]]] = {"paths": {}, "also_reads": {}}
    for route in given.routes:
        group = paths["paths" if route.written else "also_reads"]
        group.setdefault(route.attribute, []).append(route.path.notation)
    details = {"extends": given.extends or None, "class": code(given.entity)}
    return validate(given, known).as_json() | details | paths | {"no_path": given.no_path}


urlpatterns = [
    path("api/mediate/", Mediate.as_view(), name="api-mediate"),
    path("api/records/<str:id>/as/<str:schema>/", RecordAs.as_view(), name="api-record-as"),
    path("api/crosswalks/", CrosswalkList.as_view(), name="api-crosswalks"),
    path("api/crosswalks/<str:schema>/", OneCrosswalk.as_view(), name="api-crosswalk"),
]
