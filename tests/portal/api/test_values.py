from dataclasses import replace
from urllib.parse import urlencode

import pytest

from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def listed(client, attribute, **parameters):
    body = client.get(f"/api/attributes/{attribute}/values/", parameters).json()
    return [(each["label"], each["count"]) for each in body["results"]]


def one(client, attribute, value, **parameters):
    return client.get(f"/api/attributes/{attribute}/value/", {"value": value, **parameters})


def subjects(*texts):
    load(*(entry(f"r{n}", None, say("dc:subject", text)) for n, text in enumerate(texts)))


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("numero", "Número"),
        ("ΕΝΤΟΣ", "εντός"),
        ("strasse", "Straße"),
        ("cafe\u0301", "café"),
        ("地図", "江戸時代の地図帳"),
        ("Rome: a history (vol. 2", "Rome: a history (vol. 2)"),
    ],
)
def test_values_are_found_however_they_are_typed(client, typed, text):
    subjects(text, "図と地", "other")
    assert listed(client, "dc:subject", q=typed) == [(text, 1)]
    [place] = client.get("/api/locate/", {"q": typed}).json()["results"]
    assert [value["label"] for value in place["values"]] == [text]


def test_values_sort_as_an_index_does(client):
    subjects("Έψιλον", "Ezra", "Βήτα", "Émile", "Ezra", "Eagle")
    names = [label for label, _ in listed(client, "dc:subject", sort="name")]
    assert names == ["Eagle", "Émile", "Ezra", "Βήτα", "Έψιλον"]
    assert listed(client, "dc:subject", starts="E") == [("Eagle", 1), ("Émile", 1), ("Ezra", 2)]
    assert listed(client, "dc:subject", page_size=1) == [("Ezra", 2)]


def test_refinements_count_each_record_once(client):
    load(
        entry("a", "A", say("dc:format", "oak"), say("dcterms:medium", "oak")),
        entry("b", "B", say("dcterms:medium", "oak")),
    )
    assert listed(client, "dc:format") == [("oak", 2)]
    assert listed(client, "dc:format", exact=1) == [("oak", 1)]
    assert listed(client, "dc:format", **{"q.dc:title": "b"}) == [("oak", 1)]


def test_supporting_records_count_only_when_asked_for_or_alone(client):
    load(
        entry("a", "A", say("dc:subject", "maps")),
        entry("p", None, say("dc:subject", "maps"), say("foaf:name", "Ryther"), listed=False),
    )
    assert listed(client, "dc:subject") == [("maps", 1)]
    assert listed(client, "dc:subject", listed="any") == [("maps", 2)]
    assert listed(client, "foaf:name") == [("Ryther", 1)]
    assert client.get("/api/attributes/foaf:name/values/").json()["listed"] == "any"
    in_use = client.get("/api/values/").json()["results"]
    assert {each["attribute"] for each in in_use} == {"dc:title", "dc:subject", "foaf:name"}
    assert [client.get(each["records"]).json()["count"] for each in in_use] == [1, 1, 1]


def test_a_value_tells_where_else_and_with_what_it_occurs(client):
    turner = {"record": "turner"}
    load(
        entry("turner", None, say("foaf:name", "Turner"), listed=False),
        entry("a", "A", say("dc:creator", **turner), say("dc:subject", "sea")),
        entry("b", "B", say("dc:creator", **turner), say("dc:creator", "Girtin")),
        entry("c", "C", say("dc:subject", **turner), say("dc:subject", "Girtin")),
    )
    body = one(client, "dc:creator", "/id/turner").json()
    assert (body["label"], body["count"]) == ("Turner", 2)
    assert [(each["attribute"], each["count"]) for each in body["elsewhere"]] == [("dc:subject", 1)]
    together = {name: [v["value"] for v in values] for name, values in body["occurs_with"].items()}
    assert together == {"dc:creator": ["Girtin"], "dc:subject": ["sea"]}
    [other] = one(client, "dc:creator", "Girtin").json()["elsewhere"]
    assert [each["id"] for each in client.get(other["records"]).json()["results"]] == ["c"]


def test_a_value_tells_when_it_was_so_whatever_the_world(client):
    def place(context="", **more):
        return say("dc:coverage", "Annexe", context=context, **more)

    load(
        entry("moved", "Moved", place("[t in {1990..1998}]")),
        entry("late", "Late", place("[v in {1700..1750}]"), context="[t in {2001..now}]"),
        entry("stayed", "Stayed", place(), say("dc:type", "map", context="[t = 1950]")),
        entry("secret", "Secret", place("[t = 1980]", public=False)),
    )
    for world, count in (("today", 2), ("1995", 2), ("1980", 1), ("any", 3)):
        body = one(client, "dc:coverage", "Annexe", **{"at.t": world}).json()
        assert body["count"] == count
        assert [(each["record"], each["context"]) for each in body["periods"]] == [
            ("moved", "[t in {1990..1998}]"),
            ("late", "[t in {2001..now}, v in {1700..1750}]"),
        ]


def test_private_material_shows_nowhere_but_to_staff(client, staff_client):
    load(
        entry("donor", "Quincy", public=False),
        entry("a", "Open", say("dc:source", record="donor"), say("dc:subject", "sea")),
        entry("b", "Open", say("dc:subject", "Quincy", public=False), say("dc:subject", "sea")),
    )
    addresses = [
        *("values/", "attributes/dc:subject/values/", "attributes/dc:source/values/"),
        *("attributes/dc:subject/value/?value=sea", "locate/?q=quin*", "search/?q=quin*"),
    ]
    for address in (*(f"/{a}" for a in addresses), *(f"/api/{a}" for a in addresses)):
        assert "Quincy" not in client.get(address).text, address
        assert "Quincy" in staff_client.get(address).text, address
    assert client.get("/api/search/?q=quincey").json()["spelling"] is None
    assert "Quincy" not in client.get("/search/advanced/?f.dc:source=/id/donor").text
    for attribute, value in (("dc:subject", "Quincy"), ("dc:source", "/id/donor")):
        assert one(client, attribute, value).status_code == 404
        assert one(staff_client, attribute, value).json()["label"] == "Quincy"


def test_paging_reaches_every_value_up_to_the_limit(client, settings):
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, paging=6)
    subjects(*"abcdefgh")
    address, seen = "/api/attributes/dc:subject/values/?page_size=3", []
    while address:
        body = client.get(address).json()
        address, seen = body["next"], seen + [each["value"] for each in body["results"]]
    assert (body["count"], seen) == (8, list("abcdef"))
    assert "More than 6 values" in client.get("/attributes/dc:subject/values/").text


@pytest.mark.parametrize(
    ("route", "parameters"),
    [
        ("attributes/dc:subject/values/", {"sort": "colour"}),
        ("attributes/dc:subject/values/", {"page": "0"}),
        ("attributes/dc:subject/values/", {"page": "100000"}),
        ("attributes/dc:subject/values/", {"q": "x" * 2_001}),
        ("attributes/dc:subject/values/", {"at.t": "soon"}),
        ("attributes/dc:subject/value/", {"value": ""}),
        ("values/", {"listed": "perhaps"}),
        ("locate/", {"range": "no:Such"}),
        ("locate/", {"schema": "Nothing"}),
        ("search/", {"q": "x" * 2_001}),
    ],
)
def test_a_bad_parameter_names_itself(client, route, parameters):
    response = client.get(f"/api/{route}?{urlencode(parameters)}")
    assert (response.status_code, [response.json()["parameter"]]) == (400, list(parameters))
    assert client.get(f"/{route}", parameters).status_code == 400


@pytest.mark.parametrize("name", ["dc:nothing", "source"])
def test_an_unknown_attribute_is_not_found(client, name):
    assert client.get(f"/api/attributes/{name}/values/").status_code == 404
