"""Finds a record's picture, and the address of the document that it describes."""

import re

from catalogue.records import RECORD, RecordData
from portal.links import web_address

_IMAGE = re.compile(r"\.(jpe?g|png|gif|webp|avif|svg)(\?.*)?$", re.I)
_SMALL = ("edm:preview", "foaf:thumbnail", "schema:thumbnailUrl", "edm:object")
_LARGE = ("foaf:depiction", "foaf:img", "schema:image")
_DOCUMENTS = ("edm:isShownAt", "foaf:page", "foaf:homepage", "schema:url", "edm:isShownBy")
_IDENTIFIERS = ("dc:identifier", "dcterms:identifier")


def picture(record: RecordData, *, large: bool = False) -> str:
    addresses = _addresses(record)
    images = [address for _, address in addresses if _IMAGE.search(address)]
    small = [a for name, a in addresses if name in _SMALL or "thumb" in name.lower()]
    big = [address for name, address in addresses if name in _LARGE]
    return next(iter(big + small + images if large else small + big + images), "")


def document(record: RecordData) -> str:
    addresses = _addresses(record)
    named = [a for wanted in _DOCUMENTS for name, a in addresses if name == wanted]
    plain = [
        address
        for name, address in addresses
        if (name in _IDENTIFIERS or name.lower().endswith((":url", ":link", "linkage.identifier")))
        and not _IMAGE.search(address)
    ]
    return next(iter(named + plain), "")


def _addresses(record: RecordData) -> list[tuple[str, str]]:
    return [
        (s.attribute, address)
        for s in record.statements
        if (address := web_address(_address(record, s.kind, s.value))) and "\n" not in address
    ]


def _address(record: RecordData, kind: str, value: str) -> str:
    """A file that is described as a record of its own is still at its IRI."""
    if kind != RECORD:
        return value
    return record.links[value].iri if value in record.links else ""
