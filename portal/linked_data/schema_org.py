"""A record in schema.org's terms, for search engines."""

from typing import Any

from catalogue.record_json import record_uri
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from portal.links import web_address
from portal.pages.media import picture
from schemas.vocabulary import Vocabulary

# The first that fits is taken.
_TYPES = {
    "Person": ("foaf:Person", "crm:E21_Person", "frbr:Person"),
    "Organization": ("foaf:Organization", "crm:E74_Group", "frbr:CorporateBody"),
    "Place": ("dcterms:Location", "edm:Place", "crm:E53_Place"),
    "DefinedTerm": ("skos:Concept",),
    "DefinedTermSet": ("skos:ConceptScheme",),
    "Event": ("dcmitype:Event", "edm:Event", "crm:E5_Event"),
    "Collection": ("dcmitype:Collection", "crm:E78_Curated_Holding"),
    "Dataset": ("dcmitype:Dataset",),
    "Thing": ("dcterms:Agent", "edm:Agent", "crm:E39_Actor", "edm:TimeSpan", "pro:RoleInTime"),
}
_OF_ANYTHING = {
    "alternateName": ("dcterms:alternative", "skos:altLabel"),
    "description": ("dc:description", "skos:definition", "skos:scopeNote"),
    "identifier": ("dc:identifier",),
    "sameAs": ("owl:sameAs", "skos:exactMatch"),
}
# An attribute goes to the first property that it is, or refines, a source of.
_OF_WORKS = _OF_ANYTHING | {
    "creator": ("dc:creator",),
    "contributor": ("dc:contributor",),
    "publisher": ("dc:publisher",),
    "datePublished": ("dcterms:issued",),
    "dateModified": ("dcterms:modified",),
    "dateCreated": ("dcterms:created",),
    "temporal": ("dc:date",),
    "about": ("dc:subject",),
    "material": ("dcterms:medium",),
    "genre": ("dc:type",),
    "inLanguage": ("dc:language",),
    "spatialCoverage": ("dcterms:spatial",),
    "temporalCoverage": ("dcterms:temporal",),
    "license": ("dcterms:license", "edm:rights"),
    "copyrightNotice": ("dc:rights",),
    "isPartOf": ("dcterms:isPartOf",),
    "hasPart": ("dcterms:hasPart",),
}
_MOST_VALUES, _MOST_CHARACTERS = 50, 2_000


def schema_org(record: RecordData, terms: Vocabulary, base_url: str) -> dict[str, Any]:
    own = (name.removeprefix("schema:") for name in record.types if name.startswith("schema:"))
    fitting = (kind for kind, classes in _TYPES.items() if terms.is_a(record.types, classes))
    kind = next(own, "") or next(fitting, "CreativeWork")
    sources = _OF_ANYTHING if kind in _TYPES.keys() - {"Collection", "Dataset"} else _OF_WORKS
    values: dict[str, list[object]] = {"sameAs": [record.iri]} if web_address(record.iri) else {}
    for statement in record.statements:
        above = terms.refinement.above(statement.attribute)
        if name := next((n for n, of in sources.items() if not above.isdisjoint(of)), ""):
            values.setdefault(name, []).append(_value(statement, name, record, base_url))
    if image := picture(record, large=True):
        values["image"] = [image]
    return {
        "@context": "https://schema.org",
        "@type": kind,
        "@id": record_uri(record.id, base_url),
        "url": f"{base_url}/records/{record.id}/",
        "name": record.title[:_MOST_CHARACTERS],
        **{n: held[0] if len(held) == 1 else held[:_MOST_VALUES] for n, held in values.items()},
    }


def _value(statement: StatementData, name: str, record: RecordData, base_url: str) -> object:
    text = record.label(statement)[:_MOST_CHARACTERS]
    if statement.kind == RECORD:
        return {"@id": record_uri(statement.value, base_url), "name": text}
    if statement.kind == URI and name not in (*_OF_ANYTHING, "license"):
        return {"@id": text}
    wants_thing = statement.kind == LITERAL and name in ("creator", "contributor", "publisher")
    return {"name": text} if wants_thing else text
