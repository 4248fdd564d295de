"""Describes a record and a search for OpenAPI. `catalogue.record_json` does the real conversion."""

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

from catalogue.search.state import SORTS


def _text(help_text: str, **options: Any) -> CharField:
    return CharField(required=False, allow_blank=True, help_text=help_text, **options)


class StatementSerializer(Serializer[Any]):
    attribute = CharField(help_text="A prefixed name, such as dc:title.")
    value = _text("Text. A statement has exactly one of value, uri and record.")
    uri = _text("An outside URI.")
    record = _text("The id of another record.")
    language = _text("A language tag.")
    datatype = _text("Such as xsd:date.")
    context = _text("Where it holds, such as [t in {2001..now}].")  # type: ignore[assignment]
    role = _text("The part that the value played, such as cartographer.")
    public = BooleanField(required=False)
    qualifiers = DictField(child=CharField(allow_blank=True), required=False)
    earliest = _text("Output, on a date: its first day, or null if open.", allow_null=True)
    latest = _text("Output, on a date: its last day, or null if open.", allow_null=True)
    approximate = BooleanField(required=False)


class RecordSerializer(Serializer[Any]):
    id = _text("Made up if left out.")
    uri = _text("Output: its Linked Data URI.")
    title = _text("Output: its title in this world.")
    source = _text("Output: where it came from.")  # type: ignore[assignment]
    key = _text("Output: what its source calls it, if not its id.")
    version = IntegerField(required=False, help_text="Send it back with PUT to detect a conflict.")
    schema = _text("The name of its schema.", allow_null=True)
    types = ListField(child=CharField(), required=False, help_text="Its classes.")
    context = _text("The worlds in which it exists.")  # type: ignore[assignment]
    public = BooleanField(required=False)
    listed = BooleanField(required=False, help_text="False keeps it out of ordinary results.")
    iri = _text("The IRI that it had in the RDF it came from.")
    statements = StatementSerializer(many=True)
    view = DictField(required=False, help_text="Output. Send it back, and PUT keeps what it hid.")


class ValueSerializer(Serializer[Any]):
    value = CharField(allow_blank=True, help_text="What f.ATTR takes back.")
    label = CharField(allow_blank=True)  # type: ignore[assignment]
    count = IntegerField()


def _many(name: str, description: str) -> OpenApiParameter:
    return OpenApiParameter(name, str, description=description, many=True, explode=True)


SEARCH = [
    OpenApiParameter("q", description='Words (all must occur), "phrases", -word, OR, prefix*.'),
    OpenApiParameter(
        "q.dc:title", description="Words within one attribute; any attribute will do."
    ),
    _many("f.dc:type", "Has any of these values; any attribute will do."),
    _many("all.dc:subject", "Has all of these values; any attribute will do."),
    _many("not.dc:subject", "Has none of these values; any attribute will do."),
    _many("has", "Has some value of this attribute."),
    _many("lacks", "Has no value of this attribute."),
    OpenApiParameter("from", description="Has a date that overlaps the range from this date."),
    OpenApiParameter("to", description="Has a date that overlaps the range up to this date."),
    OpenApiParameter("date", description="The attribute for from and to. Default: dc:date."),
    _many("schema", "Is described in this schema."),
    _many("type", "Is of this class or a subclass."),
    _many("source", "Came from this source."),
    _many("role", "Has a statement with this role."),
    _many("kind", "Is this kind of object, such as text or image."),
    _many("media", "Has a digital form of this media type, such as image or image/jpeg."),
    _many("within", "Is this record or one of its parts, at any depth."),
    _many("about", "Links to this concept or a narrower one."),
    _many("shows", "Depicts this record, through any number of layers."),
    _many("links_to", "Links to this record."),
    OpenApiParameter("exact", enum=["0", "1"], description="1 leaves out refinements."),
    OpenApiParameter("listed", enum=["yes", "no", "any"], description="Supporting records."),
]
ARRANGEMENT = [
    _many("facet", "An attribute to count, or schema, type, source, role, kind or media."),
    OpenApiParameter("facet_size", int, description="Values for each facet. Default: 10."),
    OpenApiParameter("sort", enum=[sign + sort for sort in SORTS for sign in ("", "-")]),
    OpenApiParameter(
        "cursor", description="`*` starts a walk of all results in order of arrival; follow next."
    ),
]
