"""Turns a vocabulary's graph into the definitions that `install` stores."""

import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any

from rdflib import OWL, RDF, RDFS, SKOS, XSD, Graph, URIRef
from rdflib.namespace import VANN
from rdflib.term import Node

from schemas.builtin import builtin_terms
from schemas.definitions import ClassDefinition, Definitions, Member, SchemaDefinition
from schemas.errors import BadInput
from schemas.naming import PREFIX, Namer, as_local_name, namespace_of, schema_name_fault
from schemas.ontology import Ontology, text_of
from schemas.parsing import RELATIVE
from schemas.publishing import RULES

_LANGUAGES = frozenset(map(str, (RDF, RDFS, OWL, XSD)))
_OWN = "/terms/stratalog/"
# The built-in schemas that are not named after their prefix.
_SCHEMA_OF = {"dc": "DublinCore", "dcmitype": "DCTerms"}
_LONGEST_NAME = 400
_LONGEST_RULE = {"label": 400, "group": 200, "origin": 200, "concept_scheme": 200}


@dataclass
class Loading:
    """What one file brings. `schema` lists the file's own terms, whatever is stored already."""

    schema: SchemaDefinition
    definitions: Definitions
    concepts: int
    only_concepts: bool
    warnings: list[str] = field(default_factory=list)


def read_vocabulary(
    graph: Graph, file_name: str, base_url: str, *, name: str = "", prefix: str = ""
) -> Loading:
    """Stores nothing. `prefix` is for the namespace that most of the file's terms are in."""
    if name and (fault := schema_name_fault(name)):
        raise BadInput(fault)
    if prefix and not PREFIX.fullmatch(prefix):
        raise BadInput(f"“{prefix}” is no prefix: use a letter, then letters, digits, - or _.")
    return _Reader(graph, file_name, base_url).read(name, prefix)


class _Reader:
    def __init__(self, graph: Graph, file_name: str, base_url: str) -> None:
        self.graph, self.ontology = graph, Ontology(graph)
        self.file_name = file_name
        self.stem = text_of(PurePath(file_name.removesuffix(".gz")).stem)[:100]
        self.namer = Namer(base_url)
        self.known, self.new = self.namer.vocabulary, self.namer.new
        self.warnings: list[str] = []
        self.properties = [each for each in self.ontology.properties if _OWN not in each]
        self.classes = [each for each in self.ontology.classes if _OWN not in each]
        self.main = self._main_namespace()
        self.relative_prefix = self.namer.own_prefix(self.stem)

    def read(self, name: str, prefix: str) -> Loading:
        concepts = set(self.graph.subjects(RDF.type, SKOS.Concept))
        stated = self._stated_schemas()
        if not (self.properties or self.classes or concepts or stated):
            raise BadInput(
                f"{self.file_name} defines no attribute, class or concept. "
                "If it holds records, import it instead."
            )
        self._offer_prefixes(prefix)
        self._read_terms()
        if stated:
            schemas = [self._stated_schema(*each) for each in stated]
        else:
            self._spare_builtin_attributes()
            schemas = [self._own_terms() if self.main else self._thesaurus(concepts)]
        schemas[0].name = name or schemas[0].name
        for schema in schemas:
            schema.labels = schema.labels or {"": schema.name}
            self.new.schemas[schema.name] = schema
        return Loading(
            schemas[0], self.new, len(concepts), not (stated or self.main), self.warnings
        )

    def name(self, term: URIRef) -> str:
        iri = text_of(term)
        if iri.startswith(RELATIVE):
            self.new.namespaces.setdefault(self.relative_prefix, "")
            return f"{self.relative_prefix}:{as_local_name(re.split('[/#]', iri)[-1])}"
        name = self.namer.name(iri)
        if len(name) > _LONGEST_NAME:
            raise BadInput(f"{self.file_name}: the name of <{iri[:100]}…> is too long.")
        return name

    def _main_namespace(self) -> str:
        terms = [*self.properties, *self.classes]
        described = [each for each in terms if self.ontology.is_described(each)]
        counts = Counter(namespace_of(each) for each in described or terms)
        return max(counts, key=lambda each: (each not in _LANGUAGES, counts[each]), default="")

    def _offer_prefixes(self, asked: str) -> None:
        offered = {str(iri): prefix for prefix, iri in Graph().namespaces()}
        for prefix, iri in self.graph.namespaces():
            # Serialisers number the prefixes that they have no name for.
            if not re.fullmatch(r"|(ns|default|j\.)\d*", prefix):
                offered[str(iri)] = prefix
        for header in self.graph.subjects(RDF.type, OWL.Ontology):
            if preferred := text_of(self.graph.value(header, VANN.preferredNamespacePrefix)):
                meant = text_of(self.graph.value(header, VANN.preferredNamespaceUri))
                offered[meant or self.main] = preferred
        offered[self.main] = asked or offered.get(self.main) or self.stem
        self.namer.offer(offered)
        if not (asked and self.main):
            return
        if self.main.startswith(RELATIVE):
            self.relative_prefix = self.namer.own_prefix(asked)
        elif (given := self._main_prefix()) != asked:
            if given not in self.known.namespaces:
                raise BadInput(f"The prefix “{asked}” belongs to another namespace.")
            self.warnings.append(f"<{self.main}> keeps the prefix “{given}”, not “{asked}”.")

    def _main_prefix(self) -> str:
        return self.name(URIRef(f"{self.main}term")).partition(":")[0]

    def _read_terms(self) -> None:
        for term in filter(self._is_wanted, self.properties):
            self.new.attributes[self.name(term)] = self.ontology.attribute(term, self.name)
        for term in filter(self._is_wanted, self.classes):
            self.new.classes[self.name(term)] = self.ontology.resource_class(term, self.name)
        for term in self.classes:
            for name in map(self.name, self.ontology.alternatives(term)):
                narrower = self.new.classes.setdefault(name, ClassDefinition(name))
                narrower.parents.append(self.name(term))

    def _is_wanted(self, term: URIRef) -> bool:
        return namespace_of(term) == self.main or self.ontology.is_described(term)

    def _spare_builtin_attributes(self) -> None:
        """Catalogues use these freely: a thumbnail on any record, a medium on a text."""
        spared = set()
        for name in builtin_terms() & self.new.attributes.keys() & self.known.attributes.keys():
            given, stored = self.new.attributes[name], self.known.attributes[name]
            for end in ("domain", "range"):
                if (classes := getattr(given, end)) and not getattr(stored, end):
                    getattr(given, f"{end}_hints").extend(classes)
                    setattr(given, end, [])
                    spared.add(name)
        if names := sorted(spared):
            shown = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if names[5:] else "")
            self.warnings.append(
                f"Domains and ranges given to built-in attributes are kept as hints, so that no "
                f"record becomes invalid: {shown}. The schema editor can enforce them."
            )

    def _own_terms(self) -> SchemaDefinition:
        def listed(term: URIRef) -> bool:
            borrowed = namespace_of(term) in _LANGUAGES - {self.main}
            return self._is_wanted(term) and not borrowed

        headers = sorted(self.graph.subjects(RDF.type, OWL.Ontology), key=str)
        header = headers[0] if headers else URIRef(self.main)
        schema = SchemaDefinition(self._schema_name(), *self.ontology.texts(header))
        for term in filter(listed, self.properties):
            functional = self.ontology.is_a(term, OWL.FunctionalProperty)
            schema.members[self.name(term)] = Member(single_valued=functional)
        classes = [c for c in self.classes if not self.ontology.is_a(c, RDFS.Datatype)]
        schema.classes = [self.name(term) for term in filter(listed, classes)]
        return schema

    def _schema_name(self) -> str:
        prefix = self._main_prefix()
        same = [name for name in self.known.schemas if name.casefold() == prefix.casefold()]
        coined = prefix.upper() if len(prefix) <= 4 else prefix[0].upper() + prefix[1:]
        return _SCHEMA_OF.get(prefix) or (same[0] if same else coined)

    def _thesaurus(self, concepts: set[Node]) -> SchemaDefinition:
        """A file of concepts alone has as its schema the attributes that describe them."""
        schemes = list(self.graph.subjects(RDF.type, SKOS.ConceptScheme))
        texts = self.ontology.texts(schemes[0]) if len(schemes) == 1 else ({}, {})
        used = {p for concept in concepts for p in self.graph.predicates(concept)} - {RDF.type}
        names = sorted(self.name(URIRef(str(each))) for each in used)
        members = {name: Member() for name in names}
        return SchemaDefinition(as_local_name(self.stem), *texts, members, ["skos:Concept"])

    def _stated_schemas(self) -> list[tuple[Node, str]]:
        """Schemas as a portal publishes them, each with that portal's own namespace."""
        return sorted(
            (
                (node, str(kind).removesuffix("MetadataSchema"))
                for node, kind in self.graph.subject_objects(RDF.type)
                if str(kind).endswith(f"{_OWN}MetadataSchema")
            ),
            key=str,
        )

    def _stated_schema(self, node: Node, own: str) -> SchemaDefinition:
        def named(subject: Node, arc: str) -> list[str]:
            found = self.graph.objects(subject, URIRef(own + arc))
            return sorted(self.name(each) for each in found if isinstance(each, URIRef))

        def position(use: Node) -> tuple[int, str]:
            digits = text_of(self.graph.value(use, URIRef(f"{own}position")))
            return len(digits), digits

        name = text_of(self.graph.value(node, URIRef(f"{own}name")))
        name = name or as_local_name(re.split("[/#]", str(node).rstrip("/"))[-1])
        schema = SchemaDefinition(name[:_LONGEST_NAME], *self.ontology.texts(node))
        for use in sorted(self.graph.objects(node, URIRef(f"{own}member")), key=position):
            for attribute in named(use, "property"):
                schema.members[attribute] = self._member(use, own)
        for attribute in named(node, "Attribute"):
            schema.members.setdefault(attribute, Member())
        schema.classes = named(node, "resourceClass")
        return schema

    def _member(self, use: Node, own: str) -> Member:
        rules: dict[str, Any] = {}
        for rule, local in RULES.items():
            arc, default = URIRef(own + local), getattr(Member(), rule)
            text = text_of(self.graph.value(use, arc))
            if isinstance(default, list):
                rules[rule] = [text_of(item) for item in self.ontology.items(use, arc)]
            elif isinstance(default, bool):
                rules[rule] = text in ("true", "1")
            else:
                rules[rule] = text[: _LONGEST_RULE.get(rule)]
        return Member(**rules)
