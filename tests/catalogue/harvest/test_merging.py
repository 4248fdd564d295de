import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogue import storage
from catalogue.editing import saving
from catalogue.harvest import conflicts
from catalogue.harvest.merging import merge
from catalogue.harvest.models import HarvestConflict
from catalogue.records import RecordData, StatementData
from tests.catalogue.formats.xml.reading import said
from tests.repository import dc, gone, page

ID = "oai:x:a"


def stored():
    return storage.load([ID]).get(ID)


def edit(public=True, **values):
    record = stored()
    kept = [s for s in record.statements if s.attribute.removeprefix("dc:") not in values]
    added = [StatementData(f"dc:{n}", v) for n in values for v in values[n].split("|")]
    record.statements, record.public = kept + added, public
    saving.save(record)


@pytest.fixture
def harvested(remote):
    remote.harvest(page(dc("a", "Spoons", subject="Wood|Tin", date="1900")))
    return lambda *arguments, **values: remote.harvest(page(dc("a", *arguments, **values)))


def test_edits_on_both_sides_are_joined(harvested):
    edit(public=False, title="Spoons, mended", subject="Wood|Tin|Craft")
    assert harvested("Spoons", subject="Wood|Tin", date="1900").unchanged == 1
    for date in ("1901", "1902"):
        assert harvested("Spoons", subject="Wood|Horn", date=date).updated == 1
        assert said(stored()) == {
            "dc:title": ["Spoons, mended"],
            "dc:subject": ["Wood", "Craft", "Horn"],
            "dc:date": [date],
        }
    assert not stored().public
    assert not HarvestConflict.objects.exists()


@pytest.mark.parametrize(("theirs", "title"), [(True, "Ladles"), (False, "Spoons, mended")])
def test_a_clash_keeps_ours_until_staff_choose(harvested, theirs, title):
    edit(title="Spoons, mended", rights="Open")
    assert "changed both here" in harvested("Ladles", date="1901").warnings[0]
    harvested("Ladles", date="1902")
    row = HarvestConflict.objects.get()
    assert conflicts.sides(row)[0] == ["dc:title"]
    assert stored().values("dc:title") == ["Spoons, mended"]
    conflicts.take_theirs(row, "keeper") if theirs else conflicts.keep_ours(row)
    harvested("Ladles", date="1903")
    assert said(stored()) == {"dc:title": [title], "dc:date": ["1903"], "dc:rights": ["Open"]}
    assert not HarvestConflict.objects.exists()


def test_a_clash_ends_when_the_repository_agrees(harvested):
    edit(title="Mended")
    harvested("Ladles")
    harvested("Mended")
    assert not HarvestConflict.objects.exists()


def test_a_deletion_there_of_a_record_edited_here(harvested, remote):
    edit(title="Mended")
    assert remote.harvest(page(gone("a"))).deleted == 0
    conflicts.take_theirs(HarvestConflict.objects.get(), "keeper")
    assert stored() is None
    assert harvested("Back").created == 1


def test_a_record_deleted_here_stays_deleted(harvested):
    saving.delete(ID)
    harvested("Spoons", subject="Wood|Tin", date="1900")
    assert (stored(), HarvestConflict.objects.count()) == (None, 0)
    harvested("Ladles")
    assert stored() is None
    conflicts.take_theirs(HarvestConflict.objects.get(), "keeper")
    assert (stored().values("dc:title"), stored().source) == (["Ladles"], "far")


def test_what_was_made_private_does_not_come_back(harvested):
    record = stored()
    record.statements = [s._replace(public=s.value != "Tin") for s in record.statements]
    saving.save(record)
    harvested("Spoons", subject="Wood|Tin|Horn")
    assert said(stored())["dc:subject"] == ["Wood", "!Tin", "Horn"]


statements = st.sampled_from([StatementData(name, value) for name in "xy" for value in "abcd"])
records = st.lists(statements, unique=True, max_size=6).map(RecordData)


@given(records, records, records)
def test_outside_disputes_the_result_is_the_merge_of_sets(base, ours, theirs):
    merged, disputes = merge(base, ours, theirs)
    for name in "xy":
        was, mine, sent = (set(r.values(name)) for r in (base, ours, theirs))
        expected = mine if name in disputes else (mine & sent) | ((mine | sent) - was)
        assert sorted(merged.values(name)) == sorted(expected)
