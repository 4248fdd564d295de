"""The paper's profile and its reductions, as the portal gives them."""

import json
from collections import Counter

import pytest

from catalogue.editing import saving
from catalogue.editing.validation import Invalid
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from schemas.vocabulary import vocabulary
from tests.folklore import LIBRARY, MUSEUM
from tests.making import entry, load, record, say, view

pytestmark = pytest.mark.django_db


def graph(answer):
    """Each record's values other than its title, with what is left of their contexts."""
    return {
        each["id"]: [
            s.get("value", s.get("record")) + s.get("context", "")
            for s in each["statements"]
            if s["attribute"] != "dc:title"
        ]
        for each in answer["results"]
    }


def test_the_profile_has_the_elements_of_figure_1():
    terms = vocabulary()
    members = terms.schemas["Folklore"].members
    elements = Counter(member.group for member in members.values() if member.label)
    assert elements == {"Descriptive": 17, "Administrative": 12, "Structural": 5}
    assert all(m.origin and terms.attributes[name].definition for name, m in members.items())
    refinements = {name for name, member in members.items() if not member.label}
    assert refinements <= terms.refinement.below("dc:date") | terms.refinement.below("dc:relation")
    assert {m.label for m in members.values() if m.single_valued} == {"Location", "Size"}
    assert {m.label for m in members.values() if m.time_first} == {
        *("Metadata schema", "Medium", "Legal status", "Owner", "Location", "Size"),
        *("Access rights", "Sub-collection", "Table of contents"),
    }


def test_figures_2_and_5_and_the_partial_reduction(folklore, api):
    assert graph(api("records/folklore/reduction/?at.t=1970")) == {
        "folklore": [MUSEUM, "DC", "MARC", "NISO", "music", "objects"],
        "music": [],
        "objects": ["1000 objects", "dressings"],
        "dressings": [],
    }
    figure_5 = {
        "folklore": [LIBRARY, "DC", "MARC", "NISO", "CIMI", "music", "objects"],
        "music": [],
        "objects": ["1050 objects", "dressings", "spoons"],
        "dressings": [],
        "spoons": ["Wood"],
    }
    assert graph(api("records/folklore/reduction/?at.t=2002&at.v=1700")) == figure_5
    both = ["Wood[v in {1650..1880}]", "Copper[v in {1790..now}]"]
    assert graph(api("records/folklore/reduction/?at.t=2003")) == figure_5 | {"spoons": both}


def test_the_shared_example_reduces_alike(corpus, api):
    lines = (corpus.parent / "examples" / "folklore.jsonl").read_text().splitlines()
    assert not load(*map(json.loads, lines)).warnings
    early = graph(api("records/folklore/reduction/?at.t=1970"))
    assert (len(early), MUSEUM in early["folklore"]) == (6, True)
    assert graph(api("records/folklore/reduction/?at.t=2002&at.v=1700"))["spoons"] == ["Wood"]


def test_a_root_drops_what_it_no_longer_reaches(api, client):
    lent = say("dcterms:hasPart", record="loan", context="[t in {1990..1995}]")
    load(
        entry("root", "Root", lent, say("dcterms:hasPart", record="hidden")),
        entry("loan", "Loan", say("dc:creator", record="maker"), say("dc:relation", record="root")),
        entry("maker", "Maker"),
        entry("hidden", "Hidden", say("dc:creator", record="maker"), public=False),
    )
    assert list(graph(api("records/root/reduction/?at.t=1992"))) == ["root", "loan", "maker"]
    assert list(graph(api("records/root/reduction/"))) == ["root"]
    assert "Maker" in client.get("/records/root/tree/?at.t=1992").text
    assert client.get("/api/records/hidden/reduction/").status_code == 404


def test_a_tree_takes_links_in_both_directions_and_survives_a_cycle(api):
    parts = [say("dcterms:isPartOf", record=whole) for whole in ("a", "b")]
    load(entry("a", "A", parts[1]), entry("b", "B", parts[0]))
    [b] = api("records/a/tree/")["parts"]
    assert (b["id"], [(p["id"], p["repeated"]) for p in b["parts"]]) == ("b", [("a", True)])


def test_a_wide_tree_counts_what_it_leaves_out(api, client):
    whole = say("dcterms:isPartOf", record="all")
    load(entry("all", "All"), *(entry(f"p{n}", "Part", whole) for n in range(53)))
    tree = api("records/all/tree/")
    assert (tree["count"], len(tree["parts"])) == (53, 50)
    assert '?within=all" rel="nofollow">and 3 more' in client.get("/records/all/tree/").text


@pytest.mark.parametrize(("year", "later"), [(1970, 0), (2002, 1)])
def test_everything_obeys_the_world(folklore, api, client, year, later):
    at, place = f"at.t={year}", [MUSEUM, LIBRARY][later]
    assert api(f'records/?q="{LIBRARY}"&{at}')["count"] == later
    found = api(f"records/?facet=folklore:location&sort=-title&{at}")
    assert [value["label"] for value in found["facets"]["folklore:location"]] == [place]
    assert found["results"][0]["title"] == ["Music records", "Spoons"][later]
    assert [v["label"] for v in api(f"attributes/folklore:location/values/?{at}")["results"]] == [
        place
    ]
    assert api(f"locate/?q=CIMI&{at}")["count"] == later
    assert api(f"records/?within=objects&{at}")["count"] == 2 + later
    assert api(f"records/objects/tree/?{at}")["count"] == 1 + later
    assert client.get(f"/records/spoons/?{at}").status_code == [404, 200][later]
    assert ("Wood" in client.get(f"/attributes/dcterms:medium/?{at}").text) == later
    assert f'href="/records/dressings/?{at}"' in client.get(f"/records/folklore/tree/?{at}").text


def test_determinism_names_a_world_and_spares_repeatable_attributes():
    def collection(attribute, *contexts):
        values = [say(attribute, f"Value {n}", context=c) for n, c in enumerate(contexts)]
        return record("c", "C", *values, schema="Folklore")

    overlapping = ("[t in {start..2000}]", "[t in {1999..now}, v in {1700..1800}]")
    with pytest.raises(Invalid, match="both hold at t=1999, v=1700"):
        saving.save(collection("folklore:location", *overlapping))
    assert saving.save(collection("dcterms:medium", *overlapping)).version == 1
    apart = ("[t in {start..2000}, v = 1600]", overlapping[1])
    assert saving.save(collection("folklore:location", *apart)).version == 2


def test_200_periods_by_20(client):
    rooms = [say("folklore:location", f"room{n}", context=f"[t = {1800 + n}]") for n in range(200)]
    stuffs = [say("dcterms:medium", f"stuff{n}", context=f"[v = {1500 + n}]") for n in range(20)]
    saving.save(record("chest", "Chest", *rooms, *stuffs, schema="Folklore"))
    for n in range(200):
        index = snapshot(view(t=1800 + n, v=1500 + n % 20))
        right, wrong = f"room{n} stuff{n % 20}", f"room{(n + 1) % 200} OR stuff{(n + 1) % 20}"
        assert [find(Search((("q", q),)), index).total for q in (right, wrong)] == [1, 0]
    for query in ("", "at.t=any", "at.t=1800&at.v=1519"):
        assert client.get(f"/records/chest/?{query}").status_code == 200
    page = client.get("/records/chest/?at.t=1900&at.v=1510").text
    assert "room100, stuff10" in page
    assert all(f"/records/chest/?at.t={1800 + n}&amp;at.v=1510" in page for n in range(200))
