"""Gives prefixed names to the IRIs and column headings that files bring."""

import re
from collections.abc import Mapping
from urllib.parse import unquote, urlsplit

from schemas.definitions import (
    AttributeDefinition,
    ClassDefinition,
    Definitions,
    Member,
    SchemaDefinition,
)
from schemas.installing import install
from schemas.vocabulary import Vocabulary, vocabulary

NAME = re.compile(r"[^\W\d][\w.-]{0,99}:[^\s/?#\x00-\x1f]{1,299}")
PREFIX = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,39}")


def as_prefix(text: str) -> str:
    prefix = re.sub(r"[^a-z0-9]+", "_", text.lower()).strip("_")[:40]
    return prefix if prefix[:1].isalpha() else f"local_{prefix}".rstrip("_")


def as_local_name(text: str) -> str:
    """Fit for a URL, and for an XML or Turtle name."""
    local = re.sub(r"[^\w.-]+", "_", text.strip()).strip("_.-")[:120]
    return local if local[:1].isalpha() else f"_{local}"


def namespace_of(iri: str) -> str:
    """The local part keeps at least one character, so that every name is well formed."""
    cut = max(iri.rfind(mark, 0, len(iri) - 1) for mark in "#/?") + 1
    return iri[: cut or iri.rfind(":", 0, len(iri) - 1) + 1]


def schema_name_fault(name: str) -> str:
    """Why a new schema cannot have this name; empty if it can."""
    if re.fullmatch(r"\w[\w .-]{0,199}", name):
        return ""
    return f"“{name[:80]}” cannot name a schema: use letters, digits, spaces, dots, - and _."


class Namer:
    """Collects new terms in memory until `save`, so that a dry run stores nothing."""

    def __init__(self, base_url: str = "") -> None:
        self.vocabulary: Vocabulary = vocabulary()
        self.new = Definitions()
        self._base_url = base_url
        self._prefixes = {iri: p for p, iri in self.vocabulary.namespaces.items() if iri}
        self._names: dict[str, str] = {}
        self._offered: dict[str, str] = {}

    def offer(self, prefixes: Mapping[str, str]) -> None:
        """Prefixes by namespace, each to be bound only if a term of its namespace is named."""
        self._offered.update(prefixes)

    def bind(self, prefix: str, iri: str) -> str:
        """Offer a file's prefix for a namespace. Returns the prefix that the namespace has."""
        if iri not in self._prefixes:
            wanted = prefix if PREFIX.fullmatch(prefix) else as_prefix(prefix)
            self._prefixes[iri] = chosen = self._free(wanted)
            self.new.namespaces[chosen] = iri
        return self._prefixes[iri]

    def name(self, iri: str) -> str:
        """The prefixed name of an IRI, making a prefix if its namespace is new."""
        if iri not in self._names:
            self._names[iri] = self._coined_name(iri) or self._outside_name(iri)
        return self._names[iri]

    def own_prefix(self, source: str) -> str:
        """The prefix for a source's own terms: never that of an outside vocabulary."""
        prefix = as_prefix(source)
        while (self.vocabulary.namespaces | self.new.namespaces).get(prefix):
            prefix += "_local"
        return prefix

    def attribute(self, name: str, label: str = "", *, refines: str = "", range: str = "") -> str:
        """Make sure that an attribute exists. The details apply only if it is new."""
        if not self.has_attribute(name):
            self.new.attributes[name] = AttributeDefinition(
                name,
                {"": label} if label else {},
                refines=[refines] if refines else [],
                range_hints=[range] if range else [],
            )
        return name

    def resource_class(self, name: str, label: str = "") -> str:
        if not self.has_class(name):
            self.new.classes[name] = ClassDefinition(name, {"": label} if label else {})
        return name

    def schema(self, name: str, *attributes: str) -> str:
        """Make sure that a schema exists and lists these attributes."""
        stored = self.vocabulary.schemas.get(name)
        missing = [a for a in attributes if not (stored and a in stored.members)]
        if missing or not stored:
            schema = self.new.schemas.setdefault(name, SchemaDefinition(name, {"": name}))
            for attribute in missing:
                schema.members.setdefault(self.attribute(attribute), Member())
        return name

    def has_attribute(self, name: str) -> bool:
        return name in self.vocabulary.attributes or name in self.new.attributes

    def has_class(self, name: str) -> bool:
        return name in self.vocabulary.classes or name in self.new.classes

    def has_schema(self, name: str) -> bool:
        return name in self.vocabulary.schemas or name in self.new.schemas

    def save(self) -> None:
        if self.new:
            install(self.new)
            self.new = Definitions()
        self.vocabulary = vocabulary()

    def _coined_name(self, iri: str) -> str:
        base, found, rest = iri.rpartition("/terms/")
        prefix, _, local = unquote(rest).partition("/")
        # Another portal's copy of a term that we coin too, such as a BSR GILS unit, is ours.
        ours = base == self._base_url or self.vocabulary.namespaces.get(prefix) == ""
        name = f"{prefix}:{local}"
        return name if found and ours and NAME.fullmatch(name) else ""

    def _outside_name(self, iri: str) -> str:
        namespace = namespace_of(iri)
        address = urlsplit(namespace.replace("[", "").replace("]", ""))
        hints = re.findall(r"[A-Za-z][\w-]+", f"{address.hostname or ''} {address.path}")
        hints = [hint for hint in hints if hint not in {"www", "org", "com", "net", "ns"}]
        prefix = self._offered.get(namespace) or as_prefix(hints[-1] if hints else "ns")
        return f"{self.bind(prefix, namespace)}:{iri[len(namespace) :]}"

    def _free(self, prefix: str) -> str:
        taken = self.vocabulary.namespaces.keys() | self.new.namespaces.keys()
        chosen, number = prefix, 1
        while chosen in taken:
            number += 1
            chosen = f"{prefix}{number}"
        return chosen
