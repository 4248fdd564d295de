"""Quads as records: one for each thing that a graph describes."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import chain
from urllib.parse import unquote

from django.conf import settings
from django.db.models import QuerySet

from catalogue.contexts import ALWAYS, ContextError
from catalogue.editing.identifiers import identifier_for, is_identifier
from catalogue.formats.base import Reading
from catalogue.formats.rdf.blank_nodes import BlankKeys
from catalogue.formats.rdf.containers import Containers
from catalogue.formats.rdf.graph import Graph
from catalogue.formats.rdf.parsing import NO_BASE
from catalogue.formats.rdf.quads import TYPE, Quad, is_blank, valid_language
from catalogue.formats.rdf.restoring import Bookkeeping, Facts, remarked
from catalogue.formats.rdf.roles import ROLE_IRI, Roles
from catalogue.models import Record
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from schemas.errors import BadInput
from schemas.naming import NAME

# Things that records are described with, and things that describe a file rather than its subject.
SUPPORTING = frozenset(
    """dcterms:Agent foaf:Agent foaf:Person foaf:Organization foaf:Group edm:Agent prov:Agent
    schema:Person schema:Organization frbr:Person frbr:CorporateBody crm:E39_Actor
    dcterms:Location edm:Place schema:Place wgs84_pos:SpatialThing wgs84_pos:Point crm:E53_Place
    dcterms:PeriodOfTime edm:TimeSpan ti:TimeInterval crm:E52_Time-Span
    skos:Concept skos:ConceptScheme skos:Collection skos:OrderedCollection crm:E55_Type
    pro:Role pro:RoleInTime edm:WebResource cc:License dcterms:RightsStatement rdf:Statement
    owl:Ontology void:Dataset foaf:PersonalProfileDocument""".split()  # noqa: SIM905
)
_NAMES_ONLY = frozenset({"rdfs:label", "skos:prefLabel", "foaf:name", "rdf:value"})
_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")


class Assembler:
    """`name` is the file's, for messages."""

    def __init__(self, graph: Graph, reading: Reading, name: str) -> None:
        self._graph, self._reading, self._file = graph, reading, name
        self._books = Bookkeeping(graph, reading)
        self._containers, self._roles = Containers(graph), Roles(graph)
        self._blanks = BlankKeys(graph)
        offered = graph.prefixes | self._books.prefixes
        self._prefixes = {iri: prefix for prefix, iri in offered.items() if prefix}
        self._known = frozenset(reading.namer.vocabulary.attributes)
        self.name = lru_cache(None)(self._name)
        self._target = lru_cache(50_000)(self._find_target)

    def records(self) -> Iterator[RecordData]:
        report = self._reading.report
        for subject, about, facts in self._described():
            place = f"{self._file} {'[]' if is_blank(subject) else self._key(subject)[:200]}"
            try:
                record = self._record(subject, about, facts)
            except (BadInput, ContextError) as error:
                report.fail(str(error), place)
                continue
            if "id" not in facts:
                record.key = self._key(subject)
                record.iri = subject if _is_absolute(subject) else ""
                record.schema = record.schema or _schema_for(record)
                record.listed = self._is_listed(subject, about)
            record.place = place
            report.unmapped.update(s[0] for s in record.statements if s[0] not in self._known)
            yield record

    def _described(self) -> Iterator[tuple[str, list[Quad], Facts]]:
        graph = self._graph
        for subject in chain(graph.subjects(), self._blanks.bare()):
            stated = graph.about(subject)
            about, facts = self._roles.without_links(stated), self._books.facts(stated)
            if (
                (about or is_blank(subject))
                and not self._books.is_bookkeeping(about, facts)
                and not self._roles.absorbs(subject)
                and not (self._containers.is_container(about) and graph.is_linked(subject))
            ):
                yield subject, about, facts

    def _record(self, subject: str, about: list[Quad], facts: Facts) -> RecordData:
        record, namer = self._books.record(facts), self._reading.namer
        quads = self._containers.unpacked(about)
        for quad, said in self._books.arranged(subject, quads, facts):
            if quad.predicate == TYPE and _is_class(quad) and not said:
                record.types.append(namer.resource_class(self.name(quad.value)))
            else:
                statement = self._statement(quad)
                record.statements.append(remarked(statement, said) if said else statement)
        if "order" not in facts:
            self._add_roles(record, subject, quads)
            record.statements = list(dict.fromkeys(record.statements))
        return record

    def _add_roles(self, record: RecordData, subject: str, quads: list[Quad]) -> None:
        statements = record.statements
        for held in self._roles.held_in(subject, quads):
            plain = self._statement(held.plain)
            same = [at for at, s in enumerate(statements) if s[:5] == plain[:5]]
            model = statements[same[0]] if same else plain
            context = plain.context.intersect(held.context)
            cast = model._replace(role=held.role, context=context or held.context)
            cast = cast.qualified(**{ROLE_IRI: held.role_iri})
            if same and not model.role:
                statements[same[0]] = cast
            else:
                statements.insert(same[-1] + 1 if same else len(statements), cast)

    def _statement(self, quad: Quad) -> StatementData:
        attribute = self._reading.namer.attribute(self.name(quad.predicate))
        context = self._books.context(quad.graph) if quad.graph else ALWAYS
        if context is None:
            self._reading.report.unmapped["named graphs without a context specifier"] += 1
            context = ALWAYS
        if not quad.literal:
            return StatementData(attribute, *self._target(quad.value), context=context)
        language = quad.language and valid_language(quad.language.replace("_", "-").strip())
        if quad.language and not language:
            message = f"“{quad.language[:40]}” is not a language tag, and was left out."
            self._reading.report.warn(message, self._file, kind="language tags")
        datatype = quad.datatype and self.name(quad.datatype)
        return StatementData(attribute, quad.value, LITERAL, language, datatype, context)

    def _find_target(self, node: str) -> tuple[str, str]:
        """The value and kind of a link to a node."""
        about = self._roles.without_links(self._graph.about(node))
        if about or is_blank(node):
            facts = self._books.facts(about)
            if not (self._books.is_bookkeeping(about, facts) or self._roles.absorbs(node)):
                return facts.get("id") or self._key(node), RECORD
        for portal in (*self._books.portals, settings.STRATALOG_BASE_URL):
            if is_identifier(name := node.removeprefix(f"{portal}/id/")) and name != node:
                return name, RECORD
        if not _is_absolute(node):
            message = f"“{self._key(node)[:80]}” is a relative IRI, and was kept as text."
            self._reading.report.warn(message, self._file, kind="relative IRIs")
            return self._key(node), LITERAL
        return (concept, RECORD) if (concept := self._catalogued_concept(node)) else (node, URI)

    def _catalogued_concept(self, iri: str) -> str:
        """Records that cite a thesaurus which is already here link to its concepts."""
        if self._books.portals or not (self._has_concepts and iri.isprintable()):
            return ""
        found = _concepts().filter(identifier=identifier_for(iri), iri=iri)
        return found.values_list("identifier", flat=True).first() or ""

    @cached_property
    def _has_concepts(self) -> bool:
        return _concepts().exists()

    def _key(self, node: str) -> str:
        return self._blanks.key(node) if is_blank(node) else node.removeprefix(NO_BASE)

    def _name(self, iri: str) -> str:
        namer = self._reading.namer
        for portal in self._books.portals:
            prefix, _, local = iri.removeprefix(f"{portal}/terms/").partition("/")
            name = f"{unquote(prefix)}:{unquote(local)}"
            if iri.startswith(f"{portal}/terms/") and NAME.fullmatch(name):
                return name
        if not self._books.portals:
            # Both forms are in use, and schema.org holds them to be the same.
            iri = iri.replace("https://schema.org/", "http://schema.org/")
        namespace = iri[: max(iri.rfind("#"), iri.rfind("/")) + 1]
        if namespace in self._prefixes:
            namer.bind(self._prefixes[namespace], namespace)
        return namer.name(iri)

    def _is_listed(self, subject: str, about: list[Quad]) -> bool:
        if is_blank(subject) and self._graph.is_linked(subject):
            return not (self._has_primary or self._has_roots)
        return not (self._has_primary and self._is_supporting(subject, about))

    def _is_supporting(self, subject: str, about: list[Quad]) -> bool:
        types = [self.name(q.value) for q in about if q.predicate == TYPE and _is_class(q)]
        if self._reading.namer.vocabulary.is_a(types, SUPPORTING):
            return True
        names = {self.name(q.predicate) for q in about}
        incidental = is_blank(subject) or (not types and names <= _NAMES_ONLY)
        return incidental and self._graph.is_linked(subject)

    @cached_property
    def _has_primary(self) -> bool:
        return not all(self._is_supporting(node, about) for node, about, _ in self._described())

    @cached_property
    def _has_roots(self) -> bool:
        nodes = (node for node, _, _ in self._described())
        return not all(is_blank(node) and self._graph.is_linked(node) for node in nodes)


def _concepts() -> QuerySet[Record]:
    concepts = Record.objects.filter(types__contains="skos:Concept", public=True, deleted=False)
    return concepts.exclude(iri="")


def _is_class(quad: Quad) -> bool:
    return not (quad.literal or is_blank(quad.value))


def _is_absolute(node: str) -> bool:
    return bool(_SCHEME.match(node)) and not node.startswith(NO_BASE)


def _schema_for(record: RecordData) -> str:
    prefixes = [statement.attribute.partition(":")[0] for statement in record.statements]
    if 2 * (prefixes.count("dc") + prefixes.count("dcterms")) <= len(prefixes):
        return ""
    return "DCTerms" if "dcterms" in prefixes else "DublinCore"
