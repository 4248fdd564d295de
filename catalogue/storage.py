"""Loads records whole: every world, private parts included.

Nothing from here may reach a user unreduced; pages, feeds and exports use `catalogue.reading`.
"""

import zlib
from collections.abc import Collection
from hashlib import blake2b

import orjson

from catalogue.contexts import ALWAYS
from catalogue.database import aware, select
from catalogue.dimensions import stored_context_reader
from catalogue.models import Original, Record, Statement
from catalogue.records import RECORD, OriginalData, RecordData, StatementData
from schemas import revision
from schemas.vocabulary import Vocabulary, vocabulary

# One query, so that a record and its statements come from one moment. The first half gives a
# row for the record, and the second one for each statement.
_LOAD = """
WITH wanted AS (SELECT * FROM catalogue_record WHERE NOT deleted AND {column} {{any}})
SELECT r.id, -1, r.version, r.identifier, r.key, r.types, r.iri, c.text, o.name, r.public, m.name,
       r.listed, r.modified
FROM wanted r
JOIN catalogue_source o ON o.id = r.source_id
LEFT JOIN schemas_metadataschema m ON m.id = r.schema_id
LEFT JOIN catalogue_contextspecifier c ON c.id = r.context_id
UNION ALL
SELECT s.record_id, s.position, s.attribute_id, v.text, v.kind, v.language, v.datatype, c.text,
       s.role, s.public, s.qualifiers, NULL, NULL
FROM wanted r
JOIN catalogue_statement s ON s.record_id = r.id {only}
JOIN catalogue_value v ON v.id = s.value_id
LEFT JOIN catalogue_contextspecifier c ON c.id = s.context_id
"""


def load(ids: Collection[str]) -> dict[str, RecordData]:
    """The records that exist among these ids."""
    return {record.id: record for record in _load("identifier", _storable(ids))}


def load_numbered(numbers: Collection[int]) -> dict[int, RecordData]:
    return {record.number: record for record in _load("id", numbers)}


def load_faces(ids: Collection[str]) -> dict[str, RecordData]:
    """As much of each record as a link to it shows: its names, types, context and visibility."""
    if not ids:
        return {}
    terms = vocabulary()
    naming = ", ".join(str(terms.attribute_ids[name]) for name in naming_attributes(terms))
    only = f"AND s.attribute_id IN ({naming})"
    return {record.id: record for record in _load("identifier", _storable(ids), only)}


def naming_attributes(terms: Vocabulary) -> set[str]:
    return {*terms.title_ranks, "skos:hiddenLabel"} & terms.attributes.keys()


def load_original(record_id: str) -> OriginalData | None:
    row = Original.objects.filter(record__identifier=record_id).first()
    if row is None:
        return None
    return OriginalData(row.media_type, zlib.decompress(row.content), row.provenance)


def linking_to(ids: Collection[str]) -> set[int]:
    """The numbers of the records that link to any of these, in any world."""
    sql = """SELECT DISTINCT s.record_id FROM catalogue_value v
             JOIN catalogue_statement s ON s.value_id = v.id WHERE v.kind = %s AND v.digest {any}"""
    digests = [value_digest(record_id, RECORD) for record_id in ids]
    return {number for (number,) in select(Statement, sql, RECORD, digests)}


def value_digest(text: str, kind: str, language: str = "", datatype: str = "") -> int:
    """`Value.digest`. Part of the stored format."""
    digest = blake2b(f"{kind} {language} {datatype} {text}".encode(), digest_size=8).digest()
    return int.from_bytes(digest, "big", signed=True)


def _storable(ids: Collection[str]) -> list[str]:
    # An id from a URL can hold NUL, which PostgreSQL will not even compare.
    return [record_id for record_id in ids if record_id.isprintable()]


def _load(column: str, wanted: Collection[object], only: str = "") -> list[RecordData]:
    rows = select(Record, _LOAD.format(column=column, only=only), wanted)
    if not rows:
        return []
    # No two rows share their first two columns.
    rows.sort()
    context, names = stored_context_reader(), vocabulary().attribute_names
    records: list[RecordData] = []
    for row in rows:
        if row[1] < 0:
            number, _, version, id_, key, types, iri, when, source, public, schema, listed, at = row
            statements: list[StatementData] = []
            record = RecordData(statements, id_, schema or "", types.split(), context(when or ""))
            record.public, record.listed, record.iri = bool(public), bool(listed), iri
            record.source, record.key = source, key
            record.number, record.version, record.modified = number, version, aware(at)
            records.append(record)
            continue
        _, _, attribute, text, kind, language, datatype, when, role, public, remarks, _, _ = row
        if attribute not in names:
            # An import coined it after this request began.
            revision.forget()
            names = vocabulary().attribute_names
        statements.append(
            StatementData(
                names[attribute],
                text,
                kind,
                language,
                datatype,
                context(when) if when else ALWAYS,
                role,
                bool(public),
                tuple(orjson.loads(remarks).items()) if remarks else (),
            )
        )
    return records
