"""Hands the metadata of an OAI-PMH record to whichever reader knows it."""

from catalogue.formats import formats
from catalogue.formats.base import Reading
from catalogue.formats.xml.dialects import dialect_of, read_element
from catalogue.formats.xml.parsing import Element, held, original
from catalogue.records import RECORD, RecordData
from schemas.errors import BadInput


def read_payload(payload: Element, identifier: str, reading: Reading) -> list[RecordData]:
    """The first record is the one that the identifier names, and has it as its key."""
    dialect, of_parent = dialect_of(payload.tag)
    if dialect:
        parent = payload.getparent()
        element = parent if of_parent and parent is not None else payload
        records = [read_element(dialect, element, reading)]
    else:
        records = _by_format(payload, identifier, reading) or [_unwrapped(payload, reading)]
    if dialect != "stratalog":
        # Another Stratalog's records keep their ids, by which they link to each other.
        _rename(records, identifier)
    return records


def _by_format(payload: Element, identifier: str, reading: Reading) -> list[RecordData]:
    file = held(identifier, original(payload).content)
    readers = [f for f in formats().values() if f.media_type.endswith("xml") and f.read]
    bids = {each: each.detect(file) for each in readers if each.detect}
    best = max(bids, key=bids.__getitem__)
    # A wrapper around Dublin Core is one record, however its elements are grouped.
    if best.read is None or best.name in ("dcxml", "oai") or not bids[best]:
        return []
    records = [item for item in best.read(file, reading) if isinstance(item, RecordData)]
    if not records:
        raise BadInput(f"The {best.label} of {identifier} describes nothing that can be read.")
    keys = {record.key or record.id for record in records}

    def standing(record: RecordData) -> tuple[bool, ...]:
        is_part = not keys.isdisjoint(record.values("dcterms:isPartOf"))
        provided = "edm:ProvidedCHO" in record.types
        return record.iri == identifier, provided, record.listed, not is_part

    main = max(records, key=lambda record: (standing(record), len(record.statements)))
    return [main, *(record for record in records if record is not main)]


def _unwrapped(payload: Element, reading: Reading) -> RecordData:
    """Dublin Core in a wrapper of the repository's own, or a vocabulary that has no mapping."""
    while len(payload) == 1 and len(payload[0]):
        payload = payload[0]
    return read_element("dcxml", payload, reading)


def _rename(records: list[RecordData], identifier: str) -> None:
    main = records[0]
    names = {main.key, main.id} - {""}
    main.key, main.id = identifier, ""
    for record in records:
        record.statements = [
            s._replace(value=identifier) if s.kind == RECORD and s.value in names else s
            for s in record.statements
        ]
