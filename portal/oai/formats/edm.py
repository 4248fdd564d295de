"""EDM, as Europeana and its aggregators harvest it: each item with all that it names."""

from collections.abc import Sequence

from django.conf import settings

from catalogue.formats.base import Writing
from catalogue.formats.edm.describing import EdmDescriber
from catalogue.formats.edm.writing import as_element, linked
from catalogue.formats.rdf.quads import RDF
from catalogue.formats.xml.parsing import Element
from catalogue.records import RecordData
from catalogue.reduction import View
from portal.models import site
from portal.oai.elements import XSI
from portal.oai.formats import MetadataFormat


def _write(records: Sequence[RecordData], view: View) -> list[Element]:
    describer = EdmDescriber(Writing(settings.STRATALOG_BASE_URL, extra={"provider": site().name}))
    described = (describer.describe(record).resources for record in records)
    elements = [as_element([*own, *linked(own, describer, view)]) for own in described]
    for element in elements:
        element.set(f"{{{XSI}}}schemaLocation", f"{FORMAT.namespace} {FORMAT.schema}")
    return elements


FORMAT = MetadataFormat("edm", RDF, "https://www.europeana.eu/schemas/edm/EDM.xsd", _write)
