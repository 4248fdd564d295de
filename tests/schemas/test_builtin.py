import pytest
from django.utils import translation

from schemas import revision
from schemas.builtin import install_builtin
from schemas.models import Attribute, MetadataSchema
from schemas.vocabulary import vocabulary
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db

UNIT = "bsrgils:InformationResource."


def test_dublin_core_and_its_refinements():
    terms = vocabulary()
    assert [len(terms.schemas[name].members) for name in ("DublinCore", "DCTerms")] == [15, 55]
    assert terms.refinement.above("dcterms:replaces") >= {"dcterms:relation", "dc:relation"}
    assert terms.is_a(["dcmitype:StillImage"], ["dcmitype:Image"])


def test_bsr_units_take_their_range_from_their_last_word():
    terms = vocabulary()
    for name in terms.schemas["BSRGILS"].members:
        assert terms.attributes[name].range == [f"bsrgils:{name.rpartition('.')[2]}"]
    attested = {
        "Name": "dc:title",
        "Originator.Name": "dc:creator",
        "Contributor.Name": "dc:contributor",
        "Publication.Date": "dc:date",
        "Language.Code": "dc:language",
        "Description.Text": "dc:description",
    }
    for unit, counterpart in attested.items():
        assert counterpart in terms.refinement.above(UNIT + unit)
    assert f"{UNIT}Publication.Location.Name" in terms.attributes


def test_a_bsr_name_is_text_or_a_link_to_a_person():
    def originated(record_id, **value):
        return entry(record_id, "A", say(f"{UNIT}Originator.Name", **value))

    load(
        entry("salton", "Salton", types=["foaf:Person"]), entry("s", "S", types=["dcmitype:Sound"])
    )
    assert load(originated("a", value="Salton"), originated("b", record="salton")).warnings == []
    assert "range" in load(originated("c", record="s")).warnings[0]


def test_a_new_release_keeps_what_staff_changed():
    Attribute.objects.filter(name="dc:title").update(labels={"en": "Name", "el": "Τίτλος"})
    MetadataSchema.objects.update(builtin_digest="older")
    install_builtin()
    assert vocabulary().label("dc:title") == "Name"
    with translation.override("el"):
        assert vocabulary().label("dc:title") == "Τίτλος"


def test_the_vocabulary_is_read_again_only_after_a_change(django_assert_num_queries):
    first = vocabulary()
    with django_assert_num_queries(1), revision.pinned():
        assert vocabulary() is vocabulary() is first
    title = Attribute.objects.get(name="dc:title")
    title.refines.add(Attribute.objects.get(name="rdfs:label"))
    assert "rdfs:label" in vocabulary().refinement.above("dcterms:alternative")
