import pytest

from catalogue.editing import saving
from catalogue.editing.validation import Invalid
from schemas import revision
from schemas.models import SchemaAttribute
from tests.making import entry, load, record, say


def test_a_link_has_to_be_to_a_concept_of_the_profiles_thesaurus(db):
    subject = SchemaAttribute.objects.filter(
        schema__name="DCTerms", attribute__name="dcterms:subject"
    )
    assert subject.update(concept_scheme="crafts") == 1
    revision.touch()
    load(
        entry("crafts", "Crafts"),
        entry("weaving", "Weaving", say("skos:inScheme", record="crafts")),
        entry("pottery", "Pottery", say("skos:topConceptOf", record="crafts")),
        entry("owls", "Owls", say("skos:inScheme", record="birds")),
    )

    def about(*concepts):
        links = (say("dcterms:subject", record=concept) for concept in concepts)
        return record("rug", "Rug", say("dcterms:subject", "Text"), *links, schema="DCTerms")

    fresh = record("dyeing", "Dyeing", say("skos:inScheme", record="crafts"))
    saving.save(about("weaving", "pottery", "dyeing", "still-to-come"), along=[fresh])
    with pytest.raises(Invalid, match="“owls” is outside the range of dcterms:subject"):
        saving.save(about("owls"))
