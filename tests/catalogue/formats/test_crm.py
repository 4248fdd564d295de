"""Data both ways: records to CRM and back, and native CRM data."""

import pytest
import rdflib
from rdflib import RDF, RDFS

from catalogue.formats import formats
from catalogue.formats.base import Writing
from catalogue.reading import read, stream
from catalogue.reduction import EVERYTHING
from portal.demo import load_demo
from schemas.vocabulary import vocabulary
from tests.catalogue.mediator.examples import (
    BASE,
    CRM,
    FULL,
    PREFIXES,
    TABLE_III,
    collection,
    export,
    graph_of,
    held,
    import_text,
    imported,
    said,
    without_marks,
)
from tests.making import PUBLIC_EVERYWHERE, entry, load, say

pytestmark = pytest.mark.django_db

NATIVE = f"""{PREFIXES}
:songs a crm:E78_Collection ;
  crm:P102_has_title :title ;
  crm:P47_is_identified_by [ a crm:E42_Object_Identifier ; rdfs:label "S.1" ] ;
  crm:P57_has_number_of_parts 40 ;
  crm:P109_has_current_or_former_curator :ann ;
  crm:P2_has_type <http://vocab.getty.edu/aat/300025976> ;
  crm:P62_depicts [ rdfs:label "A dance" ] .
:title a crm:E35_Title ; crm:P190_has_symbolic_content "Songs"@en ;
  crm:P139_has_alternative_form [ rdfs:label "Lieder"@de ] .
:ann a crm:E21_Person ; crm:P131_is_identified_by [ a crm:E82_Actor_Appellation ; rdfs:label "Ann" ] .
:curation crm:P147_curated :songs ; a crm:E87_Curation_Activity ;
  crm:P4_has_time-span [ crm:P82a_begin_of_the_begin "1950-01-01" ; crm:P82b_end_of_the_end "1960-12-31" ] .
<https://museum.example.org/object/7> a crm:E22_Man-Made_Object ; crm:P46i_forms_part_of :songs .
"""  # noqa: E501


def assert_fits_the_crm(turtle):
    graph, terms = graph_of(turtle), vocabulary()

    def names(iris):
        return [f"crm:{iri.removeprefix(str(CRM))}" for iri in iris]

    for subject, predicate, value in (triple for triple in graph if triple[1] in CRM):
        attribute = terms.attributes[names([predicate])[0]]
        assert terms.is_a(names(graph.objects(subject, RDF.type)), attribute.domain), predicate
        classes = names(graph.objects(value, RDF.type))
        classes = ["rdfs:Literal"] if isinstance(value, rdflib.Literal) else classes
        assert terms.is_a(classes, attribute.range), predicate


def test_all_29_properties_come_back_unchanged():
    load(FULL)
    turtle, notes = export()
    assert (notes, import_text(turtle).warnings) == ([], [])
    [back] = imported().values()
    assert (back.key, back.schema, back.types) == ("full", "DCCAP", ["dcmitype:Collection"])
    assert len(back.statements) == 29
    assert said(back) == said(read("full", EVERYTHING))


def test_the_crm_triples_alone_carry_them():
    load(FULL)
    import_text(without_marks(export()[0]), schema="DCCAP")
    [back] = imported().values()
    assert said(back) == said(read("full", EVERYTHING))


def test_the_graph_fits_the_crm_and_has_one_curation_activity():
    load(FULL)
    turtle = export()[0]
    assert_fits_the_crm(turtle)
    graph = graph_of(turtle)
    [curation] = graph.subjects(RDF.type, CRM.E87_Curation_Activity)
    codes = {p.removeprefix(str(CRM)).partition("_")[0] for p in graph.predicates(curation)}
    assert codes >= {"P1", "P4", "P14", "P15", "P17", "P33", "P70i", "P147"}


def test_repeats_languages_uris_and_links_come_back_in_every_property():
    def values(name):
        yield say(name, f"ένα {name}", language="el")
        yield say(name, f'two\n"{name}" <b>\\', datatype="xsd:token")
        if name not in ("dcterms:abstract", "dcterms:alternative"):
            yield say(name, uri=f"https://example.org/{name}")
            yield say(name, record="choir")

    statements = [statement for name in TABLE_III for statement in values(name)]
    choir = entry("choir", "The choir", say("dc:type", "singers"))
    load(collection("all", None, *statements), choir)
    turtle = export()[0]
    assert_fits_the_crm(turtle)
    import_text(turtle)
    assert said(imported()["all"]) == said(read("all", EVERYTHING))


def test_parts_do_not_bleed_into_the_items_of_their_whole():
    load(
        collection(
            "whole",
            "Whole",
            *(say("dcterms:hasPart", record=part) for part in ("series", "spoon")),
            say("dc:subject", record="guild"),
        ),
        collection("series", "Series", say("dc:type", "series")),
        entry("spoon", "Spoon", say("dc:type", "cutlery"), types=["dcmitype:PhysicalObject"]),
        entry("guild", "Guild", types=["foaf:Organization"]),
    )
    turtle = export()[0]
    spoon = rdflib.URIRef(f"{BASE}/id/spoon")
    assert (spoon, RDF.type, CRM.E78_Curated_Holding) not in graph_of(turtle)
    import_text(turtle)
    assert {k: said(r) for k, r in imported().items()} == {
        k: said(r) for k, r in imported("test").items()
    }


@pytest.mark.parametrize("schema", ["DublinCore", "Folklore", "ISADG", "RSLP"])
def test_every_attribute_of_the_other_schemas_comes_back(schema):
    names = vocabulary().schemas[schema].members
    load(entry("one", None, *(say(name, f"a {name}") for name in names), schema=schema))
    turtle = export()[0]
    assert_fits_the_crm(turtle)
    import_text(turtle)
    assert said(imported()["one"]) == said(read("one", EVERYTHING))


def test_what_the_crm_cannot_say_is_reported():
    load(
        collection(
            "c",
            "C",
            say("dc:language", "Greek"),
            say("dc:creator", "Ann", role="donor"),
            say("dcterms:extent", "9 boxes", context="[t in {2001..now}]"),
            say("dcterms:license", "CC0"),
        )
    )
    turtle, notes = export()
    assert [note.split(": ")[1].split(" ")[0] for note in notes] == [
        *("dc:language", "dcterms:license", "dc:creator", "dcterms:extent")
    ]
    import_text(turtle)
    assert imported()["c"].values("dc:language") == ["Greek"]
    assert not imported()["c"].values("dcterms:isReferencedBy")


def test_private_material_stays_out_or_stays_private():
    secret = say("dcterms:provenance", "Donor's address", public=False)
    load(collection("c", "C", secret, say("dcterms:hasPart", record="p")))
    load(collection("p", "Unannounced", public=False))
    assert not {"Donor", "Unannounced"} & set(export()[0].replace("'", '"').split('"'))
    turtle, notes = export(EVERYTHING)
    assert "dcterms:provenance" in notes[0]
    import_text(turtle)
    assert not imported()["p"].public


def test_native_data_gets_titles_and_lists_only_its_things():
    report = import_text(NATIVE)
    records = imported().values()
    assert {r.title for r in records if r.listed} == {"Songs", "Ann", "Human-Made Object 7"}
    assert {r.schema for r in records} == {"CRM"}
    songs = imported()["https://museum.example.org/songs"]
    assert songs.types == ["crm:E78_Curated_Holding"]
    assert held(songs, "crm:P1_is_identified_by") == {"S.1": "[]"}
    assert held(songs, "crm:P147i_was_curated_by") == {"Curation Activity, 1950/1960": "[]"}
    assert any("E78_Collection was read as crm:E78_Curated_Holding" in w for w in report.warnings)
    again = import_text(NATIVE)
    assert (again.created, again.updated) == (0, 0)


def test_native_data_survives_its_own_export():
    import_text(NATIVE, "test")
    turtle = export()[0]
    assert_fits_the_crm(turtle)
    import_text(turtle)

    def things(source):
        found = (r for r in imported(source).values() if r.listed)
        return {r.iri: {(s.attribute, r.label(s)) for s in r.statements} for r in found}

    assert things("back") == things("test")


def test_native_data_as_dccap_reports_and_keeps_paths_with_no_equivalent():
    report = import_text(NATIVE, schema="DCCAP")
    songs = imported()["https://museum.example.org/songs"]
    assert {(s.attribute, songs.label(s)) for s in songs.statements} == {
        ("dc:title", "Songs"),
        ("dcterms:alternative", "Lieder"),
        ("dc:identifier", "S.1"),
        ("dcterms:extent", "40"),
        ("dc:creator", "Ann"),
        ("dc:type", "http://vocab.getty.edu/aat/300025976"),
        ("dcterms:created", "1950/1960"),
        ("crm:P62_depicts", "A dance"),
    }
    assert report.unmapped["E78-P62-E1"] == 1
    assert any("E78-P62-E1 has no DCCAP equivalent" in warning for warning in report.warnings)


def test_nodes_that_no_thing_leads_to_are_kept_and_cycles_end():
    chain = "".join(
        f":p{n} crm:P89_falls_within :p{(n + 1) % 9} ; rdfs:label 'P{n}' ." for n in range(9)
    )
    import_text(
        f"""{PREFIXES} {chain} :war a crm:E5_Event ; rdfs:label "War" .
        :vase a crm:E22_Human-Made_Object ; crm:P53_has_former_or_current_location :p0 ."""
    )
    records = imported().values()
    assert len(records) == 11
    assert {r.title for r in records if r.listed} == {"Human-Made Object vase", "War"}
    assert all(record.linked_ids() == record.links.keys() for record in records)


def test_other_syntaxes_and_the_erlangen_namespace():
    xml = graph_of(NATIVE.replace(str(CRM), "http://erlangen-crm.org/current/")).serialize(
        format="xml"
    )
    import_text(xml, ending="rdf")
    assert imported()["https://museum.example.org/songs"].types == ["crm:E78_Curated_Holding"]


def test_rdf_that_only_mentions_the_crm_goes_to_the_general_reader():
    dc = "<http://purl.org/dc/elements/1.1/"
    import_text(f"{PREFIXES} :a {dc}title> 'A' ; {dc}date> '1900' ; crm:P3_has_note 'n' .")
    assert [record.schema for record in imported().values()] == ["DublinCore"]


def test_the_lossless_export_of_native_records_is_read_losslessly():
    secret = say("crm:P3_has_note", "secret", public=False, context="[v = 1700]")
    notes = [say("crm:P3_has_note", f"note {n}") for n in range(200)]
    load(entry("n", None, secret, *notes, schema="CRM", types=["crm:E22_Human-Made_Object"]))
    trig = b"".join(formats()["trig"].write(stream(EVERYTHING), Writing(BASE, private=True)))
    import_text(trig.decode(), ending="trig")
    assert imported()["n"].statements == read("n", EVERYTHING).statements


def test_a_label_is_not_invented_for_an_untitled_record():
    load(entry("untitled", None, say("dc:type", "map")))
    assert not set(graph_of(export()[0]).objects(rdflib.URIRef(f"{BASE}/id/untitled"), RDFS.label))


def test_a_type_that_lists_its_instances_is_one_small_record():
    things = "".join(
        f":o{n} a crm:E22_Human-Made_Object ; crm:P2_has_type :t . :t crm:P2i_is_type_of :o{n} ."
        for n in range(5)
    )
    import_text(f"{PREFIXES} :t rdfs:label 'Vase' . {things}")
    records = imported()
    assert len(records.pop("https://museum.example.org/t").statements) == 1
    assert [held(r, "crm:P2_has_type") for r in records.values()] == [{"Vase": "[]"}] * 5


def test_text_under_a_property_beyond_the_built_in_ones_stays_text():
    import_text(
        f"{PREFIXES} :a a crm:E53_Place ; crm:P168_place_is_defined_by 'POINT(1 2)' .", "test"
    )
    assert 'crm:P168_place_is_defined_by "POINT(1 2)"' in export()[0]


def test_the_whole_demo_fits_the_crm_and_comes_back():
    load_demo()
    turtle = export(source="")[0]
    assert_fits_the_crm(turtle)
    sent = {r.id: r for r in stream(PUBLIC_EVERYWHERE) if r.listed}
    import_text(turtle)
    back = imported()
    assert {key: back[key].title for key in sent} == {key: r.title for key, r in sent.items()}
    assert {key for key, record in back.items() if record.listed} >= sent.keys()
