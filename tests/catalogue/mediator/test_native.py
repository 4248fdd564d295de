"""CRM as other people write it."""

import pytest

from tests.catalogue.mediator.examples import PREFIXES, export, held, import_text, imported

pytestmark = pytest.mark.django_db

NOTED = f"""{PREFIXES}
:c a crm:E78_Collection ; crm:P102_has_title :title ; crm:P43_has_dimension :size ;
  crm:P104_is_subject_to [ a crm:E30_Right ; crm:P3_has_note "Copyright held" ] .
:title a crm:E35_Title ; crm:P3_has_note "Wax cylinders" .
:size a crm:E54_Dimension ; crm:P90_has_value "120" .
"""
WORDS = {"dc:title": "Wax cylinders", "dc:rights": "Copyright held", "dcterms:extent": "120"}


@pytest.mark.parametrize("attribute", WORDS)
def test_a_node_with_no_label_is_known_by_its_note_or_value(client, attribute):
    import_text(NOTED)
    answer = client.get("/api/mediate/", {"attribute": attribute, "q": WORDS[attribute]}).json()
    [found] = answer["results"]
    assert (found["title"], found["unmapped"]) == ("Wax cylinders", [])
    assert {each["attribute"]: each["value"] for each in found["statements"]} == WORDS


def test_such_words_are_translated_on_import():
    import_text(NOTED, schema="DCCAP")
    [record] = imported().values()
    assert {name: next(iter(held(record, name))) for name in WORDS} == WORDS


def test_supporting_records_come_back_unlisted_and_with_their_addresses():
    owner = '[ a crm:E39_Actor ; rdfs:label "Society" ; crm:P76_has_contact_point "The desk" ]'
    import_text(f"{NOTED} :c crm:P52_has_current_owner {owner} .", "test")
    import_text(export()[0])

    def outline(source):
        return sorted((r.title, r.iri, r.listed) for r in imported(source).values())

    assert outline("back") == outline("test")
    assert [title for title, _, listed in outline("back") if listed] == ["Wax cylinders"]
