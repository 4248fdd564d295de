"""A generated catalogue: import, every kind of page, an edit, export, and a crowd."""

import os
import random
import re
import shutil
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import quote, urlencode

import httpx

from benchmarks import generating
from benchmarks.generating import FACETS, long_tailed, value, word
from benchmarks.measuring import Timings, client, report, run, timed
from tests.processes import Installation

_SAMPLES, _WARM_UP = 100, 10
_CLIENTS, _CROWD_SECONDS = 32, 60

PathMaker = Callable[[random.Random], str]


def results_page(chance: random.Random) -> str:
    """Words, filters or both, from the commonest to the rare."""
    facet = chance.choice(FACETS[:5])
    conditions = [
        ("q", word(long_tailed(chance, 3_000))),
        (f"f.{facet}", value(facet, long_tailed(chance, 12 if facet == "dc:type" else 300))),
    ]
    chosen = chance.sample(conditions, chance.choices((1, 2), (3, 1))[0])
    return f"/records/?{urlencode([*chosen, *(('facet', name) for name in FACETS)])}"


def kinds_of_page(size: int) -> dict[str, PathMaker]:
    def values(chance: random.Random) -> str:
        attribute = chance.choice((*FACETS, "dc:title"))
        ways = (f"starts={word(chance.randrange(90))[0]}&sort=name", "sort=name", "sort=count")
        return f"/attributes/{attribute}/values/?{chance.choice(ways)}&page={chance.randint(1, 20)}"

    def some_word(chance: random.Random) -> str:
        return word(long_tailed(chance, 3_000))

    return {
        "results page, eight facets": results_page,
        "the same in a past world": lambda c: f"{results_page(c)}&at.t={c.randint(1950, 2020)}",
        "all records": lambda c: "/records/",
        "home": lambda c: "/",
        "schema": lambda c: f"/schemas/{c.choice(('DublinCore', 'DCTerms'))}/",
        "attribute": lambda c: f"/attributes/{c.choice((*FACETS, 'dc:title'))}/",
        "value list": values,
        "record": lambda c: f"/records/n{c.randrange(size)}/",
        "autocomplete": lambda c: (
            f"/api/attributes/{c.choice(FACETS)}/values/?q={some_word(c)[:3]}"
        ),
        "locate": lambda c: f"/locate/?q={some_word(c)}",
        "search at all levels": lambda c: f"/search/?q={some_word(c)}",
    }


def measure(size: int, work: Path, *, reuse: bool) -> None:
    def say(what: str, result: object) -> None:
        report(f"{size:,}: {what}", result)

    installation = Installation(work / f"generated-{size}")
    if not (reuse and installation.home.exists()):
        shutil.rmtree(installation.home, ignore_errors=True)
        say("import with index", run(installation, "import", _generated(size, work)))
    token = installation.run("user", "bench", "--role", "editor", "--token").stdout.split()[-1]
    with installation.serving() as address, client(address) as http:
        for name, path in kinds_of_page(size).items():
            chance = random.Random(name)
            timed(http, (path(chance) for _ in range(_WARM_UP)))
            say(name, timed(http, (path(chance) for _ in range(_SAMPLES))))
        with client(address, token) as editor:
            say("one edit until searchable", Timings([_edit(editor, http) for _ in range(60)]))
            for name, path in kinds_of_page(size).items():
                say(f"{name}, first after an edit", _after_edits(editor, http, path))
        say("OAI-PMH, first and 200th page", _oai_pages(http))
    inside = [sys.executable, "-m", "benchmarks.index_share"]
    share = subprocess.check_output(inside, env=installation.environment, text=True)
    say("results page in process", share.strip())
    say("export as JSON Lines", run(installation, "export", "-o", os.devnull))
    # On a copy, since the import adds to the catalogue.
    shutil.rmtree(work / "crowded", ignore_errors=True)
    installation = Installation(shutil.copytree(installation.home, work / "crowded"))
    with installation.serving("serve") as address:
        say(
            f"{_CLIENTS} clients during an import", _crowd(installation, address, token, size, work)
        )


def _generated(size: int, work: Path) -> Path:
    path = work / f"{size}.jsonl"
    if not path.exists():
        generating.write(path, size)
    return path


def _edit(editor: httpx.Client, reader: httpx.Client) -> float:
    title = f"edit{time.time_ns()}"
    body = {"statements": [{"attribute": "dc:title", "value": title}]}
    start = time.perf_counter()
    editor.post("/api/records/", json=body).raise_for_status()
    if reader.get(f"/api/records/?q={title}").json()["count"] != 1:
        raise SystemExit("An edit was not searchable on the next request.")
    return (time.perf_counter() - start) * 1000


def _after_edits(editor: httpx.Client, reader: httpx.Client, path: PathMaker) -> Timings:
    """An edit makes a new commit of the index, for which nothing has been counted yet."""
    chance, times = random.Random(1), []
    for _ in range(_WARM_UP):
        _edit(editor, reader)
        times += timed(reader, [path(chance)]).milliseconds
    return Timings(times)


def _oai_pages(http: httpx.Client) -> str:
    times, query = [], "metadataPrefix=oai_dc"
    while query and len(times) < 200:
        response = http.get(f"/oai?verb=ListRecords&{query}")
        times.append(response.elapsed.total_seconds() * 1000)
        token = re.search(r"<resumptionToken[^>]*>([^<]+)<", response.text)
        query = f"resumptionToken={quote(token[1])}" if token else ""
    return f"{Timings(times[:5]).median:.0f} ms and {Timings(times[-5:]).median:.0f} ms"


def _crowd(installation: Installation, address: str, token: str, size: int, work: Path) -> str:
    arguments = ("import", _generated(size, work), "--source", f"crowd{time.time_ns()}")
    importing = installation.start(*arguments, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    deadline, pages = time.monotonic() + _CROWD_SECONDS, list(kinds_of_page(size).values())

    def visit(seed: int) -> Counter[int]:
        chance, statuses = random.Random(seed), Counter[int]()
        with client(address) as http:
            while time.monotonic() < deadline:
                statuses[http.get(chance.choice(pages)(chance)).status_code] += 1
        return statuses

    try:
        with ThreadPoolExecutor(_CLIENTS) as pool, client(address, token) as editor:
            visits, edits = pool.map(visit, range(_CLIENTS)), []
            while time.monotonic() < deadline:
                edits.append(_edit(editor, editor))
            statuses = sum(visits, Counter[int]())
        state = {None: "still running", 0: "finished"}.get(importing.poll(), "FAILED")
    finally:
        importing.terminate()
        importing.wait()
    return f"statuses {dict(statuses)}; {len(edits)} edits saved; import {state}"
