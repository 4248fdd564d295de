import html
import json
import re

import pytest

from catalogue.files.exporting import writable
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _records(db):
    load(
        entry(
            "spoons",
            "Spoons <b>",
            say("dc:creator", record="ann"),
            say("dc:date", "1900"),
            say("dc:subject", "Kitchens", context="[t in {start..1999}]"),
            say("dc:description", "Hushed address", public=False),
        ),
        entry("ann", "Ann", listed=False),
        entry("forks", "Forks"),
        entry("hidden", "Hushed spoons", public=False),
    )


def text(client, address):
    return b"".join(client.get(address).streaming_content).decode(errors="replace")


def ids(client, query):
    return [json.loads(line)["id"] for line in text(client, f"/export/?{query}").splitlines()]


def test_chooses_records(client, staff_client):
    assert ids(client, "") == ["spoons", "ann", "forks"]
    assert ids(client, "q=spoons&page_size=1&page=2") == ["spoons"]
    assert ids(staff_client, "q=spoons") == ["spoons", "hidden"]
    assert ids(client, "root=spoons") == ["spoons", "ann"]
    assert ids(client, "root=spoons&q=spoons") == ["spoons"]
    assert ids(client, "id=forks&id=spoons") == ["forks", "spoons"]
    assert ids(client, "f.dc:subject=Kitchens") == ["spoons"]
    assert ids(client, "f.dc:subject=Kitchens&at.t=today") == []


def test_no_format_shows_visitors_anything_private(client, staff_client):
    assert "Hushed" in text(staff_client, "/export/?format=csv")
    for name in writable():
        assert "Hushed" not in text(client, f"/export/?format={name}")


def test_comes_as_a_named_file(client):
    response = client.get("/export/?format=csv&id=spoons")
    assert response["Content-Type"] == "text/csv; charset=utf-8"
    assert response["Content-Disposition"] == 'attachment; filename="spoons.csv"'


@pytest.mark.parametrize(
    ("query", "status", "named"),
    [
        ("format=pdf", 400, "no export format “pdf”"),
        ("at.t=soon", 400, "at.t"),
        ("f.no:such=1", 400, "no:such"),
        ("id=ann&root=ann", 400, "root"),
        ("root=hidden", 404, "no record “hidden”"),
        ("id=hidden", 404, "no record “hidden”"),
    ],
)
def test_refuses_by_name(client, query, status, named):
    response = client.get(f"/export/?{query}")
    assert (response.status_code, named in response.text) == (status, True)


@pytest.mark.parametrize(
    ("query", "shown"), [("", False), ("?at.t=1990", True), ("?at.t=any", True)]
)
def test_the_record_page_cites_it_and_offers_it_in_its_world(client, query, shown):
    page = client.get(f"/records/spoons/{query}").text
    assert re.search(r"Ann\. Spoons &lt;b&gt;, 1900\. http\S+/id/spoons<", page)
    address = html.unescape(re.search(r'href="(/export/\?format=ris[^"]*)', page)[1])
    assert ("KW  - Kitchens" in text(client, address)) == shown
