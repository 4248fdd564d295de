import re

import pytest

from portal.api.base import PAGING
from portal.api.shapes import ARRANGEMENT, SEARCH
from tests.making import entry, load, say
from tests.processes import ROOT


@pytest.fixture(autouse=True)
def _catalogue(db):
    load(
        entry("a", "Paris by night", say("dcterms:spatial", "Paris"), say("dc:date", "1933")),
        entry("b", "Judgement", say("dc:subject", "Paris"), say("dc:subject", "Helen of Troy")),
        entry("c", "Bridges", say("dcterms:spatial", "Paris"), say("dcterms:spatial", "Rouen")),
        entry("d", "Chronicle", say("dc:creator", "Matthew Paris", context="[t in {2001..now}]")),
        entry("p", None, say("foaf:name", "Paris Bordone"), listed=False),
    )


def located(client, query):
    results = client.get(f"/api/locate/?{query}").json()["results"]
    for each in results:
        assert client.get(each["records"]).json()["count"] == each["count"]
    return {r["attribute"]: (r["count"], [v["value"] for v in r["values"]]) for r in results}


def test_web_addresses_are_located_last(client):
    page = say("foaf:page", uri="https://museum.example/vermeer")
    load(entry("v1", None, page, say("dc:creator", "Vermeer")), entry("v2", None, page))
    assert list(located(client, "q=vermeer")) == ["dc:creator", "foaf:page"]


def test_words_are_located_in_the_attributes_that_state_them(client):
    assert located(client, "q=paris") == {
        "dcterms:spatial": (2, ["Paris"]),
        "dc:creator": (1, ["Matthew Paris"]),
        "dc:subject": (1, ["Paris"]),
        "dc:title": (1, ["Paris by night"]),
        "foaf:name": (1, ["Paris Bordone"]),
    }


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("q=paris&refines=dc:coverage", {"dcterms:spatial": (2, ["Paris"])}),
        ("q=paris&schema=DCTerms&to=1950", {"dcterms:spatial": (1, ["Paris"])}),
        ("refines=dc:coverage", {"dcterms:spatial": (2, ["Paris", "Rouen"])}),
        ("q=paris+helen", {"dc:subject": (1, ["Helen of Troy", "Paris"])}),
        ("q=-rouen&refines=dc:coverage", {"dcterms:spatial": (1, ["Paris"])}),
        ("q=matth*", {"dc:creator": (1, ["Matthew Paris"])}),
        ("q=matth*&at.t=1990", {}),
        ("q=???", {}),
    ],
)
def test_conditions_on_schema_and_data_combine(client, query, expected):
    assert located(client, query) == expected


def test_one_search_covers_every_level(client):
    body = client.get("/api/search/?q=paris").json()
    assert (body["records"]["count"], body["supporting"]["count"]) == (4, 1)
    first = {"attribute": "dcterms:spatial", "value": "Paris", "label": "Paris", "count": 2}
    assert body["values"][0] == first
    assert client.get("/api/search/?q=creator").json()["attributes"][0]["name"] == "dc:creator"
    assert client.get("/api/search/?q=dublin+core").json()["schemas"][0]["name"] == "DublinCore"
    classes = client.get("/api/search/?q=still+image").json()["classes"]
    assert classes[0]["name"] == "dcmitype:StillImage"
    assert client.get("/api/search/?q=matthew&at.t=1990").json()["values"] == []


@pytest.mark.parametrize(
    ("typed", "better"),
    [("brigdes", "bridges"), ("chron", "chron*"), ("provenence", "Provenance"), ("paris", None)],
)
def test_spelling_help(client, typed, better):
    assert client.get("/api/search/", {"q": typed}).json()["spelling"] == better


@pytest.mark.parametrize("text", ["", " ", "*", '"', "-", "OR", "a\x00b", "((", "\ufffe", "ﷺ" * 40])
def test_any_text_is_a_question(client, text):
    for route in ("search/", "locate/", "attributes/dc:subject/values/"):
        for root in ("/", "/api/"):
            assert client.get(root + route, {"q": text, "starts": text}).status_code == 200


def test_every_search_parameter_is_documented():
    text = (ROOT / "docs" / "search.md").read_text("utf-8")
    names = {re.sub(r"\..*", ".ATTR", each.name) for each in (*SEARCH, *ARRANGEMENT, *PAGING)}
    assert [name for name in names if f"`{name}`" not in text] == []
