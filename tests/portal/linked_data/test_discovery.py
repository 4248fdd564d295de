import json

import rdflib
from lxml import etree, html
from rdflib import DC, VOID

from portal.linked_data import sitemaps
from tests.making import entry, load, say


def test_a_record_page_has_alternates_and_schema_org_in_which_text_stays_text(client, db):
    title = "</script><!-- <script>alert(1)</script> & co"
    load(
        entry(
            "map", title, say("dcterms:creator", record="ann"), say("dc:subject", "x", public=False)
        ),
        entry("ann", "Ann", types=["foaf:Person"]),
    )
    page = html.fromstring(client.get("/records/map/?at.t=2002").content)
    [script] = page.xpath("//script[@type='application/ld+json']/text()")
    assert json.loads(script) == {
        "@context": "https://schema.org",
        "@type": "CreativeWork",
        "@id": "http://testserver/id/map",
        "url": "http://testserver/records/map/",
        "name": title,
        "creator": {"@id": "http://testserver/id/ann", "name": "Ann"},
    }
    alternates = page.xpath("/html/head/link[@rel='alternate']")
    assert len(alternates) == 6
    for link in alternates:
        assert link.get("href").endswith("?at.t=2002")
        assert client.get(link.get("href"))["Content-Type"].startswith(link.get("type"))
    assert b'"@type":"Person"' in client.get("/records/ann/").content


def test_sitemaps_reach_every_public_record_and_robots_keep_out_of_searches(
    client, db, monkeypatch
):
    def addresses(address):
        return etree.fromstring(client.get(address).content).xpath("//*[name()='loc']/text()")

    monkeypatch.setattr(sitemaps, "PER_SITEMAP", 2)
    load(
        *(entry("a"), entry("past", context="[t in {start..1990}]")),
        *(entry("hidden", public=False), entry("place", listed=False), entry("β")),
    )
    robots = client.get("/robots.txt").text
    assert {"Disallow: /*?", "Disallow: /facet/", "Disallow: /export/"} <= set(robots.splitlines())
    pages, *parts = addresses(robots.partition("Sitemap: ")[2].strip())
    assert "http://testserver/schemas/DublinCore/" in addresses(pages)
    assert [addresses(part) for part in parts] == [
        ["http://testserver/records/a/"],
        ["http://testserver/records/%CE%B2/"],
    ]
    assert client.get("/sitemap-records-2.xml").status_code == 404


def test_void_counts_public_data_whoever_asks(staff_client):
    load(
        entry("a", "A", say("dc:rights", "x", public=False), types=["dcmitype:Text"]),
        entry("b", "B", listed=False),
        entry("hidden", "Hidden", public=False),
    )
    graph = rdflib.Graph().parse(data=staff_client.get("/.well-known/void").content)
    dataset = graph.value(None, VOID.sparqlEndpoint, rdflib.URIRef("http://testserver/sparql"))
    assert graph.value(dataset, VOID.entities).value == 2
    [part] = graph.objects(dataset, VOID.propertyPartition)
    assert graph.value(part, VOID.property) == DC.title
    assert graph.value(part, VOID.distinctSubjects).value == 2
    assert graph.value(graph.value(dataset, VOID.classPartition), VOID.entities).value == 1
