"""The schema level as plain values: what loaders produce and the vocabulary holds."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from django.utils.translation import get_language

from schemas.profile_wording import translated

Texts = dict[str, str]


def in_language(texts: Mapping[str, str]) -> str:
    """The text that suits the reader best: their language, then English, then any."""
    reader = (get_language() or "en").lower()
    for wanted in (reader, reader.partition("-")[0], "en", ""):
        for language, text in texts.items():
            if text and wanted in (language.lower(), language.lower().partition("-")[0]):
                return text
    return next((text for text in texts.values() if text), "")


def label_from_name(name: str) -> str:
    """`tate:creditLine` gives "Credit line"."""
    local = name.partition(":")[2] or name
    words = re.sub(r"(?<=[a-z])[A-Z](?=[a-z])", lambda m: " " + m[0].lower(), local)
    words = words.replace("_", " ").strip()
    return words[:1].upper() + words[1:]


@dataclass(slots=True)
class TermDefinition:
    name: str
    labels: Texts = field(default_factory=dict)
    definitions: Texts = field(default_factory=dict)

    @property
    def label(self) -> str:
        return in_language(self.labels) or label_from_name(self.name)

    @property
    def definition(self) -> str:
        return in_language(self.definitions)


@dataclass(slots=True)
class ClassDefinition(TermDefinition):
    parents: list[str] = field(default_factory=list)


@dataclass(slots=True)
class AttributeDefinition(TermDefinition):
    domain: list[str] = field(default_factory=list)
    range: list[str] = field(default_factory=list)
    domain_hints: list[str] = field(default_factory=list)
    range_hints: list[str] = field(default_factory=list)
    refines: list[str] = field(default_factory=list)
    inverses: list[str] = field(default_factory=list)


@dataclass(slots=True)
class Member:
    """An attribute's label, place and rules within one schema."""

    label: str = ""
    help: str = ""
    group: str = ""
    origin: str = ""
    required: bool = False
    single_valued: bool = False
    link_required: bool = False
    time_first: bool = False
    value_list: list[str] = field(default_factory=list)
    concept_scheme: str = ""

    @property
    def shown_group(self) -> str:
        return translated(self.group)

    @property
    def shown_help(self) -> str:
        return translated(self.help)


@dataclass(slots=True)
class SchemaDefinition(TermDefinition):
    members: dict[str, Member] = field(default_factory=dict)
    classes: list[str] = field(default_factory=list)
    builtin: bool = False


@dataclass(slots=True)
class Definitions:
    """Everything that one file adds to the schema level. An empty IRI marks a coined prefix."""

    namespaces: dict[str, str] = field(default_factory=dict)
    attributes: dict[str, AttributeDefinition] = field(default_factory=dict)
    classes: dict[str, ClassDefinition] = field(default_factory=dict)
    schemas: dict[str, SchemaDefinition] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.namespaces or self.attributes or self.classes or self.schemas)


ATTRIBUTE_TO_CLASS = ("domain", "range", "domain_hints", "range_hints")
ATTRIBUTE_TO_ATTRIBUTE = ("refines", "inverses")
