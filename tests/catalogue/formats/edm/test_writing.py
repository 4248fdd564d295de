import pytest
from lxml import etree

from catalogue.files.exporting import exported, format_named
from catalogue.formats.base import Writing
from catalogue.reading import stream
from schemas.errors import BadParameter
from tests.making import PUBLIC_EVERYWHERE, entry, load, say
from tests.portal.oai.asking import ask

pytestmark = pytest.mark.django_db

CC0 = "http://creativecommons.org/publicdomain/zero/1.0/"
HOME = "http://testserver"


def load_awkward():
    load(
        entry(
            "psalter",
            None,
            say("dcterms:title", "Psalter\x0b<b>", language="en"),
            say("dcterms:creator", record="scribe", role="scribe"),
            say("dcterms:creator", record="hidden"),
            say("dcterms:abstract", "Psalms"),
            say("dcterms:provenance", "Donor's address", public=False),
            say("dcterms:license", uri=CC0),
            say("dc:rights", "Free to use"),
            say("dc:type", "manuscript"),
            say("dc:language", "la"),
            say("dc:identifier", uri="urn:x:a b"),
            say("frbr:subject", record="bare"),
            say("frbr:subject", record="scribe"),
            say("foaf:depiction", uri="http://example.org/p.jpg"),
            say("edm:type", "scroll"),
            say("shelf:mark", "MS 1"),
        ),
        entry("bare", None, say("dc:date", "1900")),
        entry("scribe", None, say("foaf:name", "Eadwine"), types=["foaf:Person"], listed=False),
        entry("hidden", "Hidden hand", types=["foaf:Person"], public=False),
        entry("york", "York", say("wgs84_pos:lat", "north"), types=["edm:Place"], listed=False),
    )


def written(**extra):
    writing = Writing(HOME, extra=extra)
    content = b"".join(exported(stream(PUBLIC_EVERYWHERE), format_named("edm"), writing))
    return etree.fromstring(content), writing.notes


def said(element):
    return [(etree.QName(e).localname, e.text or e.values()[0]) for e in element]


def test_ordinary_records_become_objects_and_aggregations():
    load_awkward()
    root, _ = written(data_provider="Abbey")
    psalter, aggregation, *_, agent, place = root
    assert said(psalter) == [
        ("title", "Psalter <b>"),
        ("creator", f"{HOME}/id/scribe"),
        ("description", "Psalms"),
        ("type", "manuscript"),
        ("type", "scroll"),
        ("subject", f"{HOME}/id/scribe"),
        ("language", "la"),
        ("identifier", "urn:x:a b"),
        ("rights", "Free to use"),
        ("isRepresentationOf", f"{HOME}/id/bare"),
        ("type", "TEXT"),
    ]
    assert said(aggregation) == [
        ("aggregatedCHO", f"{HOME}/id/psalter"),
        ("dataProvider", "Abbey"),
        ("isShownBy", "http://example.org/p.jpg"),
        ("provider", "Abbey"),
        ("rights", CC0),
    ]
    assert (said(agent), said(place)) == ([("prefLabel", "Eadwine")], [("prefLabel", "York")])


def test_what_is_missing_or_left_out_is_reported():
    load_awkward()
    notes = written()[1]
    assert "1 record lacks the mandatory dc:title or dc:description: bare." in notes
    assert "1 record lacks the mandatory edm:rights: bare." in notes
    assert "2 records lack the mandatory edm:dataProvider: psalter, bare." in notes
    assert "EDM has no room for these values: shelf:mark (1), wgs84_pos:lat (1)." in notes
    complete = written(data_provider="Abbey", rights=CC0, type="text")[1]
    assert [note for note in complete if "mandatory edm:" in note] == []
    assert "1 record lacks the mandatory dc:language: bare." in complete


@pytest.mark.parametrize("option", ["rights", "type", "iris"])
def test_a_bad_option_is_refused_by_name(option):
    with pytest.raises(BadParameter, match=option):
        written(**{option: "whatever"})


def test_the_provider_and_the_view_bring_what_a_record_names(client):
    load_awkward()
    root = ask("GetRecord", metadataPrefix="edm", identifier="oai:stratalog.localhost:psalter")
    payload = root.find(".//{*}metadata/*")
    assert [etree.QName(e).localname for e in payload] == ["ProvidedCHO", "Aggregation", "Agent"]
    shown = client.get("/records/psalter/as/EDM/").text
    file = client.get("/records/psalter/as/EDM/file").text
    for text in (etree.tostring(payload, encoding="unicode"), shown, file):
        assert "Eadwine" in text
        assert "Hidden hand" not in text
        assert "Donor" not in text
    assert "<code>edm:dataProvider</code>" in shown
