"""Describes schemas, attributes and classes for OpenAPI."""

from typing import Any

from rest_framework.serializers import (
    BooleanField,
    CharField,
    DictField,
    IntegerField,
    ListField,
    Serializer,
)

from portal.api.shapes import ValueSerializer


def _text(help_text: str) -> CharField:
    return CharField(allow_blank=True, help_text=help_text)


def _names(help_text: str) -> ListField:
    return ListField(child=CharField(), help_text=help_text)


def _values() -> DictField:
    help_text = "For a few attributes, the commonest values among its records."
    return DictField(child=ValueSerializer(many=True), help_text=help_text)


class _Term(Serializer[Any]):
    name = CharField(help_text="What other routes take.")
    uri = CharField(help_text="Its Linked Data URI.")
    label = _text("In the reader's language.")  # type: ignore[assignment]
    definition = _text("In the reader's language.")
    labels = DictField(child=CharField(), help_text="By language tag.")
    definitions = DictField(child=CharField(), help_text="By language tag.")
    count = IntegerField(help_text="How many records use it in this world.")


class AttributeSerializer(_Term):
    domain = _names("It describes records of any of these classes.")
    range = _names("Its values are of any of these classes.")
    domain_hints = _names("Usual classes, which are not enforced.")
    range_hints = _names("Usual classes, which are not enforced.")
    refines = _names("The attributes that it refines directly.")
    inverses = _names("The attributes that say the same from the other end.")
    schemas = _names("The schemas that list it.")


class AttributeDetailSerializer(AttributeSerializer):
    refinements = _names("The attributes that refine it, at any depth.")
    values = ValueSerializer(many=True, help_text="Its commonest values.")


class MemberSerializer(AttributeSerializer):
    help = _text("Advice for cataloguers.")
    group = _text("The heading that it stands under.")
    origin = _text("The standard that the profile took it from.")
    required = BooleanField()  # type: ignore[assignment]
    single_valued = BooleanField(help_text="It has one value at most in any world.")
    link_required = BooleanField(help_text="Text is not enough.")
    time_first = BooleanField(help_text="The editor asks when each value holds.")
    value_list = _names("The only values allowed, unless empty.")
    concept_scheme = _text("The id of the thesaurus that its values come from.")
    count_in_schema = IntegerField(help_text="How many of this schema's records use it.")


class ClassSerializer(_Term):
    parents = _names("The classes of which it is a direct subclass.")


class ClassDetailSerializer(ClassSerializer):
    subclasses = _names("At any depth.")
    domain_of = _names("The attributes that describe it or a subclass.")
    range_of = _names("The attributes whose values are of it or a subclass.")
    values = _values()


class SchemaSerializer(_Term):
    builtin = BooleanField()
    attribute_count = IntegerField()
    class_count = IntegerField()


class SchemaDetailSerializer(SchemaSerializer):
    attributes = MemberSerializer(many=True, help_text="In the schema's order.")
    classes = ClassSerializer(many=True)
    values = _values()
