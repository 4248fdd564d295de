"""What the schema level says about the form: which attributes it offers, and the input for each."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from catalogue.editing.validation import is_text_class
from catalogue.records import LITERAL, RECORD, URI
from catalogue.search import relations
from catalogue.search.text import fold
from schemas.definitions import Member, TermDefinition
from schemas.vocabulary import vocabulary

CONCEPT = "skos:Concept"

_ANYTHING = {"rdfs:Resource", "owl:Thing"}
_PROSE = {"dc:description", "dcterms:provenance", "rdfs:comment", "skos:note", "bsrgils:Text"}
_ADDRESSES = {
    *("xsd:anyURI", "foaf:Document", "foaf:Image", "edm:WebResource"),
    *("foaf:thumbnail", "foaf:depiction", "foaf:page", "owl:sameAs"),
}
_PARTS = {*relations.TO_PARTS, *relations.TO_WHOLES}
_CONCEPTS = {*relations.TO_NARROWER, *relations.TO_BROADER, "skos:related"}
# A schema with more is a vocabulary to pick from, not a form to fill in.
_LONGEST_FORM = 100


@dataclass(frozen=True)
class Input:
    attribute: str
    label: str
    help: str
    member: Member
    # What a value may be; a new one starts as the first.
    kinds: list[str]
    # The classes that a linked record should have, and whether it must.
    classes: list[str]
    strict: bool
    date: bool
    prose: bool
    # Whether it links wholes and parts, which are then described alike.
    structural: bool


def input_for(name: str, schema: str) -> Input:
    terms = vocabulary()
    attribute, member = terms.attributes[name], terms.member(schema, name) or Member()
    range_ = [] if _ANYTHING.intersection(attribute.range) else attribute.range
    lineage = {*terms.refinement.above(name), *range_, *attribute.range_hints} - _ANYTHING
    classes = [c for c in (*range_, *attribute.range_hints) if c in lineage and _is_thing(c)]
    if member.concept_scheme or lineage & _CONCEPTS:
        classes = [CONCEPT]
    date = name in terms.date_attributes
    # A BSR GILS range says what kind of text a unit holds.
    linking = not date and any(_is_thing(c) and not c.startswith("bsrgils:") for c in range_)
    if range_ and all(is_text_class(c, terms) for c in range_):
        kinds = [URI, LITERAL] if "xsd:anyURI" in range_ else [LITERAL]
    elif lineage & _ADDRESSES:
        kinds = [URI, RECORD, LITERAL]
    elif linking or member.link_required or member.concept_scheme or lineage & (_PARTS | _CONCEPTS):
        kinds = [RECORD, URI, LITERAL]
    else:
        kinds = [LITERAL, RECORD, URI]
    if member.link_required and len(kinds) > 1:
        kinds.remove(LITERAL)
    elif member.value_list:
        kinds.sort(key=lambda kind: kind != LITERAL)
    return Input(
        name,
        terms.label(name, schema),
        member.shown_help or attribute.definition,
        member,
        kinds,
        list(dict.fromkeys(classes)),
        bool(range_ or member.concept_scheme),
        date,
        bool(lineage & _PROSE),
        bool(lineage & _PARTS),
    )


def offered(schema: str, types: list[str]) -> list[str]:
    """The attributes that have a field even while they have no value."""
    terms = vocabulary()
    members = terms.schemas[schema].members if schema in terms.schemas else {}
    names = [name for name, member in members.items() if member.required or fits(name, types)]
    if len(names) > _LONGEST_FORM:
        names = [name for name in names if members[name].required]
    return list(dict.fromkeys([title_attribute(schema, types), *names]))


def fits(attribute: str, types: list[str]) -> bool:
    domain = vocabulary().attributes[attribute].domain
    open_to_all = not (domain and types) or not _ANYTHING.isdisjoint(domain)
    return open_to_all or vocabulary().is_a(types, domain)


def title_attribute(schema: str, types: list[str]) -> str:
    terms = vocabulary()
    members = terms.schemas[schema].members if schema in terms.schemas else {}
    if schema == "CRM":
        # Its own titles are links to further records.
        return "rdfs:label"
    if naming := [name for name in members if name in terms.title_ranks and fits(name, types)]:
        return min(naming, key=terms.title_ranks.__getitem__)
    if terms.is_a(types, ["crm:E1_CRM_Entity"]):
        return "rdfs:label"
    if terms.is_a(types, [CONCEPT, "edm:Agent", "edm:Place", "edm:TimeSpan"]):
        return "skos:prefLabel"
    return "foaf:name" if terms.is_a(types, ["dcterms:Agent"]) else "dc:title"


def matching_terms(
    text: str, terms: Mapping[str, TermDefinition], names: Iterable[str], schema: str = ""
) -> list[str]:
    """Among `names`, those that have every word in their label or name; the closest first."""
    wanted, label = fold(text), vocabulary().label
    words = [f" {word}" for word in wanted.split()]
    ranked = []
    for name in names:
        own = fold(label(name, schema))
        searched = f" {own} {fold(terms[name].label)} {fold(name)}"
        if all(word in searched for word in words):
            ranked.append((name != text, own != wanted, not own.startswith(wanted), own, name))
    return [found[-1] for found in sorted(ranked)]


def addable(text: str, schema: str, types: list[str]) -> list[str]:
    terms = vocabulary()
    names = (name for name in terms.attributes if terms.member(schema, name) or fits(name, types))
    return matching_terms(text, terms.attributes, names, schema)


def assignable(text: str) -> list[str]:
    classes = vocabulary().classes
    return matching_terms(text, classes, filter(_is_thing, classes))


def _is_thing(name: str) -> bool:
    return not is_text_class(name, vocabulary())
