"""Records as quads."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from operator import attrgetter

from catalogue.contexts import Context
from catalogue.formats.rdf import bookkeeping
from catalogue.formats.rdf.containers import bagged
from catalogue.formats.rdf.quads import SAME_AS, TYPE, Iris, Quad, text, valid_iri
from catalogue.formats.rdf.roles import role_description, role_quads
from catalogue.records import RecordData

# Saying a shared thing again is harmless, so memory need not grow with the catalogue.
_REMEMBERED = 100_000


def identity_quads(record: RecordData, iris: Iris, *, schema: bool = True) -> list[Quad]:
    """The arcs to the IRI that it came with, and up to its schema."""
    subject, quads = iris.record(record), []
    if record.iri and valid_iri(record.iri) != subject:
        quads.append(Quad(subject, SAME_AS, valid_iri(record.iri)))
    if schema and record.schema:
        quads.append(Quad(subject, iris.own("schema"), iris.schema(record.schema)))
    return quads


@dataclass
class Describer:
    """Describes the records of one document. Private material is marked so in every form."""

    iris: Iris
    # Each context as a named graph, with all that it takes to restore the records exactly.
    lossless: bool = False
    link_schemas: bool = False
    # Whether attributes with several values go out as bags, and those that always do.
    bags: bool = False
    always_bagged: frozenset[str] = frozenset()
    # By dimension, how many records and statements had a context that one graph cannot show.
    flattened: Counter[str] = field(default_factory=Counter)
    _said: set[object] = field(default_factory=set)

    def document(self, records: Iterable[RecordData]) -> Iterator[Quad]:
        if self.lossless:
            yield from bookkeeping.catalogue_quads(self.iris)
        for record in records:
            yield from self.quads(record)

    def quads(self, record: RecordData) -> list[Quad]:
        iris, lossless = self.iris, self.lossless
        subject = iris.record(record)
        own = [Quad(subject, TYPE, iris.term(name)) for name in record.types]
        beside: list[Quad] = []
        self._graph(record.context, beside)
        for statement in record.statements:
            quad = iris.quad(subject, statement, record)
            if statement.context.constraints:
                quad = quad._replace(graph=self._graph(statement.context, beside))
            own.append(quad)
            if statement.role:
                roles = role_quads(statement, quad, iris)
                beside += [q._replace(graph=quad.graph) for q in roles] if quad.graph else roles
                beside += filter(self._is_new, role_description(statement, iris))
            said = bookkeeping.remarks(statement, quad, iris) if lossless else {}
            if not statement.public:
                said["public"] = False
            if said:
                beside += bookkeeping.remark_quads(quad, len(own), said, iris)
        more = identity_quads(record, iris, schema=lossless or self.link_schemas)
        if not record.public:
            more.append(text(subject, iris.own("public"), False))
        if lossless:
            more += bookkeeping.record_quads(record, subject, own, iris)
        if self.bags or self.always_bagged:
            own = bagged(list(dict.fromkeys(own)), self._wants_bag)
        quads = list(dict.fromkeys(own + more + beside))
        return sorted(quads, key=attrgetter("graph")) if lossless else quads

    def flattening_note(self) -> str:
        """What a single graph did with the contexts of the records so far."""
        if not self.flattened:
            return ""
        names = sorted(self.flattened)
        counts = ", ".join(f"{self.flattened[name]:,} on {name}" for name in names)
        return (
            f"This format holds one graph, so the contexts that were left open were dropped "
            f"({counts}): values from different worlds stand side by side. Choose a world for "
            f"{' and '.join(names)}, or use TriG or N-Quads, which keep every context."
        )

    def _graph(self, context: Context, beside: list[Quad]) -> str:
        if not self.lossless:
            self.flattened.update(context.constraints.keys())
            return ""
        if context and self._is_new(context):
            beside += bookkeeping.context_quads(context, self.iris)
        return self.iris.context(context)

    def _is_new(self, shared: object) -> bool:
        if shared in self._said:
            return False
        if len(self._said) < _REMEMBERED:
            self._said.add(shared)
        return True

    def _wants_bag(self, predicate: str, values: int) -> bool:
        return (self.bags and values > 1) or predicate in self.always_bagged
