from random import Random

import pytest

from catalogue import storage
from catalogue.dimensions import dimensions
from catalogue.editing.impact import rehearse
from catalogue.editing.validation import Validator
from schemas import revision
from schemas.models import Attribute, ResourceClass, SchemaAttribute
from schemas.vocabulary import vocabulary
from tests.making import entry, load, say
from tests.schemas.vocabularies import POTTERY, load_turtle

IDS = [f"r{number}" for number in range(80)]


def attribute(name):
    return Attribute.objects.get(name=f"pot:{name}")


def kind(name):
    return ResourceClass.objects.get(name=name)


def member(name):
    return SchemaAttribute.objects.filter(attribute=attribute(name))


CHANGES = {
    "domain": lambda: attribute("threw").domain.add(kind("pot:Potter")),
    "range": lambda: attribute("threw").range.add(kind("pot:Jug")),
    "subclass gone": lambda: kind("pot:Jug").parents.clear(),
    "class becomes text": lambda: kind("pot:Potter").parents.add(kind("rdfs:Literal")),
    "required": lambda: member("spout").update(required=True),
    "single": lambda: member("threw").update(single_valued=True),
    "link": lambda: member("threw").update(link_required=True),
    "value list": lambda: member("spout").update(value_list=["1"]),
    "unlisted": lambda: member("spout").delete(),
    "refinement gone": lambda: attribute("hurled").refines.clear(),
}


@pytest.mark.parametrize("change", CHANGES)
def test_the_count_equals_validating_every_record(db, change):
    load_turtle(POTTERY + "pot:hurled rdfs:subPropertyOf pot:threw .")
    member("threw").update(required=True)
    revision.touch()
    random = Random(1)

    def statement():
        value = random.choice([{"value": "1"}, {"value": "2"}, {"record": random.choice(IDS)}])
        when = random.choice(["", "[v in {1900..1950}]", "[v in {1951..now}]"])
        name = random.choice(["spout", "threw", "thrownBy", "hurled"])
        return say(f"pot:{name}", context=when, **value)

    def record(record_id):
        types = random.choice([[], ["pot:Jug"], ["pot:Vessel"], ["pot:Potter"]])
        schema, statements = random.choice(["POT", ""]), [statement() for _ in range(4)]
        return entry(record_id, "A", *statements, types=types, schema=schema)

    def breaks():
        validator = Validator(vocabulary(), dimensions())
        return {(r.id, *b[:3]) for r in records.values() for b in validator.breaks(r, records)}

    def make():
        CHANGES[change]()
        revision.touch()
        return breaks()

    load(*map(record, IDS))
    records = storage.load(IDS)
    before = breaks()
    after, impact = rehearse(make)
    assert impact.records == len({found[0] for found in after - before}) > 0
    assert breaks() == before
