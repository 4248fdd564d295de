"""Checks that a record can be stored at all, whatever its schema says."""

import re
from itertools import islice

from catalogue.contexts import Context
from catalogue.contexts.stretches import stretches
from catalogue.editing.identifiers import is_identifier
from catalogue.limits import limits
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from schemas.errors import BadInput, LimitExceeded

# PostgreSQL refuses NUL, and no database takes half a surrogate pair.
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_LANGUAGE = re.compile(r"[A-Za-z]{1,8}(-[A-Za-z0-9]{1,8}){0,9}")
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_MAX_KEY_BYTES = 2_000


def clean(record: RecordData) -> list[str]:
    """Mend what can be mended in place and return a note of each; raise for the rest."""
    limit = limits()
    if len(record.statements) > limit.statements:
        count = len(record.statements)
        raise LimitExceeded(f"{count:,} statements are over the limit of {limit.statements:,}.")
    notes = []
    record.key, record.iri, record.source = map(_storable, (record.key, record.iri, record.source))
    if len(record.key.encode()) > _MAX_KEY_BYTES:
        raise LimitExceeded(f"The key is longer than {_MAX_KEY_BYTES:,} bytes.")
    if len(record.source) > 200:
        raise LimitExceeded("The source's name is longer than 200 characters.")
    record.types = list(dict.fromkeys(record.types))
    # A character takes at most four bytes, so shorter values need no encoding to measure.
    long = limit.value_bytes // 4
    for at, statement in enumerate(record.statements):
        _, value, kind, language, datatype, _, role, _, qualifiers = statement
        plain = kind == LITERAL and not (language or datatype or role or qualifiers)
        if plain and len(value) < long and value.isprintable():
            continue
        mended = record.statements[at] = _clean_statement(statement, limit.value_bytes)
        if mended.value != value:
            notes.append(f"{statement.attribute} held NUL or a broken character, stored as �.")
    contexts = {s.context for s in record.statements if s.context.constraints}
    if contexts:
        _check_worlds(record, contexts, limit.index_documents)
    return notes


def _clean_statement(statement: StatementData, max_bytes: int) -> StatementData:
    attribute, value, kind, language, datatype, context, role, public, qualifiers = statement
    value, role = _storable(value), _storable(role)
    qualifiers = tuple((_storable(name), _storable(text)) for name, text in qualifiers)
    if any(len(text.encode()) > max_bytes for text in (value, role, *dict(qualifiers).values())):
        raise LimitExceeded(f"A value of {attribute} is over the limit of {max_bytes:,} bytes.")
    if kind == URI and not _SCHEME.match(value):
        raise BadInput(f"{attribute}: “{value[:80]}” is not an absolute URI.")
    if kind == RECORD and not is_identifier(value):
        raise BadInput(f"{attribute}: “{value[:80]}” is not a record id.")
    if kind != LITERAL and (language or datatype):
        raise BadInput(f"{attribute}: only text can have a language or a datatype.")
    language = language.replace("_", "-")
    if language and not _LANGUAGE.fullmatch(language):
        raise BadInput(f"{attribute}: “{language[:80]}” is not a language tag such as en or pt-BR.")
    if len(datatype) > 400 or not datatype.isprintable():
        raise BadInput(f"{attribute}: “{datatype[:80]}” is not a datatype such as xsd:date.")
    return StatementData(
        attribute, value, kind, language, datatype, context, role, public, qualifiers
    )


def _storable(text: str) -> str:
    return text if text.isprintable() else _UNSTORABLE.sub("\ufffd", text)


def _check_worlds(record: RecordData, contexts: set[Context], limit: int) -> None:
    # Each context at most doubles the stretches of each dimension it names, plus the open one.
    if 3 ** sum(len(context.constraints) for context in (*contexts, record.context)) <= limit:
        return
    possible = stretches({*contexts, record.context})
    living = (stretch for stretch in possible if record.context.holds(stretch.example))
    if next(islice(living, limit, None), None):
        raise LimitExceeded(
            f"The record's contexts make over {limit:,} different states, which is the limit."
        )
