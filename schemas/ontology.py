"""Reads attributes and classes out of an RDFS or OWL graph."""

import re
from collections.abc import Callable, Iterable, Iterator

from rdflib import OWL, RDF, RDFS, SKOS, XSD, Graph, Literal, URIRef
from rdflib.namespace import DC, DCAM, DCTERMS
from rdflib.term import Node

from schemas.definitions import AttributeDefinition, ClassDefinition, Texts

_PROPERTY_TYPES = (
    RDF.Property,
    OWL.ObjectProperty,
    OWL.DatatypeProperty,
    OWL.AnnotationProperty,
    OWL.FunctionalProperty,
    OWL.InverseFunctionalProperty,
    OWL.SymmetricProperty,
    OWL.TransitiveProperty,
    OWL.DeprecatedProperty,
)
_CLASS_TYPES = (RDFS.Class, OWL.Class, OWL.DeprecatedClass, RDFS.Datatype)
_OF_PROPERTIES = (RDFS.domain, RDFS.range, RDFS.subPropertyOf, OWL.inverseOf)
_HINTERS = (str(DCAM), "http://schema.org/", "https://schema.org/")
# For each language, the first of these that has any text wins.
_LABELS = (RDFS.label, SKOS.prefLabel, DCTERMS.title, DC.title)
_DEFINITIONS = (SKOS.definition, RDFS.comment, DCTERMS.description, DC.description, SKOS.scopeNote)
_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def text_of(node: Node | str | None) -> str:
    """With each paragraph on one line: files wrap and indent their text to suit their syntax."""
    paragraphs = re.split(r"\n\s*\n", _UNSTORABLE.sub(" ", str("" if node is None else node)))
    return "\n\n".join(" ".join(each.split()) for each in paragraphs if each.strip())


class Ontology:
    """A term is whatever is declared as one, or is described as only a term can be."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        hints = [URIRef(f"{h}{end}Includes") for h in _HINTERS for end in ("domain", "range")]
        self.properties = self._subjects(_PROPERTY_TYPES, (*_OF_PROPERTIES, *hints))
        self.classes = self._subjects(_CLASS_TYPES, (RDFS.subClassOf,))

    def is_described(self, term: URIRef) -> bool:
        """False for a bare declaration, such as OWL asks for of each borrowed term."""
        return any(predicate != RDF.type for predicate in self.graph.predicates(term))

    def is_a(self, term: URIRef, kind: URIRef) -> bool:
        return (term, RDF.type, kind) in self.graph

    def texts(self, node: Node) -> tuple[Texts, Texts]:
        """Labels and definitions."""
        return self._texts(node, _LABELS), self._texts(node, _DEFINITIONS)

    def attribute(self, term: URIRef, name: Callable[[URIRef], str]) -> AttributeDefinition:
        found = AttributeDefinition(name(term), *self.texts(term))
        for end in ("domain", "range"):
            stated = [self._named(each) for each in self.graph.objects(term, RDFS[end])]
            classes = sorted({each for named, _ in stated for each in named})
            hints = self._related(term, *(URIRef(f"{h}{end}Includes") for h in _HINTERS))
            if not all(whole for _, whole in stated):
                # Enforcing only the named part of a union would refuse what the rest allows.
                classes, hints = [], classes + hints
            setattr(found, end, [name(each) for each in classes])
            setattr(found, f"{end}_hints", [name(each) for each in hints])
        found.refines = [name(p) for p in self._related(term, RDFS.subPropertyOf) if p != term]
        found.inverses = [name(each) for each in self._related(term, OWL.inverseOf)]
        if self.is_a(term, OWL.SymmetricProperty):
            found.inverses.append(found.name)
        return found

    def resource_class(self, term: URIRef, name: Callable[[URIRef], str]) -> ClassDefinition:
        parents = self._related(term, RDFS.subClassOf)
        for other in (term, *self._expressions(term), *self.graph.objects(term, RDFS.subClassOf)):
            if other == term or not isinstance(other, URIRef):
                parents += _iris(self.items(other, OWL.intersectionOf))
        if self.is_a(term, RDFS.Datatype) and not term.startswith(str(XSD)):
            parents.append(RDFS.Literal)
        names = [name(each) for each in dict.fromkeys(parents) if each != term]
        return ClassDefinition(name(term), *self.texts(term), names)

    def alternatives(self, term: URIRef) -> list[URIRef]:
        """The classes of which this one is the union. Each is its subclass."""
        forms = (term, *self._expressions(term))
        return [each for form in forms for each in _iris(self.items(form, OWL.unionOf))]

    def items(self, node: Node, predicate: URIRef) -> Iterator[Node]:
        """The members of the lists that `predicate` gives. A list that loops is read once."""
        for rest in self.graph.objects(node, predicate):
            for cell in self.graph.transitive_objects(rest, RDF.rest):
                yield from self.graph.objects(cell, RDF.first)

    def _named(self, node: Node, seen: tuple[Node, ...] = ()) -> tuple[list[URIRef], bool]:
        """The named classes in an expression, and whether they cover all that it allows."""
        if isinstance(node, URIRef):
            return [node], True
        for operator, covers in ((OWL.unionOf, all), (OWL.intersectionOf, any)):
            if node not in seen and (items := list(self.items(node, operator))):
                parts = [self._named(item, (*seen, node)) for item in items]
                return [c for named, _ in parts for c in named], covers(w for _, w in parts)
        base = self._related(node, OWL.onDatatype)
        return base, bool(base)

    def _expressions(self, term: URIRef) -> list[Node]:
        equivalents = self.graph.objects(term, OWL.equivalentClass)
        return [each for each in equivalents if not isinstance(each, URIRef)]

    def _subjects(self, types: Iterable[URIRef], arcs: Iterable[URIRef]) -> list[URIRef]:
        typed = [each for kind in types for each in self.graph.subjects(RDF.type, kind)]
        return _iris([*typed, *(each for arc in arcs for each in self.graph.subjects(arc))])

    def _related(self, node: Node, *predicates: URIRef) -> list[URIRef]:
        return _iris(each for p in predicates for each in self.graph.objects(node, p))

    def _texts(self, node: Node, predicates: Iterable[URIRef]) -> Texts:
        texts: Texts = {}
        for predicate in predicates:
            given = self.graph.objects(node, predicate)
            for literal in sorted((e for e in given if isinstance(e, Literal)), key=str):
                if text := text_of(literal):
                    texts.setdefault((literal.language or "").lower(), text)
        return texts


def _iris(nodes: Iterable[Node]) -> list[URIRef]:
    return sorted({node for node in nodes if isinstance(node, URIRef)}, key=_naturally)


def _naturally(iri: str) -> list[tuple[str, int, str]]:
    """P2 comes before P10."""
    return [(text, len(digits), digits) for text, digits in re.findall(r"(\D*)(\d*)", iri)]
