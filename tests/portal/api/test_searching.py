from dataclasses import replace

import pytest

from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def test_a_record_has_the_documented_shape(client):
    load(entry("a", "Spoons", say("dc:date", "500 BC"), say("dc:rights", "Hidden", public=False)))
    assert client.get("/api/records/a/").json() == {
        "id": "a",
        "uri": "http://testserver/id/a",
        "title": "Spoons",
        "source": "test",
        "version": 1,
        "schema": None,
        "types": [],
        "public": True,
        "statements": [
            {"attribute": "dc:title", "value": "Spoons"},
            say(
                "dc:date", "500 BC", earliest="-0499-01-01", latest="-0499-12-31", approximate=False
            ),
        ],
    }


def walk(client, address):
    while address:
        body = client.get(address).json()
        yield from (record["id"] for record in body["results"])
        address = body["next"]


def test_pages_stop_at_the_limit_and_a_cursor_does_not(client, settings):
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, paging=6)
    ids = [f"r{n}" for n in range(11)]
    load(*(entry(record_id, "Spoon") for record_id in ids))
    assert list(walk(client, "/api/records/?page_size=3")) == ids[:6]
    assert list(walk(client, "/api/records/?q=spoon&page_size=3&cursor=*")) == ids


def test_facets_come_with_the_results(client):
    load(entry("a", "A", say("dc:creator", record="p")), entry("p", "Piranesi"))
    facets = client.get("/api/records/?facet=dc:creator&facet=source").json()["facets"]
    assert facets == {
        "dc:creator": [{"value": "/id/p", "label": "Piranesi", "count": 1}],
        "source": [{"value": "test", "label": "test", "count": 2}],
    }


@pytest.mark.parametrize("query", ["sort=size", "at.place=x", "cursor=7", "page_size=x"])
def test_a_bad_parameter_gets_400_and_names_itself(client, query):
    response = client.get(f"/api/records/?{query}")
    assert (response.status_code, response.json()["parameter"]) == (400, query.partition("=")[0])
