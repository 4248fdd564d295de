"""Changes along t as events, and back."""

import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st
from rdflib import RDF, RDFS

from catalogue.contexts import NOW, START, Context, Periods
from catalogue.dates import days
from catalogue.mediator import events
from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.into_crm import GraphMaker
from catalogue.mediator.out_of_crm import read_graph
from catalogue.reading import read
from catalogue.records import RecordData, StatementData
from catalogue.reduction import EVERYTHING
from tests.catalogue.formats.test_crm import assert_fits_the_crm
from tests.catalogue.mediator.examples import (
    BASE,
    CRM,
    MOVED,
    PREFIXES,
    collection,
    export,
    graph_of,
    held,
    import_text,
    imported,
    said,
    without_marks,
)
from tests.making import entry, load, say, view

pytestmark = pytest.mark.django_db

LOCATION = "crm:P53_has_former_or_current_location"


def story(turtle, entity):
    """Each event of a class: its date, and by property the labels of what it names."""
    graph, found = graph_of(turtle), {}
    for event in graph.subjects(RDF.type, CRM[entity]):
        arcs = {
            p.removeprefix(str(CRM)).partition("_")[0]: str(graph.value(o, RDFS.label))
            for p, o in graph.predicate_objects(event)
            if p in CRM
        }
        found[arcs.pop("P4")] = arcs
    return found


def test_the_folklore_collection_moves_in_1999():
    load(MOVED)
    turtle, notes = export()
    assert not notes
    assert_fits_the_crm(turtle)
    assert story(turtle, "E9_Move") == {
        "1999": {
            "P25": "Folklore collection",
            "P27": "Museum of University",
            "P26": "Library of Folklore Department",
        }
    }
    assert '"1999-01-01T00:00:00"^^xsd:dateTime' in turtle
    assert not import_text(turtle).warnings
    assert said(imported()["folklore"]) == said(read("folklore", EVERYTHING))

    import_text(without_marks(turtle), "native")
    [native] = imported("native").values()
    assert held(native, LOCATION) == held(read("folklore", EVERYTHING), "folklore:location")
    assert read(native.id, view(t=1998)).values(LOCATION) == ["Museum of University"]


def test_an_export_of_one_world_has_no_events():
    load(MOVED)
    turtle = export(view(t=1990))[0]
    assert "Museum of University" in turtle
    assert "E9_Move" not in turtle
    assert "Library" not in turtle


def test_owner_keeper_parts_and_the_end():
    load(
        collection(
            "c",
            "C",
            say("rslp:owner", "Ann", context="[t in {start..1979}]"),
            say("rslp:owner", "Bob", context="[t in {1980..now}]"),
            say("rslp:administrator", "Town", context="[t in {start..1985-05}]"),
            say("rslp:administrator", "County", context="[t in {1985-06..now}]"),
            say("rslp:custodialHistory", "Found in a loft."),
            say("cld:isAccessedVia", "The reading room"),
            say("dcterms:hasPart", record="maps", context="[t in {1970..1989}]"),
            schema="RSLP",
            context="[t in {1950..2004}]",
        ),
        collection("maps", "Maps", say("dcterms:isPartOf", record="c", context="[t = 1975]")),
    )
    turtle, notes = export()
    assert not notes
    assert_fits_the_crm(turtle)
    assert story(turtle, "E8_Acquisition") == {"1980": {"P24": "C", "P23": "Ann", "P22": "Bob"}}
    assert story(turtle, "E80_Part_Removal")["1990"] == {"P112": "C", "P113": "Maps"}
    assert story(turtle, "E79_Part_Addition")["1970"] == {"P110": "C", "P111": "Maps"}
    assert story(turtle, "E6_Destruction") == {"2005": {"P13": "C"}}
    graph, thing = graph_of(turtle), rdflib.URIRef(f"{BASE}/id/c")
    [transfer] = graph.subjects(CRM.P29_custody_received_by)
    assert str(graph.value(transfer, RDFS.label)) == "Transfer of Custody, 1985-06"
    owners = graph.objects(thing, CRM.P52_has_current_owner)
    assert [str(graph.value(owner, RDFS.label)) for owner in owners] == ["Bob"]

    assert not import_text(turtle).warnings
    for key, back in imported().items():
        sent = read(key, EVERYTHING)
        assert said(back) == said(sent)
        assert back.context == sent.context


MOVES = f"""{PREFIXES}
:bell a crm:E22_Human-Made_Object ; rdfs:label "Bell" .
:tower rdfs:label "Tower" . :yard rdfs:label "Yard" . :hall rdfs:label "Hall" .
:second crm:P25_moved :bell ; crm:P26_moved_to :hall ; a crm:E9_Move ;
  crm:P14_carried_out_by [ rdfs:label "Carter" ] ;
  crm:P4_has_time-span [ crm:P82a_begin_of_the_begin "1950-03-01T00:00:00Z"^^xsd:dateTime ] .
:first crm:P25_moved :bell ; crm:P27_moved_from :tower ; crm:P26_moved_to :yard ; a crm:E9_Move ;
  crm:P4_has_time-span [ crm:P82_at_some_time_within "c. 1900" ] .
:fire a crm:E6_Destruction ; crm:P13_destroyed :bell ; crm:P4_has_time-span [ rdfs:label "1970" ] .
"""


def test_other_peoples_events_become_contexts_and_keep_what_else_they_say():
    import_text(MOVES, "test")
    records = imported("test")
    bell = records["https://museum.example.org/bell"]
    assert bell.context.text == "[t in {start..1969}]"
    assert held(bell, LOCATION) == {
        "Tower": "[t in {start..1899}]",
        "Yard": "[t in {1900..1950-02}]",
        "Hall": "[t in {1950-03..now}]",
    }
    move = records["https://museum.example.org/second"]
    assert (move.listed, move.values("crm:P14_carried_out_by")) == (False, ["Carter"])
    assert "https://museum.example.org/first" not in records
    turtle = export()[0]
    assert len(set(graph_of(turtle).subjects(RDF.type, CRM.E9_Move))) == 2
    assert "Carter" in turtle
    assert story(turtle, "E6_Destruction").keys() == {"1970"}
    assert "Left the catalogue" not in turtle


def test_an_object_that_leaves_is_not_destroyed_unless_its_record_says_so():
    fields = {"types": ["dcmitype:PhysicalObject"], "context": "[t in {1950..2004}]"}
    fire = say("crm:P13i_was_destroyed_by", "Fire")
    load(entry("sold", "Sold", **fields), entry("burnt", "Burnt", fire, **fields))
    turtle = export()[0]
    assert_fits_the_crm(turtle)
    assert story(turtle, "E6_Destruction") == {"2005": {"P13": "Burnt"}}
    assert not story(turtle, "E63_Beginning_of_Existence")
    assert story(turtle, "E5_Event")["2005"] == {"P12": "Sold", "P2": "Left the catalogue"}

    import_text(turtle)
    back = imported()
    assert {back[key].context.text for key in ("sold", "burnt")} == {fields["context"]}
    assert said(back["sold"]) == said(read("sold", EVERYTHING))
    assert held(back["burnt"], "crm:P13i_was_destroyed_by") == {"Fire": "[]"}


def test_an_undated_acquisition_gives_the_owner_without_a_context():
    import_text(
        f"""{PREFIXES} :c a crm:E78_Curated_Holding ; crm:P24i_changed_ownership_through
            [ crm:P22_transferred_title_to [ rdfs:label "Ann" ] ] .""",
        schema="DCCAP",
    )
    assert held(imported()["https://museum.example.org/c"], "marcrel:OWN") == {"Ann": "[]"}


BOUNDS = [START, *(days.day_number(*day) for day in [(-300,), (1990,), (1990, 6), (2001, 2, 3)])]
PERIODS = (
    st.lists(st.booleans(), min_size=len(BOUNDS), max_size=len(BOUNDS))
    .filter(any)
    .map(
        lambda chosen: Periods.of(
            (first, after - 1)
            for first, after, held in zip(BOUNDS, [*BOUNDS[1:], NOW + 1], chosen, strict=True)
            if held
        )
    )
)
ATTRIBUTES = ["rslp:hasLocation", "rslp:owner", "rslp:administrator", "dcterms:hasPart"]


def test_any_history_comes_back_with_its_gaps_returns_and_overlaps():
    known = crosswalks()

    @settings(max_examples=100)
    @given(st.dictionaries(st.tuples(st.sampled_from(ATTRIBUTES), st.sampled_from("abc")), PERIODS))
    def check(history):
        sent = [StatementData(*key, context=Context({"t": t})) for key, t in history.items()]
        graph = GraphMaker(known).graph(RecordData(sent, "c", "RSLP"))
        events.narrate(graph, Context({}), known.crm)
        assert not any(edge.context for edge in graph.edges)
        events.absorb(graph, known.crm)
        back = read_graph(graph, known["RSLP"], known)
        assert (set(back.statements), back.leftovers) == (set(sent), [])

    check()
