import pytest
import rdflib
from rdflib import DC, DCTERMS, RDF, Literal, URIRef

from catalogue.editing.writer import Delete, Writer
from catalogue.formats.rdf.serialising import SYNTAXES
from schemas.syntaxes import RDFLIB_FORMATS
from tests.catalogue.formats.rdf.exchange import export
from tests.making import entry, load, say

BASE = "http://testserver"
OWN = rdflib.Namespace(f"{BASE}/terms/stratalog/")
TURTLE = {"accept": "text/turtle"}


@pytest.fixture(autouse=True)
def _catalogue(db):
    load(
        entry(
            "κουτάλι.ttl",
            "Spoon",
            say("dcterms:medium", "Wood", context="[v in {1650..1880}]"),
            say("dcterms:provenance", "Donor", public=False),
            say("dc:creator", "Ann", role="wood carver"),
            say("dc:contributor", "Bo", role="spy", public=False),
            say("own:mark", "X"),
            schema="DublinCore",
            context="[t in {2001..now}]",
        ),
        entry("map", "Map"),
        entry("hidden", "Hidden", public=False),
    )


def delete(*deletions):
    writer = Writer("edit")
    writer.write(deletions)
    writer.finish()


def graph_at(client, address, syntax="turtle"):
    response = client.get(address, headers={"accept": SYNTAXES[syntax].media_type}, follow=True)
    assert [status for _, status in response.redirect_chain] == [303]
    assert response["Content-Type"].startswith(SYNTAXES[syntax].media_type)
    return rdflib.Graph().parse(data=response.content, format=RDFLIB_FORMATS[syntax])


@pytest.mark.parametrize("syntax", ["turtle", "rdfxml", "jsonld", "ntriples"])
def test_a_record_in_each_syntax_with_its_public_statements_only(client, syntax):
    graph, spoon = graph_at(client, "/id/κουτάλι.ttl", syntax), URIRef(f"{BASE}/id/κουτάλι.ttl")
    assert graph.value(spoon, DC.title) == Literal("Spoon")
    assert graph.value(spoon, OWN.schema) == URIRef(f"{BASE}/schemas/DublinCore")
    assert Literal("Donor") not in graph.objects()


@pytest.mark.parametrize(
    ("accept", "location"),
    [
        ("", "/records/map/"),
        ("*/*", "/records/map/"),
        ("text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "/records/map/"),
        ("text/html;q=0.2, application/rdf+xml;q=0.9, text/turtle;q=0.5", "/data/id/map.rdf"),
        ("text/html;q=0, text/*", "/data/id/map.ttl"),
        ("TEXT/Turtle; charset=utf-8, */*", "/data/id/map.ttl"),
        ('application/ld+json;profile="x"', "/data/id/map.jsonld"),
        ("application/pdf, application/n-triples;q=0.1", "/data/id/map.nt"),
        ("application/pdf", None),
        ("text/turtle;q=0", None),
    ],
)
def test_negotiation(client, accept, location):
    response = client.get("/id/map", headers={"accept": accept})
    assert (response.status_code, response.get("Location")) == (303 if location else 406, location)
    assert "Accept" in response["Vary"].split(", ")
    assert response["Access-Control-Allow-Origin"] == "*"


@pytest.mark.parametrize(("open_world", "status"), [(False, 404), (True, 204)])
def test_what_is_unknown_or_private_is_not_redirected(client, settings, open_world, status):
    settings.STRATALOG_OPEN_WORLD = open_world
    for address in (
        *("/id/none", "/id/hidden", "/data/id/hidden.ttl", "/id/κουτάλι.ttl?at.t=1970"),
        *("/terms/own/none", "/terms/dc/title", "/terms/role/spy", "/schemas/None", "/contexts/x"),
    ):
        for accept in ("text/turtle", "text/html", "application/pdf"):
            assert client.get(address, headers={"accept": accept}).status_code == status, address


def test_the_world_is_obeyed(client):
    for year, media in ((1700, [Literal("Wood")]), (1900, [])):
        graph = graph_at(client, f"/id/κουτάλι.ttl?at.v={year}")
        assert list(graph.objects(None, DCTERMS.medium)) == media
    assert client.get("/id/map?at.t=2002")["Location"] == "/records/map/?at.t=2002"
    assert b"1 on v" in client.get("/data/id/κουτάλι.ttl.nt").content
    assert client.get("/id/map?at.t=soon", headers=TURTLE).status_code == 400


def test_staff_see_private_records_which_no_other_site_may_read(staff_client):
    response = staff_client.get("/data/id/hidden.ttl")
    assert b"Hidden" in response.content
    assert not response.has_header("Access-Control-Allow-Origin")


def test_only_what_was_public_is_gone(client):
    delete(Delete("map"), Delete("hidden"))
    for form in ("/id/{}", "/data/id/{}.ttl", "/records/{}/"):
        assert client.get(form.format("map")).status_code == 410
        assert client.get(form.format("hidden")).status_code == 404


def test_a_merged_record_redirects_to_a_successor_that_the_reader_may_see(client):
    load(*(entry(name, name) for name in "abcde"))
    successors = {"a": "b", "b": "map", "c": "hidden", "d": "e", "e": "d"}
    delete(*(Delete(name, merged_into=to) for name, to in successors.items()))
    for form in ("/id/{}", "/data/id/{}.ttl", "/records/{}/"):
        response = client.get(form.format("a"))
        assert (response.status_code, response["Location"]) == (301, form.format("map"))
        assert [client.get(form.format(name)).status_code for name in "cd"] == [410, 410]


def test_a_schema_has_attribute_arcs(client):
    graph, schema = graph_at(client, "/schemas/DublinCore"), URIRef(f"{BASE}/schemas/DublinCore")
    assert (schema, RDF.type, OWN.MetadataSchema) in graph
    assert len(set(graph.objects(schema, OWN.Attribute))) == 15
    assert client.get("/schemas/DublinCore")["Location"] == "/schemas/DublinCore/"


def test_every_iri_of_ours_that_we_publish_says_what_it_is(client):
    dataset = rdflib.Dataset().parse(data=export("trig", base=BASE), format="trig")
    nodes = {node for quad in dataset.quads() for node in quad}
    nodes |= {node for triple in graph_at(client, "/schemas/DCCAP") for node in triple}
    ours = {n for n in nodes if isinstance(n, URIRef) and n.startswith(BASE) and "#" not in n}
    ours -= {URIRef(f"{BASE}/id/hidden"), URIRef(f"{BASE}/terms/role/spy")}
    assert {OWN.specifier, OWN.Attribute, URIRef(f"{BASE}/terms/role/wood%20carver")} <= ours
    for iri in ours:
        assert (iri, None, None) in graph_at(client, str(iri), "ntriples"), iri
        assert client.get(str(iri)).status_code == 303
    assert client.get("/terms/own/mark", follow=True).status_code == 200
