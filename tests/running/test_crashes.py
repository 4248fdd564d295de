"""Whenever a process dies or the disk fills, records are whole and search agrees with them."""

import json
import os
import random
import resource
import signal
import sqlite3
import subprocess
import time
from collections import Counter
from contextlib import closing, suppress

import httpx

from tests.making import entry

RECORDS = 9_000


def changes(installation):
    with closing(sqlite3.connect(installation.home / "catalogue.sqlite3", timeout=60)) as db:
        return db.execute("SELECT count(*) FROM catalogue_change").fetchone()[0]


def kill_soon_after_it_writes(installation, chance, *arguments):
    """The whole process group, so that an index commit can be cut off too."""
    before = changes(installation)
    process = installation.start(*arguments, stderr=subprocess.DEVNULL)
    while process.poll() is None and changes(installation) == before:
        time.sleep(0.01)
    time.sleep(chance.uniform(0, 0.6))
    with suppress(ProcessLookupError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def sound_editions(installation):
    """How many records are of each edition, after checking that none is of two."""
    findings = installation.json("check")
    assert (findings["database"], findings["index"]) == ([], [])
    editions = Counter()
    for line in installation.run("export").stdout.splitlines():
        words = [statement["value"].split()[0] for statement in json.loads(line)["statements"]]
        assert words == words[:1] * 4
        editions[words[0]] += 1
    return editions


def test_an_import_killed_at_random_moments_is_finished_by_running_it_again(installation, works):
    chance = random.Random(1)
    for file in (works(RECORDS, "first"), works(RECORDS, "second")):
        kill_soon_after_it_writes(installation, chance, "import", file)
        assert sound_editions(installation)[file.parent.name] > 0
    kill_soon_after_it_writes(installation, chance, "import", file)
    assert installation.json("import", file)["failed"] == 0
    assert sound_editions(installation) == {"second": RECORDS}


def test_an_import_that_runs_out_of_room_says_so_and_loses_nothing(installation, works):
    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (3_000_000, 3_000_000))

    file = works(RECORDS)
    process = installation.start("import", file, preexec_fn=little_room, stderr=subprocess.PIPE)
    message = process.communicate()[1].decode()
    assert process.returncode == 1
    assert "disk" in message
    assert 0 < sound_editions(installation)["first"] < RECORDS
    assert installation.json("import", file)["failed"] == 0
    assert sound_editions(installation) == {"first": RECORDS}


def test_every_acknowledged_edit_survives_a_killed_server(installation):
    token = installation.run("user", "keeper", "--role", "editor", "--token").stdout.split()[-1]
    editor = httpx.Client(headers={"Authorization": f"Token {token}"})
    for run in range(2):
        # Leaving the block kills the server while it is indexing the last edits.
        with installation.serving() as address:
            assert editor.get(f"{address}/api/records/?q=kept").json()["count"] == run * 15
            for number in range(15):
                body = entry(f"r{run}-{number}", "Kept")
                editor.post(f"{address}/api/records/", json=body).raise_for_status()
    assert installation.json("check") == {"records": 30, "database": [], "index": []}


def test_a_busy_port_is_refused_by_name(installation):
    with installation.serving() as address:
        refused = installation.run("serve", "--port", address.rpartition(":")[2], check=False)
    assert "Address already in use" in refused.stderr
