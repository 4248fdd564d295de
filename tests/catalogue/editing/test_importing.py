import pytest

from catalogue import storage
from catalogue.editing import bulk, importing
from catalogue.editing.importing import import_records
from catalogue.editing.writer import Writer
from catalogue.models import Batch, Record
from catalogue.records import Deletion
from catalogue.search.fields import ANYTHING
from catalogue.search.index import latest_commit
from catalogue.search.snapshot import snapshot
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary
from tests.making import entry, load, record, say, view

pytestmark = pytest.mark.django_db


@pytest.fixture(params=[1, 100], ids=["a record a chunk", "one chunk"])
def _chunking(request, monkeypatch):
    monkeypatch.setattr(importing, "_CHUNK_RECORDS", request.param)


def run(*items, strict=False, **options):
    return import_records(
        items, Writer("import", coin_terms=True, **options), "test", strict=strict
    )


def counts(report):
    return {
        name: n for name, n in report.as_json().items() if name != "batch" and n and type(n) is int
    }


def test_importing_again_changes_only_what_differs():
    run(record("a", "One"), record("b", "Two"), record("c", "Three"))
    report = run(record("a", "One"), record("b", "Deux"), Deletion("c"), record("d", "Four"))
    assert counts(report) == {"unchanged": 1, "updated": 1, "deleted": 1, "created": 1}


@pytest.mark.usefixtures("_chunking")
def test_two_sources_can_use_the_same_keys_and_links_stay_within_each():
    load(
        entry("whole", "First whole"),
        entry("part", "First part"),
        entry("shared", "S"),
        source="one",
    )
    second = (
        entry(
            "whole",
            "Whole",
            say("dcterms:hasPart", record="part"),
            say("dc:source", record="shared"),
        ),
        entry("part", "Part", say("dcterms:isPartOf", record="whole")),
    )
    assert counts(load(*second, source="two")) == {"created": 2}
    stored = storage.load(["whole", "two:whole", "two:part"])
    assert stored["whole"].values("dc:title") == ["First whole"]
    assert stored["two:whole"].linked_ids() == {"two:part", "shared"}
    assert stored["two:part"].linked_ids() == {"two:whole"}
    assert counts(load(*second, source="two")) == {"unchanged": 2}


@pytest.mark.usefixtures("_chunking")
def test_a_key_that_cannot_stand_in_a_url_gets_an_id_that_links_find():
    key = "MS 12/4 (a)?"
    load(entry("a", "A", say("dc:relation", record=key)), entry(key, "Letter"))
    [target] = storage.load(["a"])["a"].linked_ids()
    assert target.startswith("MS-12-4-a-")
    assert storage.load([target])[target].key == key


@pytest.mark.usefixtures("_chunking")
def test_a_repeated_key_names_both_places():
    first, second = record("a", "One"), record("a", "Two")
    first.place, second.place = "line 2", "line 9"
    report = run(first, second)
    assert counts(report) == {"created": 1, "failed": 1}
    assert report.warnings[0].startswith("line 9: The key “a” was already used at line 2")


def test_records_without_keys_are_matched_on_content_and_twins_stay_two():
    def rows():
        return record("", "Same"), record("", "Same"), record("", "Other")

    assert counts(run(*rows())) == {"created": 3}
    assert counts(run(*reversed(rows()))) == {"unchanged": 3}


@pytest.mark.usefixtures("_chunking")
def test_strict_is_all_or_nothing():
    good, bad = record("a", "A", say("new:term", "x")), record("b", None, say("dc:type", uri="no"))
    with pytest.raises(BadInput, match=r"Nothing was imported.*not an absolute URI"):
        run(good, bad, strict=True)
    assert not Record.objects.exists()
    assert "new:term" not in vocabulary().attributes
    assert snapshot(view()).count(ANYTHING) == 0


def test_a_dry_run_reports_and_stores_nothing():
    run(record("a", "One"))
    report = run(record("a", "Uno"), record("b", None, say("new:term", "x")), dry_run=True)
    assert (counts(report), report.batch) == ({"updated": 1, "created": 1}, None)
    assert (Record.objects.count(), Batch.objects.count()) == (1, 1)
    assert "new:term" not in vocabulary().attributes


def test_a_fault_repeated_in_many_rows_is_counted_not_listed():
    report = run(*(record(f"r{n}", "nul\x00") for n in range(50)))
    assert len(report.warnings) == 21
    assert report.warnings[-1] == "30 more about broken characters"


@pytest.mark.django_db(transaction=True)
def test_a_long_import_is_indexed_by_a_second_process(monkeypatch):
    monkeypatch.setattr(importing, "_CHUNK_RECORDS", 5)
    monkeypatch.setattr(bulk, "_INDEXED_ALONGSIDE", 10)
    monkeypatch.setattr(bulk, "catch_up", lambda wait: None)
    run(*(record(f"r{n}", "Spoon") for n in range(40)))
    assert latest_commit().manifest.position == 40
    assert snapshot(view()).count(ANYTHING) == 40
