import json

import httpx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from sickle import Sickle

from catalogue import storage
from catalogue.editing import saving
from catalogue.formats.xml.lossless import write_record
from catalogue.models import Dimension
from catalogue.records import RecordData, StatementData
from schemas.definitions import AttributeDefinition, Definitions
from schemas.installing import install
from tests.catalogue.formats.xml.reading import read
from tests.making import entry, load, say
from tests.portal.oai.asking import ask
from tests.repository import item, page, serving

RECORDS = [
    entry(
        "spoons",
        "Spoons\x0b _x000B_\r\n",
        say("dcterms:medium", "Wood", context="[region = Crete, v in {1650..1880}]"),
        say("dcterms:medium", "Tin", context="[t in {start..1998}]", language="en"),
        say("dc:creator", record="ryther", role="carver", qualifiers={"provider": "Guild"}),
        say("dc:subject", uri="https://example.org/7"),
        say("ex:made", "1700", datatype="xsd:gYear"),
        schema="DCTerms",
        types=["dcmitype:Collection"],
        context="[t in {1990..now}]",
    ),
    entry("ryther", "Ryther", listed=False, iri="https://example.org/ryther"),
]


@pytest.fixture
def catalogue():
    Dimension.objects.create(name="region", label="Region", values=["Crete", "Epirus"])
    made = AttributeDefinition("ex:made", {"en": "Made"}, refines=["dc:date"])
    install(Definitions({"ex": "https://example.org/terms#"}, {made.name: made}))
    load(*RECORDS)


@settings(max_examples=60)
@given(text=st.text(st.characters() | st.sampled_from("_x0B\x00\r\n\t\ufffe")))
def test_any_text_comes_back(db, text):
    statement = StatementData("dc:title", text, role=text, qualifiers=((text, text),))
    sent = RecordData([statement], id="a", key="a")
    assert read(etree.tostring(write_record(sent)), expect="stratalog")[0] == [sent]


def test_it_is_valid_by_the_schema_that_is_served(db, catalogue, client):
    schema = etree.XMLSchema(etree.fromstring(client.get("/oai/stratalog.xsd").content))
    payloads = ask("ListRecords", metadataPrefix="stratalog").findall(".//{*}metadata/*")
    assert [schema.validate(payload) for payload in payloads] == [True, True]


def test_a_link_finds_its_own_target_on_a_later_page(db):
    load(entry("b", "Someone else"))
    link = StatementData("dc:relation", "b", "record")
    first, second = (
        item(record.id, etree.tostring(write_record(record), encoding="unicode"))
        for record in (RecordData([link], id="a"), RecordData(id="b"))
    )
    with serving() as remote:
        remote.harvest(page(first, token="t"), page(second))
    assert storage.load(["a"])["a"].linked_ids() == {"far:b"}
    assert storage.load(["far:b"])["far:b"].key == "b"


def test_one_stratalog_harvests_another(transactional_db, catalogue, live_server, installation):
    address = f"{live_server.url}/oai"
    found = Sickle(address).ListRecords(metadataPrefix="oai_dc")
    assert [record.metadata["creator"] for record in found] == [["Ryther"]]
    assert installation.json("harvest", address)["created"] == 2
    copies = [json.loads(line) for line in installation.run("export").stdout.split("\n")[:-1]]
    assert [d["name"] for copy in copies for d in copy.pop("dimensions", [])] == ["region"]
    for copy in copies:
        query = {"at.t": "any"}
        own = httpx.get(f"{live_server.url}/api/records/{copy['id']}/", params=query).json()
        apart = dict.fromkeys(("uri", "source", "modified", "statements"))
        assert copy | apart == own | apart
        assert [s | {"label": 0} for s in copy["statements"]] == [
            s | {"label": 0} for s in own["statements"]
        ]
    assert len(copies) == 2
    saving.delete("ryther")
    assert "1 deleted" in installation.run("harvest", address).stdout
