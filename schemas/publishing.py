"""The schema level as RDF. A schema is a `MetadataSchema` with an `Attribute` arc to each member.

What a profile says of a member (its order, label and rules) is on a `member` node beside the arc.
"""

import re
from collections.abc import Iterable
from dataclasses import asdict
from urllib.parse import quote

from rdflib import OWL, RDF, RDFS, BNode, Graph, Literal, Namespace, URIRef
from rdflib.collection import Collection
from rdflib.namespace import DCAM
from rdflib.term import Node

from schemas.definitions import AttributeDefinition, SchemaDefinition, TermDefinition
from schemas.errors import NotFound
from schemas.vocabulary import vocabulary

# The local names, in the portal's own namespace, of the fields of `Member`.
RULES = {
    "label": "memberLabel",
    "help": "help",
    "group": "group",
    "origin": "origin",
    "required": "required",
    "single_valued": "singleValued",
    "link_required": "linkRequired",
    "time_first": "timeFirst",
    "value_list": "valueList",
    "concept_scheme": "conceptScheme",
}

_NOT_IN_IRI = re.compile(r'[\x00-\x20<>"{}|\\^`]')
_LANGUAGE = re.compile(r"[a-zA-Z]+(-[a-zA-Z0-9]+)*")


def schema_iri(name: str, base_url: str) -> str:
    return f"{base_url}/schemas/{quote(name, safe='')}"


def describe(base_url: str, *names: str) -> Graph:
    """These schemas, attributes and classes; with no names, the whole schema level.

    A schema comes with its attributes and classes, so that loading the graph restores it.
    """
    description = _Description(base_url)
    terms = description.terms
    for name in names or (*terms.schemas, *terms.attributes, *terms.classes):
        if name in terms.schemas:
            description.schema(terms.schemas[name])
        elif name in terms.attributes or name in terms.classes:
            description.term(name)
        else:
            raise NotFound(f"There is no schema, attribute or class “{name}”.")
    return description.graph


class _Description:
    def __init__(self, base_url: str) -> None:
        self.terms = vocabulary()
        self.graph = Graph(bind_namespaces="core")
        self._base_url = base_url
        self._own = Namespace(self.terms.iri("stratalog:", base_url))
        self._described: set[str] = set()
        for prefix in self.terms.namespaces:
            self.graph.bind(prefix, self._node(f"{prefix}:"))

    def schema(self, schema: SchemaDefinition) -> None:
        node, own, add = URIRef(schema_iri(schema.name, self._base_url)), self._own, self.graph.add
        add((node, RDF.type, own.MetadataSchema))
        add((node, own.name, Literal(schema.name)))
        add((own.MetadataSchema, RDF.type, RDFS.Class))
        add((own.Attribute, RDF.type, RDF.Property))
        add((own.Attribute, RDFS.domain, own.MetadataSchema))
        add((own.Attribute, RDFS.range, RDF.Property))
        self._texts(node, schema)
        for position, (name, member) in enumerate(schema.members.items(), 1):
            use = BNode()
            add((node, own.Attribute, self._node(name)))
            add((node, own.member, use))
            add((use, own.property, self._node(name)))
            add((use, own.position, Literal(position)))
            for rule, value in asdict(member).items():
                if value:
                    listed = isinstance(value, list)
                    stated = self._list(map(Literal, value)) if listed else Literal(value)
                    add((use, own[RULES[rule]], stated))
            self.term(name)
        for name in schema.classes:
            add((node, own.resourceClass, self._node(name)))
            self.term(name)

    def term(self, name: str) -> None:
        if name in self._described:
            return
        self._described.add(name)
        node = self._node(name)
        if attribute := self.terms.attributes.get(name):
            self._attribute(node, attribute)
        if resource_class := self.terms.classes.get(name):
            self.graph.add((node, RDF.type, RDFS.Class))
            self._texts(node, resource_class)
            self._arcs(node, RDFS.subClassOf, resource_class.parents)

    def _attribute(self, node: URIRef, attribute: AttributeDefinition) -> None:
        self.graph.add((node, RDF.type, RDF.Property))
        self._texts(node, attribute)
        for predicate, names in ((RDFS.domain, attribute.domain), (RDFS.range, attribute.range)):
            if len(names) > 1:
                # Several arcs would mean all of the classes at once; we mean any one.
                union = BNode()
                self.graph.add((node, predicate, union))
                self.graph.add((union, RDF.type, OWL.Class))
                self.graph.add((union, OWL.unionOf, self._list(map(self._node, names))))
            else:
                self._arcs(node, predicate, names)
        self._arcs(node, DCAM.domainIncludes, attribute.domain_hints)
        self._arcs(node, DCAM.rangeIncludes, attribute.range_hints)
        self._arcs(node, RDFS.subPropertyOf, attribute.refines)
        self._arcs(node, OWL.inverseOf, attribute.inverses)

    def _texts(self, node: URIRef, term: TermDefinition) -> None:
        for predicate, texts in ((RDFS.label, term.labels), (RDFS.comment, term.definitions)):
            for language, text in texts.items():
                tag = language if _LANGUAGE.fullmatch(language) else None
                self.graph.add((node, predicate, Literal(text, tag)))

    def _arcs(self, node: URIRef, predicate: URIRef, names: Iterable[str]) -> None:
        for name in names:
            self.graph.add((node, predicate, self._node(name)))

    def _list(self, items: Iterable[Node]) -> Node:
        return Collection(self.graph, BNode(), list(items)).uri

    def _node(self, name: str) -> URIRef:
        iri = self.terms.iri(name, self._base_url)
        return URIRef(_NOT_IN_IRI.sub(lambda found: quote(found[0]), iri))
