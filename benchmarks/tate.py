"""Tate's collection in Stratalog and in Datasette: the same searches, with five facets."""

import random
import shutil
import tempfile
from datetime import date, timedelta
from itertools import count
from pathlib import Path
from statistics import geometric_mean
from urllib.parse import urlencode

import httpx
from rdflib import DC

from benchmarks import peer
from benchmarks.measuring import client, report, run, timed
from tests import postgres
from tests.processes import Installation

ATTRIBUTES = {
    "artists": "dc:creator",
    "subjects": "dc:subject",
    "medium": "dcterms:medium",
    "classification": "dc:type",
    "acquisitionYear": "tate_artworks:acquisitionYear",
}
OPTIONS = (
    *("--key", "acno", "--map", "artists=dc:creator", "--map", "subjects=dc:subject"),
    *("--map", "dateText=dc:date", "--map", "medium=dcterms:medium"),
    *("--map", "classification=dc:type", "--split", "artists=|", "--split", "subjects=|"),
)
SEARCHES = {
    "no filter": {},
    "type painting": {"classification": "painting"},
    '"river"': {"q": "river"},
    '"venice" among paintings': {"q": "venice", "classification": "painting"},
    "subject castle": {"subjects": "castle"},
}
QUERIES = {
    "a selective join": 'SELECT * { ?work dc:type "painting"; dc:subject "castle"; dc:title ?t }',
    "a count by creator": "SELECT ?c (COUNT(*) AS ?n) { ?work dc:creator ?c } GROUP BY ?c",
}
_REPEATS, _VARIED = 9, 30
_DAYS = (date(2000, 1, 1) + timedelta(days) for days in count())

Asked = dict[str, str]


def compare(corpus: Path, work: Path) -> None:
    tate = corpus / "tate" / "tate_artworks.csv.gz"
    shutil.rmtree(work / "tate", ignore_errors=True)
    installation = Installation(work / "tate")
    report("Tate: import with index", run(installation, "import", tate, *OPTIONS))
    if postgres.binaries():
        with postgres.cluster() as cluster, tempfile.TemporaryDirectory() as home:
            node = Installation(home, DATABASE_URL=cluster.url)
            report("Tate: the same into PostgreSQL", run(node, "import", tate, *OPTIONS))
    peer.build(tate, work / "tate.db")
    with (
        installation.serving() as our_address,
        peer.serving(work / "tate.db", work / "peer") as their_address,
        client(our_address) as ours,
        client(their_address) as theirs,
    ):
        # It would otherwise be built in the background, while both sides are being timed.
        built = timed(ours, [_sparql("ASK {}")]).median
        report("Tate: building the SPARQL store", f"{built / 1000:.0f} s")
        _compare_searches(ours, theirs)
        ratios = []
        for asked in _varied(ours):
            us, them = timed(ours, [_afresh(_ours(asked))]), timed(theirs, [_theirs(asked)])
            ratios.append(them.milliseconds[0] / us.milliseconds[0])
            _check_agreement(ours, theirs, asked)
        report(f"Tate: {_VARIED} varied searches, each asked once", _summary(ratios))
        for name, query in QUERIES.items():
            report(f"Tate: SPARQL, {name}", timed(ours, [_sparql(query)] * _REPEATS))


def _compare_searches(ours: httpx.Client, theirs: httpx.Client) -> None:
    ratios, usual_ratios = [], []
    for name, asked in SEARCHES.items():
        _check_agreement(ours, theirs, asked)
        us = timed(ours, [_afresh(_ours(asked)) for _ in range(_REPEATS)]).median
        them = timed(theirs, [_theirs(asked)] * _REPEATS).median
        usual = timed(ours, [_ours(asked)] * _REPEATS).median
        page = timed(ours, [_afresh(_ours(asked, "/records/")) for _ in range(_REPEATS)]).median
        ratios.append(them / us)
        usual_ratios.append(them / usual)
        figures = f"{us:.1f} ms, Datasette {them:.0f} ms: {them / us:.1f}×"
        report(f"Tate: {name}", f"{figures}; counts kept {usual:.1f} ms; page {page:.0f} ms")
    report("Tate: geometric mean", _summary(ratios))
    report("Tate: the same with counts kept", _summary(usual_ratios))


def _summary(ratios: list[float]) -> str:
    return f"{geometric_mean(ratios):.1f}×, least {min(ratios):.1f}×"


def _afresh(path: str) -> str:
    """In a world never asked for before. The answer is the same, and no kept count applies."""
    return f"{path}&at.t={next(_DAYS)}"


def _sparql(query: str) -> str:
    return f"/sparql?{urlencode({'query': f'PREFIX dc: <{DC}> {query}'})}"


def _ours(asked: Asked, path: str = "/api/records/") -> str:
    pairs = [(n if n == "q" else f"f.{ATTRIBUTES[n]}", value) for n, value in asked.items()]
    return f"{path}?{urlencode([*pairs, *(('facet', name) for name in ATTRIBUTES.values())])}"


def _theirs(asked: Asked) -> str:
    names = {"q": "_search"} | {name: f"{name}__arraycontains" for name in peer.LISTS}
    pairs = [(names.get(name, name), value) for name, value in asked.items()]
    pairs += [("_facet_array" if name in peer.LISTS else "_facet", name) for name in ATTRIBUTES]
    return f"/tate/artworks.json?{urlencode([*pairs, ('_size', '20'), ('_facet_size', '10')])}"


def _varied(ours: httpx.Client) -> list[Asked]:
    chance = random.Random(1)
    facets = ours.get(f"{_ours({})}&facet_size=100").json()["facets"]
    values = {name: [each["value"] for each in facets[a]] for name, a in ATTRIBUTES.items()}
    values["q"] = [subject for subject in values["subjects"] if subject.isalpha()]
    kinds = chance.choices(sorted(values), k=_VARIED)
    return [{kind: chance.choice(values[kind])} for kind in kinds]


def _check_agreement(ours: httpx.Client, theirs: httpx.Client, asked: Asked) -> None:
    us, them = ours.get(_ours(asked)).json(), theirs.get(_theirs(asked)).json()
    answers = [("count", us["count"], them["filtered_table_rows_count"])]
    # A facet's own filter narrows it in Datasette only, and ties may fall either way.
    for name in ATTRIBUTES.keys() - asked.keys():
        mine = [each["count"] for each in us["facets"][ATTRIBUTES[name]]]
        answers.append((name, mine, [e["count"] for e in them["facet_results"][name]["results"]]))
    for what, mine, other in answers:
        if mine != other:
            raise SystemExit(f"The answers to {asked} differ in {what}: {mine} and {other}.")
