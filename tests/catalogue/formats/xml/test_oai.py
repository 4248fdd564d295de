import pytest

from catalogue import storage
from catalogue.files.importing import import_files
from catalogue.records import RECORD
from schemas.errors import BadInput
from tests.catalogue.formats.xml.reading import read, said
from tests.repository import dc, envelope, error, gone, item, page

pytestmark = pytest.mark.django_db

RDF = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"
  xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:skos="http://www.w3.org/2004/02/skos/core#">
  <skos:Concept rdf:about="http://example.org/wood"><skos:prefLabel>Wood</skos:prefLabel>
  </skos:Concept><rdf:Description rdf:about="http://example.org/{0}"><dc:title>{0}</dc:title>
  <dc:subject rdf:resource="http://example.org/wood"/></rdf:Description></rdf:RDF>"""


def test_a_later_page_changes_and_deletes_what_an_earlier_one_said(tmp_path):
    (folder := tmp_path / "pages").mkdir()
    (folder / "2.xml").write_text(page(dc("a", "Old"), dc("b"), dc("c"), token="next"))
    (folder / "10.xml").write_text(page(dc("a", "New"), gone("b")))
    assert not import_files([folder]).failed
    stored = storage.load(["oai:x:a", "oai:x:b", "oai:x:c"])
    assert [r.values("dc:title") for r in stored.values()] == [["New"], ["c"]]
    original = storage.load_original("oai:x:a")
    assert b"<dc:title>New</dc:title>" in original.content
    assert original.provenance["repository"] == "http://example.org/oai"


def test_each_payload_goes_to_its_reader():
    records, report = read(
        page(
            item("mods", "<mods><titleInfo><title>M</title></titleInfo></mods>"),
            item("own", "<thing><title>T</title><colour><name>Red</name></colour></thing>"),
            item("empty", ""),
            item("ead", "<ead><archdesc><dsc><c><did/></c></dsc></archdesc></ead>"),
            item("r1", RDF.format("r1")),
            item("r2", RDF.format("r2")),
        ),
        expect="oai",
    )
    mods, own, aid, component, first, concept, second = records
    assert (mods.key, said(mods)) == ("oai:x:mods", {"dcterms:title": ["M"]})
    assert said(own) == {"dc:title": ["T"], "src:colour.name": ["Red"]}
    assert (aid.key, component.values("dcterms:isPartOf")) == ("oai:x:ead", ["oai:x:ead"])
    assert (first.key, first.iri, second.key) == ("oai:x:r1", "http://example.org/r1", "oai:x:r2")
    assert (concept.key, RECORD) in [(s.value, s.kind) for s in second.statements]
    assert report.failed == 1
    assert "oai:x:empty has no metadata" in report.first_failure


def test_no_records_match_is_an_empty_success():
    records, report = read(error("noRecordsMatch"))
    assert (records, report.failed) == ([], 0)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (error("badResumptionToken"), "the OAI-PMH error badResumptionToken: Sorry"),
        (envelope("<ListSets/>"), "ListSets response, which holds no metadata"),
    ],
)
def test_other_responses_are_refused_for_what_they_are(text, cause):
    with pytest.raises(BadInput, match=cause):
        read(text)
