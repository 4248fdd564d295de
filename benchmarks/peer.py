"""Datasette at its best: indexes, FTS5, immutable mode, no facet suggestions, no time limits."""

import csv
import gzip
import json
import sqlite3
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

import httpx

from benchmarks.measuring import client
from tests.processes import free_port

LISTS = ("artists", "subjects")
PLAIN = ("medium", "classification", "acquisitionYear")


def build(tate: Path, database: Path) -> None:
    database.unlink(missing_ok=True)
    with gzip.open(tate, "rt", encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    columns = list(rows[0])
    searched = ", ".join(column for column in columns if not column.lower().endswith("url"))
    with closing(sqlite3.connect(database)) as db, db:
        db.execute(f"CREATE TABLE artworks ({', '.join(f'{c} TEXT' for c in columns)})")
        marks = ", ".join("?" * len(columns))
        cells = ([_cell(column, text) for column, text in row.items()] for row in rows)
        db.executemany(f"INSERT INTO artworks VALUES ({marks})", cells)
        for column in PLAIN:
            db.execute(f"CREATE INDEX by_{column} ON artworks ({column})")
        db.execute(f'CREATE VIRTUAL TABLE artworks_fts USING FTS5 ({searched}, content="artworks")')
        db.execute("INSERT INTO artworks_fts (artworks_fts) VALUES ('rebuild')")
        db.execute("ANALYZE")


@contextmanager
def serving(database: Path, environment: Path) -> Iterator[str]:
    if not (environment / "bin" / "datasette").exists():
        subprocess.run([sys.executable, "-m", "venv", environment], check=True)
        pins = Path(__file__).with_name("peer.txt")
        subprocess.run([environment / "bin" / "pip", "install", "-q", "-r", pins], check=True)
    port = free_port()
    settings = {
        "suggest_facets": "off",
        "sql_time_limit_ms": "60000",
        "facet_time_limit_ms": "60000",
    }
    command = [environment / "bin" / "datasette", "-i", database, "-p", str(port)]
    command += [part for pair in settings.items() for part in ("--setting", *pair)]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    address = f"http://127.0.0.1:{port}"
    try:
        for _ in range(300):
            with suppress(httpx.TransportError), client(address) as http:
                http.get("/-/versions.json")
                break
            time.sleep(0.1)
        yield address
    finally:
        process.kill()


def _cell(column: str, text: str) -> str | None:
    if column in LISTS:
        values = dict.fromkeys(value.strip() for value in text.split("|") if value.strip())
        return json.dumps(list(values), ensure_ascii=False)
    return text.strip() or None
