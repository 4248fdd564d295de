"""Whole records with their contexts, for another Stratalog."""

from collections.abc import Sequence

from django.conf import settings

from catalogue.formats.xml.lossless import NAMESPACE, PREFIX, write_record
from catalogue.formats.xml.parsing import Element
from catalogue.records import RecordData
from catalogue.reduction import View
from portal.oai.elements import XSI
from portal.oai.formats import MetadataFormat

_SCHEMA = "/oai/stratalog.xsd"


def _write(records: Sequence[RecordData], view: View) -> list[Element]:
    elements = [write_record(record) for record in records]
    for element in elements:
        location = f"{NAMESPACE} {settings.STRATALOG_BASE_URL}{_SCHEMA}"
        element.set(f"{{{XSI}}}schemaLocation", location)
    return elements


FORMAT = MetadataFormat(PREFIX, NAMESPACE, _SCHEMA, _write, every_world=True, supporting=True)
