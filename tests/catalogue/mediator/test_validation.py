import pytest

from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.models import StoredCrosswalk
from catalogue.mediator.validation import AMBIGUOUS, ASYMMETRIC, NO_PATH, store, validate
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary
from tests.catalogue.mediator.examples import TABLE_III

pytestmark = pytest.mark.django_db


def text(*paths, head="schema: DCTerms\nclass: E78"):
    return f"{head}\npaths:\n" + "".join(f"  {path}\n" for path in paths)


def test_the_built_in_crosswalks_meet_both_criteria():
    known = crosswalks()
    assert {"DCCAP", "DublinCore", "Folklore", "ISADG", "RSLP"} <= known.given.keys()
    for given in known.given.values():
        verdict = validate(given, known)
        assert (verdict.symmetric, verdict.unambiguous) == (True, True), verdict.findings


def test_dccap_maps_all_of_table_one_but_language():
    known = crosswalks()
    verdict = validate(known.given["DCCAP"], known)
    assert set(vocabulary().schemas["DCCAP"].members) == {*TABLE_III, "dc:language"}
    assert {route.attribute for route in known["DCCAP"].own_routes} == set(TABLE_III)
    assert verdict.mapped == 29
    assert [finding.attribute for finding in verdict.of_kind(NO_PATH)] == ["dc:language"]


def test_one_path_for_two_attributes_is_stored_with_a_warning():
    verdict = store(text("dcterms:rights: E78-P104-E30", "dcterms:accessRights: E78-P104-E30"))
    assert (verdict.valid, verdict.symmetric, verdict.unambiguous) == (True, False, False)
    assert "take the union" in verdict.of_kind(AMBIGUOUS)[0].message
    assert "DCTerms" in crosswalks().by_schema


def test_asymmetry_is_found_where_the_paths_differ():
    # An owner is always an actor, so the first path's values come back by the second.
    verdict = store(text("dcterms:mediator: E78-P52-E77", "dcterms:rightsHolder: E78-P52-E39"))
    assert verdict.unambiguous
    assert list(map(str, verdict.of_kind(ASYMMETRIC))) == [
        "dcterms:mediator: Its value comes back as dcterms:rightsHolder from the CRM."
    ]


def test_errors_stop_a_crosswalk_from_being_stored():
    title = "dc:title: E78-P102-E35"
    refusals = {
        text("dcterms:created: E78-P4-E52"): "dcterms:created: Step 1: the domain of P4",
        text("dc:nothing: E78-P2-E55"): "no such attribute",
        text("dc:title: E21-P1-E41"): "does not start from",
        text(title + "{x}", "dc:type: E78-P2-E55{x}"): "different kind of node in dc:title",
        text(title, head="schema: Nothing"): "no schema “Nothing”",
        text(title, head="schema: DCTerms\nextends: Nothing"): "no crosswalk “Nothing”",
        text(title, head="schema: DublinCore\nextends: RSLP"): "DublinCore → RSLP → DCCAP → Dub",
    }
    for refused, reason in refusals.items():
        with pytest.raises(BadInput, match=reason):
            store(refused)
    assert not StoredCrosswalk.objects.exists()


def test_a_stored_crosswalk_replaces_the_built_in_one_until_it_is_deleted():
    store(text("dc:title: E78-P1-E41", head="schema: RSLP"))
    assert [str(route.path) for route in crosswalks()["RSLP"].routes] == ["E78-P1-E41"]
    StoredCrosswalk.objects.all().delete()
    assert len(crosswalks()["RSLP"].own_routes) > 20


def test_a_stored_crosswalk_that_no_longer_reads_leaves_the_rest_working():
    StoredCrosswalk.objects.create(
        schema="RSLP", text=text("dc:title: E78-P999", head="schema: RSLP")
    )
    assert len(crosswalks()["RSLP"].own_routes) > 20
