"""The built-in CRM against the published one, and a museum's real CRM data."""

import pytest
import rdflib
from rdflib import OWL, RDFS

from catalogue.files.importing import import_files
from catalogue.files.vocabularies import VocabularyFile
from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.validation import validate
from schemas.crosswalks.crm import RETIRED, code
from schemas.crosswalks.parsing import parse_path
from schemas.vocabulary import vocabulary
from tests.catalogue.mediator.examples import CRM

pytestmark = pytest.mark.django_db


def test_the_built_in_terms_are_as_published(corpus):
    graph = rdflib.Graph().parse(corpus / "vocab/crm/cidoc_crm_v7.1.3.rdf")
    terms = vocabulary()

    def published(name, relation):
        found = graph.objects(CRM[name.removeprefix("crm:")], relation)
        return {iri.replace(str(CRM), "crm:").replace(str(RDFS), "rdfs:") for iri in found}

    for name in terms.schemas["CRM"].classes:
        assert set(terms.classes[name].parents) == published(name, RDFS.subClassOf), name
    for name in terms.schemas["CRM"].members:
        own = terms.attributes[name]
        relations = (RDFS.domain, RDFS.range, RDFS.subPropertyOf, OWL.inverseOf)
        mine = (own.domain, own.range, own.refines, own.inverses)
        assert list(map(set, mine)) == [published(name, each) for each in relations], name
    assert not {code(s.replace(str(CRM), "crm:")) for s in graph.subjects()} & RETIRED.keys()


def test_the_published_crm_loads_over_the_built_in_one(corpus):
    VocabularyFile(corpus / "vocab/crm/cidoc_crm_v7.1.3.rdf").load()
    terms = vocabulary()
    names = [name for name in (*terms.classes, *terms.attributes) if name.startswith("crm")]
    assert len(names) == len(set(map(code, names))) == 76 + 309
    assert [name for name in terms.schemas if "crm" in name.lower()] == ["CRM"]
    known = crosswalks()
    assert all(validate(given, known).symmetric for given in known.given.values())
    assert not parse_path("E27-P44-E3", known.crm).path.faults(known.crm)


def test_the_national_portrait_gallerys_provenance_is_browsable(corpus, client):
    report = import_files([corpus / "crm-data/NPGObjProvenance_2.n3.zip"])
    assert (report.created, report.failed) == (944 * 2, 0)
    assert client.get("/api/records/?type=crm:E22_Human-Made_Object").json()["count"] == 944
    assert client.get("/api/records/").json()["count"] == 944
    [found] = client.get('/api/records/?q="Covington and Burling"').json()["results"]
    assert found["title"] == "Human-Made Object 35"
    assert "replica of earlier portrait" in client.get(f"/records/{found['id']}/").text
    asked = client.get("/api/mediate/?path=E22-P67-E33&q=covington+burling").json()
    assert [result["id"] for result in asked["results"]] == [found["id"]]
