"""Simple and qualified Dublin Core, and records in a vocabulary that has no mapping."""

from catalogue.formats.base import Reading
from catalogue.formats.xml.describing import Description
from catalogue.formats.xml.mapping import mapping
from catalogue.formats.xml.parsing import Element, attribute, local, namespace
from catalogue.formats.xml.prose import prose
from catalogue.records import RecordData
from schemas.naming import as_local_name

NAMESPACES = {
    "http://purl.org/dc/elements/1.1/": "dc",
    "http://purl.org/dc/elements/1.0/": "dc",
    "http://purl.org/dc/terms/": "dcterms",
}
_RDF_TYPE = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}type"
# DSpace's qualifiers that DCMI names otherwise.
_QUALIFIED = {"author": "dc:creator", "ispartofseries": "dcterms:isPartOf"}


def read_record(element: Element, reading: Reading) -> RecordData:
    description = Description(reading)
    known = _Known(reading)
    for child in element:
        name = known.attribute(child, element)
        if not name:
            if child.get("element"):
                steps = (child.get(key, "none") for key in ("mdschema", "element", "qualifier"))
                child.tag = as_local_name(".".join(step for step in steps if step != "none"))
            mapping("unknown").read(child, description)
            continue
        language = attribute(child, "lang") or child.get("language") or attribute(element, "lang")
        scheme = attribute(child, "type") or child.get("qualifier", "")
        named = scheme in ("", "none") or name.lower().endswith(scheme.lower())
        qualifiers = None if named or scheme in _QUALIFIED else {"scheme": scheme}
        text, address = prose(child), attribute(child, "resource")
        description.say(name, text, language=language, qualifiers=qualifiers)
        description.say(name, address)
    record = description.record("DublinCore")
    if any(s.attribute.startswith("dcterms:") for s in record.statements):
        record.schema = "DCTerms"
    identifiers = record.values("dc:identifier") + record.values("dcterms:identifier")
    record.key = attribute(element, "about") or next(iter(identifiers), "")
    return record


class _Known:
    def __init__(self, reading: Reading) -> None:
        self._terms = reading.namer.vocabulary

    def attribute(self, child: Element, parent: Element) -> str:
        """The catalogue's attribute for an element, if it has one."""
        name, space = local(child), namespace(child)
        if name in ("dcvalue", "field") and child.get("element"):
            if child.get("mdschema", parent.get("schema", "dc")) not in ("dc", "dcterms"):
                return ""
            qualifier = child.get("qualifier", "")
            refined = _QUALIFIED.get(qualifier) or self._dublin_core(qualifier, ("dcterms",))
            return refined or self._dublin_core(child.get("element", ""), ("dc", "dcterms"))
        if space in NAMESPACES:
            base, _, qualifier = name.partition(".")
            refined = self._dublin_core(qualifier, ("dcterms",))
            return refined or self._dublin_core(base, (NAMESPACES[space], "dcterms"))
        if space in ("", namespace(parent)) and not len(child):
            return self._dublin_core(name, ("dc", "dcterms"))
        prefixes = (p for p, iri in self._terms.namespaces.items() if iri and iri == space)
        found = f"{next(prefixes, '')}:{name}"
        return found if found in self._terms.attributes and child.tag != _RDF_TYPE else ""

    def _dublin_core(self, name: str, prefixes: tuple[str, ...]) -> str:
        for prefix in prefixes if name else ():
            if f"{prefix}:{name}" in self._terms.attributes:
                return f"{prefix}:{name}"
            wanted = f"{prefix}:{name}".lower()
            schema = self._terms.schemas["DublinCore" if prefix == "dc" else "DCTerms"]
            if found := next((n for n in schema.members if n.lower() == wanted), ""):
                return found
        return ""
