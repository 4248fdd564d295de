import json

import pytest
from click.testing import CliRunner

from catalogue.reading import stream
from portal import startup
from portal.commands.schema import command
from schemas.errors import NotFound
from schemas.vocabulary import vocabulary
from tests.making import entry, load, say, view
from tests.schemas.vocabularies import POTTERY, PREFIXES, load_turtle

CONCEPTS = """kiln:ware a skos:Concept ; skos:prefLabel "Ware"@en .
kiln:raku a skos:Concept ; skos:prefLabel "Raku"@en ; skos:broader kiln:ware ."""


@pytest.fixture
def run(db, monkeypatch):
    monkeypatch.setattr(startup, "prepare", lambda: None)
    return lambda *given: CliRunner().invoke(command, map(str, given), catch_exceptions=False)


def write(path, text):
    path.write_text(PREFIXES + text, "utf-8")
    return path


def test_load_and_export_as_processes(installation, tmp_path):
    file = write(tmp_path / "pots.ttl", POTTERY)
    loaded = installation.json("schema", "load", file, "--name", "Pots", "--prefix", "p")
    assert (loaded["name"], loaded["attributes"], loaded["classes"]) == ("Pots", 3, 3)
    assert "p:thrownBy a rdf:Property" in installation.run("schema", "export", "Pots").stdout


def test_list_and_export(run, tmp_path):
    assert "BSRGILS" in run("list").stdout
    rows = {each["name"]: each for each in json.loads(run("list", "--json").stdout)["schemas"]}
    assert rows["DublinCore"]["attributes"] == 15
    run("export", "DublinCore", "--format", "jsonld", "-o", tmp_path / "dc")
    assert "Loaded Copy: 15 attributes" in run("load", tmp_path / "dc", "--name", "Copy").stdout
    with pytest.raises(NotFound, match="DublinCore"):
        run("export", "dublincore")


@pytest.mark.parametrize("terms", ["", POTTERY], ids=["alone", "with terms"])
def test_concepts_become_records(run, tmp_path, terms):
    file = write(tmp_path / "wares.ttl", CONCEPTS + terms)
    loaded = json.loads(run("load", file, "--json").stdout)
    assert loaded["concepts"] == loaded["records"]["created"] == 2
    assert loaded["name"] in vocabulary().schemas
    records = {record.title: record for record in stream(view())}
    assert records["Raku"].values("skos:broader") == [records["Ware"].id]
    assert json.loads(run("load", file, "--json").stdout)["records"]["unchanged"] == 2


def test_records_that_a_load_breaks_are_counted(run, tmp_path):
    load_turtle("pot:spout a rdf:Property .")
    load(entry("a", "Jug", say("pot:spout", "long")))
    assert "range rule of pot:spout: 1." in run("load", write(tmp_path / "p", POTTERY)).stderr
