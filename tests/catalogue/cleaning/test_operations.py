import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue import storage
from catalogue.cleaning import bulk, running
from catalogue.cleaning.merging import MergeRecords
from catalogue.cleaning.running import preview, run
from catalogue.cleaning.values import MergeValues, Promote
from catalogue.editing import saving
from catalogue.editing.undoing import find_batch, undo
from catalogue.models import Batch, Record
from catalogue.reading import read, read_many
from catalogue.record_json import content_json
from catalogue.records import RecordData, StatementData
from catalogue.search.terms import filter_value
from tests.making import PUBLIC_EVERYWHERE, entry, load, record, say

pytestmark = pytest.mark.django_db

THEN = "[t in {1990..1999}]"


def said(record_id):
    return content_json(saving.current(record_id))["statements"]


def everything():
    ids = Record.objects.values_list("identifier", flat=True)
    return {id_: content_json(stored) for id_, stored in storage.load(list(ids)).items()}


def carried_out(operation, **options):
    """Runs it, after checking that its preview stores nothing and that an undo is exact."""
    before, expected = everything(), preview(operation)
    assert everything() == before
    first = run(operation, **options)
    assert not undo(find_batch(first.batch)).failed
    assert everything() == before
    report = run(operation, **options)
    assert report.created + report.updated + report.deleted + report.failed == expected.changing
    assert run(operation, **options).batch is None
    return report


def test_merged_values_keep_their_time_role_language_and_privacy():
    load(
        entry(
            "a", None, say("dc:creator", "Turner, J.", role="after", context=THEN, language="en")
        ),
        entry("b", None, say("dcterms:creator", "turner", public=False), public=False),
        entry("c", None, say("dc:creator", "turner"), say("dc:creator", "Turner")),
        entry("d", None, say("dc:subject", "turner"), say("dc:creator", "Turner, J. M.")),
        # It holds in no world, so no search finds it.
        entry("e", None, say("dc:creator", "turner", context=THEN), context="[t in {2005..now}]"),
    )
    report = carried_out(MergeValues("dc:creator", ["Turner, J.", "turner", "Turner"], "Turner"))
    assert report.updated == 4
    assert said("a") == [say("dc:creator", "Turner", role="after", context=THEN, language="en")]
    assert said("b") == [say("dcterms:creator", "Turner", public=False)]
    assert said("c") == [say("dc:creator", "Turner")]
    assert said("d") == [say("dc:subject", "turner"), say("dc:creator", "Turner, J. M.")]
    assert said("e") == [say("dc:creator", "Turner", context=THEN)]


def test_exact_leaves_refinements():
    load(entry("a", None, say("dc:creator", "x"), say("dcterms:creator", "x")))
    run(MergeValues("dc:creator", ["x"], "y", exact=True))
    assert said("a") == [say("dc:creator", "y"), say("dcterms:creator", "x")]


@pytest.mark.parametrize(
    "text", [unicodedata.normalize("NFD", "Café"), "Ink\r\n", "Ink\n", "long " * 300]
)
def test_a_value_is_found_as_a_page_names_it(text):
    load(entry("a", None, say("dc:subject", text), say("dc:subject", text + "er")))
    sent = filter_value("literal", text).replace("\r", "").replace("\n", "\r\n")
    run(MergeValues("dc:subject", [sent], "Mended"))
    assert saving.current("a").values("dc:subject") == ["Mended", text + "er"]


def test_a_renamed_date_is_read_anew():
    old = StatementData("dc:date", "12/04/1985").qualified(reads_as="1985-04-12")
    saving.create(RecordData([old], "a"))
    run(MergeValues("dc:date", ["12/04/1985"], "1990"))
    assert saving.current("a").statements == [StatementData("dc:date", "1990")]


@settings(max_examples=200)
@given(st.lists(st.tuples(st.sampled_from("xyz"), st.booleans(), st.sampled_from(["", "after"]))))
def test_merging_changes_nothing_but_the_spelling(parts):
    before = [StatementData("dc:type", v, public=public, role=role) for v, public, role in parts]
    after = MergeValues("dc:type", ["x"], "y").changed(RecordData(before)).statements
    respelt = [s._replace(value=s.value.replace("x", "y")) for s in before]
    assert list(dict.fromkeys(after)) == list(dict.fromkeys(respelt))
    assert [s for s in after if s.value == "z"] == [s for s in before if s.value == "z"]


@pytest.mark.parametrize("public", [True, False])
def test_a_promoted_name_is_public_only_if_it_was(public):
    load(
        entry("a", None, say("dc:creator", "Ryther", language="en", role="engraver", public=public))
    )
    operation = Promote("dc:creator", ["Ryther"], "Ryther", "foaf:name", ["foaf:Person"])
    assert bool(operation.cautions()) != public
    carried_out(operation)
    (link,) = saving.current("a").statements
    assert link == StatementData(
        "dc:creator", operation.id, "record", role="engraver", public=public
    )
    assert said(operation.id) == [say("foaf:name", "Ryther", language="en")]
    assert bool(read_many([operation.id], PUBLIC_EVERYWHERE)) == public


def test_a_merged_record_hands_on_its_statements_and_links():
    load(
        entry(
            "old", "Turner", say("dc:date", "1775"), say("dc:relation", record="new"), context=THEN
        ),
        entry("new", "Turner", say("dc:relation", record="old"), types=["foaf:Person"]),
        entry("a", None, say("dc:creator", record="old", role="after", public=False)),
        entry("b", None, say("dc:subject", record="old"), say("dc:subject", record="new")),
    )
    carried_out(MergeRecords("old", "new"))
    assert said("new") == [say("dc:title", "Turner"), say("dc:date", "1775", context=THEN)]
    assert said("a") == [say("dc:creator", record="new", role="after", public=False)]
    assert said("b") == [say("dc:subject", record="new")]
    assert Record.objects.get(identifier="old", deleted=True).merged_into == "new"


def test_a_merge_that_is_undone_and_redone_still_names_the_successor():
    load(entry("old", "Turner"), entry("new", "Turner"))
    undone = undo(find_batch(run(MergeRecords("old", "new")).batch))
    undo(find_batch(undone.batch))
    assert Record.objects.get(identifier="old", deleted=True).merged_into == "new"
    undo(Batch.objects.latest("id"))
    saving.delete("old")
    assert Record.objects.get(identifier="old", deleted=True).merged_into == ""


def test_merging_a_private_record_reveals_nothing():
    load(
        entry("secret", "Donor", say("dc:description", "Address"), public=False),
        entry("open", "Someone"),
        entry("a", "Spoon", say("dc:contributor", record="secret")),
    )
    seen = [read(id_, PUBLIC_EVERYWHERE).statements for id_ in ("a", "open")]
    carried_out(MergeRecords("secret", "open"))
    assert [read(id_, PUBLIC_EVERYWHERE).statements for id_ in ("a", "open")] == seen
    assert saving.current("open").values("dc:description") == ["Address"]
    assert saving.current("a").linked_ids() == {"open"}


def test_a_concept_keeps_one_preferred_label():
    load(*(entry(name, None, say("skos:prefLabel", name)) for name in ("boats", "ships")))
    carried_out(MergeRecords("boats", "ships"))
    assert said("ships") == [say("skos:prefLabel", "ships"), say("skos:altLabel", "boats")]


def test_a_merge_that_would_break_the_kept_record_changes_nothing(strict):
    load(
        entry("old", "A", say("dc:format", "Oil")),
        entry("new", "A", say("dc:format", "Ink"), schema="Strict"),
        entry("a", None, say("dc:relation", record="old")),
    )
    before = everything()
    assert preview(MergeRecords("old", "new")).breaking == 1
    assert run(MergeRecords("old", "new")).failed == 1
    assert everything() == before
    assert run(MergeRecords("old", "new", carry=False)).deleted == 1
    assert everything()["new"] == before["new"]


def test_a_record_that_gains_a_link_during_its_merge_is_kept():
    load(entry("old", "A"), entry("new", "A"), entry("a", None, say("dc:relation", record="old")))
    late = record("late", None, say("dc:relation", record="old"))
    report = run(MergeRecords("old", "new"), progress=lambda *_: saving.create(late))
    assert (report.deleted, report.failed) == (0, 1)
    assert run(MergeRecords("old", "new")).deleted == 1
    assert saving.current("late").linked_ids() == {"new"}


def test_an_edit_made_meanwhile_is_not_overwritten():
    class Overtaken(MergeValues):
        def changed(self, stored):
            if stored.id == "a":
                saving.save(record("a", "Edited"))
            return super().changed(stored)

    load(entry("a", "x"), entry("b", "x"))
    report = run(Overtaken("dc:title", ["x"], "y"))
    assert (report.updated, report.failed) == (1, 1)
    assert said("a") == [say("dc:title", "Edited")]


WOOD, ONCE = say("dc:format", "Wood"), say("dc:format", "Wood", context=THEN, public=False)


@pytest.mark.parametrize(
    ("operation", "expected"),
    [
        (bulk.Remove("q=spoon", "dc:format", "Wood"), []),
        (bulk.Remove("q=spoon", "dc:format"), []),
        (
            bulk.Replace("q=spoon", "dc:format", "Wood", "Oak"),
            [WOOD | {"value": "Oak"}, ONCE | {"value": "Oak"}],
        ),
        (
            bulk.Replace("q=spoon", "dc:format", "Woo", "Wooo", within=True),
            [WOOD | {"value": "Woood"}, ONCE | {"value": "Woood"}],
        ),
        (
            bulk.Add("q=spoon", "dc:format", "/id/fork", context=THEN, role="as", private=True),
            [WOOD, ONCE, say("dc:format", record="fork", context=THEN, role="as", public=False)],
        ),
    ],
)
def test_a_bulk_edit_reaches_all_that_the_results_say(operation, expected, monkeypatch):
    monkeypatch.setattr(running, "CHUNK", 2)
    spoons = [entry(f"s{n}", "Spoon", WOOD, ONCE, public=bool(n)) for n in range(3)]
    load(*spoons, entry("fork", "Fork", WOOD), entry("gone", "Spoon", WOOD, context=THEN))
    assert carried_out(operation).updated == 3
    assert [said(f"s{n}")[1:] for n in range(3)] == [expected] * 3
    assert said("fork")[1:] == said("gone")[1:] == [WOOD]


def test_publishing_follows_the_world_of_the_search_and_keeps_statements_private():
    load(entry("gone", "Spoon", ONCE, context=THEN, public=False))
    assert run(bulk.Publish("q=spoon")).batch is None
    carried_out(bulk.Publish("q=spoon&at.t=1995"))
    assert read("gone", PUBLIC_EVERYWHERE).values("dc:format") == []
    carried_out(bulk.Unpublish("at.t=any"))
    assert read_many(["gone"], PUBLIC_EVERYWHERE) == []


def test_records_that_would_break_are_counted_and_left_unless_allowed(strict):
    load(entry("a", "Spoon", schema="Strict"), entry("b", "Spoon"))
    operation = bulk.Remove("has=dc:title", "dc:title")
    found = preview(operation)
    assert (found.changing, found.breaking, found.faults[0][0]) == (2, 1, "a")
    assert carried_out(operation).failed == 1
    assert run(operation, allow_breaks=True).updated == 1
    assert not Batch.objects.filter(finished=None).exists()
