"""Small vocabularies to load."""

from django.conf import settings

from schemas.installing import install
from schemas.loading import read_vocabulary
from schemas.parsing import parse_graph

PREFIXES = """
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
@prefix dc: <http://purl.org/dc/elements/1.1/> .
@prefix terms: <http://purl.org/dc/terms/> .
@prefix pot: <http://example.org/pottery#> .
@prefix kiln: <http://example.org/kiln/> .
"""

POTTERY = """
<http://example.org/pottery> a owl:Ontology ; dc:title "Pottery terms"@en .
pot:Vessel a owl:Class, rdfs:Class ; rdfs:label "Vessel"@en, "Αγγείο"@el .
pot:Jug a owl:Class ; rdfs:subClassOf pot:Vessel .
pot:Potter a owl:Class .
pot:thrownBy a owl:ObjectProperty, owl:FunctionalProperty ;
    rdfs:label "Thrown by"@en, "Tourné par"@fr ; rdfs:comment "Who shaped it."@en ;
    rdfs:domain pot:Vessel ; rdfs:range pot:Potter ;
    rdfs:subPropertyOf terms:creator ; owl:inverseOf pot:threw .
pot:threw a owl:ObjectProperty ; rdfs:label "" .
pot:spout a owl:DatatypeProperty ; rdfs:domain pot:Jug ; rdfs:range xsd:integer .
"""


def load_content(content, file_name="pottery.ttl", **options):
    graph = parse_graph(content, file_name)
    loading = read_vocabulary(graph, file_name, settings.STRATALOG_BASE_URL, **options)
    install(loading.definitions)
    return loading


def load_turtle(text=POTTERY, **options):
    return load_content((PREFIXES + text).encode(), **options)
