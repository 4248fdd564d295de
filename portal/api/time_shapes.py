"""Describes timelines, comparisons and trees for OpenAPI."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.serializers import (
    BooleanField,
    CharField,
    DictField,
    IntegerField,
    ListField,
    Serializer,
)

from catalogue.search.changes import KINDS
from portal.api.shapes import StatementSerializer

EARLIER = [
    OpenApiParameter("was.t", description="The world to compare with. Default: an earlier one."),
    OpenApiParameter("was.v", description="A dimension left out is the same as in `at.`."),
]
NARROWING = [
    OpenApiParameter("change", enum=list(KINDS), description="Only this kind of change."),
    OpenApiParameter("attribute", description="Only records in which this attribute changed."),
    OpenApiParameter("after", description="Goes on after this record; `next` sets it."),
]


class PeriodSerializer(Serializer[Any]):
    first = CharField(allow_null=True, help_text="ISO 8601, or null for an open end.")
    last = CharField(allow_null=True)


class HeldValueSerializer(StatementSerializer):
    label = CharField(allow_blank=True)  # type: ignore[assignment]
    periods = PeriodSerializer(many=True)


class TimelineSerializer(Serializer[Any]):
    dimension = CharField()
    exists = PeriodSerializer(many=True)
    values = HeldValueSerializer(many=True, help_text="All values of each changing attribute.")


class TimelinesSerializer(Serializer[Any]):
    id = CharField()
    timelines = TimelineSerializer(many=True)


class ComparedRecordSerializer(Serializer[Any]):
    id = CharField()
    title = CharField(allow_blank=True)
    change = CharField(allow_null=True, help_text=f"{', '.join(KINDS)}, or null for none.")
    removed = StatementSerializer(many=True, help_text="In the earlier world alone.")
    added = StatementSerializer(many=True, help_text="In the later world alone.")
    kept = StatementSerializer(many=True, required=False)


class ComparisonSerializer(ComparedRecordSerializer):
    was = DictField(child=CharField(), help_text="The earlier world.")
    at = DictField(child=CharField(), help_text="The later world.")


class PartTreeSerializer(Serializer[Any]):
    id = CharField()
    title = CharField(allow_blank=True)
    repeated = BooleanField(help_text="It stands elsewhere in the tree too, with its parts.")
    count = IntegerField(help_text="All its parts. In a large tree, “parts” holds fewer.")
    parts = ListField(child=DictField(), help_text="Each has this same shape.")
