"""Built-in schemas: each YAML file in this folder is installed on first use.

A file has `namespaces` (prefix to IRI), `classes` and `attributes` (name to definition) and,
unless it only supplies terms, `schema` with `name`, `label`, `definition` and optional `members`
(attribute to rules) and `classes`. Without those two, a schema has all that its file defines.
A `label` or `definition` is English text, or a mapping from language to text.
"""

from functools import cache
from hashlib import sha256
from importlib.resources import files
from typing import Any

import yaml
from django.db import transaction

from schemas.definitions import (
    AttributeDefinition,
    ClassDefinition,
    Definitions,
    Member,
    SchemaDefinition,
)
from schemas.installing import install
from schemas.models import MetadataSchema


def install_builtin() -> None:
    texts = _texts()
    digest = sha256("".join(texts).encode()).hexdigest()
    if MetadataSchema.objects.filter(builtin_digest=digest).exists():
        return
    everything = [_definitions(text) for text in texts]
    namespaces = {p: iri for terms in everything for p, iri in terms.namespaces.items()}
    with transaction.atomic():
        install(Definitions(namespaces=namespaces))
        for terms in everything:
            install(terms)
        names = [name for terms in everything for name in terms.schemas]
        MetadataSchema.objects.filter(name__in=names).update(builtin_digest=digest)


def builtin_terms() -> set[str]:
    """The names of the attributes and classes that the built-in files define."""
    everything = [_definitions(text) for text in _texts()]
    return {name for terms in everything for name in (*terms.attributes, *terms.classes)}


@cache
def _texts() -> list[str]:
    found = sorted(files(__name__).iterdir(), key=lambda file: file.name)
    return [file.read_text("utf-8") for file in found if file.name.endswith(".yaml")]


@cache
def _definitions(text: str) -> Definitions:
    data = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))  # noqa: S506
    terms = Definitions(namespaces=data.get("namespaces", {}))
    for name, details in data.get("classes", {}).items():
        terms.classes[name] = ClassDefinition(name, **_fields(details))
    for name, details in data.get("attributes", {}).items():
        terms.attributes[name] = AttributeDefinition(name, **_fields(details))
    if schema := data.get("schema"):
        name = schema.pop("name")
        members = schema.pop("members", dict.fromkeys(terms.attributes))
        terms.schemas[name] = SchemaDefinition(
            name,
            members={attribute: Member(**(rules or {})) for attribute, rules in members.items()},
            **_fields({"classes": list(terms.classes)} | schema),
        )
    return terms


def _fields(details: dict[str, Any] | None) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in (details or {}).items():
        if key in ("label", "definition"):
            fields[f"{key}s"] = {"en": value} if isinstance(value, str) else value
        else:
            fields[key] = [value] if isinstance(value, str) else value
    return fields
