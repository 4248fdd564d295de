import random
import shutil
from collections import Counter
from contextlib import closing
from datetime import timedelta

import pytest

from catalogue.editing.writer import Delete, Writer
from catalogue.formats.rdf.describing import Describer
from catalogue.formats.rdf.quads import Iris
from catalogue.models import Change, Dimension
from catalogue.reading import stream
from catalogue.sparql import following, generations
from catalogue.sparql.querying import ask
from schemas.errors import Unavailable
from tests.catalogue.formats.rdf.exchange import undone
from tests.making import entry, load, say, view

pytestmark = pytest.mark.django_db

TITLES = "SELECT ?t { ?r dc:title ?t }"


def rows(query, **at):
    with closing(ask(query, view(**at).world)) as answer:
        return sorted(tuple(term.value for term in row) for row in answer.table(10_000)[1])


def random_entry(chance, name, names):
    def context():
        first = chance.randrange(1990, 2000)
        options = [f"t in {{{first}..{first + 5}}}", f"v in {{{first}..now}}", "region = north"]
        return f"[{', '.join(option for option in options if chance.random() < 0.35)}]"

    def statement():
        value = chance.choice([{"value": chance.choice("xy")}, {"record": chance.choice(names)}])
        return say("dc:relation", **value, context=context(), public=chance.random() < 0.8)

    statements = [statement() for _ in range(chance.randrange(8))]
    life = context() if chance.random() < 0.3 else ""
    return entry(name, name, *statements, context=life, public=chance.random() < 0.8)


def test_every_world_agrees_with_plain_reduction_through_edits():
    chance, names = random.Random(3), [f"r{n}" for n in range(14)]
    Dimension.objects.create(name="region", values=["north", "south"])
    query = "SELECT ?s ?p ?o { VALUES ?p { dc:title dc:relation } ?s ?p ?o }"
    for size in (12, 5, 5):
        load(*(random_entry(chance, name, names) for name in chance.sample(names, size)))
        Writer("edit").write([Delete(chance.choice(names))])
        for at in ({}, {"t": 1997}, {"t": 1995, "v": 1993, "region": "south"}):
            quads = Describer(Iris("http://testserver")).document(stream(view(**at)))
            assert rows(query, **at) == sorted(quad[:3] for quad in quads)
    assert generations.latest().manifest.unions


def test_nothing_is_left_of_what_becomes_private():
    def everything():
        return Counter(rows("SELECT ?s ?p ?o { ?s ?p ?o FILTER(!isBlank(?s) && !isBlank(?o)) }"))

    def work(**fields):
        spy = say("dc:creator", "Bo", role="spy", context="[v in {1900..1910}]")
        return entry("work", "Work", spy, say("dc:creator", record="ann", role="painter"), **fields)

    load(entry("ann", "Ann"), entry("other", "", say("dc:creator", record="ann", role="painter")))
    before = everything()
    load(work())
    roles = "SELECT ?name { ?who pro:holdsRoleInTime/pro:withRole/rdfs:label ?name }"
    assert rows(roles) == [("painter",), ("painter",), ("spy",)]
    assert rows(roles, v=1950) == [("painter",), ("painter",)]
    assert rows("SELECT ?o { GRAPH ?g { ?s ?p ?o } }") == []
    load(work(public=False))
    assert everything() == before


def test_the_schema_level_is_followed():
    query = "SELECT ?type { own:mark a ?type }"
    load(entry("a", "A", say("own:first", "x")))
    assert rows(query) == []
    load(entry("a", "A", say("own:mark", "x")))
    assert rows(query) == [("http://www.w3.org/1999/02/22-rdf-syntax-ns#Property",)]


def test_it_rebuilds_when_deleted_damaged_moved_or_restored(settings):
    with undone():
        load(entry("a", "Another catalogue"))
        assert rows(TITLES) == [("Another catalogue",)]
    load(entry("a", "A"))
    assert rows(TITLES) == [("A",)]
    shutil.rmtree(generations.folder())
    assert rows(TITLES) == [("A",)]
    (generations.latest().store / "CURRENT").write_text("nonsense")
    assert rows(TITLES) == [("A",)]
    settings.STRATALOG_BASE_URL = "https://new.example"
    assert rows("SELECT ?r { ?r dc:title ?t }") == [("https://new.example/id/a",)]


def test_a_store_that_lags_is_never_read(monkeypatch):
    load(entry("a", "A"))
    assert rows(TITLES) == [("A",)]
    load(entry("a", "A", public=False))
    monkeypatch.setattr(following, "_PATIENCE_SECONDS", 0.1)
    with following._lock(0), pytest.raises(Unavailable, match="catching up"):
        rows(TITLES)


def test_upkeep_waits_for_quiet_and_goes_on_where_it_stopped(monkeypatch):
    load(*(entry(name, name) for name in "abc"))
    assert not following.keep_up()
    Change.objects.update(at=Change.objects.first().at - timedelta(minutes=1))
    monkeypatch.setattr(following, "_ROUND_SECONDS", 0)
    monkeypatch.setattr(following, "_PAGE", 2)
    assert [following.keep_up() for _ in range(3)] == [True, True, False]
    assert rows(TITLES) == [("a",), ("b",), ("c",)]
