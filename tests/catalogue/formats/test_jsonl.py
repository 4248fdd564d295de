import json

import pytest

from catalogue.editing.writer import Put, Writer
from catalogue.models import Dimension
from schemas.errors import BadInput
from tests.catalogue.files.bringing import bring, counts, exported, stored
from tests.catalogue.formats.rdf.exchange import undone
from tests.making import entry, load, record, say

pytestmark = pytest.mark.django_db

RECORD = entry("a", "Café\u2028noir")
LINE = json.dumps(RECORD, ensure_ascii=False)


def test_every_way_of_saving_gives_the_same_record():
    bring(LINE, "a.jsonl")
    assert stored()["a"].title == "Café\u2028noir"
    forms = [
        f"\r\n{LINE}\r\n\r\n".encode("utf-8-sig"),
        LINE.encode("utf-16"),
        json.dumps(RECORD, indent=2),
        json.dumps([RECORD]),
        json.dumps({"count": 1, "results": [RECORD]}),
    ]
    assert [counts(bring(form, "a.json")) for form in forms] == [{"unchanged": 1}] * len(forms)


def test_a_bad_line_is_reported_and_the_rest_go_in():
    lines = [b'{"statements": [', LINE.encode(), b'{"id": "\xe9"}', b'{"statement": []}']
    report = bring(b"\n".join(lines), "a.jsonl")
    assert report.created == 1
    assert list(report.failures) == [f"a.jsonl line {n}" for n in (1, 3, 4)]
    assert "not UTF-8" in report.failures["a.jsonl line 3"]


def test_a_truncated_document_names_its_line():
    with pytest.raises(BadInput, match=r"a\.json line 3: Not JSON"):
        bring('[{"statements": []},\n{"statements": []},\n{"sta', "a.json")


@pytest.mark.parametrize("name", ["jsonl", "csv"])
def test_an_exported_link_names_an_id_even_where_a_key_is_spelt_alike(name):
    load(entry("1", "Ann"), source="people")
    load(entry("1", "Spoon"), entry("2", "Fork"), source="things")
    fork = stored()["2"]
    fork.statements += record("x", None, say("dc:creator", record="1")).statements
    Writer("edit").write([Put(fork)])
    assert counts(bring(exported(name), f"out.{name}")) == {"unchanged": 3}


@pytest.mark.parametrize("name", ["jsonl", "trig"])
def test_dimensions_travel_with_the_records(name):
    with undone():
        Dimension.objects.create(name="region", kind="enumerated", values=["Crete", "Epirus"])
        Dimension.objects.create(name="shown", label="On show", kind="temporal")
        sizes = [say("dcterms:extent", n, context="[region != Crete]") for n in "12"]
        load(
            entry("a", "Lyra", *sizes, schema="Folklore"),
            entry("b", "Drum", context="[region = Crete, shown = 1990]"),
        )
        sent, lines = exported(name), exported("jsonl")
    assert bring(sent, f"out.{name}", dry_run=True).created == 2
    assert not Dimension.objects.filter(name="region").exists()
    assert counts(bring(sent, f"out.{name}")) == {"created": 2}
    assert exported("jsonl") == lines
    assert [json.loads(line)["id"] for line in lines.splitlines()] == ["a", "b"]


def test_a_malformed_dimension_fails_its_line():
    line = json.dumps(RECORD | {"dimensions": [{"name": "region", "label": "", "values": [1]}]})
    assert "“dimensions” must" in bring(line, "a.jsonl").failures["a.jsonl line 1"]
