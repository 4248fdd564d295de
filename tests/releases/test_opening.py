"""Each folder holds one small catalogue three ways: its SQLite file, a backup, and its export."""

import gzip
import json
from pathlib import Path

import httpx
import pytest

from tests.processes import Installation

RELEASES = sorted(path for path in Path(__file__).parent.iterdir() if path.name.isdigit())


def exported(text):
    """Later releases may add keys to a record, but keep these as they were."""
    kept = ("id", "source", "version", "schema", "types", "context", "public", "statements")
    return [{key: json.loads(line).get(key) for key in kept} for line in text.splitlines()]


def assert_whole(installation, release):
    expected = exported((release / "export.jsonl").read_text("utf-8"))
    assert exported(installation.run("export", "--include-private").stdout) == expected
    assert installation.json("check") == {"records": len(expected), "database": [], "index": []}


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_the_database_opens_with_its_history_and_accounts(release, tmp_path):
    database = gzip.decompress((release / "catalogue.sqlite3.gz").read_bytes())
    (tmp_path / "catalogue.sqlite3").write_bytes(database)
    installation = Installation(tmp_path)
    assert_whole(installation, release)
    assert installation.json("undo", "2")["updated"] == 1
    token = (release / "token.txt").read_text().strip()
    with installation.serving() as address:
        search = f"{address}/api/records/?q=cellar&at.t=1990&at.region=Crete"
        assert httpx.get(search).json()["count"] == 0
        assert httpx.get(search, headers={"Authorization": f"Token {token}"}).json()["count"] == 1
        assert httpx.get(f"{address}/id/ladle").status_code == 410


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_the_backup_restores(release, tmp_path):
    installation = Installation(tmp_path)
    installation.run("restore", release / "backup.zip")
    assert_whole(installation, release)
