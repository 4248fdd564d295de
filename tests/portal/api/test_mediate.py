"""The mediator over local sources."""

from urllib.parse import urlencode

import pytest

from catalogue.mediator.validation import store
from tests.catalogue.mediator.examples import (
    FULL,
    MOVED,
    PREFIXES,
    TABLE_III,
    collection,
    export,
    import_text,
    without_marks,
    word,
)
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db

NATIVE = f"""{PREFIXES}
:instruments a crm:E78_Curated_Holding ;
  crm:P102_has_title [ crm:P190_has_symbolic_content "Folklore music instruments" ] ;
  crm:P147i_was_curated_by [ crm:P14_carried_out_by :ann ] .
:ann a crm:E21_Person ; crm:P1_is_identified_by [ rdfs:label "Ann Reed" ] .
:drum a crm:E22_Human-Made_Object ; crm:P1_is_identified_by [ rdfs:label "Frame drum" ] ,
  [ a crm:E42_Identifier ; rdfs:label "X9" ] .
:guide a crm:E31_Document ; crm:P102_has_title [ rdfs:label "Handlist" ] ;
  crm:P70_documents :instruments .
"""


@pytest.fixture
def ask(client):
    def asked(*pairs, status=200, client=client, **more):
        response = client.get("/api/mediate/", QUERY_STRING=_query(pairs, more))
        assert response.status_code == status, response.content
        return response.json()

    return asked


def _query(pairs, more):
    return urlencode([*pairs, *((name.replace("at_", "at."), v) for name, v in more.items())])


def titles(answer):
    assert answer["count"] == len(answer["results"])
    return sorted(result["title"] for result in answer["results"])


def values(result, attribute):
    entries = (s for s in result["statements"] if s["attribute"] == attribute)
    return [s.get("value") or s.get("label") or s["uri"] for s in entries]


@pytest.fixture
def sources():
    load(collection("tapes", "Folklore music tapes", say("dc:creator", "Ann Reed")), source="lib")
    papers = [say("isadg:title", "Music and folklore papers"), say("isadg:nameOfCreator", "Bob")]
    papers += [say("isadg:conditionsGoverningAccess", "Closed"), say("isadg:archivistsNote", "x")]
    load(entry("papers", None, *papers, schema="ISADG"), source="archive")
    books = [say("rslp:owner", "The Society"), say("rslp:agentName", "Ann Reed")]
    load(collection("books", "Folklore music books", *books, schema="RSLP"), source="register")
    load(entry("song", "A folklore music sheet", say("dc:creator", "Ann Reed")), source="plain")
    load(collection("other", "Other", say("dcterms:alternative", "Folklore music")), source="lib")
    import_text(NATIVE, "museum")


def test_one_title_search_finds_every_schema_and_answers_in_the_askers(sources, ask):
    answer = ask(attribute="dc:title", q="folklore music")
    assert (answer["path"], answer["schema"], answer["count"]) == ("E78-P102-E35", "DCCAP", 5)
    assert {s["name"]: (s["schema"], s["rewriting"][0][0]) for s in answer["sources"]} == {
        "lib": ("DCCAP", "dc:title"),
        "archive": ("ISADG", "isadg:title"),
        "register": ("RSLP", "dc:title"),
        "plain": ("DublinCore", "dc:title"),
        "museum": ("CRM", "E71-P102-E35"),
    }
    results = {result["source"]: result for result in answer["results"]}
    assert all(values(result, "dc:title") == [result["title"]] for result in results.values())
    assert values(results["archive"], "dcterms:accessRights") == ["Closed"]
    assert results["archive"]["unmapped"] == ["isadg:archivistsNote"]
    assert values(results["register"], "marcrel:OWN") == ["The Society"]
    assert values(results["museum"], "dc:creator") == ["Ann Reed"]


def test_any_schemas_terms_or_a_path_find_the_same(sources, ask):
    expected = titles(ask(attribute="dc:title", q="folklore music"))
    archival = ask(attribute="isadg:title", q="folklore music")
    assert (titles(archival), archival["schema"]) == (expected, "ISADG")
    assert all(values(result, "isadg:title") for result in archival["results"])
    by_path = ask(path="E78(Collection)- P102 has title(is title of)-E35 Title", q="folklore music")
    assert (titles(by_path), by_path["path"]) == (expected, "E78-P102-E35")
    assert all(values(result, "crm:P102_has_title") for result in by_path["results"])
    assert titles(ask(attribute="crm:P102_has_title", q="folklore music")) == expected
    assert titles(ask(attribute="dcterms:alternative", q="folklore music")) == ["Other"]


def test_several_conditions_and_the_union_of_paths(sources, ask):
    pairs = [("path", "E78-P102-E35"), ("q", "music"), ("attribute", "dc:creator"), ("q", "reed")]
    answer = ask(*pairs)
    assert {result["source"] for result in answer["results"]} == {"lib", "plain", "museum"}
    assert answer["notes"] == ["dc:creator has 3 paths. The answer is their union."]
    assert titles(ask(("q.dc:title", "music"), ("q.dc:creator", "reed"))) == titles(answer)
    assert titles(ask(attribute="dc:subject", q="reed")) == ["Folklore music books"]
    assert ask(*pairs[:2], ("attribute", "-"), ("q", "reed"))["count"] == 5
    assert titles(ask(attribute="marcrel:OWN")) == ["Folklore music books"]
    assert titles(ask(attribute="dc:creator", q="-reed")) == ["Music and folklore papers"]


def test_next_links_keep_words_with_their_conditions(sources, ask, client):
    pairs = [("path", "E78-P102-E35"), ("q", "music"), ("attribute", "dc:creator"), ("q", "reed")]
    page, seen = ask(*pairs, page_size=1), []
    while page["next"]:
        seen += page["results"]
        page = client.get(page["next"]).json()
    assert [r["id"] for r in [*seen, *page["results"]]] == [r["id"] for r in ask(*pairs)["results"]]
    assert len(seen) == 2


def test_native_names_identifiers_and_links_that_point_back(sources, ask):
    assert titles(ask(attribute="dc:title", q="drum")) == ["Frame drum"]
    assert titles(ask(attribute="dc:identifier", q="x9")) == ["Frame drum"]
    assert not titles(ask(attribute="dc:title", q="x9"))
    assert not titles(ask(attribute="dc:identifier", q="drum"))
    assert not titles(ask(attribute="dc:title", q="drum", schema="DCCAP"))
    found = ask(attribute="cld:catalogueOrIndex", q="handlist")
    assert titles(found) == ["Folklore music instruments"]


def test_no_attribute_bleeds_into_another_in_dccap_or_in_native_crm(ask):
    load(FULL)
    import_text(without_marks(export()[0]), "native")
    for name in TABLE_III:
        others = " OR ".join(word(other) for other in TABLE_III if other != name)
        found = ask(attribute=name, q=word(name))
        assert sorted(r["source"] for r in found["results"]) == ["native", "test"], name
        assert all(values(r, name) == [f"the {word(name)}"] for r in found["results"]), name
        assert not ask(attribute=name, q=others)["count"], name


def test_it_obeys_the_world(ask):
    load(MOVED)
    import_text(without_marks(export()[0]), "native")
    for asked in ({"attribute": "cld:isLocatedAt"}, {"path": "E78-P25-E9-P26-E53"}):
        assert ask(**asked, q="library")["count"] == 2
        assert ask(**asked, q="museum")["count"] == 0
        assert ask(**asked, q="museum", at_t="any")["count"] == 2
    past = ask(attribute="rslp:hasLocation", q="museum", at_t="1990")["results"]
    assert [values(r, "rslp:hasLocation") for r in past] == [["Museum of University"]] * 2


def test_private_material_answers_only_staff(ask, staff_client):
    activity = {"schema": "CRM", "types": ["crm:E87_Curation_Activity"], "listed": False}
    load(
        collection("a", "A", say("dc:creator", "Hidden", public=False)),
        collection("b", "B", say("dc:creator", "Hidden"), public=False),
        entry("work", None, say("crm:P14_carried_out_by", "Hidden"), public=False, **activity),
        entry(
            "c",
            None,
            say("crm:P102_has_title", "C"),
            say("crm:P147i_was_curated_by", record="work"),
            schema="CRM",
            types=["crm:E78_Curated_Holding"],
        ),
    )
    answer = ask(attribute="dc:creator", q="hidden")
    assert (answer["count"], answer["sources"]) == (0, [])
    assert "Hidden" not in str(ask(attribute="dc:title"))
    assert titles(ask(attribute="dc:creator", q="hidden", client=staff_client)) == ["A", "B", "C"]


def test_language_is_said_to_have_no_path(ask):
    load(entry("p", "Papers", say("isadg:languageOfMaterial", "Greek"), schema="ISADG"))
    answer = ask(attribute="dc:language", q="greek")
    assert (answer["path"], titles(answer)) == (None, ["Papers"])
    assert "dc:language has no CRM path" in answer["notes"][0]


def test_a_new_crosswalk_brings_its_schema_in(ask):
    load(entry("m", "Mask", say("dcterms:rightsHolder", "The Society"), schema="DCTerms"))
    assert not titles(ask(attribute="marcrel:OWN", q="society"))
    store("schema: DCTerms\nextends: DublinCore\npaths:\n  dcterms:rightsHolder: E24-P52-E39")
    [result] = ask(attribute="marcrel:OWN", q="society")["results"]
    assert values(result, "marcrel:OWN") == ["The Society"]


def test_a_bad_parameter_names_itself(ask):
    refused = [
        ("attribute", []),
        ("attribute", [("attribute", "dc:nothing"), ("q", "x")]),
        ("path", [("path", "E78-P4-E52"), ("q", "x")]),
        ("path", [("path", "\x00"), ("q", "x")]),
        ("q", [("attribute", "dc:title"), ("q", "x"), ("q", "y")]),
        ("q", [("q", "x" * 2_001)]),
        ("q", [("q", "x")] * 31),
        ("schema", [("q", "x"), ("schema", "Nothing")]),
        ("remote", [("q", "x"), ("remote", "maybe")]),
        ("page", [("q", "x"), ("page", "501")]),
        ("at.t", [("q", "x"), ("at.t", "soon")]),
    ]
    assert [ask(*pairs, status=400)["parameter"] for _, pairs in refused] == [n for n, _ in refused]


def test_a_record_and_a_crosswalk_as_json(sources, client):
    record = client.get("/api/records/papers/as/RSLP/").json()
    assert values(record, "rslp:accessControl") == ["Closed"]
    assert client.get("/api/records/papers/as/Nothing/").status_code == 404
    crosswalk = client.get("/api/crosswalks/DCCAP/").json()
    assert crosswalk["paths"]["dc:subject"] == ["E78-P147i-E87{curation}-P17-E1"]
    assert crosswalk in client.get("/api/crosswalks/").json()["results"]
