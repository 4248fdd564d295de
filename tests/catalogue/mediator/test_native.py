"""CRM as other people write it, and as they will read ours."""

import pytest
from rdflib import RDF, URIRef

from catalogue.files.importing import import_files
from tests.catalogue.files.bringing import counts, written
from tests.catalogue.mediator.examples import (
    BASE,
    CRM,
    PREFIXES,
    collection,
    export,
    graph_of,
    held,
    import_text,
    imported,
)
from tests.making import entry, load, say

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


def test_a_museum_named_as_provenance_does_not_become_an_event():
    load(
        collection("c", "Coins", say("dcterms:provenance", record="museum")),
        entry("museum", "Museum", types=["foaf:Organization"]),
    )
    turtle = export()[0]
    assert (URIRef(f"{BASE}/id/museum"), RDF.type, CRM.E10_Transfer_of_Custody) not in graph_of(
        turtle
    )
    assert not import_text(turtle).warnings
    back = imported()
    assert back.keys() == {"c", "museum"}
    assert back["c"].values("dcterms:provenance") == [back["museum"].id]


def test_a_settled_date_gives_its_bounds_and_other_qualifiers_are_reported():
    qualifiers = {"reads_as": "1985-04-12", "provider": "Town hall"}
    load(collection("c", "Coins", say("dcterms:created", "12/04/1985", qualifiers=qualifiers)))
    turtle, notes = export()
    assert '"1985-04-12T00:00:00"' in turtle
    assert notes == ["These qualifiers of statements are left out: provider (1)."]


def test_a_folder_of_files_that_each_repeat_the_owner_imports_whole():
    for name in ("jug", "cup"):
        file = written(
            f"objects/{name}.ttl",
            f"""{PREFIXES} :museum a crm:E74_Group ; rdfs:label "Museum" .
            :{name} a crm:E22_Human-Made_Object ; crm:P52_has_current_owner :museum .""",
        )
    assert counts(import_files([file.parent])) == {"created": 3}
    owners = [held(r, "crm:P52_has_current_owner") for r in imported("objects").values()]
    assert owners.count({"Museum": "[]"}) == 2


def test_one_can_ask_who_carried_out_a_destruction(client):
    import_text(
        f"""{PREFIXES} :c a crm:E78_Collection ; rdfs:label "Letters" .
        :fire a crm:E6_Destruction ; crm:P13_destroyed :c ;
          crm:P14_carried_out_by [ rdfs:label "The executor" ] ;
          crm:P4_has_time-span [ rdfs:label "1824" ] ."""
    )
    asked = {"path": "E78-P13-E6-P14-E39", "q": "executor", "at.t": "1820"}
    assert [r["title"] for r in client.get("/api/mediate/", asked).json()["results"]] == ["Letters"]
