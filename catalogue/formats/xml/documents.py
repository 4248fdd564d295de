"""Files of records in one of the dialects, in whatever wrapping they come."""

from collections.abc import Iterator
from functools import partial

from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.xml.dialects import dialect_of, read_element
from catalogue.formats.xml.parsing import Element, events, local, opening_tags, place, release
from catalogue.records import RecordData
from schemas.errors import BadInput

# These hold Dublin Core elements too, and are for other readers or for none.
_OTHERS = ("}RDF", "}svg", "}xmpmeta", "}document", "}schema", "}coreProperties")


def _detect(dialect: str, file: Input) -> int:
    tags = opening_tags(file)
    if not tags or tags[0].endswith(_OTHERS):
        return 0
    found = next(filter(None, (dialect_of(tag)[0] for tag in tags)), "")
    return 0 if found != dialect else 55 if dialect == "dcxml" else 80


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    current: Element | None = None
    root: Element | None = None
    dialect = ""
    keys: set[int] = set()
    for opens, element in events(file, reading.report):
        root = element if root is None else root
        if current is None and opens:
            dialect, of_parent = dialect_of(element.tag)
            if dialect:
                parent = element.getparent()
                current = parent if of_parent and parent is not None else element
        elif element is current:
            try:
                record = read_element(dialect, element, reading)
            except BadInput as error:
                reading.report.fail(str(error), place(file, element))
            else:
                record.place = place(file, element)
                if dialect in ("dcxml", "mods"):
                    # An identifier may be shared, as an ISSN is. The content then makes the key.
                    record.key = "" if hash(record.key) in keys else record.key
                    keys.add(hash(record.key))
                yield record
            current = None
            release(element)
            _drop_wrapping(element, file, reading)
    assert root is not None
    _count_strays(root, file, reading)


def _drop_wrapping(record: Element, file: Input, reading: Reading) -> None:
    """Free all that came before a record."""
    element = record
    while (parent := element.getparent()) is not None:
        while (previous := element.getprevious()) is not None:
            _count_strays(previous, file, reading)
            parent.remove(previous)
        element = parent


def _count_strays(wrapping: Element, file: Input, reading: Reading) -> None:
    for element in wrapping.iter():
        if (element.text or "").strip():
            name = f"{local(element)} (outside any record)"
            if name not in reading.report.unmapped:
                message = f"<{local(element)}> is outside any record, and was left out."
                reading.report.warn(message, place(file, element), kind="XML outside records")
            reading.report.unmapped[name] += 1


_LABELS = {
    "dcxml": "Dublin Core XML",
    "mods": "MODS",
    "marcxml": "MARCXML",
    "datacite": "DataCite XML",
    "stratalog": "Stratalog XML",
}
FORMATS = [
    Format(name, label, "application/xml", "xml", partial(_detect, name), _read)
    for name, label in _LABELS.items()
]
