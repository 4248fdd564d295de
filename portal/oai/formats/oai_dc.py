"""Simple Dublin Core. Each attribute is dumbed down to the element that it refines."""

from collections.abc import Sequence

from django.conf import settings
from lxml import etree

from catalogue.formats.xml.parsing import Element
from catalogue.record_json import record_uri
from catalogue.records import RecordData
from catalogue.reduction import View
from portal.oai.elements import XSI, legal
from portal.oai.formats import MetadataFormat
from schemas import revision
from schemas.vocabulary import vocabulary

_NAMESPACE = "http://www.openarchives.org/OAI/2.0/oai_dc/"
_DC = "http://purl.org/dc/elements/1.1/"
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
# Where an attribute is under several elements equally, the first wins: a creator is a contributor
# and a source is a relation too.
_ELEMENTS = (
    *("title", "creator", "subject", "description", "publisher", "contributor", "date", "type"),
    *("format", "identifier", "source", "language", "relation", "coverage", "rights"),
)
# These refine no element, and a harvester would miss them.
_BESIDES = {"dcterms:provenance": "description", "foaf:page": "identifier"}


@revision.cached
def _elements() -> dict[str, str]:
    refinement, found = vocabulary().refinement, dict[str, str]()
    for root, element in ({f"dc:{name}": name for name in _ELEMENTS} | _BESIDES).items():
        for attribute in refinement.below(root):
            found.setdefault(attribute, element)
    return found | {f"dc:{name}": name for name in _ELEMENTS}


def _write(records: Sequence[RecordData], view: View) -> list[Element]:
    return [_record(record) for record in records]


def _record(record: RecordData) -> Element:
    elements, terms = _elements(), vocabulary()
    values = [
        (elements[s.attribute], record.label(s), s.language)
        for s in record.statements
        if s.attribute in elements
    ]
    # The record's own title leads, since most harvesters show only the first.
    if record.title != record.id:
        values.insert(0, ("title", record.title, record.title_language))
    values += [("type", terms.label(name), "") for name in record.types]
    values.append(("identifier", record_uri(record.id, settings.STRATALOG_BASE_URL), ""))
    root = etree.Element(f"{{{_NAMESPACE}}}dc", nsmap={"oai_dc": _NAMESPACE, "dc": _DC})
    root.set(f"{{{XSI}}}schemaLocation", f"{_NAMESPACE} {FORMAT.schema}")
    for name, text, language in sorted(dict.fromkeys(values), key=lambda v: _ELEMENTS.index(v[0])):
        element = etree.SubElement(root, f"{{{_DC}}}{name}")
        element.text = legal(text)
        if language:
            element.set(_LANGUAGE, language)
    return root


FORMAT = MetadataFormat(
    "oai_dc", _NAMESPACE, "http://www.openarchives.org/OAI/2.0/oai_dc.xsd", _write
)
