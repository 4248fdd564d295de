import io
import zipfile

import pytest
from lxml import html

from catalogue.editing.saving import delete
from portal.pages import media
from tests.catalogue.files.bringing import bring, counts, exported, stored
from tests.catalogue.formats.edm.files import (
    LIBRARY,
    MUSEUM,
    OBJECT,
    answer,
    described,
    edm,
    facet,
    titles,
)
from tests.making import entry, load, say
from tests.repository import item, page, serving

pytestmark = pytest.mark.django_db

PLACE = """<edm:Place rdf:about="#york"><skos:prefLabel>York</skos:prefLabel>
    <wgs:lat>53.9</wgs:lat></edm:Place>"""
HOURS = edm(
    described(
        "Minster",
        """<dc:title>
             Book of
             hours </dc:title><dc:creator/><dc:subject rdf:resource=""/>
        <dc:type>manuscript</dc:type><edm:type>IMAGE</edm:type>
        <dcterms:spatial rdf:resource="#york"/><dcterms:created rdf:resource="#when"/>""",
        """<edm:isShownBy rdf:resource=" http://example.org/scan?id=1"/>
        <edm:isShownAt rdf:resource="http://example.org/page"/>
        <edm:object rdf:resource=" http://example.org/small.png "/>""",
        about="/9/hours",
    ),
    PLACE,
    """<edm:TimeSpan rdf:about="#when"><skos:prefLabel>1450</skos:prefLabel></edm:TimeSpan>
    <edm:WebResource rdf:about="http://example.org/scan?id=1"><dc:creator>Scanner</dc:creator>
      <ebucore:hasMimeType>image/jpeg</ebucore:hasMimeType></edm:WebResource>
    <ore:Proxy rdf:about="/proxy/europeana"><edm:europeanaProxy>true</edm:europeanaProxy>
      <ore:proxyFor rdf:resource="/9/hours"/><edm:year>1450</edm:year><edm:type>IMAGE</edm:type>
    </ore:Proxy>
    <edm:EuropeanaAggregation rdf:about="/aggregation/europeana"><dc:creator>Europeana</dc:creator>
      <edm:aggregatedCHO rdf:resource="/9/hours"/><dcterms:created>2019</dcterms:created>
    </edm:EuropeanaAggregation>""",
)


def comparison(client, record_id):
    table = html.fromstring(client.get(f"/records/{record_id}/").text).find_class("providers")
    rows = table[0].iter("tr") if table else ()
    cells = "th | td/ul | td[not(ul)]"
    return [[" ".join(cell.text_content().split()) for cell in row.xpath(cells)] for row in rows]


def test_an_object_with_all_its_parts_is_one_result():
    report = bring(HOURS, "hours.xml", strict=True)
    assert report.warnings == []
    assert titles() == titles("q=york") == titles("q=minster") == ["Book of hours"]
    assert titles("kind=text&media=image/jpeg&from=1450&to=1450") == ["Book of hours"]
    assert titles("from=2019") == titles("q.dc:creator=europeana") == titles("kind=image") == []
    records = {record.title: record for record in stored().values()}
    book = records["Book of hours"]
    assert (book.schema, book.values("dc:creator"), book.values("dc:subject")) == ("EDM", [], [])
    assert media.picture(book) == "http://example.org/small.png"
    assert media.document(book) == "http://example.org/page"
    assert [s.attribute for s in book.statements if s.qualifier("provider") == "Europeana"] == [
        "edm:year",
        "ore:isAggregatedBy",
    ]
    assert records["York"].values("wgs84_pos:lat") == ["53.9"]
    assert records["scan?id=1"].values("dc:creator") == ["Scanner"]
    assert counts(bring(HOURS, "hours.xml")) == {"unchanged": report.created}


def zipped(**files):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, text in files.items():
            archive.writestr(f"{name}.xml", text)
    return content.getvalue()


ARRIVALS = {
    "one file": [(edm(LIBRARY, MUSEUM), "both.xml", "")],
    "one archive": [(zipped(a=edm(LIBRARY), b=edm(MUSEUM)), "both.zip", "")],
    "two sources": [(edm(LIBRARY), "a.xml", ""), (edm(MUSEUM), "b.xml", "")],
    "one source twice": [(edm(LIBRARY), "a.xml", "maps"), (edm(MUSEUM), "b.xml", "maps")],
    "a feed": [(page(item("oai:a", edm(LIBRARY)), item("oai:b", edm(MUSEUM))), "feed.xml", "")],
}


@pytest.mark.parametrize("arrival", ARRIVALS)
def test_providers_stand_side_by_side_however_they_arrive(arrival, client):
    for content, name, source in ARRIVALS[arrival]:
        assert bring(content, name, source=source).warnings == []
    assert [answer(q)["count"] for q in ("", "q=cittie", "q=plan", "f.dc:type=map")] == [1] * 4
    assert facet("dc:type") == {"map": 1}
    assert comparison(client, answer()["results"][0]["id"]) == [
        ["Attribute", "Map Library", "City Museum"],
        ["Title They differ", "Cittie", "Plan"],
        ["Date They differ", "1633", "1604"],
        ["Type", "map", "map"],
    ]
    for content, name, source in ARRIVALS[arrival]:
        assert list(counts(bring(content, name, source=source))) == ["unchanged"]


def test_one_description_never_depends_on_another(client):
    bring(edm(LIBRARY), "a.xml")
    bring(edm(MUSEUM), "b.xml")
    load(entry("secret", "Secret", say("ore:proxyFor", uri=OBJECT), public=False))
    first, second = (record["id"] for record in answer("listed=any")["results"])
    assert titles("source=b") == ["Plan"]
    assert "Secret" not in client.get(f"/records/{first}/").text
    delete(first)
    assert titles() == ["Plan"]
    assert comparison(client, second) == []


def test_relative_addresses_of_unrelated_files_are_different_objects():
    for name in "AB":
        bring(edm(described(name, f"<dc:title>{name}</dc:title>", about="1")), f"{name}.xml")
    assert titles() == ["A", "B"]


def test_a_harvest_updates_an_object_and_shares_its_places():
    def sent(name, title):
        says = f'<dc:title>{title}</dc:title><dcterms:spatial rdf:resource="urn:york"/>'
        place = PLACE.replace("#york", "urn:york")
        return item(name, edm(described("P", says, about=f"urn:{name}"), place))

    with serving() as remote:
        assert remote.harvest(page(sent("a", "Old"), sent("b", "Other"))).created == 3
        assert not remote.harvest(page(sent("a", "New"))).failed
    assert titles("q=york&sort=title") == ["New", "Other"]


@pytest.mark.parametrize("syntax", ["turtle", "trig", "edm"])
def test_an_exported_object_is_still_one_result(syntax):
    bring(edm(LIBRARY, MUSEUM), "both.xml")
    assert not bring(exported(syntax), f"again.{syntax}", source="again").failed
    [record] = answer("source=again")["results"]
    assert [s["value"] for s in record["statements"] if s["attribute"] == "dc:date"] == [
        "1633",
        "1604",
    ]


def test_a_concept_that_another_file_brings_changes_no_object():
    about = '<dc:subject rdf:resource="urn:maps"/>'
    concept = (
        '<skos:Concept rdf:about="urn:maps"><skos:prefLabel>Maps</skos:prefLabel></skos:Concept>'
    )
    citing = edm(described("A", about, about="urn:a"))
    bring(citing, "a.xml")
    bring(edm(described("B", about, about="urn:b"), concept), "b.xml")
    assert counts(bring(citing, "a.xml")) == {"unchanged": 1}


def test_xml_that_is_valid_edm_but_not_rdf_loses_no_value():
    says = """<dc:title edm:wasGeneratedBy="Person">Map\x0bone</dc:title>
        <dc:creator rdf:resource="urn:ryther">Ryther</dc:creator>"""
    other = described("P", "<dc:title>Two</dc:title>", about="urn:b")
    report = bring(f'<all xml:lang="nl">{edm(described("P", says))}{edm(other)}</all>', "a.xml")
    first, second = stored().values()
    assert (first.title, first.title_language, second.title) == ("Map one", "nl", "Two")
    assert first.values("dc:creator") == ["Ryther", "urn:ryther"]
    assert "edm:wasGeneratedBy" in report.warnings[-1]


def test_results_follow_each_edit_that_ties_or_parts_two_records():
    def describing(record_id, address):
        load(entry(record_id, record_id, say("ore:proxyFor", uri=address)))
        return titles()

    assert describing("a", "urn:1") == ["a"]
    assert describing("b", "urn:2") == ["a", "b"]
    assert describing("c", "urn:2") == ["a", "b"]
    assert describing("b", "urn:1") == ["a", "c"]
    assert describing("a", "urn:3") == ["a", "b", "c"]
