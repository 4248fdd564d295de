import pytest

from catalogue.care.checking import Findings, examine
from catalogue.models import Statement
from catalogue.search import index
from catalogue.search.fields import term
from catalogue.search.following import rebuild
from tests.making import entry, load, say


@pytest.fixture(autouse=True)
def _catalogue(db):
    moved = say("dc:type", "print", context="[t in {1999..now}]")
    load(entry("a", "Spoons", moved, public=False), entry("b", "Ladles"))
    assert examine() == Findings(records=2)


def test_a_record_that_lost_a_statement_is_named():
    Statement.objects.filter(record__identifier="a", position=1).delete()
    assert examine().database == ["The record “a” is not as it was saved."]


def test_a_record_missing_from_the_index_is_found():
    writer = index.open_index().writer(20_000_000, 1)
    writer.delete_documents_by_query(term("record", 2))
    writer.commit()
    writer.wait_merging_threads()
    assert examine().index == ["The index is wrong about record number 2."]
    rebuild(discard=True)
    assert examine() == Findings(records=2)


def test_one_flipped_bit_in_the_index_is_found():
    file = max(index.folder().glob("*.pos"), key=lambda path: path.stat().st_size)
    content = bytearray(file.read_bytes())
    content[3] ^= 1
    file.unlink()
    file.write_bytes(content)
    assert examine().index == [f"The index file {file.name} is damaged."]
