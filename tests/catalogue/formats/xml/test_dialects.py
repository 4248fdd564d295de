import re
from importlib.resources import files

import pytest

from catalogue.dates import read_date
from catalogue.records import URI
from schemas.vocabulary import vocabulary
from tests.catalogue.formats.xml.reading import read, said

pytestmark = pytest.mark.django_db

DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:t="http://purl.org/dc/terms/"'


def test_qualified_dublin_core_in_any_wrapping():
    (first, second), report = read(
        f"""<export {DC}><made>today</made><items>
        <item><shelf>B4</shelf><dc:title xml:lang="el">Κουτάλια</dc:title><dc:subject/>
          <dc:identifier>ISSN 1</dc:identifier><t:created>1880</t:created>
          <t:license>https://example.org/licence</t:license></item>
        <item><dc:title>Wrapped
           line</dc:title><dc:identifier>ISSN 1</dc:identifier></item></items></export>""",
        expect="dcxml",
    )
    assert said(first) == {
        "src:shelf": ["B4"],
        "dc:title": ["Κουτάλια"],
        "dc:identifier": ["ISSN 1"],
        "dcterms:created": ["1880"],
        "dcterms:license": ["https://example.org/licence"],
    }
    assert (first.statements[1].language, first.statements[-1].kind) == ("el", URI)
    assert (first.schema, first.key) == ("DCTerms", "ISSN 1")
    assert (second.schema, second.key) == ("DublinCore", "")
    assert second.values("dc:title") == ["Wrapped line"]
    assert b"<shelf>B4</shelf>" in first.original.content
    assert report.unmapped == {"shelf": 1, "made (outside any record)": 1}


def test_dspace_items():
    [record], _ = read(
        """<dublin_core><dcvalue element="title" qualifier="none" language="en_GB">Maps</dcvalue>
        <dcvalue element="contributor" qualifier="author">Ryther</dcvalue>
        <dcvalue element="date" qualifier="issued">1590</dcvalue>
        <dcvalue mdschema="local" element="shelf">B4</dcvalue></dublin_core>"""
    )
    assert said(record) == {
        "dc:title": ["Maps"],
        "dc:creator": ["Ryther"],
        "dcterms:issued": ["1590"],
        "src:local.shelf": ["B4"],
    }
    assert record.statements[0].language == "en-GB"


def test_mods():
    (record, other), report = read(
        """<modsCollection xmlns="http://www.loc.gov/mods/v3"><mods>
        <titleInfo><nonSort>The </nonSort><title>county</title><subTitle>maps</subTitle></titleInfo>
        <titleInfo type="translated"><nonSort>L'</nonSort><title>atlas</title></titleInfo>
        <name><namePart type="given">Ann</namePart><namePart type="family">Lee</namePart>
          <role><roleTerm type="code">ctg</roleTerm></role></name>
        <name><namePart>Ryther</namePart><affiliation>Guild</affiliation>
          <role><roleTerm type="code">egr</roleTerm><roleTerm>Engraver</roleTerm></role></name>
        <originInfo><dateCreated point="start">1574</dateCreated>
          <dateCreated point="end">1579</dateCreated></originInfo>
        <language><languageTerm type="code">lat</languageTerm>
          <languageTerm type="text">Latin</languageTerm></language>
        <subject><topic>Roads</topic><geographic>Kent</geographic></subject>
        <note shareable="no">Insured</note>
        <relatedItem type="host"><titleInfo><title>Map room</title></titleInfo></relatedItem>
        <location><url access="preview">https://example.org/a b.jpg</url></location>
        <recordInfo><recordIdentifier>m1</recordIdentifier></recordInfo>
        </mods><mods><titleInfo><title>Two</title></titleInfo></mods></modsCollection>""",
        expect="mods",
    )
    assert said(record) == {
        "dcterms:title": ["The county: maps"],
        "dcterms:alternative": ["L'atlas"],
        "dcterms:creator": ["Lee, Ann [cartographer]"],
        "dcterms:contributor": ["Ryther [engraver]"],
        "src:name.affiliation": ["Guild"],
        "dcterms:created": ["1574–1579"],
        "dcterms:language": ["Latin"],
        "dcterms:subject": ["Roads"],
        "dcterms:spatial": ["Kent"],
        "dcterms:description": ["!Insured"],
        "dcterms:isPartOf": ["Map room"],
        "foaf:thumbnail": ["https://example.org/a%20b.jpg"],
        "src:recordInfo.recordIdentifier": ["m1"],
    }
    created = next(s for s in record.statements if s.attribute == "dcterms:created")
    assert created.date(vocabulary()) == read_date("1574/1579")
    assert (record.key, other.values("dcterms:title")) == ("m1", ["Two"])
    assert report.unmapped == {"name/affiliation": 1, "recordInfo/recordIdentifier": 1}


def test_datacite():
    [record], _ = read(
        """<resource xmlns="http://datacite.org/schema/kernel-4"><identifier>10.1/a</identifier>
        <creators><creator><creatorName>Lee, Ann</creatorName></creator></creators>
        <titles><title>Tides</title><title titleType="Subtitle">A table</title></titles>
        <resourceType resourceTypeGeneral="Dataset"/></resource>""",
        expect="datacite",
    )
    assert said(record) == {
        "dcterms:identifier": ["10.1/a"],
        "dcterms:creator": ["Lee, Ann"],
        "dcterms:title": ["Tides"],
        "dcterms:alternative": ["A table"],
        "dcterms:type": ["Dataset"],
    }


def test_mappings_name_only_attributes_that_exist():
    formats = files("catalogue.formats")
    tables = [*(formats / "xml" / "mappings").iterdir(), formats / "marc" / "marc21.yaml"]
    pattern = r"\b(?:dc|dcterms|foaf|isadg|bsrgils):[A-Za-z.]+"
    named = {name for table in tables for name in re.findall(pattern, table.read_text("utf-8"))}
    assert len(named) > 100
    assert named <= vocabulary().attributes.keys()
