from dataclasses import replace

import pytest

from catalogue import storage
from catalogue.editing import saving
from catalogue.editing.validation import Invalid
from catalogue.editing.writer import Put, Writer
from catalogue.models import Batch, Change, ContextSpecifier, Record, Value
from catalogue.records import StatementData
from schemas.definitions import AttributeDefinition, Definitions, Member, SchemaDefinition
from schemas.errors import BadInput, Conflict, LimitExceeded, NotFound
from schemas.installing import install
from tests.making import entry, load, record, say

pytestmark = pytest.mark.django_db


def test_a_record_comes_back_as_it_went_in():
    saved = saving.save(
        record(
            "spoons",
            "Spoons\r\n  and\x0b ladles ",
            say("dc:title", "Κουτάλια", language="el"),
            say("dcterms:medium", "Wood", context="[v in {1650..1880}]", public=False),
            say(
                "dc:creator", record="ryther", role="cartographer", qualifiers={"b": "2", "a": "1"}
            ),
            say("dc:subject", uri="https://example.org/7"),
            say("dc:date", "1900", datatype="xsd:gYear"),
            say("dc:date", "1900"),
            say("dc:date", "1900"),
            types=["dcmitype:Collection"],
            schema="DublinCore",
            context="[t in {2001..now}]",
            listed=False,
        )
    )
    assert storage.load(["spoons"]) == {"spoons": saved}


def test_values_and_contexts_are_stored_once():
    load(entry("a", "Same", say("dc:subject", "Same", context="[t in {1990..1999}]")))
    load(entry("b", None, say("dc:type", "Same", context="[t = 1990s]")))
    assert (Value.objects.count(), ContextSpecifier.objects.count()) == (1, 1)


def test_values_whose_hashes_collide_stay_apart(monkeypatch):
    monkeypatch.setattr(storage, "value_digest", lambda *value: 7)
    load(entry("a", "One"))
    load(entry("b", "Two"))
    assert storage.load(["b"])["b"].values("dc:title") == ["Two"]


def test_each_change_is_logged_and_an_unchanged_save_is_not():
    for title in ("One", "Two", "Two"):
        saving.save(record("a", title), actor="keeper")
    saving.delete("a")
    saving.save(record("a", "Three"))
    assert list(Change.objects.order_by("id").values_list("id", "action", "version")) == [
        (1, "created", 1),
        (2, "updated", 2),
        (3, "deleted", 3),
        (4, "created", 4),
    ]
    assert not Batch.objects.filter(finished=None).exists()


def test_a_stale_version_is_a_conflict():
    saving.create(record("a", "One"))
    saving.save(record("a", "Two"), expected=1)
    with pytest.raises(Conflict, match="read at version 1, and is now at version 2"):
        saving.save(record("a", "Three"), expected=1)
    with pytest.raises(Conflict, match="already exists"):
        saving.create(record("a", "Four"))
    with pytest.raises(NotFound):
        saving.delete("b")
    assert storage.load(["a"])["a"].values("dc:title") == ["Two"]


def test_only_a_record_that_was_ever_public_counts_as_published():
    load(entry("never", "A", public=False), entry("once", "B"))
    load(entry("once", "B", public=False))
    assert list(Record.objects.filter(published=True).values_list("key", flat=True)) == ["once"]


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        (say("dc:nothing", "x"), "no attribute “dc:nothing”"),
        (say("title", "x"), "not a prefixed name"),
        (say("dc:subject", uri="no scheme"), "not an absolute URI"),
        (say("dc:subject", record="a/b"), "not a record id"),
        (say("dc:title", "x", language="not a tag"), "not a language tag"),
        (say("dc:subject", uri="urn:x", language="en"), "only text can have a language"),
    ],
)
def test_malformed_statements_are_refused_by_name(statement, cause):
    with pytest.raises(BadInput, match=cause):
        saving.save(record("a", None, statement))


def test_unstorable_characters_are_replaced_with_a_warning():
    broken = record("a")
    broken.statements = [StatementData("dc:title", "a\x00b\ud800c\ufffe")]
    writer = Writer("import")
    writer.write([Put(broken)])
    assert storage.load(["a"])["a"].values("dc:title") == ["a\ufffdb\ufffdc\ufffe"]
    assert "NUL" in writer.report.warnings[0]


def test_limits(settings):
    small = {"value_bytes": 100, "statements": 12, "index_documents": 30}
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, **small)
    saving.save(record("fits", "é" * 50))
    with pytest.raises(LimitExceeded, match="over the limit of 100 bytes"):
        saving.save(record("a", "é" * 51))
    with pytest.raises(LimitExceeded, match="13 statements"):
        saving.save(record("a", None, *[say("dc:type", "x")] * 13))
    periods = [say("dc:type", "x", context=f"[{d} = {1900 + n}]") for d in "tv" for n in range(5)]
    with pytest.raises(LimitExceeded, match="over 30 different states"):
        saving.save(record("a", None, *periods))


@pytest.fixture
def _profile():
    attributes = [
        AttributeDefinition("x:born", domain=["foaf:Person"], range=["xsd:integer"]),
        AttributeDefinition("x:maker", range=["foaf:Agent"], domain_hints=["dcmitype:Text"]),
    ]
    members = {
        "dc:title": Member(required=True),
        "dc:format": Member(single_valued=True),
        "dc:type": Member(value_list=["map", "print"]),
        "dc:creator": Member(link_required=True),
        "x:born": Member(),
    }
    schema = SchemaDefinition("Profile", members=members)
    install(Definitions(attributes={a.name: a for a in attributes}, schemas={"Profile": schema}))
    load(entry("person", "P", types=["foaf:Person"]), entry("book", "B", types=["dcmitype:Text"]))


TEXT, PROFILE = {"types": ["dcmitype:Text"]}, {"schema": "Profile"}
EARLY, LATE = "[t in {start..1998}]", "[t in {1999..now}]"


@pytest.mark.usefixtures("_profile")
@pytest.mark.parametrize(
    ("statements", "fields", "rules"),
    [
        ([say("x:born", "1900")], TEXT, ["domain"]),
        ([say("x:born", "1900")], {}, []),
        ([say("x:born", "1900")], TEXT | PROFILE, []),
        ([say("x:born", "long ago")], {}, ["range"]),
        ([say("x:born", record="person")], {}, ["range"]),
        ([say("x:maker", "a name"), say("x:maker", record="person")], {}, []),
        ([say("x:maker", "a name")], {"types": ["dcmitype:Sound"]}, []),
        ([say("x:maker", record="book")], {}, ["range"]),
        ([say("dc:creator", "a name")], PROFILE, ["range"]),
        ([say("dc:type", "globe")], PROFILE, ["range"]),
        ([say("dc:format", "a"), say("dc:format", "b", context=LATE)], PROFILE, ["cardinality"]),
        ([say("dc:format", "a", context=EARLY), say("dc:format", "b", context=LATE)], PROFILE, []),
    ],
)
def test_the_editor_refuses_a_break_and_an_import_reports_it(statements, fields, rules):
    if rules:
        with pytest.raises(Invalid) as refusal:
            saving.save(record("a", "Title", *statements, **fields))
        assert [found.rule for found in refusal.value.breaks] == rules
    report = load(entry("a", "Title", *statements, **fields))
    assert (report.created, len(report.warnings)) == (1, len(rules))


@pytest.mark.usefixtures("_profile")
def test_a_break_that_was_imported_does_not_bar_other_corrections():
    load(entry("a", "Titel", say("dc:type", "globe"), **PROFILE))
    assert saving.save(record("a", "Title", say("dc:type", "globe"), **PROFILE)).version == 2
    with pytest.raises(Invalid, match="dc:title is required"):
        saving.save(record("a", None, say("dc:type", "globe"), **PROFILE))
