"""The schema level of the API."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from django.conf import settings
from django.urls import path, re_path
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from catalogue.search.census import Census
from catalogue.search.terms import ValueCount
from portal.api import schema_shapes as shapes
from portal.api.base import PAGING, WORLD, ErrorSerializer, Paging, list_of
from portal.api.records import value_json
from portal.pages.attributes import COMMONEST, attributes_asked
from portal.pages.classes import classes_asked
from portal.pages.terms import NAME, census_of, term_named
from schemas.definitions import SchemaDefinition, TermDefinition
from schemas.filters import find_attributes
from schemas.publishing import schema_iri

Json = dict[str, Any]

_PAGE_SIZE = 100
_EXACT = OpenApiParameter(
    "exact", enum=["0", "1"], description="1 leaves out subclasses and indirect refinements."
)
_WORDS = OpenApiParameter("q", description="Words in a name, label or definition.")
_SCHEMA = OpenApiParameter("schema", description="Belongs to this schema.")
_ERRORS = {400: ErrorSerializer, 404: ErrorSerializer}


class Schemas(APIView):
    @extend_schema(
        operation_id="list_schemas",
        summary="List schemas",
        parameters=[*WORLD, *PAGING],
        responses={200: list_of(shapes.SchemaSerializer), 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        census, paging = census_of(request), Paging.of(request, _PAGE_SIZE)
        schemas = [schema for _, schema in sorted(census.snapshot.vocabulary.schemas.items())]
        results = [_schema(census, schema) for schema in paging.cut(schemas)]
        return Response(paging.answer(request, len(schemas), results))


class OneSchema(APIView):
    @extend_schema(
        operation_id="read_schema",
        summary="Read a schema, with its rules and the use of each attribute",
        parameters=WORLD,
        responses={200: shapes.SchemaDetailSerializer, **_ERRORS},
    )
    def get(self, request: Request, name: str) -> Response:
        census = census_of(request)
        known, among = census.snapshot.vocabulary, ("schema", name)
        schema, used = term_named(known.schemas, name), census.attributes(among)
        attributes = [
            _attribute(census, each)
            | asdict(member)
            | {"label": known.label(each, name), "count_in_schema": used[each]}
            for each, member in schema.members.items()
        ]
        counts = census.classes()
        details = {
            "attributes": attributes,
            "classes": [_class(census, each, counts) for each in schema.classes],
            "values": _values(census.telling_values(5, among)),
        }
        return Response(_schema(census, schema) | details)


class Attributes(APIView):
    @extend_schema(
        operation_id="list_attributes",
        summary="Find attributes",
        parameters=[
            _SCHEMA,
            OpenApiParameter("domain", description="Describes this class or a subclass."),
            OpenApiParameter("range", description="Takes values of this class or a subclass."),
            OpenApiParameter("refines", description="Refines this attribute, at any depth."),
            _WORDS,
            _EXACT,
            OpenApiParameter("sort", enum=["count", "name"], description="Default: count."),
            *WORLD,
            *PAGING,
        ],
        responses={200: list_of(shapes.AttributeSerializer), 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        census, paging = census_of(request), Paging.of(request, _PAGE_SIZE)
        names = attributes_asked(request, census)
        results = [_attribute(census, name) for name in paging.cut(names)]
        return Response(paging.answer(request, len(names), results))


class OneAttribute(APIView):
    @extend_schema(
        operation_id="read_attribute",
        summary="Read an attribute, with its refinements and commonest values",
        parameters=[_EXACT, *WORLD],
        responses={200: shapes.AttributeDetailSerializer, **_ERRORS},
    )
    def get(self, request: Request, name: str) -> Response:
        census = census_of(request)
        known = census.snapshot.vocabulary
        term_named(known.attributes, name)
        details = {
            "refinements": sorted(known.refinement.below(name) - {name}),
            "values": [value_json(value) for value in census.values(name, COMMONEST)],
        }
        return Response(_attribute(census, name) | details)


class Classes(APIView):
    @extend_schema(
        operation_id="list_classes",
        summary="Find classes",
        parameters=[_SCHEMA, _WORDS, *WORLD, *PAGING],
        responses={200: list_of(shapes.ClassSerializer), 400: ErrorSerializer},
    )
    def get(self, request: Request) -> Response:
        census, paging = census_of(request), Paging.of(request, _PAGE_SIZE)
        names, counts = classes_asked(request, census), census.classes()
        results = [_class(census, name, counts) for name in paging.cut(names)]
        return Response(paging.answer(request, len(names), results))


class OneClass(APIView):
    @extend_schema(
        operation_id="read_class",
        summary="Read a class, with its subclasses and attributes",
        parameters=[_EXACT, *WORLD],
        responses={200: shapes.ClassDetailSerializer, **_ERRORS},
    )
    def get(self, request: Request, name: str) -> Response:
        census = census_of(request)
        known = census.snapshot.vocabulary
        term_named(known.classes, name)
        details = {
            "subclasses": sorted(known.subclassing.below(name) - {name}),
            "domain_of": find_attributes({"domain": name}),
            "range_of": find_attributes({"range": name}),
            "values": _values(census.telling_values(5, ("type", name))),
        }
        return Response(_class(census, name, census.classes()) | details)


def _term(term: TermDefinition, uri: str, count: int) -> Json:
    shown = {"label": term.label, "definition": term.definition}
    return {"name": term.name, "uri": uri, **shown, "count": count}


def _schema(census: Census, schema: SchemaDefinition) -> Json:
    uri = schema_iri(schema.name, settings.STRATALOG_BASE_URL)
    return _term(schema, uri, census.schemas()[schema.name]) | {
        "labels": schema.labels,
        "definitions": schema.definitions,
        "builtin": schema.builtin,
        "attribute_count": len(schema.members),
        "class_count": len(schema.classes),
    }


def _attribute(census: Census, name: str) -> Json:
    known = census.snapshot.vocabulary
    attribute, uri = known.attributes[name], known.iri(name, settings.STRATALOG_BASE_URL)
    schemas = [each.name for each in known.schemas.values() if name in each.members]
    return (
        _term(attribute, uri, census.attributes()[name]) | asdict(attribute) | {"schemas": schemas}
    )


def _class(census: Census, name: str, counts: Mapping[str, int]) -> Json:
    known = census.snapshot.vocabulary
    uri = known.iri(name, settings.STRATALOG_BASE_URL)
    return _term(known.classes[name], uri, counts[name]) | asdict(known.classes[name])


def _values(values: Mapping[str, list[ValueCount]]) -> Json:
    return {name: [value_json(value) for value in counts] for name, counts in values.items()}


urlpatterns = [
    path("api/schemas/", Schemas.as_view(), name="api-schemas"),
    path("api/schemas/<path:name>/", OneSchema.as_view(), name="api-schema"),
    path("api/attributes/", Attributes.as_view(), name="api-attributes"),
    re_path(rf"^api/attributes/{NAME}/$", OneAttribute.as_view(), name="api-attribute"),
    path("api/classes/", Classes.as_view(), name="api-classes"),
    re_path(rf"^api/classes/{NAME}/$", OneClass.as_view(), name="api-class"),
]
