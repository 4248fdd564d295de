import pytest
from rdflib import Dataset, Graph, URIRef

from schemas.errors import BadInput
from schemas.vocabulary import vocabulary
from tests.making import entry, load, say
from tests.schemas.vocabularies import POTTERY, PREFIXES, load_content, load_turtle

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    "syntax", ["turtle", "xml", "pretty-xml", "nt", "json-ld", "nquads", "trig"]
)
def test_every_syntax_gives_the_same_terms(syntax):
    graph = Graph().parse(data=PREFIXES + POTTERY)
    if syntax in ("nquads", "trig"):
        triples, graph = graph, Dataset()
        graph.addN((*each, graph.graph(URIRef("http://example.org/g"))) for each in triples)
    loading = load_content(graph.serialize(format=syntax, encoding="utf-8"), "download", prefix="p")
    terms = vocabulary()
    thrown = terms.attributes["p:thrownBy"]
    assert thrown.labels == {"en": "Thrown by", "fr": "Tourné par"}
    assert thrown.definition == "Who shaped it."
    assert (thrown.domain, thrown.range) == (["p:Vessel"], ["p:Potter"])
    assert "p:thrownBy" in terms.refinement.below("dc:creator")
    assert terms.attributes["p:threw"].inverses == ["p:thrownBy"]
    assert terms.attributes["p:threw"].label == "Threw"
    assert terms.is_a(["p:Jug"], ["p:Vessel"])
    schema = terms.schemas[loading.schema.name]
    assert (schema.label, len(schema.members), len(schema.classes)) == ("Pottery terms", 3, 3)
    assert schema.members["p:thrownBy"].single_valued


def test_names_come_from_the_file_and_known_prefixes_stay():
    assert load_turtle().schema.name == "POT"
    terms = vocabulary()
    assert terms.attributes["pot:thrownBy"].refines == ["dcterms:creator"]
    assert not {"terms", "kiln"} & terms.namespaces.keys()


def test_loading_twice_changes_nothing():
    load_turtle()
    first = vocabulary()
    again = load_turtle(prefix="other")
    assert "keeps the prefix “pot”" in again.warnings[0]
    assert (vocabulary().attributes, vocabulary().schemas) == (first.attributes, first.schemas)


@pytest.mark.parametrize(
    ("stated", "domain", "hints"),
    [
        ("rdfs:domain pot:A, pot:B", "AB", ""),
        ("rdfs:domain [ owl:unionOf (pot:A [ owl:unionOf (pot:B pot:C) ]) ]", "ABC", ""),
        ("rdfs:domain [ owl:intersectionOf (pot:A [ a owl:Restriction ]) ]", "A", ""),
        ("rdfs:domain [ owl:unionOf (pot:A [ a owl:Restriction ]) ]", "", "A"),
        ("rdfs:domain _:u . _:u owl:unionOf _:l . _:l rdf:first pot:A, _:u; rdf:rest _:l", "", "A"),
        ("<https://schema.org/domainIncludes> pot:A", "", "A"),
    ],
)
def test_domains(stated, domain, hints):
    load_turtle(f"pot:p {stated} .")
    found = vocabulary().attributes["pot:p"]
    assert found.domain == [f"pot:{each}" for each in domain]
    assert found.domain_hints == [f"pot:{each}" for each in hints]


def test_cycles_and_a_parent_loaded_later():
    load_turtle(
        """pot:a rdfs:subPropertyOf pot:b, pot:a . pot:b rdfs:subPropertyOf pot:a, kiln:fired .
        pot:A rdfs:subClassOf pot:B . pot:B rdfs:subClassOf pot:A ."""
    )
    load_turtle('kiln:fired rdfs:label "Firing" ; rdfs:subPropertyOf dc:date .')
    terms = vocabulary()
    assert terms.refinement.above("pot:a") == {"pot:a", "pot:b", "kiln:fired", "dc:date"}
    assert terms.subclassing.below("pot:A") == {"pot:A", "pot:B"}
    assert terms.label("kiln:fired") == "Firing"
    assert "pot:a" in terms.date_attributes


def test_classes_defined_by_expressions():
    load_turtle(
        """pot:Ware a owl:Class ; owl:equivalentClass [ owl:unionOf (pot:Jug pot:Tile) ] .
        pot:Ewer a owl:Class ;
            owl:equivalentClass [ owl:intersectionOf (pot:Jug [ a owl:Restriction ]) ] ."""
    )
    below = vocabulary().subclassing.below("pot:Ware")
    assert below == {"pot:Ware", "pot:Jug", "pot:Tile", "pot:Ewer"}


def test_borrowed_declarations_are_not_members():
    loading = load_turtle(POTTERY + "dc:title a owl:AnnotationProperty . owl:Thing a owl:Class .")
    assert {name[:4] for name in (*loading.schema.members, *loading.schema.classes)} == {"pot:"}


def test_text_is_tidied_for_any_database():
    load_turtle('pot:p a rdf:Property ; rdfs:comment """ One\n   line\\u0000.\n\n Two """@EN-gb .')
    assert vocabulary().attributes["pot:p"].definitions == {"en-gb": "One line .\n\nTwo"}


def test_relative_iris_become_the_portals_own_terms():
    load_turtle("<#glaze> a rdf:Property .", file_name="Glazes.ttl")
    assert vocabulary().iri("glazes:glaze", "http://here") == "http://here/terms/glazes/glaze"


def test_a_builtin_schema_gains_no_twin_and_no_stricter_rule():
    before = vocabulary()
    loading = load_turtle(
        """terms:medium rdfs:label "Medium (2012)"@en, "Support"@fr ;
        rdfs:domain terms:PhysicalResource ."""
    )
    terms, medium = vocabulary(), vocabulary().attributes["dcterms:medium"]
    assert loading.schema.name == "DCTerms"
    assert terms.schemas.keys() == before.schemas.keys()
    assert (medium.labels["en"], medium.labels["fr"]) == ("Medium", "Support")
    assert "dcterms:PhysicalResource" in medium.domain_hints
    assert "dcterms:medium" in loading.warnings[0]
    text = entry("a", "A", say("dcterms:medium", "Paper"), types=["dcmitype:Text"])
    assert load(text).warnings == []


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ('pot:jug1 dc:title "A jug" .', {}, "defines no attribute, class or concept"),
        (POTTERY, {"prefix": "dc"}, "belongs to another namespace"),
        (POTTERY, {"prefix": "a b"}, "is no prefix"),
        (POTTERY, {"name": "a/b"}, "cannot name a schema"),
        (f"pot:{'x' * 500} a rdf:Property .", {}, "too long"),
    ],
    ids=range(5),
)
def test_refusals_store_nothing(text, options, message):
    before = vocabulary().revision
    with pytest.raises(BadInput, match=message):
        load_turtle(text, **options)
    assert vocabulary().revision == before
