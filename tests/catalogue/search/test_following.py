"""The index follows the log, whatever happens to it or to the database."""

import os
import shutil
import threading
import time
from contextlib import contextmanager

import pytest
from django.db import transaction
from filelock import FileLock
from tantivy import Document

from catalogue.editing import saving
from catalogue.editing.writer import Put, Writer
from catalogue.search import following, index
from catalogue.search.facets import count_facets
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from schemas.models import Attribute, ResourceClass
from tests.making import entry, load, record, say, view

pytestmark = pytest.mark.django_db


def found(*pairs):
    return find(Search.parse(pairs), snapshot(view())).total


@contextmanager
def another_process_indexing():
    with FileLock(index.folder().parent / "lock"):
        yield


def test_a_missing_index_is_rebuilt():
    load(entry("a", "Spoons"))
    shutil.rmtree(index.folder().parent)
    assert found(("q", "spoons")) == 1


@pytest.mark.parametrize("part", ["meta.json", "*.idx", "*.term", "*.fast", "*.store"])
def test_a_damaged_index_is_rebuilt(part):
    load(entry("a", "Spoons"))
    for file in index.folder().glob(part):
        damaged = file.read_bytes()[:40]
        file.unlink()
        file.write_bytes(damaged)
    assert found(("q", "spoons")) == 1


def test_an_index_ahead_of_its_database_is_rebuilt():
    load(entry("a", "Spoons"))
    with transaction.atomic():
        load(entry("b", "Ladles"))
        transaction.set_rollback(True)
    saving.save(record("c", "Bowls"))
    assert [found(("q", word)) for word in ("spoons", "ladles", "bowls")] == [1, 0, 1]


def test_a_new_refinement_or_subclass_applies_to_records_already_indexed():
    load(entry("a", "A", say("x:painter", "Turner"), say("x:made", "1830"), types=["x:Canvas"]))
    wider = [("f.dc:creator", "Turner"), ("from", "1830"), ("type", "dcmitype:Image")]
    assert [found(pair) for pair in wider] == [0, 0, 0]
    attribute, kind = Attribute.objects.get, ResourceClass.objects.get
    attribute(name="x:painter").refines.add(attribute(name="dcterms:creator"))
    attribute(name="x:made").refines.add(attribute(name="dc:date"))
    kind(name="x:Canvas").parents.add(kind(name="dcmitype:StillImage"))
    assert [found(pair) for pair in wider] == [1, 1, 1]


def test_a_stale_index_shows_nothing_since_made_private():
    load(
        entry("donor", "Secret donor"),
        entry("gift", "Gift", say("dc:creator", record="donor")),
        entry("letter", "Letter", say("dc:creator", "Secret writer")),
        entry("other", "Other", say("dc:creator", "Turner")),
    )
    hidden = say("dc:creator", "Secret writer", public=False)
    with another_process_indexing():
        changes = [
            record("donor", "Secret donor", public=False),
            record("letter", "Letter", hidden),
        ]
        Writer("import").write([Put(change) for change in changes])
        assert found(("q", "secret")) == 0
        [creators] = count_facets(Search(), snapshot(view()), ["dc:creator"], 9).values()
        assert [value.label for value in creators] == ["Turner"]
    assert found() == 3


@pytest.mark.django_db(transaction=True)
def test_edits_are_indexed_while_a_merge_goes_on(monkeypatch):
    merged = threading.Event()
    monkeypatch.setattr(following, "long_merge_possible", lambda: True)
    monkeypatch.setattr(following, "is_writing_a_segment", lambda: not merged.is_set())
    try:
        load(entry("a", "Spoons"))
        assert not following.catch_up()
        saving.save(record("b", "Ladles"))
        assert found(("q", "ladles")) == 1
    finally:
        monkeypatch.setattr(following, "long_merge_possible", lambda: False)
        merged.set()
    assert following.catch_up(wait=30)


def test_a_segment_that_no_commit_lists_is_being_written():
    load(entry("a", "Spoons"))
    (stray := index.folder() / f"{'a' * 32}.term").touch()
    os.utime(stray, (0, 0))
    assert not index.is_writing_a_segment()
    writer = index.open_index().writer(15_000_000, 1)
    writer.add_document(Document(text="ladles"))
    deadline = time.monotonic() + 60
    while not index.is_writing_a_segment():
        assert time.monotonic() < deadline
        time.sleep(0.01)
    writer.commit()
    assert not index.is_writing_a_segment()


def test_a_stale_index_reads_on_in_the_log():
    load(entry("a", "Spoons"), entry("b", "Spoons"))
    with another_process_indexing():
        writer = Writer("import")
        for left, name in ((1, "a"), (0, "b")):
            writer.write([Put(record(name, "Spoons", public=False))])
            assert find(Search(), snapshot(view())).total == left
