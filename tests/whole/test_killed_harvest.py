import json
import os
import random
import signal
import subprocess
import threading
import time

from tests.repository import dc, page, serving

PAGES, SIZE = 12, 40


def test_a_harvest_killed_at_random_moments_is_finished_by_running_it_again(installation):
    chance, asked, progressed, killed = random.Random(1), [], threading.Event(), threading.Event()

    def answer(arguments):
        number = int(arguments.get("resumptionToken", 0))
        asked.append(number)
        if len(asked) >= 3:
            progressed.set()
        # However slow the test is, the harvest cannot end before it is killed.
        if number == PAGES - 1:
            killed.wait(60)
        records = (dc(f"r{number}-{n}", subject="Wood|Tin") for n in range(SIZE))
        return page(*records, token=str(number + 1) if number + 1 < PAGES else "")

    with serving() as remote:
        remote.verbs["ListRecords"] = answer
        for _ in range(2):
            process = installation.start("harvest", remote.url, stderr=subprocess.DEVNULL)
            assert progressed.wait(120)
            time.sleep(chance.uniform(0, 0.1))
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()
            if max(asked) >= PAGES - 3:
                break
            asked.clear()
            progressed.clear()
        killed.set()
        asked.clear()
        report = installation.json("harvest", remote.url)
    assert 0 < report["created"] < PAGES * SIZE
    assert (report["failed"], 0 in asked) == (0, False)
    assert installation.json("check") == {"records": PAGES * SIZE, "database": [], "index": []}
    exported = map(json.loads, installation.run("export").stdout.splitlines())
    assert {len(record["statements"]) for record in exported} == {3}
