"""Tate's collection in Stratalog and in Datasette: the same searches, with five facets."""

import random
import shutil
from pathlib import Path
from statistics import geometric_mean
from urllib.parse import urlencode

import httpx

from benchmarks import peer
from benchmarks.measuring import client, report, run, timed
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
_REPEATS, _VARIED = 7, 30

Asked = dict[str, str]


def compare(corpus: Path, work: Path) -> None:
    tate = corpus / "tate" / "tate_artworks.csv.gz"
    shutil.rmtree(work / "tate", ignore_errors=True)
    installation = Installation(work / "tate")
    report("Tate: import with index", run(installation, "import", tate, *OPTIONS))
    peer.build(tate, work / "tate.db")
    with (
        installation.serving() as our_address,
        peer.serving(work / "tate.db", work / "peer") as their_address,
        client(our_address) as ours,
        client(their_address) as theirs,
    ):
        ratios = []
        for name, asked in SEARCHES.items():
            _check_agreement(ours, theirs, asked)
            us = timed(ours, [_ours(asked)] * _REPEATS).median
            them = timed(theirs, [_theirs(asked)] * _REPEATS).median
            page = timed(ours, [_ours(asked, "/records/")] * _REPEATS).median
            ratios.append(them / us)
            figures = f"{us:.1f} ms, Datasette {them:.0f} ms: {them / us:.1f}×; page {page:.0f} ms"
            report(f"Tate: {name}", figures)
        report("Tate: geometric mean", f"{geometric_mean(ratios):.1f}×, least {min(ratios):.1f}×")
        ratios = []
        for asked in _varied(ours):
            us, them = timed(ours, [_ours(asked)]), timed(theirs, [_theirs(asked)])
            ratios.append(them.milliseconds[0] / us.milliseconds[0])
            _check_agreement(ours, theirs, asked)
        summary = f"{geometric_mean(ratios):.1f}×, least {min(ratios):.1f}×"
        report(f"Tate: {_VARIED} varied searches, each asked once", summary)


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
