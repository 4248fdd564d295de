from datetime import UTC, datetime

import pytest
from django.test import Client
from lxml import etree

from catalogue.editing import saving
from catalogue.models import Record
from portal.oai import verbs
from tests.making import entry, load, record, say
from tests.portal.oai.asking import ERRORS, ITEM, ask, code, listed, pages, texts

pytestmark = pytest.mark.django_db

COLLECTION = {"types": ["dcmitype:Collection"]}


def part(whole, **more):
    return say("dcterms:isPartOf", record=whole, **more)


@pytest.fixture
def short_pages(monkeypatch):
    monkeypatch.setattr(verbs, "PAGE", 2)


def test_errors_by_get_and_post():
    load(entry("a", "A"))
    client = Client(enforce_csrf_checks=True)
    for query, expected in ERRORS:
        posted = client.post("/oai", query, "application/x-www-form-urlencoded")
        for response in (client.get(f"/oai?{query}"), posted):
            root = etree.fromstring(response.content)
            assert code(root) == expected, query
            echoed = bool(root.find("{*}request").attrib)
            assert echoed == (expected not in ("badVerb", "badArgument")), query


def test_identify(settings):
    settings.STRATALOG_BASE_URL = "https://museum.example.org"
    root = ask("Identify")
    assert texts(root, "baseURL") == ["https://museum.example.org/oai"]
    assert texts(root, "sampleIdentifier") == ["oai:museum.example.org:example"]
    settings.STRATALOG_OAI_DOMAIN = "old.example.org"
    assert texts(ask("Identify"), "repositoryIdentifier") == ["old.example.org"]


def test_oai_dc_is_dumbed_down_and_shows_today():
    load(
        entry("ryther", "Ryther"),
        entry(
            "α",
            "Maps\x0b&",
            say("dcterms:creator", record="ryther"),
            say("isadg:dates", "1590"),
            say("dcterms:source", "A plate", language="en"),
            say("dcterms:medium", "Vellum", context="[t in {start..1998}]"),
            say("own:shelf", "B4"),
            types=["dcmitype:Image"],
        ),
    )
    root = ask("GetRecord", metadataPrefix="oai_dc", identifier="oai:stratalog.localhost:%CE%B1")
    assert [(etree.QName(e).localname, e.text) for e in root.find(".//{*}dc")] == [
        ("title", "Maps &"),
        ("creator", "Ryther"),
        ("date", "1590"),
        ("type", "Image"),
        ("identifier", "http://testserver/id/α"),
        ("source", "A plate"),
    ]


def test_from_and_until_take_in_their_whole_day_or_second():
    load(*(entry(name) for name in "abcd"))
    moments = [(4, 23, 59, 59, 999_999), (5, 0, 0, 0, 0), (5, 23, 59, 59, 500_000), (6, 0, 0, 0, 0)]
    for name, moment in zip("abcd", moments, strict=True):
        Record.objects.filter(identifier=name).update(modified=datetime(2024, 3, *moment, UTC))
    assert listed(from_="2024-03-05", until="2024-03-05") == ["b", "c"]
    assert listed(from_="2024-03-05T23:59:59Z", until="2024-03-05T23:59:59Z") == ["c"]


def test_withdrawn_records_are_deleted_headers_and_unpublished_ones_do_not_exist():
    load(entry("a"), entry("b"), entry("never", public=False), entry("place", listed=False))
    saving.delete("a")
    saving.save(record("b", "Secret", public=False))
    saving.delete("never")
    assert (listed(), listed("stratalog")) == (["-a", "-b"], ["-a", "-b", "place"])
    root = ask("GetRecord", metadataPrefix="oai_dc", identifier=ITEM)
    assert (root.find(".//{*}header").get("status"), texts(root, "metadata")) == ("deleted", [])
    assert code(ask("ListMetadataFormats", identifier=ITEM)) == "noMetadataFormats"
    never, place = ITEM[:-1] + "never", ITEM[:-1] + "place"
    assert code(ask("GetRecord", metadataPrefix="oai_dc", identifier=never)) == "idDoesNotExist"
    assert texts(ask("ListMetadataFormats", identifier=place), "metadataPrefix") == ["stratalog"]


def test_a_token_survives_edits(short_pages):
    load(*(entry(name) for name in "abcde"))
    walk = pages("ListRecords", metadataPrefix="oai_dc")
    roots = [next(walk)]
    saving.save(record("a", "Edited"))
    saving.delete("b")
    saving.delete("c")
    saving.save(record("d", "Edited"))
    saving.create(record("f"))
    roots += walk
    headers = [header for root in roots for header in root.iter("{*}header")]
    assert [header[0].text[-1] for header in headers] == list("abcdef")
    assert [dict(root.find(".//{*}resumptionToken").attrib) for root in roots] == [
        {"completeListSize": "5", "cursor": "0"},
        {"completeListSize": "5", "cursor": "2"},
        {"completeListSize": "6", "cursor": "4"},
    ]


def test_every_page_costs_the_same_few_queries(short_pages, django_assert_max_num_queries):
    load(*(entry(f"r{n}", "T", say("dc:relation", record="r0")) for n in range(9)))
    ask("ListRecords", metadataPrefix="oai_dc")
    with django_assert_max_num_queries(5 * 7):
        assert len(list(pages("ListRecords", metadataPrefix="oai_dc"))) == 5


def test_sets_are_sources_and_collections(short_pages):
    assert code(ask("ListSets")) == "noSetHierarchy"
    assert code(ask("ListRecords", metadataPrefix="oai_dc", set="a")) == "noSetHierarchy"
    load(entry("loose"), source="Odd name/é")
    load(
        entry("top", "Top", say("dcterms:hasPart", record="named"), **COLLECTION),
        entry("box", "Box", part("top"), **COLLECTION),
        entry("file", None, part("box")),
        entry("leaf", None, part("file")),
        entry("named"),
        entry("moved", None, part("top", context="[t in {start..1998}]")),
        entry("other", "Other", part("other"), **COLLECTION),
        entry("elsewhere", None, part("other")),
    )
    specs = [spec for root in pages("ListSets") for spec in texts(root, "setSpec")]
    odd = "source-Odd~20name~2F~C3~A9"
    assert set(specs) == {odd, "source-test", *(f"collection-{n}" for n in ("top", "box", "other"))}
    assert listed(set=odd) == ["loose"]
    assert listed(set="collection-top") == ["top", "box", "file", "leaf", "named"]
    roots = pages("ListIdentifiers", metadataPrefix="oai_dc")
    headers = [header for root in roots for header in root.iter("{*}header")]
    for spec in specs:
        assert listed(set=spec) == [h[0].text[24:] for h in headers if spec in texts(h, "setSpec")]
    for name in ("file", "leaf", "named", "elsewhere"):
        saving.delete(name)
    assert listed(set="collection-top") == ["top", "box", "-file", "-leaf", "-named"]


def test_nothing_private_shows_even_to_staff(staff_client):
    load(entry("hush1", "hush", public=False), source="hush")
    load(
        entry("open", "Open", **COLLECTION),
        entry("hush2", "hush", part("open"), public=False, **COLLECTION),
        entry("a", "A", part("hush2"), say("hush:note", "hush", public=False)),
        entry("b", "B", part("open", public=False)),
        entry("c", "C"),
    )
    saving.save(record("c", "hush", part("open"), public=False))
    roots = [ask("ListSets", staff_client)]
    roots += [ask("ListRecords", staff_client, metadataPrefix=p) for p in ("oai_dc", "stratalog")]
    for root in roots:
        assert b"hush" not in etree.tostring(root)
        assert texts(root, "setSpec").count("collection-open") == 1
    assert listed(set="collection-open") == ["open"]
    assert listed(set="collection-hush2") == listed(set="source-hush") == []
