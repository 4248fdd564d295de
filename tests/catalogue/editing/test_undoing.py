import json
import random

import pytest

from catalogue import reading
from catalogue.editing import bulk, saving, undoing
from catalogue.editing.history import restore, versions
from catalogue.editing.undoing import find_batch
from catalogue.editing.writer import Delete, Put, Writer
from catalogue.models import Batch, Change
from catalogue.record_json import content_json
from catalogue.reduction import EVERYTHING
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from schemas.errors import Conflict, NotFound
from tests.making import entry, load, record, say, view

pytestmark = pytest.mark.django_db


def state():
    return {each.id: content_json(each) for each in reading.stream(EVERYTHING)}


def titles():
    return {each.id: each.title for each in reading.stream(EVERYTHING)}


def batch(*writes):
    """Each write maps ids to a title, or to None for a deletion."""
    writer = Writer("bulk", "ann")
    for write in writes:
        writer.write([Put(record(i, title)) if title else Delete(i) for i, title in write.items()])
    writer.open_batch()
    return writer.finish().batch


def undo(number, **options):
    return undoing.undo(find_batch(number), **options)


def counts(report):
    return report.created, report.updated, report.unchanged, report.deleted, report.failed


def test_creations_updates_and_deletions_are_reversed_in_search_too():
    secret = say("dc:rights", "Secret", public=False, context="[t in {1990..1999}]", role="r")
    load(entry("a", "Anvil", secret), entry("b", "Bellows", public=False))
    before = state()
    report = undo(batch({"a": "Axe", "b": None, "c": "Chisel"}))
    assert counts(report) == (1, 1, 0, 1, 0)
    assert state() == before
    assert [each.title for each in find(Search(), snapshot(view())).records] == ["Anvil"]
    assert reading.read("b", EVERYTHING).source == "test"


def test_records_changed_since_are_reported_and_kept():
    batch({"a": "A1", "d": "D1"})
    middle = batch({"a": "A2", "b": "B", "c": "C", "d": None, "e": "E"})
    later = batch({"a": "A3", "b": "B2", "d": "D2"})
    saving.delete("e")
    report = undo(middle)
    assert counts(report) == (0, 0, 1, 1, 3)
    assert titles() == {"a": "A3", "b": "B2", "d": "D2"}
    assert f"a: It was changed since, in batch {later} by ann" in report.warnings[0]


def test_an_edit_made_between_two_changes_of_one_batch_is_kept():
    writer = Writer("harvest")
    writer.write([Put(record("a", "First"))])
    saving.save(record("a", "By hand"))
    writer.write([Put(record("a", "Second"))])
    assert undo(writer.finish().batch).failed == 1
    assert titles() == {"a": "Second"}


def test_a_dry_run_counts_alike_and_changes_nothing():
    batch({"a": "A1", "b": "B"})
    number = batch({"a": "A2", "b": None, "c": "C"})
    before, logged = state(), Change.objects.count()
    rehearsed = undo(number, dry_run=True)
    assert (state(), Change.objects.count(), rehearsed.batch) == (before, logged, None)
    assert counts(rehearsed) == counts(undo(number))


def test_undoing_again_changes_nothing_even_after_a_new_import():
    first = load(entry("a", "A")).batch
    undo(first)
    again = undo(first)
    assert (counts(again), again.batch) == ((0, 0, 1, 0, 0), None)
    load(entry("a", "A"))
    assert undo(first).failed == 1
    assert titles() == {"a": "A"}


def test_an_interrupted_undo_can_be_run_again(monkeypatch):
    monkeypatch.setattr(undoing, "_WINDOW", 2)
    number = batch({name: name for name in "abcde"})

    def interrupt(records, share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        undo(number, progress=interrupt)
    assert counts(undo(number)) == (0, 0, 2, 3, 0)
    assert not state()


@pytest.mark.parametrize("seed", range(4))
def test_batches_unwind_and_rewind_through_every_earlier_state(seed, monkeypatch):
    monkeypatch.setattr(undoing, "_WINDOW", 3)
    monkeypatch.setattr(bulk, "catch_up", lambda wait: None)
    chance, states, numbers = random.Random(seed), [state()], []

    def write():
        return {i: chance.choice(["X", "Y", "Z", None]) for i in chance.sample("abcde", 3)}

    for _ in range(5):
        numbers.append(batch(write(), write()))
        states.append(state())
    undone = []
    for number, earlier in zip(numbers[::-1], states[-2::-1], strict=True):
        report = undo(number)
        assert (state(), report.failed) == (earlier, 0)
        undone.append(report.batch)
    for number, later in zip(undone[::-1], states[1:], strict=True):
        assert not number or not undo(number).failed
        assert state() == later


def test_any_version_and_a_deleted_record_can_be_restored():
    batch({"a": "One"}, {"a": "Two"}, {"a": None})
    assert restore("a", 2, expected=0, actor="ann").action == "created"
    with pytest.raises(Conflict):
        restore("a", 1, expected=2)
    with pytest.raises(NotFound, match="no version 3"):
        restore("a", 3)
    assert restore("a", 1, expected=4).action == "updated"
    made = [v.after and v.after.values("dc:title") for v in versions("a")]
    assert made == [["One"], ["Two"], None, ["Two"], ["One"]]
    assert Batch.objects.latest("id").finished


def test_the_command(installation, tmp_path):
    file = tmp_path / "tools.jsonl"
    file.write_text("\n".join(json.dumps(entry(f"r{n}", "Tool")) for n in range(3_100)))
    imported = installation.json("import", file)
    undone = installation.json("undo", imported["batch"])
    assert (undone["deleted"], undone["failed"]) == (3_100, 0)
    assert "3,100 restored" in installation.run("undo", undone["batch"]).stdout
    refused = installation.run("undo", "yesterday", check=False)
    assert (refused.returncode, refused.stderr) == (1, "Error: There is no batch “yesterday”.\n")
