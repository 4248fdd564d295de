"""A record as JSON: a line of JSON Lines, the body of the API, and an entry of the history."""

from collections.abc import Callable
from typing import Any, TypeVar

from catalogue.contexts import Context, ContextError
from catalogue.dates import days
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from schemas.errors import BadInput
from schemas.vocabulary import Vocabulary

T = TypeVar("T")

_KEY_OF_KIND = {LITERAL: "value", URI: "uri", RECORD: "record"}
_RECORD_KEYS = {
    *("id", "schema", "types", "context", "public", "listed", "iri", "source", "key"),
    *("statements", "version", "uri", "title", "modified", "view", "dimensions"),
}
_STATEMENT_KEYS = {
    *("attribute", "value", "uri", "record", "language", "datatype", "context", "role"),
    *("public", "qualifiers", "earliest", "latest", "approximate", "label"),
}
_TYPE_NAMES = {
    str: "text",
    bool: "true or false",
    list: "a list",
    dict: "an object",
    int: "a number",
}


def content_json(record: RecordData) -> dict[str, Any]:
    """All that a cataloguer says about a record, without its identity or anything derived."""
    data: dict[str, Any] = {"schema": record.schema or None, "types": record.types}
    if record.context:
        data["context"] = record.context.text
    data["public"] = record.public
    if not record.listed:
        data["listed"] = False
    if record.iri:
        data["iri"] = record.iri
    data["statements"] = [_statement_json(statement) for statement in record.statements]
    return data


def to_json(record: RecordData, vocabulary: Vocabulary, base_url: str) -> dict[str, Any]:
    data = {"id": record.id, "uri": record_uri(record.id, base_url), "title": record.title}
    data |= {"source": record.source} | ({"key": record.key} if record.key != record.id else {})
    content = content_json(record)
    for statement, entry in zip(record.statements, content["statements"], strict=True):
        if date := statement.date(vocabulary):
            entry["earliest"] = None if date.earliest is None else days.iso(date.earliest)
            entry["latest"] = None if date.latest is None else days.iso(date.latest)
            entry["approximate"] = date.approximate
    return {**data, "version": record.version, **content}


def record_uri(record_id: str, base_url: str) -> str:
    # Ids hold only characters that are safe in an IRI.
    return f"{base_url}/id/{record_id}"


def from_json(data: object, read_context: Callable[[str], Context]) -> RecordData:
    """Keys that output adds are accepted and ignored; a misspelt key is refused."""
    fields = _Fields(data, "The record", _RECORD_KEYS, read_context)
    if "statements" not in fields.data:
        raise BadInput("The record has no “statements”.")
    statements = [
        _statement(_Fields(entry, f"Statement {number}", _STATEMENT_KEYS, read_context))
        for number, entry in enumerate(fields.get("statements", list[Any]()), 1)
    ]
    types = fields.get("types", list[Any]())
    if not all(isinstance(name, str) for name in types):
        raise BadInput("The record's “types” must be a list of class names.")
    return RecordData(
        statements,
        id=fields.scalar("id"),
        schema=fields.get("schema", ""),
        types=types,
        context=fields.context(),
        public=fields.get("public", True),
        listed=fields.get("listed", True),
        iri=fields.get("iri", ""),
        source=fields.get("source", ""),
        key=fields.scalar("key"),
        version=fields.get("version", 0),
    )


def _statement_json(statement: StatementData) -> dict[str, Any]:
    attribute, value, kind, language, datatype, context, role, public, qualifiers = statement
    entry: dict[str, Any] = {"attribute": attribute, _KEY_OF_KIND[kind]: value}
    if language:
        entry["language"] = language
    if datatype:
        entry["datatype"] = datatype
    if context.constraints:
        entry["context"] = context.text
    if role:
        entry["role"] = role
    if not public:
        entry["public"] = False
    if qualifiers:
        entry["qualifiers"] = dict(qualifiers)
    return entry


def _statement(fields: "_Fields") -> StatementData:
    kinds = [kind for kind, key in _KEY_OF_KIND.items() if fields.data.get(key) is not None]
    if len(kinds) != 1:
        raise BadInput(f"{fields.where} needs exactly one of “value”, “uri” and “record”.")
    if not (attribute := fields.get("attribute", "")):
        raise BadInput(f"{fields.where} has no “attribute”.")
    qualifiers = fields.get("qualifiers", dict[str, Any]())
    if not all(isinstance(text, str) for text in qualifiers.values()):
        raise BadInput(f"{fields.where}: each of its “qualifiers” must be text.")
    return StatementData(
        attribute,
        fields.scalar(_KEY_OF_KIND[kinds[0]]),
        kinds[0],
        fields.get("language", ""),
        fields.get("datatype", ""),
        fields.context(),
        fields.get("role", ""),
        fields.get("public", True),
        tuple(sorted(qualifiers.items())),
    )


class _Fields:
    def __init__(
        self, data: object, where: str, known: set[str], read_context: Callable[[str], Context]
    ) -> None:
        if not isinstance(data, dict):
            raise BadInput(f"{where} must be a JSON object.")
        if not data.keys() <= known:
            raise BadInput(f"{where} has an unknown key “{min(data.keys() - known)}”.")
        self.data: dict[str, Any] = data
        self.where = where
        self.read_context = read_context

    def get(self, key: str, default: T) -> T:
        value = self.data.get(key)
        if value is None:
            return default
        if type(value) is not type(default):
            raise BadInput(f"{self.where}: “{key}” must be {_TYPE_NAMES[type(default)]}.")
        return value

    def scalar(self, key: str) -> str:
        """Text, or a number that its writer meant as text, such as a year."""
        value = self.data.get(key)
        return str(value) if type(value) in (int, float) else self.get(key, "")

    def context(self) -> Context:
        try:
            return self.read_context(self.get("context", ""))
        except ContextError as error:
            raise BadInput(f"{self.where}: {error}") from error
