"""Timelines, the map, and comparisons of two worlds."""

import random
from urllib.parse import urlencode

import pytest
from lxml import html

from catalogue.models import Dimension
from catalogue.reading import stream
from catalogue.search import changes
from portal.wording import context_in_words, world_in_words
from schemas import revision
from tests.catalogue.search.test_agreement import POINTS, RECORDS, as_entry, random_record
from tests.folklore import LIBRARY, MUSEUM
from tests.making import entry, load, record, say, view

pytestmark = pytest.mark.django_db


def bars(response, within="*"):
    """Where each bar of the charts leads, by its name."""
    links = html.fromstring(response.text).xpath(f"//{within}//svg//a")
    return {link.get("aria-label"): link.get("href").removesuffix("#time") for link in links}


def said(record, *worlds):
    """What a record says, with its contexts on the dimensions that both worlds leave open."""
    if record is None:
        return None
    left = [name for name in POINTS if all(world[name] == "any" for world in worlds)]
    values = sorted(record.statements, key=lambda statement: statement.attribute)
    parts = [(None, record.context), *((s[:2], s.context) for s in values)]
    return [(value, [context.constraints.get(name) for name in left]) for value, context in parts]


def labels(statements):
    return [statement["label"] for statement in statements]


def test_a_bar_leads_to_a_world_in_its_period(folklore, client):
    assert bars(client.get("/records/folklore/?at.v=1700")) == {
        f"{MUSEUM} until 1998": "/records/folklore/?at.t=1998&at.v=1700",
        f"{LIBRARY} from 1999": "/records/folklore/?at.t=1999&at.v=1700",
        "CIMI from 2001": "/records/folklore/?at.t=2001&at.v=1700",
    }
    assert "Through time" not in client.get("/records/music/").text


def test_the_map_is_drawn_when_both_times_matter(folklore, client):
    assert "Both times" not in client.get("/records/folklore/").text
    assert bars(client.get("/records/spoons/"), "div[contains(@class, 'time-map')]") == {
        "— until 1649": "/records/spoons/?at.t=2001&at.v=1649",
        "Wood 1650–1789": "/records/spoons/?at.t=2001&at.v=1650",
        "Wood, Copper 1790–1880": "/records/spoons/?at.t=2001&at.v=1790",
        "Copper from 1881": "/records/spoons/?at.t=2001&at.v=1881",
    }


def test_a_link_lasts_only_as_long_as_its_target(api):
    load(entry("a", "A", say("dc:relation", record="b")), entry("b", "B", context="[t = 1990s]"))
    [line] = api("records/a/timeline/")["timelines"]
    periods = [{"first": "1990-01-01", "last": "1999-12-31"}]
    link = {"attribute": "dc:relation", "record": "b", "label": "B", "periods": periods}
    assert (line["dimension"], line["values"]) == ("t", [link])


def test_two_worlds_side_by_side(folklore, api, client):
    found = api("records/folklore/compare/?was.t=1998&at.t=2002")
    assert (labels(found["removed"]), labels(found["added"])) == ([MUSEUM], [LIBRARY, "CIMI"])
    assert api("records/spoons/compare/?was.t=1998")["change"] == "appeared"
    assert api("records/spoons/compare/?was.t=1998&at.t=1999")["change"] is None
    assert api("records/folklore/compare/")["was"] == {"t": "2000"}
    assert api("records/spoons/compare/?at.v=1800&at.t=2002")["was"] == {"t": "2002", "v": "1789"}
    page = html.fromstring(client.get("/records/folklore/compare/?was.t=1998&at.t=1999").text)
    assert page.xpath("//del/bdi/text() | //ins/bdi/text()") == [MUSEUM, LIBRARY]


def test_what_changed_between_1998_and_2002(folklore, api, client):
    def changed(more=""):
        return {
            r["id"]: r["change"] for r in api(f"changes/?was.t=1998&at.t=2002{more}")["results"]
        }

    assert changed() == {"folklore": "changed", "objects": "changed", "spoons": "appeared"}
    assert list(changed("&q=museum")) == list(changed("&q=library")) == ["folklore"]
    assert list(changed("&attribute=dcterms:extent")) == ["objects"]
    assert list(changed("&change=appeared")) == ["spoons"]
    assert api("changes/?was.t=2002&at.t=1998")["kinds"]["disappeared"] == 1
    assert "changed between 1998 and 2002" in client.get("/changes/?was.t=1998&at.t=2002").text


def test_only_records_that_differ_in_the_index_are_compared(folklore, api, monkeypatch):
    compared, compare = [], changes.compare
    monkeypatch.setattr(
        changes, "compare", lambda n, *views: compared.extend(n) or compare(n, *views)
    )
    assert api("changes/?was.t=1998&at.t=1999")["count"] == len(compared) == 1


def test_next_walks_through_more_changes_than_one_request_compares(api, monkeypatch):
    monkeypatch.setattr(changes, "_MOST", 3)
    load(*(entry(f"r{n}", "New", context="[t in {2000..now}]") for n in range(8)))
    address, seen = "changes/?was.t=1999&page_size=2", []
    while address:
        answer = api(address)
        seen += [each["id"] for each in answer["results"]]
        address = answer["next"]
    assert (seen, answer["complete"]) == ([f"r{n}" for n in range(8)], True)


def test_visitors_learn_nothing_of_private_material(client, staff_client, api):
    when = {"context": "[t in {1987..now}]"}
    load(
        entry("a", "A", say("dc:rights", "Secret", public=False, **when)),
        entry("b", "B", say("dcterms:hasPart", record="c", **when)),
        entry("c", "Secret", public=False, **when),
    )
    for address in (
        *("/records/a/", "/records/b/tree/", "/records/a/compare/", "/changes/?was.t=1900"),
        *(f"/api/records/b/{part}/" for part in ("timeline", "compare", "tree", "reduction")),
        "/api/changes/?was.t=1900",
    ):
        assert "Secret" in staff_client.get(address).text
        public = client.get(address).text
        assert not any(sign in public for sign in ("Secret", "1987", "1986", "Through time"))
    assert api("changes/?was.t=1900")["count"] == 0
    assert client.get("/records/c/compare/").status_code == 404
    assert client.get("/api/changes/?after=c").status_code == 400


def test_on_a_random_catalogue_changes_match_reduction_and_every_bar_leads_somewhere(api, client):
    Dimension.objects.create(name="region", values=list(POINTS["region"]))
    revision.touch()
    chance = random.Random(5)
    load(*(as_entry(f"r{n}", random_record(chance, n)) for n in range(RECORDS)))
    followed = set()
    for _ in range(12):
        was, at = ({n: chance.choice([*p, "any"]) for n, p in POINTS.items()} for _ in range(2))
        old, new = ({r.id: r for r in stream(view(**world))} for world in (was, at))
        query = urlencode({f"at.{n}": p for n, p in at.items()})
        earlier = urlencode({f"was.{n}": p for n, p in was.items()})
        found = {each["id"] for each in api(f"changes/?{earlier}&{query}")["results"]}
        assert found == {
            i for i in old | new if said(old.get(i), was, at) != said(new.get(i), was, at)
        }
        shown = chance.choice(sorted(new))
        assert client.get(f"/records/{shown}/compare/?{query}").status_code == 200
        followed.update(bars(client.get(f"/records/{shown}/?{query}")).values())
    assert len(followed) > 10
    assert all(api(address[1:]) for address in followed)


@pytest.mark.parametrize("query", ["was.t=soon", "was.x=1", "change=odd", "attribute=no:such"])
def test_a_bad_parameter_names_itself(client, query):
    response = client.get(f"/api/changes/?{query}")
    assert (response.status_code, response.json()["parameter"]) == (400, query.partition("=")[0])


@pytest.mark.parametrize(
    ("context", "words"),
    [
        ("[t = 1998-01]", "in the catalogue January 1998"),
        ("[t = 1998-12-31]", "in the catalogue 31 December 1998"),
        ("[t != 1998]", "in the catalogue until 1997, from 1999"),
        ("[v in {500 BC..19th century}]", "in history 500 BCE–1899"),
    ],
)
def test_contexts_in_words(context, words):
    assert context_in_words(record("a", context=context).context) == words


def test_worlds_in_words():
    assert world_in_words(view().world) == ""
    assert (
        world_in_words(view(t=2002, v=1700).world) == "As catalogued in 2002, about the year 1700"
    )
    assert world_in_words(view(t="0044-03 BC").world) == "As catalogued in March 44 BCE"
