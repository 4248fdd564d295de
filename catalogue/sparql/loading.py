"""Puts records and the schema level into a draft of the store.

A triple that always holds is in the default graph. Any other is in exactly one named graph, that
of all the contexts in which it holds, so a world's graphs together give no triple twice.
"""

from collections.abc import Iterable, Iterator, Sequence

import pyoxigraph
from pyoxigraph import DefaultGraph, NamedNode, RdfFormat, Store

from catalogue.contexts import Context
from catalogue.formats.rdf.describing import identity_quads
from catalogue.formats.rdf.parsing import from_rdflib
from catalogue.formats.rdf.quads import TYPE, Iris, Quad
from catalogue.formats.rdf.roles import DOCUMENT, WITH_ROLE, role_description, role_quads
from catalogue.formats.rdf.serialising import line
from catalogue.record_json import record_uri
from catalogue.records import RECORD, RecordData
from catalogue.sparql.generations import Generation, graph_name
from schemas.publishing import describe

# The bulk loader is some ten times faster, but leaves new files that slow reading until merged.
_BULK_QUADS = 20_000
_UNIONS_KEPT = 4


class Loader:
    """Close it before the draft is published."""

    def __init__(self, draft: Generation) -> None:
        self._store = Store(str(draft.store))
        self._manifest, self._schema_file = draft.manifest, draft.path / "schemas.nt"
        self._names: dict[frozenset[Context], str] = {}
        self.bulk_records = 0

    def add(self, records: Iterable[RecordData]) -> None:
        """They are the public view of every world, and not in the store."""
        iris, lines, count = Iris(self._manifest.base_url), list[str](), 0
        for count, record in enumerate(records, 1):  # noqa: B007
            lines += self._lines(record, iris)
        if len(lines) > _BULK_QUADS:
            self._store.bulk_load("".join(lines).encode(), RdfFormat.N_QUADS, lenient=True)
            self.bulk_records += count
        elif lines:
            self._store.load("".join(lines).encode(), RdfFormat.N_QUADS, lenient=True)

    def remove(self, ids: Iterable[str]) -> None:
        find, roles = self._store.quads_for_pattern, set()
        for record_id in ids:
            for quad in self._owned(NamedNode(record_uri(record_id, self._manifest.base_url))):
                self._store.remove(quad)
                if quad.predicate.value == WITH_ROLE:
                    roles.add(quad.object)
        records = record_uri("", self._manifest.base_url)
        for role in roles:
            if not isinstance(role, NamedNode) or role.value.startswith(records):
                continue
            if not any(find(None, NamedNode(WITH_ROLE), role)):
                for quad in list(find(role, None, None, DefaultGraph())):
                    self._store.remove(quad)

    def replace_schemas(self) -> None:
        earlier = set(self._schema_quads()) if self._schema_file.exists() else set()
        graph = describe(self._manifest.base_url)
        self._schema_file.write_text("".join(line(from_rdflib(*t)) for t in graph), "utf-8")
        current = set(self._schema_quads())
        for quad in earlier - current:
            self._store.remove(quad)
        self._store.extend(current - earlier)

    def unite(self, graphs: Sequence[str]) -> None:
        """Copy graphs into one, since a query looks each pattern up in every graph that it has."""
        self._drop_unions(keep=_UNIONS_KEPT - 1)
        union, listed = graph_name(list(graphs)), " ".join(f"<{graph}>" for graph in graphs)
        self._store.update(
            f"INSERT {{ GRAPH <{union}> {{ ?s ?p ?o }} }} "  # noqa: S608 - names of our own
            f"WHERE {{ VALUES ?g {{ {listed} }} GRAPH ?g {{ ?s ?p ?o }} }}"
        )
        self._manifest.unions.append(union)

    def finish(self, *, merge: bool) -> None:
        self._store.flush()
        if merge:
            self._store.optimize()

    def close(self) -> None:
        # A store closes when its last reference goes.
        del self._store

    def _drop_unions(self, keep: int) -> None:
        while len(self._manifest.unions) > keep:
            self._store.remove_graph(NamedNode(self._manifest.unions.pop(0)))

    def _schema_quads(self) -> Iterator[pyoxigraph.Quad]:
        return pyoxigraph.parse(path=self._schema_file, format=RdfFormat.N_TRIPLES, lenient=True)

    def _owned(self, record: NamedNode) -> set[pyoxigraph.Quad]:
        """Its own quads, and those of the nodes that were made for it."""
        find, home = self._store.quads_for_pattern, f"{record.value}#"
        owned = set(find(record, None, None))
        # Looking at all that points here would cost much for a record that thousands link to.
        around = list(find(None, NamedNode(DOCUMENT), record))
        seen: set[NamedNode] = set()
        while around:
            quad = around.pop()
            for node in (quad.subject, quad.object):
                if isinstance(node, NamedNode) and node.value.startswith(home) and node not in seen:
                    seen.add(node)
                    touching = [*find(node, None, None), *find(None, None, node)]
                    owned.update(touching)
                    around += touching
        return owned

    def _lines(self, record: RecordData, iris: Iris) -> list[str]:
        subject, life = iris.record(record), record.context
        stated = [Quad(subject, TYPE, iris.term(name)) for name in record.types]
        held = [(quad, life) for quad in stated + identity_quads(record, iris)]
        shared: list[Quad] = []
        for statement in record.statements:
            context = statement.context.intersect(life)
            if context is not None and statement.kind == RECORD:
                context = context.intersect(record.links[statement.value].context)
            if context is None:
                continue
            quad = iris.quad(subject, statement, record)
            held.append((quad, context))
            if statement.role:
                held += [(each, context) for each in role_quads(statement, quad, iris)]
                shared += role_description(statement, iris)
        lines = [line(quad) for quad in shared]
        if not any(context.constraints for _, context in held):
            return lines + [line(quad) for quad, _ in held]
        self._drop_unions(keep=0)
        contexts: dict[Quad, set[Context]] = {}
        for quad, context in held:
            contexts.setdefault(quad._replace(language=quad.language.lower()), set()).add(context)
        return lines + [line(q, self._graph(frozenset(c))) for q, c in contexts.items()]

    def _graph(self, contexts: frozenset[Context]) -> str:
        if not all(contexts):
            return ""
        if contexts not in self._names:
            texts = sorted(context.text for context in contexts)
            self._names[contexts] = graph_name(texts)
            self._manifest.graphs[self._names[contexts]] = texts
        return self._names[contexts]
