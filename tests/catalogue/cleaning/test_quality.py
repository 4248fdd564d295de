import random

import pytest

from catalogue.cleaning import quality
from catalogue.cleaning.models import Finding, Inspection
from catalogue.editing import saving
from schemas.models import Attribute, SchemaAttribute
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def findings():
    assert quality.inspect(60) == 1
    return sorted(Finding.objects.values_list("record__identifier", "rule", "attribute"))


def test_every_kind_of_fault_is_found(strict):
    load(
        entry("sound", "A", say("dc:date", "c.1830"), say("dc:date", "n.d."), schema="Strict"),
        entry("bare", None, say("dc:format", "Oil"), say("dc:format", "Tin"), schema="Strict"),
        entry("date", "A", say("dc:date", "1830-14-45", public=False)),
        entry("link", "A", say("dc:relation", record="nowhere"), public=False),
        entry("domain", "A", say("dcterms:accrualMethod", "Gift"), types=["foaf:Person"]),
    )
    assert findings() == [
        ("bare", "cardinality", "dc:format"),
        ("bare", "range", "dc:format"),
        ("bare", "required", "dc:title"),
        ("date", "date", "dc:date"),
        ("domain", "domain", "dcterms:accrualMethod"),
        ("link", "link", "dc:relation"),
    ]


def test_a_new_rule_is_noticed_and_a_new_label_costs_nothing(strict):
    load(entry("a", "A", schema="Strict"))
    assert findings() == []
    rules = Inspection.objects.get().rules
    title = Attribute.objects.get(name="dc:title")
    title.labels = {"en": "Name"}
    title.save()
    assert (findings(), Inspection.objects.get().rules) == ([], rules)
    member = SchemaAttribute.objects.get(schema__name="Strict", attribute__name="dc:format")
    member.required = True
    member.save()
    assert findings() == [("a", "required", "dc:format")]


def test_the_worker_waits_to_be_asked_and_then_finishes(monkeypatch):
    monkeypatch.setattr(quality, "_STEP", 2)
    load(*(entry(f"r{n}", "A", say("dc:relation", record="nowhere")) for n in range(5)))
    quality.keep_up()
    assert not Finding.objects.exists()
    assert quality.inspect(0) == pytest.approx(0.4)
    quality.keep_up()
    assert Finding.objects.count() == 5


@pytest.mark.parametrize("most_linking", [0, 100])
def test_following_the_log_agrees_with_starting_afresh(monkeypatch, most_linking):
    monkeypatch.setattr(quality, "_STEP", 3)
    monkeypatch.setattr(quality, "_MOST_LINKING", most_linking)
    chance, live, seen = random.Random(4), set(), set()
    for turn in range(1, 61):
        id_ = chance.choice("abcde")
        if id_ in live and chance.random() < 0.3:
            saving.delete(id_)
            live.remove(id_)
        else:
            link = say("crm:P7_took_place_at", record=chance.choice("abcde"))
            types = [chance.choice(["foaf:Person", "crm:E53_Place"])]
            load(entry(id_, "A", link, types=types))
            live.add(id_)
        quality.inspect(0)
        if turn % 3 == 0:
            followed = findings()
            Inspection.objects.all().delete()
            Finding.objects.all().delete()
            assert followed == findings()
            seen |= {rule for _, rule, _ in followed}
    assert seen == {"link", "range", "domain"}
