"""The catalogue described as a data set, in VoID."""

from collections.abc import Iterator

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.urls import path

from catalogue.formats.rdf.quads import TYPE, Iris, Quad, text, valid_iri
from catalogue.reduction import View
from catalogue.search.census import Census
from catalogue.search.results import find
from catalogue.search.snapshot import Snapshot, snapshot
from catalogue.search.state import Search
from catalogue.search.usage import usage
from portal.linked_data.dereferencing import OFFERS, rdf_response
from portal.linked_data.negotiation import HTML, not_acceptable, open_data, preferred
from portal.models import site

_FEATURES = ("Turtle", "RDF_XML", "JSON-LD", "N-Triples", "TriG", "N-Quads")


@open_data()
def void(request: HttpRequest) -> HttpResponse:
    offers = {name: media_type for name, media_type in OFFERS.items() if name != HTML}
    if not (syntax := preferred(request, offers)):
        return not_acceptable(offers)
    return rdf_response(_description(snapshot(View.default())), syntax, [])


def _description(public: Snapshot) -> Iterator[Quad]:
    base, portal = settings.STRATALOG_BASE_URL, site()
    iris, everything = Iris(base), Search.parse([("listed", "any")])
    term, dataset = iris.term, f"{base}/.well-known/void#catalogue"
    used = usage(public, everything)
    classes = {name: count for name, count in Census(public, exact=True).classes().items() if count}
    yield Quad(dataset, TYPE, term("void:Dataset"))
    yield text(dataset, term("dcterms:title"), portal.name)
    if portal.introduction:
        yield text(dataset, term("dcterms:description"), portal.introduction)
    yield text(dataset, term("void:uriSpace"), f"{base}/id/")
    yield text(dataset, term("void:entities"), used.records)
    prefixes = sorted({name.partition(":")[0] for name in (*used.own, *classes)})
    arcs = {
        "foaf:homepage": [valid_iri(f"{base}/")],
        "void:sparqlEndpoint": [f"{base}/sparql"],
        "void:dataDump": [f"{base}/export/?format=nquads"],
        "void:feature": [f"http://www.w3.org/ns/formats/{name}" for name in _FEATURES],
        "void:vocabulary": [term(f"{prefix}:").removesuffix("#") for prefix in prefixes],
        "void:exampleResource": [iris.record(r) for r in find(Search(), public, 3).records],
    }
    for name, values in arcs.items():
        yield from (Quad(dataset, term(name), value) for value in values)
    parts = []
    for kind, counts, measure in (
        ("class", classes, "void:entities"),
        ("property", used.own, "void:distinctSubjects"),
    ):
        for number, (name, count) in enumerate(sorted(counts.items()), 1):
            part = f"_:{kind}{number}"
            yield Quad(dataset, term(f"void:{kind}Partition"), part)
            parts += [
                Quad(part, term(f"void:{kind}"), term(name)),
                text(part, term(measure), count),
            ]
    yield from parts


urlpatterns = [path(".well-known/void", void, name="void")]
