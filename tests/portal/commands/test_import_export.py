import gzip
import json

import pytest
from click.testing import CliRunner

from catalogue.files.exporting import save
from portal import startup
from portal.commands import export, import_
from tests.catalogue.files.bringing import stored, written
from tests.making import entry, load, say


@pytest.fixture
def run(db, monkeypatch):
    # The test database is ready, and migrating cannot be done inside its transaction.
    monkeypatch.setattr(startup, "prepare", lambda: None)
    return lambda module, *arguments: CliRunner().invoke(module.command, list(map(str, arguments)))


def test_a_sheet_goes_in_and_comes_out(installation):
    sheet = written("spoons.csv", "no,Name,by,Shelf\n1,Spoon,Ann/Bo,A\n")
    options = ("--key", "no", "--map", "by=dc:creator", "--split", "by=/")
    options += ("--map", "Shelf=cld:isLocatedAt[private]")
    summary = " ".join(installation.run("import", sheet, *options).stdout.split())
    assert "no spoons:no (the key, the source's own) Name dc:title" in summary
    assert "by dc:creator (split at /) Shelf cld:isLocatedAt (private)" in summary
    assert "1 created, 0 updated" in summary
    record = json.loads(installation.run("export").stdout)
    assert (record["id"], record["title"], record["source"]) == ("1", "Spoon", "spoons")
    failed = installation.run("import", sheet, "--key", "acno", check=False)
    assert (failed.returncode, "no column “acno”" in failed.stderr) == (1, True)


def test_the_report_as_json_with_a_dry_run_and_rejects(run, tmp_path):
    sheet, rejects = written("a.csv", "id,title\n1,Spoon\n1,Fork\n"), tmp_path / "rejects.csv"
    result = run(import_, sheet, "--json", "--dry-run", "--rejects", rejects)
    report = json.loads(result.stdout)
    assert (result.exit_code, report["batch"], report["created"], report["failed"]) == (
        0,
        None,
        1,
        1,
    )
    assert report["sheets"][0]["columns"][1] == {"heading": "title", "attribute": "dc:title"}
    assert rejects.read_text().endswith(",1,Fork\n")
    assert not stored()


def test_the_exit_status_tells_of_failure(run):
    good, empty = written("a.csv", "id,title\n1,Spoon\n"), written("b.csv", "")
    assert "b.csv is empty" in str(run(import_, good, empty, "--strict").exception)
    assert not stored()
    assert "Not everything was imported" in str(run(import_, good, empty).exception)
    assert list(stored()) == ["1"]
    assert "Nothing was imported" in str(run(import_, written("c.jsonl", "{")).exception)
    assert "not of the form COL=ATTR" in run(import_, good, "--map", "title").stderr


def test_an_option_that_nothing_uses_is_named(run):
    options = ("--option", "encodng=cp1250", "--option", "dates=day")
    result = run(import_, written("a.csv", "id,title\n1,Spoon\n"), *options)
    assert ("“encodng” had no effect" in result.stderr, "dates" in result.stderr) == (True, False)
    lines = written("b.jsonl", '{"statements": []}')
    assert "they are for spreadsheets" in run(import_, lines, "--key", "id").stdout


def test_export_chooses_records_worlds_and_formats(run, tmp_path):
    old = say("dc:subject", "Old", context="[t in {start..1999}]")
    load(entry("a", "A", old, say("dc:relation", record="b")), entry("p", "P", public=False))
    load(entry("b", "B"), entry("c", "C"), source="other")

    def ids(*arguments):
        return [json.loads(line)["id"] for line in run(export, *arguments).stdout.splitlines()]

    assert ids() == ["a", "b", "c"]
    assert ids("--include-private") == ["a", "p", "b", "c"]
    assert ids("--root", "a") == ["a", "b"]
    assert ids("--source", "other") == ["b", "c"]
    assert "Old" in run(export).stdout
    assert "Old" not in run(export, "--at", "t=2002").stdout
    result = run(export, "-o", tmp_path / "out.bib.gz")
    assert gzip.decompress((tmp_path / "out.bib.gz").read_bytes()).startswith(b"@misc{a,")
    assert "Citations hold only part" in result.stderr
    for option, value in (("--root", "p"), ("--source", "none"), ("--format", "pdf")):
        assert f"“{value}”" in str(run(export, option, value, "-o", tmp_path / "no").exception)
    assert not (tmp_path / "no").exists()


def test_a_failed_export_leaves_the_earlier_file(tmp_path):
    def pieces():
        yield b"half"
        raise OSError("The disk is full")

    path = written("out.jsonl", "earlier")
    with pytest.raises(OSError, match="full"):
        save(pieces(), path)
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


def test_an_option_can_be_read_from_a_file(run):
    context = written(
        "ours.json", '{"@context": {"name": "http://purl.org/dc/elements/1.1/title"}}'
    )
    data = written("jug.jsonld", '{"@context": "ours.json", "@id": "a:jug", "name": "Jug"}')
    assert "--option context=@FILE" in str(run(import_, data).exception)
    run(import_, data, "--option", f"context=@{context}")
    assert [record.title for record in stored().values()] == ["Jug"]
