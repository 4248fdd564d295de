"""The crosswalk and remote commands."""

import json

import pytest
from click.testing import CliRunner

from portal import startup
from portal.cli import stratalog
from schemas.errors import BadInput, NotFound


@pytest.fixture
def run(db, monkeypatch):
    # The test database is ready, and must not be migrated inside a test's transaction.
    monkeypatch.setattr(startup, "prepare", lambda: None)
    return lambda *given: CliRunner().invoke(stratalog, list(map(str, given)))


def test_validate(run, tmp_path):
    assert (
        "DCCAP: 29 attributes mapped, symmetric, unambiguous" in run("crosswalk", "validate").stdout
    )
    file = tmp_path / "mine.yaml"
    file.write_text("schema: DCTerms\npaths:\n  dc:title: E78-P102\n  dc:type: E78-P102")
    assert run("crosswalk", "validate", file).exit_code == 0
    strict = run("crosswalk", "validate", file, "--strict", "--json")
    assert isinstance(strict.exception, BadInput)
    assert json.loads(strict.stdout)["crosswalks"][0]["unambiguous"] is False
    file.write_text("schema: DCTerms\npaths:\n  dc:title: E78-P4-E52")
    broken = run("crosswalk", "validate", file)
    assert (broken.exit_code, "error: dc:title: Step 1" in broken.stdout) == (1, True)
    assert "the domain of P4" in str(broken.exception)
    assert "was not stored" in str(run("crosswalk", "import", file).exception)


def test_export_import_and_remove(run, tmp_path):
    def stored():
        rows = json.loads(run("crosswalk", "list", "--json").stdout)["crosswalks"]
        return [row["schema"] for row in rows if row["stored"]]

    file = tmp_path / "rslp.yaml"
    run("crosswalk", "export", "RSLP", "-o", file)
    file.write_text(file.read_text().replace("[Note]", "[Remark]"))
    assert run("crosswalk", "import", file).exit_code == 0
    assert (stored(), run("crosswalk", "export", "RSLP").stdout) == (["RSLP"], file.read_text())
    run("crosswalk", "remove", "RSLP")
    assert not stored()
    assert isinstance(run("crosswalk", "remove", "RSLP").exception, NotFound)


def test_remote_sources(run):
    run("remote", "add", "Far", "https://me:secret@far.example.org/sparql", "--kind", "sparql")
    assert run("remote", "list").stdout.split() == [
        *("Far", "sparql", "5", "s", "https://far.example.org/sparql")
    ]
    assert "http://" in str(run("remote", "add", "Bad", "far", "--kind", "sparql").exception)
    run("remote", "remove", "Far")
    assert json.loads(run("remote", "list", "--json").stdout) == {"sources": []}
