import pytest

from catalogue.files.importing import import_files
from catalogue.reading import read as read_stored
from tests.catalogue.formats.xml.reading import read, said
from tests.making import view

pytestmark = pytest.mark.django_db

AID = """<!DOCTYPE ead PUBLIC "-//EAD//EN" "ead.dtd">
<ead><eadheader><eadid>mill</eadid></eadheader>
<archdesc level="fonds"><did><unittitle>Mill <emph>paper</emph>s</unittitle>
  <origination><persname role="pht">Lee, Ann</persname></origination>
  <langmaterial>Mostly <language>Welsh</language>.</langmaterial></did>
<bioghist><head>History</head><p>Founded.</p><p audience="internal">Bankrupt.</p>
  <chronlist><chronitem><date>1801</date><event>Fire</event></chronitem>
  <chronitem><date>1802</date><event>Rebuilt</event></chronitem></chronlist></bioghist>
<dsc><c01 id="s1" level="series"><did><unittitle>Letters, <unitdate>1820</unitdate></unittitle>
    <container type="box">4</container></did>
  <c02><did><unitdate normal="1821">Year of the flood</unitdate></did></c02>
  <c02 audience="internal"><did><unittitle>Wages</unittitle></did>
    <c03><did><unittitle>Arrears</unittitle></did></c03></c02>
  <c02><did><unittitle>Deeds</unittitle></did><acqinfo audience="internal">Bought</acqinfo></c02>
</c01></dsc>
<controlaccess><controlaccess><subject>Mills</subject></controlaccess></controlaccess>
</archdesc></ead>"""


def test_every_component_is_a_record_in_its_place():
    found, report = read(AID, expect="ead")
    records = {record.key: record for record in found}
    assert {key: (r.values("dcterms:isPartOf"), r.public) for key, r in records.items()} == {
        "mill": ([], True),
        "mill-s1": (["mill"], True),
        "mill-s1.1": (["mill-s1"], True),
        "mill-s1.2": (["mill-s1"], False),
        "mill-s1.2.1": (["mill-s1.2"], False),
        "mill-s1.3": (["mill-s1"], True),
    }
    assert said(records["mill"]) == {
        "isadg:levelOfDescription": ["fonds"],
        "isadg:title": ["Mill papers"],
        "isadg:nameOfCreator": ["Lee, Ann [photographer]"],
        "isadg:languageOfMaterial": ["Mostly Welsh."],
        "isadg:administrativeBiographicalHistory": [
            "Founded.\n\n1801 — Fire\n1802 — Rebuilt",
            "!Bankrupt.",
        ],
        "dc:subject": ["Mills"],
        "src:eadheader.eadid": ["mill"],
    }
    series = said(records["mill-s1"])
    assert (series["isadg:dates"], series["src:container"]) == (["1820"], ["Box 4"])
    assert said(records["mill-s1.3"])["isadg:immediateSourceOfAcquisition"] == ["!Bought"]
    assert records["mill-s1.1"].statements[0].qualifier("reads_as") == "1821"
    assert b"Wages" not in records["mill-s1"].original.content
    assert "private" in report.warnings[0]


def test_the_hierarchy_is_stored_and_a_second_import_changes_nothing(tmp_path):
    (path := tmp_path / "aid.xml").write_text(AID)
    assert import_files([path]).created == 6
    assert import_files([path]).unchanged == 6
    dated = read_stored("mill-s1.1", view())
    assert (dated.title, dated.links["mill-s1"].title) == ("Year of the flood", "Letters, 1820")


def test_ead3():
    [record], _ = read(
        """<ead xmlns="http://ead3.archivists.org/schema/"><control><recordid>e3</recordid></control>
        <archdesc level="otherlevel" otherlevel="album"><did>
        <unitdatestructured><daterange><fromdate standarddate="1901"/><todate>1910</todate>
        </daterange></unitdatestructured>
        <physdescstructured><quantity>2</quantity><unittype>boxes</unittype></physdescstructured>
        <origination><persname><part>Lee</part><part>Ann</part></persname></origination>
        <langmaterial><language langcode="cym"/></langmaterial>
        <dao href="https://example.org/scan"/></did></archdesc></ead>"""
    )
    assert said(record) == {
        "isadg:levelOfDescription": ["album"],
        "isadg:extentAndMedium": ["2 boxes"],
        "isadg:nameOfCreator": ["Lee, Ann"],
        "isadg:languageOfMaterial": ["cym"],
        "foaf:page": ["https://example.org/scan"],
        "isadg:dates": ["1901–1910"],
        "src:control.recordid": ["e3"],
        "rdfs:label": ["1901–1910"],
    }


def test_a_long_list_of_components_survives_the_freeing_of_memory():
    parts = "".join(f"<c><did><unittitle>Item {n}</unittitle></did></c>\n" for n in range(3_000))
    records, _ = read(f"<ead><archdesc><dsc>{parts}</dsc></archdesc></ead>", "long.xml")
    assert [(r.key, *r.values("isadg:title")) for r in records] == [
        *((f"long.{n + 1}", f"Item {n}") for n in range(3_000)),
        ("long",),
    ]
