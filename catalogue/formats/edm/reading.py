"""An EDM graph as records: one for each object, and an unlisted one for all that it names."""

from collections.abc import Iterator
from weakref import WeakKeyDictionary

from catalogue import storage
from catalogue.editing.matching import known_ids
from catalogue.formats.base import Reading
from catalogue.formats.edm.folding import CREDIT, EDM, OBJECT, WEB_RESOURCE, Folding
from catalogue.formats.edm.mending import mended
from catalogue.formats.rdf.assembling import Assembler
from catalogue.formats.rdf.graph import Graph
from catalogue.formats.rdf.parsing import NO_BASE
from catalogue.formats.rdf.quads import TYPE, Quad
from catalogue.formats.rdf.repeats import without_repeats
from catalogue.models import Record
from catalogue.records import LITERAL, URI, RecordData, StatementData
from catalogue.search.descriptions import DESCRIBES
from schemas.naming import Namer

SCHEMA = "EDM"
# The qualifier that credits a statement.
PROVIDER = "provider"

_VIEWS = {EDM + name for name in ("isShownAt", "isShownBy", "hasView", "object", "preview")}
_TITLES = ("/title", "/isRepresentationOf", "core#subject")
# Inside Europeana an item's address is written from the root, without this.
_ITEMS = "http://data.europeana.eu/item/"
# A namer lives as long as its import. Hashes of each object's key, and of its provider.
_SEEN: WeakKeyDictionary[Namer, dict[int, int]] = WeakKeyDictionary()


def read_objects(graph: Graph, reading: Reading, file_name: str) -> Iterator[RecordData]:
    with Graph(mended(graph, file_name)) as whole, Graph(Folding(whole).quads()) as folded:
        folded.prefixes = graph.prefixes
        internal = f"{EDM}europeanaProxy" in graph.predicates
        for record in _Assembler(folded, reading, file_name).records():
            if record.types and record.types[0].startswith(("edm:", "ore:", "skos:")):
                record.schema = SCHEMA
            if "edm:ProvidedCHO" not in record.types:
                yield from without_repeats([record], reading, file_name)
                continue
            address = record.iri or (_ITEMS + record.key if internal else "")
            if address and not record.values(DESCRIBES):
                record.statements.append(StatementData(DESCRIBES, address, URI))
            _choose_key(record, reading, file_name)
            yield record


class _Assembler(Assembler):
    def _statement(self, quad: Quad) -> StatementData:
        credit = quad.graph.removeprefix(CREDIT) if quad.graph.startswith(CREDIT) else ""
        statement = super()._statement(quad._replace(graph="") if credit else quad)
        if quad.predicate in _VIEWS and self._is_address(quad):
            statement = statement._replace(value=quad.value, kind=URI, language="", datatype="")
        return statement.qualified(**{PROVIDER: credit}) if credit else statement

    def _catalogued_concept(self, iri: str) -> str:
        """A concept that came with another object is no thesaurus, and linking to it would make
        an import depend on the order of its files."""
        found = super()._catalogued_concept(iri)
        incidental = Record.objects.filter(identifier=found, schema__name=SCHEMA)
        return "" if found and incidental.exists() else found

    def _is_address(self, quad: Quad) -> bool:
        """An object's own address often serves as that of its page."""
        if not quad.value.startswith(("http://", "https://")) or quad.value.startswith(NO_BASE):
            return False
        about = self._graph.about(quad.value)
        return quad.literal or not any(q[1:3] == (TYPE, WEB_RESOURCE) for q in about)

    def _is_listed(self, subject: str, about: list[Quad]) -> bool:
        if any(quad[1:3] == (TYPE, OBJECT) for quad in about):
            return True
        titled = any(quad.predicate.endswith(_TITLES) for quad in about)
        return titled and super()._is_listed(subject, about)


def _choose_key(record: RecordData, reading: Reading, file_name: str) -> None:
    """Another description of an object that the source has already stands beside the first."""
    seen, source = _SEEN.setdefault(reading.namer, {}), reading.source
    provider = _provider(record)
    holder = seen.get(hash((source, record.key)))
    if holder is None and (ids := known_ids([(source, record.key)])):
        stored = storage.load(list(ids.values())).values()
        holder = next((hash(each) for each in map(_provider, stored) if each), None)
    if provider and holder not in (None, hash(provider)):
        record.key = f"{record.key} by {provider}"
    if hash((source, record.key)) in seen:
        record.key = f"{record.key} in {file_name.partition('/')[2] or file_name}"
    seen[hash((source, record.key))] = hash(provider)


def _provider(record: RecordData) -> str:
    """In a form that is the same before and after the record is stored."""
    for statement in record.statements:
        if statement.attribute == "edm:dataProvider":
            named = statement.kind in (LITERAL, URI)
            return statement.value[:200] if named else _linked_provider(record, statement.value)
    return ""


def _linked_provider(record: RecordData, target: str) -> str:
    if not record.number:
        return target[:200]
    return next((face.key[:200] for face in storage.load_faces([target]).values()), "")
