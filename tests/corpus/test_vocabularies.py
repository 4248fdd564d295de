import pytest
from rdflib import RDFS, Graph, URIRef

from catalogue.files.vocabularies import VocabularyFile
from schemas.vocabulary import vocabulary
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def test_every_vocabulary_loads_and_ordinary_records_stay_valid(corpus, client):
    paths = [*sorted((corpus / "vocab").rglob("*.*")), *(corpus / "edm/schema").glob("edm.*")]
    loaded = {path.name: VocabularyFile(path).load() for path in paths}
    counts = {name: (each.name, each.attributes, each.classes) for name, each in loaded.items()}
    assert counts["cidoc_crm_v6.2.xml"] == ("CRM", 287, 84)
    assert counts["cidoc_crm_v7.1.3.rdf"] == ("CRM", 309, 76)
    assert counts["dcterms.rdf"] == counts["dublin_core_terms.ttl"] == ("DCTerms", 55, 22)
    assert counts["frbr.nq"] == counts["frbr.ttl"] == counts["frbr.xml"] == ("FRBR", 50, 13)
    assert counts["pro.owl"] == counts["pro.ttl"] == counts["pro.xml"]
    assert counts["edm.owl"] == counts["edm.ttl"]
    terms = vocabulary()
    assert len(terms.schemas["DCTerms"].members) == 55
    iris = [terms.iri(name, "") for name in (*terms.attributes, *terms.classes)]
    assert len(iris) == len(set(iris))
    assert {"el", "de", "fr", "ru"} <= terms.classes["crm:E21_Person"].labels.keys()
    book = entry(
        "book",
        "A book",
        say("dcterms:medium", "Paper"),
        say("dcterms:bibliographicCitation", "Leeds, 1900"),
        say("dcterms:spatial", record="leeds"),
        say("foaf:thumbnail", uri="https://example.org/a.png"),
        types=["dcmitype:Text"],
    )
    assert load(entry("leeds", "Leeds", types=["skos:Concept"]), book).warnings == []
    for name in {each.name for each in loaded.values()}:
        assert client.get(f"/schemas/{name}/").status_code == 200


@pytest.mark.parametrize("file", ["spar/frbr.ttl", "misc/foaf.ttl", "crm/cidoc_crm_v7.1.3.rdf"])
def test_every_stated_arc_is_kept(corpus, file):
    VocabularyFile(corpus / "vocab" / file).load()
    terms, graph = vocabulary(), Graph().parse(corpus / "vocab" / file)
    arcs = {(name, RDFS.subClassOf, p) for name, c in terms.classes.items() for p in c.parents}
    for name, each in terms.attributes.items():
        arcs |= {(name, RDFS.subPropertyOf, other) for other in each.refines}
        arcs |= {(name, RDFS.domain, other) for other in each.domain + each.domain_hints}
        arcs |= {(name, RDFS.range, other) for other in each.range + each.range_hints}
    kept = {(URIRef(terms.iri(s, "")), p, URIRef(terms.iri(o, ""))) for s, p, o in arcs}
    stated = {
        (s, p, o)
        for p in (RDFS.subClassOf, RDFS.subPropertyOf, RDFS.domain, RDFS.range)
        for s, o in graph.subject_objects(p)
        if isinstance(s, URIRef) and isinstance(o, URIRef)
    }
    assert len(stated) > 50
    assert stated - kept == set()
