"""The pages of schemas, attributes and classes, and their twins in the API."""

from urllib.parse import quote

import pytest
from lxml import html
from rdflib import Graph

from schemas.naming import Namer
from tests.making import entry, load, say
from tests.schemas.vocabularies import load_turtle

PAGES = (
    "schemas/",
    "schemas/POT/",
    "schemas/DublinCore/",
    "attributes/",
    "attributes/dc:creator/",
    "classes/",
    "classes/pot:Vessel/",
)


@pytest.fixture(autouse=True)
def _pots(db):
    def jug(record_id, *statements, **fields):
        return entry(record_id, "Jug", *statements, schema="POT", types=["pot:Jug"], **fields)

    load_turtle()
    load(
        jug("a", say("pot:thrownBy", "Rie & <b>"), say("dc:creator", "Rie & <b>")),
        jug("b", say("pot:thrownBy", "Rie & <b>"), say("dc:creator", "Secret", public=False)),
        jug("c", say("pot:thrownBy", "Coper"), context="[t in {2001..now}]"),
        jug("d", say("pot:thrownBy", "Secret"), public=False),
        jug("e"),
        entry("leach", "Leach", types=["pot:Potter"], listed=False),
    )


def page(client, address):
    response = client.get(address)
    assert response.status_code == 200, address
    return html.fromstring(response.content).get_element_by_id("main")


@pytest.mark.parametrize(
    ("address", "count"),
    [
        ("schemas/POT/", 4),
        ("schemas/POT/?at.t=2000", 3),
        ("attributes/dc:creator/", 3),
        ("attributes/dc:creator/?exact=1", 1),
        ("attributes/dc:creator/?at.t=2000", 2),
        ("classes/pot:Vessel/", 4),
        ("classes/pot:Vessel/?exact=1", 0),
        ("classes/pot:Potter/", 1),
    ],
)
def test_counts_follow_refinement_and_the_world(client, address, count):
    assert client.get(f"/api/{address}").json()["count"] == count


def test_every_count_on_a_page_is_what_its_link_finds(client):
    checked = 0
    for address in PAGES:
        main = page(client, f"/{address}?at.t=2000")
        bars = [(link, link.text) for link in main.xpath(".//*[@class='use']/a")]
        bars += [(link, link.getnext().text) for link in main.xpath(".//*[@class='ranking']/li/a")]
        for link, text in bars:
            assert client.get(f"/api{link.get('href')}").json()["count"] == int(text.split()[0])
            checked += 1
        inward = [each for each in main.xpath(".//a/@href") if each.startswith("/")]
        assert all("at.t=2000" in each for each in inward)
    assert checked > 12


def test_private_values_are_for_staff_only(client, staff_client):
    for address in (*PAGES, *(f"api/{each}" for each in PAGES)):
        assert b"Secret" not in client.get(f"/{address}").content
    assert "Secret" in page(staff_client, "/attributes/dc:creator/").text_content()
    assert staff_client.get("/api/schemas/POT/").json()["count"] == 5


def test_an_attribute(client):
    body = client.get("/api/attributes/pot:thrownBy/").json()
    assert body["values"] == [
        {"value": "Rie & <b>", "label": "Rie & <b>", "count": 2},
        {"value": "Coper", "label": "Coper", "count": 1},
    ]
    assert (body["uri"], body["schemas"]) == ("http://example.org/pottery#thrownBy", ["POT"])
    main = page(client, "/attributes/pot:thrownBy/")
    for text in ("Who shaped it.", "pot:Vessel", "pot:Potter", "Tourné par", "Rie & <b>", "3 of 5"):
        assert text in main.text_content()
    path = main.xpath(".//*[contains(@class, 'current')]/ancestor::li/span/small/text()")
    assert path[-2:] == ["dcterms:creator", "pot:thrownBy"]


def test_a_schema_has_its_rules_and_use(client):
    members = {each["name"]: each for each in client.get("/api/schemas/POT/").json()["attributes"]}
    assert members["pot:thrownBy"]["single_valued"]
    assert [each["count_in_schema"] for each in members.values()] == [0, 0, 3]
    assert "75%" in page(client, "/schemas/POT/").text_content()
    assert "60%" in page(client, "/schemas/POT/?among=all").text_content()


@pytest.mark.parametrize(
    ("query", "member"),
    [
        ("attributes/?schema=BSRGILS&range=bsrgils:Name", "bsrgils:InformationResource.Name"),
        ("attributes/?refines=dc:relation&sort=name&page_size=99", "dcterms:replaces"),
        ("attributes/?domain=pot:Vessel&schema=&q=", "pot:spout"),
        ("classes/?schema=POT&q=αγγειο", "pot:Vessel"),
    ],
)
def test_page_and_api_list_the_same(client, query, member):
    names = [each["name"] for each in client.get(f"/api/{query}").json()["results"]]
    assert member in names
    assert page(client, f"/{query}").xpath(".//*[@class='term']/small/text()") == names


@pytest.mark.parametrize("parameter", ["schema", "range", "refines", "sort", "page", "at.t"])
def test_a_bad_parameter_names_itself(client, parameter):
    response = client.get("/api/attributes/", {parameter: "nonsense"})
    assert (response.status_code, response.json()["parameter"]) == (400, parameter)
    assert client.get("/attributes/", {parameter: "nonsense"}).status_code == 400


@pytest.mark.parametrize("kind", ["schemas", "attributes", "classes"])
def test_an_unknown_name_is_not_found(client, kind):
    for root in ("/", "/api/"):
        assert client.get(f"{root}{kind}/no:such%00/").status_code == 404


def test_odd_names_have_pages(client):
    namer = Namer()
    ends = ("a/", "b#", "c?", "100%25", "a b", "τίτλος", "<i>", "x:y", "values")
    names = [namer.attribute(namer.name(f"http://example.org/odd/{end}")) for end in ends]
    namer.schema("a/b c", *names)
    namer.save()
    links = page(client, "/schemas/a/b%20c/").xpath(".//*[@class='term']/a/@href")
    for name, link in zip(names, links, strict=True):
        assert page(client, link).xpath(".//header/p[@class='name']/text()") == [name]
        assert client.get(f"/api/attributes/{quote(name)}/").json()["name"] == name


def test_only_those_who_may_edit_are_offered_it(client, staff_client):
    for address in PAGES:
        assert not page(client, f"/{address}").xpath(".//a[starts-with(@href, '/admin/')]")
        [link] = page(staff_client, f"/{address}").xpath(
            ".//a[starts-with(@href, '/admin/s')]/@href"
        )
        assert staff_client.get(link).status_code == 200


def test_a_schemas_address_gives_rdf_on_request(client):
    asked = client.get("/schemas/POT", headers={"Accept": "application/rdf+xml"}, follow=True)
    chosen = client.get("/schemas/POT/?format=turtle")
    graphs = Graph().parse(data=asked.content, format="xml"), Graph().parse(data=chosen.content)
    assert len(graphs[0]) == len(graphs[1]) > 20
    assert client.get("/schemas/POT/?format=pdf").status_code == 400
