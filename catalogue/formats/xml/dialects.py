"""The XML vocabularies in which one element is one record."""

from collections.abc import Callable
from copy import deepcopy

from catalogue.formats.base import Reading
from catalogue.formats.marc.describing import describe
from catalogue.formats.marc.fields import Field, Marc
from catalogue.formats.xml import dublin_core, lossless
from catalogue.formats.xml.describing import Description
from catalogue.formats.xml.mapping import mapping
from catalogue.formats.xml.parsing import Element, local, original, text_at
from catalogue.records import RecordData

RecordReader = Callable[[Element, Reading], RecordData]

_MARC = ("http://www.loc.gov/MARC21/slim", "info:lc/xmlns/marcxchange")


def dialect_of(tag: str) -> tuple[str, bool]:
    """The dialect that a tag shows, and whether the record is its parent rather than itself."""
    space, _, name = tag.lstrip("{").rpartition("}")
    if name == "mods":
        return "mods", False
    if name == "record" and space.startswith(_MARC):
        return "marcxml", False
    if name in ("leader", "controlfield", "datafield"):
        return "marcxml", True
    if name == "resource" and "datacite.org/schema/kernel" in space:
        return "datacite", False
    if name == "record" and space == lossless.NAMESPACE:
        return "stratalog", False
    if name in ("dc", "qualifieddc", "dublin_core", "dim"):
        return "dcxml", False
    if space in dublin_core.NAMESPACES:
        return "dcxml", True
    return "", False


def read_element(dialect: str, element: Element, reading: Reading) -> RecordData:
    """Raises BadInput for a record that cannot be read."""
    kept = original(element)
    record = _READERS[dialect](deepcopy(element), reading)
    record.original = kept
    return record


def _mods(element: Element, reading: Reading) -> RecordData:
    key = text_at(element, "recordInfo/recordIdentifier") or text_at(element, "identifier")
    for start in element.findall("{*}originInfo/*[@point='start']"):
        end = next((e for e in start.itersiblings(start.tag) if e.get("point") == "end"), None)
        first, last = (start.text or "").strip(), "" if end is None else (end.text or "").strip()
        start.text = first if first == last else f"{first}–{last}"
        start.set("normal", f"{first or '..'}/{last or '..'}")
        if end is not None:
            end.text = ""
    for language in element.iterfind("{*}language"):
        terms = language.findall("{*}languageTerm")
        if any(term.get("type") == "text" for term in terms):
            # The code says the same again.
            for term in (term for term in terms if term.get("type") == "code"):
                language.remove(term)
    return _mapped("mods", element, reading, key)


def _datacite(element: Element, reading: Reading) -> RecordData:
    return _mapped("datacite", element, reading, text_at(element, "identifier"))


def _mapped(name: str, element: Element, reading: Reading, key: str) -> RecordData:
    description = Description(reading)
    for child in element:
        mapping(name).read(child, description)
    return description.record("DCTerms", key)


def _marc(element: Element, reading: Reading) -> RecordData:
    fields = [
        Field(
            child.get("tag", local(child)),
            (child.get("ind1") or " ")[:1] + (child.get("ind2") or " ")[:1],
            [(part.get("code", ""), part.text or "") for part in child],
            "" if len(child) else child.text or "",
        )
        for child in element
        if local(child) != "leader"
    ]
    return describe(Marc(element.findtext("{*}leader") or "", fields), reading)


_READERS: dict[str, RecordReader] = {
    "dcxml": dublin_core.read_record,
    "mods": _mods,
    "marcxml": _marc,
    "datacite": _datacite,
    "stratalog": lossless.read_record,
}
