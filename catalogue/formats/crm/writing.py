"""Records as CRM in Turtle."""

from collections import Counter
from collections.abc import Iterable, Iterator

from catalogue.database import chunks
from catalogue.formats.base import Writing
from catalogue.formats.rdf.quads import SAME_AS, TYPE, Iris, Quad, text, valid_iri
from catalogue.formats.rdf.serialising import serialise
from catalogue.mediator import events
from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.graph import Node, Text
from catalogue.mediator.into_crm import GraphMaker, own_texts, supporting_records
from catalogue.reading import read_many
from catalogue.record_json import record_uri
from catalogue.records import LITERAL, RecordData, StatementData
from catalogue.reduction import View
from schemas.crosswalks.crm import SCHEMA, code

_PREFIXES = ("crm", "rdf", "rdfs", "owl", "xsd", "dcmitype", "stratalog")
_NAMED = 12


def write(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    describer = _Describer(writing)

    def quads() -> Iterator[Quad]:
        for chunk in chunks(records, 200):
            yield from describer.quads(chunk)
        writing.notes += describer.notes()

    prefixes = {prefix: describer.iris.term(f"{prefix}:") for prefix in _PREFIXES}
    return serialise(quads(), "turtle", prefixes, writing.notes)


class _Describer:
    def __init__(self, writing: Writing) -> None:
        self.iris = Iris(writing.base_url)
        self._known = crosswalks()
        self._crm = self._known.crm
        self._view = View(writing.world, writing.private)
        self._maker = GraphMaker(self._known)
        self._timeless: Counter[str] = Counter()
        self._private: Counter[str] = Counter()

    def quads(self, records: list[RecordData]) -> Iterator[Quad]:
        # A native record may have kept the event behind a context, which must not be told twice.
        changing = [r for r in records if r.context or any(s.context for s in r.statements)]
        self._maker.supporting = supporting_records(
            changing, lambda ids: read_many(ids, self._view)
        )
        for record in records:
            root = self._maker.graph(record)
            events.narrate(root, record.context, self._crm)
            edges = (edge for node in root.descendants() for edge in node.edges)
            timed = {edge.target: edge.property for edge in edges if edge.context}
            self._timeless.update(self._maker.origins.get(n, name) for n, name in timed.items())
            if record.context.constraints.keys() - {"t"} or not events.is_unbroken(record.context):
                self._timeless["whole records"] += 1
            self._private.update(s.attribute for s in record.statements if not s.public)
            yield from dict.fromkeys(self._described(record, root))

    def notes(self) -> list[str]:
        gaps = self._maker.gaps
        sentences = (
            ("No CRM path, so written as notes typed with the attribute's name: {}.", gaps.no_path),
            ("Written by the path of the attribute that they refine: {}.", gaps.widened),
            ("The CRM in RDF has no place for roles, so they are left out: {}.", gaps.roles),
            ("These qualifiers of statements are left out: {}.", gaps.qualifiers),
            (
                "No CRM event tells these contexts, so values from different worlds stand side by "
                "side: {}. Choose a world to keep them apart.",
                self._timeless,
            ),
            ("Private statements are written with nothing to mark them: {}.", self._private),
        )
        return [sentence.format(_listed(counts)) for sentence, counts in sentences if counts]

    def _described(self, record: RecordData, root: Node) -> Iterator[Quad]:
        iris, subject = self.iris, self.iris.record(record)
        native = record.schema == SCHEMA
        names = {root: subject}
        numbers: Counter[str] = Counter()

        def name(node: Node) -> str:
            if node not in names:
                if record_id := node.record or node.support:
                    names[node] = record_uri(record_id, iris.base_url)
                elif node.iri:
                    names[node] = valid_iri(node.iri)
                else:
                    numbers[node.entity] += 1
                    names[node] = f"{subject}#{node.entity}-{numbers[node.entity]}"
                waiting.append(node)
            return names[node]

        waiting = [root]
        backward: dict[Node, list[Quad]] = {}
        for node in waiting:
            here = names[node]
            yield from (Quad(here, TYPE, iris.term(entity)) for entity in node.classes)
            if node is root:
                yield from self._identity(record, subject, native=native)
            if not (node.support or (native and node is root)):
                yield from self._texts(here, node, own=node is not root and not node.record)
            yield from backward.get(node, ())
            # A supporting record is described in its own turn.
            for prop, target, _ in () if node.support else node.edges:
                if target.is_literal:
                    yield self._literal(here, prop, target.texts[0])
                    continue
                yield Quad(here, iris.term(prop), name(target))
                # Queries usually start from the event, and few stores infer inverses.
                if code(prop).endswith("i") and self._crm.is_a(target.classes, "E5"):
                    back = Quad(names[target], iris.term(self._crm.inverse(prop)), here)
                    backward.setdefault(target, []).append(back)

    def _identity(self, record: RecordData, subject: str, *, native: bool) -> Iterator[Quad]:
        iris = self.iris
        yield from (Quad(subject, TYPE, iris.term(name)) for name in record.types)
        if record.iri and valid_iri(record.iri) != subject:
            yield Quad(subject, SAME_AS, valid_iri(record.iri))
        if record.listed or not native:
            schema = SCHEMA if native else self._known.serving(record.schema).schema
            yield Quad(subject, iris.own("schema"), iris.schema(schema))
        if not record.public:
            yield text(subject, iris.own("public"), False)
        if not record.listed:
            yield text(subject, iris.own("listed"), False)
        if native:
            yield from (iris.quad(subject, each, record) for each in own_texts(record))

    def _texts(self, subject: str, node: Node, *, own: bool) -> Iterator[Quad]:
        worded = own and self._crm.is_a(node.classes, "E33", "E41")
        for each in node.texts:
            yield self._literal(subject, "rdfs:label", each)
            if worded:
                yield self._literal(subject, self._crm["P190"], each)

    def _literal(self, subject: str, attribute: str, value: Text) -> Quad:
        statement = StatementData(attribute, value.value, LITERAL, value.language, value.datatype)
        return self.iris.quad(subject, statement, RecordData())


def _listed(counts: Counter[str]) -> str:
    named = [f"{name} ({count:,})" for name, count in counts.most_common(_NAMED)]
    return ", ".join(named) + (f" and {len(counts) - _NAMED} more" if len(counts) > _NAMED else "")
