"""A merge that is killed leaves whole records, and is finished by running it again."""

import json
import os
import signal
import subprocess
import sys
import time
from collections import Counter

from tests.making import entry, say
from tests.running.test_crashes import changes

WORKS = 4_000
MERGE = """
from portal import startup
startup.configure()
startup.prepare()
from catalogue.cleaning.merging import MergeRecords
from catalogue.cleaning.running import run
run(MergeRecords("old", "new"))
"""


def state(installation):
    """How many works link to each of the two, after checking that none is half changed."""
    records = {r["id"]: r for r in map(json.loads, installation.run("export").stdout.splitlines())}
    targets = Counter()
    for number in range(WORKS):
        title, creator, subject = records.pop(f"w{number}")["statements"]
        assert (title["value"], creator["record"]) == (f"Work {number}", subject["record"])
        targets[creator["record"]] += 1
    return targets, {id_: [s["value"] for s in r["statements"]] for id_, r in records.items()}


def test_a_killed_merge_is_finished_by_running_it_again(installation, tmp_path):
    links = say("dc:creator", record="old"), say("dc:subject", record="old")
    works = (entry(f"w{number}", f"Work {number}", *links) for number in range(WORKS))
    file = tmp_path / "works.jsonl"
    file.write_text("\n".join(map(json.dumps, (entry("old", "J."), entry("new", "Jo"), *works))))
    installation.run("import", file)
    command, before = [sys.executable, "-c", MERGE], changes(installation)

    process = subprocess.Popen(command, env=installation.environment, start_new_session=True)
    while process.poll() is None and changes(installation) < before + 2:
        time.sleep(0.005)
    os.killpg(process.pid, signal.SIGKILL)
    process.wait()
    targets, people = state(installation)
    assert (set(targets), set(people)) == ({"old", "new"}, {"old", "new"})

    subprocess.run(command, env=installation.environment, check=True)
    assert state(installation) == ({"new": WORKS}, {"new": ["Jo", "J."]})
    findings = installation.json("check")
    assert (findings["database"], findings["index"]) == ([], [])
