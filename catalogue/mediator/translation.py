"""A record in another schema's terms."""

from collections.abc import Container, Sequence
from dataclasses import replace
from typing import NamedTuple

from catalogue.contexts import ALWAYS, Context
from catalogue.mediator.crosswalks import Crosswalks
from catalogue.mediator.graph import BOUNDS, STANDS_FOR, Node
from catalogue.mediator.into_crm import GraphMaker, supporting_records
from catalogue.mediator.out_of_crm import read_graph, values_of
from catalogue.reading import read_many
from catalogue.records import RecordData, StatementData
from catalogue.reduction import View
from schemas.crosswalks import crm as terms
from schemas.crosswalks.crosswalk import Crosswalk, nearest

# An alternative title is not the title, nor are conditions of access the rights in a thing.
_APART = ("dcterms:alternative", "dcterms:accessRights")


class Translation(NamedTuple):
    record: RecordData
    # The attributes, or for CRM data the paths, that the other schema has no equivalent of.
    unmapped: list[str]


def graphs(records: Sequence[RecordData], view: View, known: Crosswalks) -> list[Node]:
    """Native records come with the events, titles and so on that the view shows of them."""
    maker = GraphMaker(known, supporting_records(records, lambda ids: read_many(ids, view)))
    return [maker.graph(record) for record in records]


def translate(
    records: Sequence[RecordData], schema: str, view: View, known: Crosswalks
) -> list[Translation]:
    """`records` are already reduced to `view`."""
    if schema == terms.SCHEMA:
        return list(map(as_paths, records, graphs(records, view, known)))
    native = [record for record in records if record.schema == terms.SCHEMA]
    graph_of = dict(zip((r.id for r in native), graphs(native, view, known), strict=True))
    return [
        from_graph(record, graph_of[record.id], schema, known)
        if record.schema == terms.SCHEMA
        else restate(record, schema, known)
        for record in records
    ]


def from_graph(record: RecordData, graph: Node, schema: str, known: Crosswalks) -> Translation:
    """`record` gives all but the statements."""
    target = known[schema]
    statements, leftovers = read_graph(graph, target, known)
    labelled = {s.attribute for s in statements} & known.vocabulary.title_ranks.keys()
    if not labelled:
        statements += [StatementData("dc:title", t.value, language=t.language) for t in graph.texts]
    # A path that the crosswalk only inherits gives an attribute that the schema may lack.
    own = known.attributes_of(target.schema)
    kept = [s._replace(attribute=a) for s in statements if (a := _kin(s.attribute, own, known))]
    foreign = [s.attribute for s in statements if not _kin(s.attribute, own, known)]
    links = _faces(graph) | record.links
    unmapped = [*(leftover.path for leftover in leftovers), *foreign]
    translated = replace(record, schema=schema, statements=kept, links=links)
    return Translation(translated, list(dict.fromkeys(unmapped)))


def as_paths(record: RecordData, graph: Node) -> Translation:
    """In the CRM's own terms: each value under its first property, qualified by its whole path."""
    statements: list[StatementData] = []
    opened = {graph}

    def walk(node: Node, trail: str, first: str, context: Context) -> None:
        for name, target, own in node.edges:
            if target is graph or terms.code(name) in (*BOUNDS, STANDS_FOR):
                continue
            path = f"{trail}-{terms.code(name)}-{target.entity}"
            found = values_of(target, first or name, own or context)
            statements.extend(statement.qualified(path=path) for statement in found)
            if target not in opened:
                opened.add(target)
                walk(target, path, first or name, own or context)

    walk(graph, graph.entity, "", ALWAYS)
    links = _faces(graph) | record.links
    return Translation(replace(record, schema=terms.SCHEMA, statements=statements, links=links), [])


def _faces(graph: Node) -> dict[str, RecordData]:
    return {
        node.record: RecordData(id=node.record, title=node.texts[0].value, iri=node.iri)
        for node in graph.descendants()
        if node.record and node.texts
    }


def restate(record: RecordData, schema: str, known: Crosswalks) -> Translation:
    """Attribute for attribute, so that contexts, roles and privacy stay as they are."""
    if record.schema == schema:
        return Translation(record, [])
    source, target = known.serving(record.schema), known[schema]
    names = dict.fromkeys(statement.attribute for statement in record.statements)
    becomes = {name: counterparts(name, source, target, known) for name in names}
    statements = [s._replace(attribute=n) for s in record.statements for n in becomes[s.attribute]]
    translated = replace(record, schema=schema, statements=list(dict.fromkeys(statements)))
    return Translation(translated, [name for name in names if not becomes[name]])


def counterparts(name: str, source: Crosswalk, target: Crosswalk, known: Crosswalks) -> list[str]:
    """The attribute itself if the target has it; else by path; else the nearest that it refines."""
    own = known.attributes_of(target.schema)
    if name in own:
        return [name]
    by_path = by_paths(name, source, target, known)
    return by_path or [kin for kin in [_kin(name, own, known)] if kin]


def by_paths(name: str, source: Crosswalk, target: Crosswalk, known: Crosswalks) -> list[str]:
    """The target's attributes that take in what this one's paths say."""
    routes = source.routes_for(name, known.vocabulary)
    found = (e for r in routes if r.written for e in target.equivalents(r.path, known.crm))
    own = known.attributes_of(target.schema)
    return list(dict.fromkeys(route.attribute for route in found if route.attribute in own))


def _kin(name: str, among: Container[str], known: Crosswalks) -> str:
    """The nearest attribute that this one refines, unless that would mislead."""
    kin = nearest(name, among, known.vocabulary)
    above = known.vocabulary.refinement.above
    return "" if any(a in above(name) and a not in above(kin) for a in _APART) else kin
