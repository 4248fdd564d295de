import json
import sqlite3
import zipfile
from contextlib import closing

import httpx
import pytest

from tests.making import entry, say
from tests.processes import Installation


def contents(backup):
    with zipfile.ZipFile(backup) as archive:
        names = [name for name in archive.namelist() if name.endswith(".jsonl")]
        rows = {name: [json.loads(line) for line in archive.open(name)] for name in names}
    return {name: sorted(json.dumps(row, sort_keys=True) for row in rows[name]) for name in names}


def test_a_catalogue_moves_to_postgresql_and_back_with_every_row(installation, primary, tmp_path):
    file = tmp_path / "spoons.jsonl"
    for medium in ("Wood", "Copper\t\\N\n"):
        said = say("x:medium", medium, context="[v in {1650..1880}]", public=False)
        file.write_text(json.dumps(entry("spoons", "Κουτάλια", said)))
        installation.run("import", file)
    token = installation.run("user", "keeper", "--role", "editor", "--token").stdout.split()[-1]
    installation.run("backup", tmp_path / "first.zip")

    moved = Installation(tmp_path / "moved", DATABASE_URL=primary.url)
    moved.run("restore", tmp_path / "first.zip")
    moved.run("backup", tmp_path / "second.zip")
    assert contents(tmp_path / "second.zip") == contents(tmp_path / "first.zip")
    with moved.serving() as address:
        signed_in = httpx.Client(base_url=address, headers={"Authorization": f"Token {token}"})
        assert signed_in.get("/api/records/?q=copper").json()["count"] == 1
        assert signed_in.post("/api/records/", json=entry("new", "New")).status_code == 201
    moved.run("backup", tmp_path / "third.zip")

    refused = installation.run("restore", tmp_path / "third.zip", check=False)
    assert (refused.returncode, "--force" in refused.stderr) == (1, True)
    installation.run("restore", tmp_path / "third.zip", "--force")
    assert installation.json("check") == {"records": 2, "database": [], "index": []}


def test_a_backup_during_an_import_is_of_one_moment(installation, works, tmp_path):
    importing = installation.start("import", works(30_000))
    database = installation.home / "catalogue.sqlite3"
    with closing(sqlite3.connect(database, timeout=60)) as db:
        while (
            importing.poll() is None and not db.execute("SELECT 1 FROM catalogue_record").fetchone()
        ):
            pass
    installation.run("backup", tmp_path / "during.zip")
    importing.kill()
    importing.wait()
    with zipfile.ZipFile(tmp_path / "during.zip") as archive:
        tables = json.loads(archive.read("manifest.json"))["tables"]
    records, changes, statements = (
        tables[f"catalogue_{name}"]["rows"] for name in ("record", "change", "statement")
    )
    assert 0 < records == changes == statements / 4


def test_a_damaged_backup_changes_nothing_and_a_damaged_database_can_be_replaced(
    installation, works, tmp_path
):
    good, bad = tmp_path / "good.zip", tmp_path / "bad.zip"
    installation.run("import", works(3))
    installation.run("backup", good)
    with zipfile.ZipFile(good) as whole, zipfile.ZipFile(bad, "w") as short:
        for name in whole.namelist():
            short.writestr(name, b"" if name == "catalogue_value.jsonl" else whole.read(name))
    refused = installation.run("restore", bad, "--force", check=False)
    assert "rows of catalogue_value are missing" in refused.stderr
    assert installation.json("check")["records"] == 3

    (installation.home / "catalogue.sqlite3").write_bytes(b"ruined" * 1_000)
    installation.run("restore", good, "--force")
    assert installation.json("check")["records"] == 3


@pytest.fixture
def database(installation):
    with closing(
        sqlite3.connect(installation.home / "catalogue.sqlite3", isolation_level=None)
    ) as db:
        yield db


def test_data_from_a_newer_version_is_refused_by_name(installation, database):
    database.execute("INSERT INTO django_migrations VALUES (9999, 'catalogue', '0099_later', '')")
    refused = installation.run("reindex", check=False)
    assert "newer Stratalog (it has the migration catalogue.0099_later)" in refused.stderr


def test_an_upgrade_keeps_a_copy_and_every_record(installation, database, works):
    installation.run("import", works(3))
    database.execute("DELETE FROM django_migrations WHERE app = 'sessions'")
    database.execute("DROP TABLE django_session")
    assert installation.json("check")["records"] == 3
    [copy] = installation.home.glob("before-upgrade-*.sqlite3")
    with closing(sqlite3.connect(copy)) as before:
        assert before.execute("SELECT count(*) FROM catalogue_record").fetchone() == (3,)
        assert not before.execute(
            "SELECT 1 FROM sqlite_master WHERE name = 'django_session'"
        ).fetchall()
