import pytest
from django.db import transaction
from rdflib import RDFS, Graph

from schemas.definitions import AttributeDefinition, Definitions, Member, SchemaDefinition
from schemas.errors import NotFound
from schemas.filters import find_attributes
from schemas.installing import install
from schemas.publishing import describe
from schemas.vocabulary import vocabulary
from tests.schemas.vocabularies import load_content

pytestmark = pytest.mark.django_db

RULED = Member("Ware", "Help", "Body", "Ours", True, True, True, True, ["b", "a"], "wares")


@pytest.mark.parametrize("syntax", ["turtle", "xml", "nt", "json-ld"])
def test_a_profile_survives_export_and_load(settings, syntax):
    with transaction.atomic():
        ware = AttributeDefinition(
            "shop:ware",
            {"en": "Ware", "": "Ware?"},
            domain=["dcmitype:Sound", "dcmitype:Text"],
            range_hints=["skos:Concept"],
            refines=["dc:type"],
        )
        members = {"shop:ware": RULED} | vocabulary().schemas["DublinCore"].members
        profile = SchemaDefinition("Our shop", {"el": "Κατάστημα"}, {}, members, ["dcmitype:Text"])
        install(Definitions(attributes={ware.name: ware}, schemas={profile.name: profile}))
        graph = describe(settings.STRATALOG_BASE_URL, "Our shop")
        transaction.set_rollback(True)
    assert "Our shop" not in vocabulary().schemas
    load_content(graph.serialize(format=syntax, encoding="utf-8"), "download")
    terms = vocabulary()
    assert terms.schemas["Our shop"] == profile
    assert list(terms.schemas["Our shop"].members) == list(members)
    assert terms.attributes["shop:ware"] == ware
    assert terms.namespaces["shop"] == ""


def test_another_portals_builtin_schemas_are_our_own():
    before = vocabulary()
    load_content(describe("https://elsewhere.example").serialize(encoding="utf-8"))
    after = vocabulary()
    assert (after.namespaces, after.schemas) == (before.namespaces, before.schemas)
    assert after.attributes == before.attributes


def test_the_papers_query_runs_on_the_graph():
    graph = describe("http://here", "BSRGILS")
    rows = graph.query(
        """SELECT ?unit { <http://here/schemas/BSRGILS> a stratalog:MetadataSchema ;
           stratalog:Attribute ?unit . ?unit rdfs:range bsrgils:Name }"""
    )
    found = {row.unit.replace("http://here/terms/bsrgils/", "bsrgils:") for row in rows}
    assert found == set(find_attributes({"schema": "BSRGILS", "range": "bsrgils:Name"}))
    assert "bsrgils:InformationResource.Originator.Name" in found


def test_one_term_and_an_odd_one():
    install(
        Definitions({"odd": "http://a/"}, {"odd:a b": AttributeDefinition("odd:a b", {"": "x"})})
    )
    graph = Graph().parse(data=describe("http://here", "odd:a b").serialize())
    assert [str(each) for each in graph.subjects(RDFS.label)] == ["http://a/a%20b"]
    with pytest.raises(NotFound):
        describe("http://here", "dc:nothing")
