"""What the EDM XML Schema allows in each class, in its order.

After a name, `"` takes only text, `>` only an address and `#` only a number; `1` takes one value.
"""

from functools import cache
from typing import NamedTuple

TEXT, ADDRESS, NUMBER = '"', ">", "#"
OBJECT, AGGREGATION = "edm:ProvidedCHO", "ore:Aggregation"

_NAMES = 'skos:prefLabel" skos:altLabel" skos:note"'
_PARTS = "dcterms:hasPart dcterms:isPartOf"
_SHAPES = {
    OBJECT: f"""dc:title" dcterms:alternative" dc:creator dc:contributor dc:publisher dc:date
        dcterms:created dcterms:issued dc:description dcterms:tableOfContents dc:type dc:subject
        dc:coverage dcterms:spatial dcterms:temporal dc:format dcterms:medium dcterms:extent
        dc:language" dc:identifier" dc:rights dcterms:provenance dc:source dc:relation {_PARTS}
        dcterms:conformsTo dcterms:hasFormat dcterms:isFormatOf dcterms:hasVersion
        dcterms:isVersionOf dcterms:references dcterms:isReferencedBy dcterms:replaces
        dcterms:isReplacedBy dcterms:requires dcterms:isRequiredBy edm:currentLocation1 edm:hasMet>
        edm:hasType edm:incorporates> edm:isDerivativeOf> edm:isNextInSequence> edm:isRelatedTo
        edm:isRepresentationOf>1 edm:isSimilarTo> edm:isSuccessorOf> edm:realizes> edm:pid"
        edm:type"1 owl:sameAs>""",
    AGGREGATION: """edm:aggregatedCHO>1 edm:dataProvider1 edm:hasView> edm:isShownAt>1
        edm:isShownBy>1 edm:object>1 edm:provider1 edm:rights>1 edm:intermediateProvider""",
    "edm:WebResource": f"""dc:creator dc:description dc:format dc:rights dc:source dc:type dc:title"
        dc:language" dcterms:conformsTo dcterms:created dcterms:extent dcterms:hasPart
        dcterms:isFormatOf dcterms:isPartOf dcterms:issued dcterms:temporal edm:isNextInSequence>1
        edm:rights>1 owl:sameAs> ebucore:hasMimeType{TEXT}1 dcterms:isReferencedBy""",
    "edm:Agent": f"""{_NAMES} dc:date dc:identifier" {_PARTS} edm:begin"1 edm:end"1 edm:hasMet>
        edm:isRelatedTo rdaGr2:biographicalInformation rdaGr2:dateOfBirth"1 rdaGr2:dateOfDeath"1
        rdaGr2:dateOfEstablishment"1 rdaGr2:dateOfTermination"1 rdaGr2:gender"1 rdaGr2:placeOfBirth
        rdaGr2:placeOfDeath rdaGr2:professionOrOccupation owl:sameAs>""",
    "edm:Place": f"""wgs84_pos:lat#1 wgs84_pos:long#1 wgs84_pos:alt#1 {_NAMES} {_PARTS}
        edm:isNextInSequence>1 owl:sameAs>""",
    "edm:TimeSpan": f"""{_NAMES} {_PARTS} edm:begin"1 edm:end"1 edm:isNextInSequence>1 owl:sameAs>
        skos:hiddenLabel" skos:notation"1""",
    "skos:Concept": f"""{_NAMES} skos:broader> skos:narrower> skos:related> skos:broadMatch>
        skos:narrowMatch> skos:relatedMatch> skos:exactMatch> skos:closeMatch> skos:notation"
        skos:inScheme>""",
}
# The classes that stand for each of EDM's, besides its own subclasses.
CONTEXTUAL = {
    "edm:WebResource": ("edm:WebResource",),
    "edm:Agent": (
        *("edm:Agent", "dcterms:Agent", "crm:E39_Actor", "schema:Person", "schema:Organization"),
    ),
    "edm:Place": ("edm:Place", "dcterms:Location", "crm:E53_Place", "schema:Place"),
    "edm:TimeSpan": ("edm:TimeSpan", "dcterms:PeriodOfTime", "crm:E52_Time-Span"),
    "skos:Concept": ("skos:Concept", "crm:E55_Type"),
}
# Where an attribute goes that refines nothing in EDM, or has no room under its own name.
STAND_INS = {
    "frbr:subject": ("edm:isRepresentationOf", "dc:subject"),
    "foaf:page": ("edm:isShownAt", "edm:hasView"),
    "foaf:homepage": ("edm:isShownAt",),
    "schema:url": ("edm:isShownAt",),
    "foaf:depiction": ("edm:isShownBy", "edm:hasView"),
    "schema:image": ("edm:isShownBy", "edm:hasView"),
    "foaf:thumbnail": ("edm:object",),
    "edm:preview": ("edm:object",),
    "dcterms:license": ("edm:rights",),
    "foaf:name": ("skos:prefLabel",),
    "dc:title": ("skos:prefLabel",),
    "dc:description": ("skos:note",),
    "owl:sameAs": ("skos:exactMatch",),
    "ore:proxyFor": ("owl:sameAs",),
}


class Slot(NamedTuple):
    # Empty if it takes text or an address.
    takes: str
    single: bool


@cache
def shape(class_name: str) -> dict[str, Slot]:
    slots = {}
    for entry in _SHAPES[class_name].split():
        plain = entry.removesuffix("1")
        name = plain.rstrip(TEXT + ADDRESS + NUMBER)
        slots[name] = Slot(plain[len(name) :], plain != entry)
    return slots
