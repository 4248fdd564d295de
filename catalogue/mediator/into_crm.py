"""A record as a CRM graph."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from catalogue.contexts import ALWAYS, Context
from catalogue.mediator.crosswalks import Crosswalks
from catalogue.mediator.graph import STANDS_FOR, Edge, Node, Text, literal, time_span
from catalogue.records import LITERAL, READS_AS, RECORD, URI, RecordData, StatementData
from schemas.crosswalks import crm as terms
from schemas.crosswalks.crm import Crm, code
from schemas.crosswalks.crosswalk import Route
from schemas.crosswalks.paths import Path, Step, own_path

# Attributes of a native record that hold its own text, the most exact first.
TEXTS = ("crm:P190_has_symbolic_content", "rdf:value", "rdfs:label")
# The qualifier of a label that an import made up, so that the record has a title.
SUPPLIED = "supplied"
_DEEPEST = 5
_MOST_SUPPORTING = 500

Supporting = Mapping[str, RecordData]


@dataclass
class Gaps:
    """What the CRM could not say in its own terms, counted by attribute."""

    no_path: Counter[str] = field(default_factory=Counter)
    # Written as the attribute that they refine.
    widened: Counter[str] = field(default_factory=Counter)
    roles: Counter[str] = field(default_factory=Counter)
    # By the qualifier's name.
    qualifiers: Counter[str] = field(default_factory=Counter)


def carrier(attribute: str, crm: Crm) -> Path:
    """A statement with no path travels as a note whose type is its attribute's name."""
    return Path(crm["E1"], (Step(crm["P67i"], crm["E33"], attribute),))


def own_texts(record: RecordData) -> list[StatementData]:
    """The statements that give a native record's text, as its source had them."""
    texts = (s for s in record.statements if s.kind == LITERAL and s.attribute in TEXTS)
    return [statement for statement in texts if not statement.qualifier(SUPPLIED)]


def supporting_records(
    records: Iterable[RecordData], read: Callable[[list[str]], list[RecordData]]
) -> Supporting:
    """The unlisted records, such as events and titles, that native records lead to."""
    found: dict[str, RecordData] = {}
    level = [record for record in records if record.schema == terms.SCHEMA]
    room = _MOST_SUPPORTING * len(level)
    for _ in range(_DEEPEST):
        faces = (face for record in level for face in record.links.values())
        ids = {f.id: None for f in faces if not f.listed and f.schema == terms.SCHEMA}
        level = read([i for i in ids if i not in found][: room - len(found)]) if ids else []
        found |= {record.id: record for record in level}
    return found


class GraphMaker:
    def __init__(self, known: Crosswalks, supporting: Supporting | None = None) -> None:
        self.known, self.crm = known, known.crm
        self.supporting = supporting or {}
        self.gaps = Gaps()
        # In the latest graph, the attribute from which each value came.
        self.origins: dict[Node, str] = {}
        self._laid: set[tuple[Node, str, Node]] = set()
        self._routes: dict[tuple[str, str], list[Route]] = {}

    def graph(self, record: RecordData) -> Node:
        """Statements' contexts are left on the edges, for `events.narrate`."""
        self.origins, self._laid = {}, set()
        if record.schema == terms.SCHEMA:
            return self._native(record, {})
        crosswalk = self.known.serving(record.schema)
        entity = crosswalk.entity_for(record.types, self.crm) or crosswalk.entity
        root = Node([entity], _title(record), iri=record.iri, record=record.id)
        routed = [(s, self._paths(s, record, entity)) for s in record.statements]
        shared: dict[str, Node] = {}
        # A title must be there before the alternative title that hangs from it.
        routed.sort(key=lambda pair: not pair[1][0].steps[-1].shared)
        for statement, paths in routed:
            if statement.role:
                self.gaps.roles[statement.attribute] += 1
            self.gaps.qualifiers.update(n for n, _ in statement.qualifiers if n != READS_AS)
            value = self._value(statement, record, paths[0].end)
            if self._needs_stand_in(value, paths[0].steps[-1]):
                value = Node(texts=value.texts, edges=[Edge(STANDS_FOR, value)])
            self.origins[value] = statement.attribute
            for path in paths:
                self._lay(root, path, value, statement.context, shared)
        return root

    def _needs_stand_in(self, value: Node, step: Step) -> bool:
        """Whether the step would say something false of the record or resource itself.

        A licence is not an access right wherever it is used, and the museum that a provenance
        names is not a transfer of custody.
        """
        if step.type:
            return bool(value.record or value.iri)
        happens = self.crm.is_a([step.entity], "E2")
        return happens and bool(value.record) and not self.crm.is_a(value.classes, "E2")

    def _paths(self, statement: StatementData, record: RecordData, entity: str) -> list[Path]:
        crm, key = self.crm, (record.schema, statement.attribute)
        if statement.attribute.startswith("crm:"):
            return [own_path(statement.attribute, crm)]
        if key not in self._routes:
            crosswalk = self.known.serving(record.schema)
            self._routes[key] = crosswalk.routes_for(statement.attribute, crm.vocabulary)
        fitting = [
            route
            for route in self._routes[key]
            if crm.admits(crm.domain(route.path.steps[0].property), entity)
        ]
        paths = [r.path for r in fitting if r.written] or [r.path for r in fitting[:1]]
        if paths and statement.kind == RECORD and (own := self._class_of(statement, record)):
            # A part that is a single object must not be declared a collection.
            suited = [r.path for r in fitting if crm.within(own, r.path.end)]
            paths = [path for path in paths if path in suited] or suited[:1] or paths
        if not paths:
            self.gaps.no_path[statement.attribute] += 1
        elif fitting[0].attribute != statement.attribute:
            self.gaps.widened[statement.attribute] += 1
        return paths or [carrier(statement.attribute, crm)]

    def _class_of(self, statement: StatementData, record: RecordData) -> str:
        if not (target := record.links.get(statement.value)):
            return ""
        crosswalk = self.known.serving(target.schema)
        stated = crosswalk.entity_for(target.types, self.crm)
        return stated or (crosswalk.entity if target.schema == crosswalk.schema else "")

    def _value(self, statement: StatementData, record: RecordData, entity: str) -> Node:
        text = Text(record.label(statement), statement.language, statement.datatype)
        if entity == terms.LITERAL:
            return literal(text._replace(datatype="xsd:anyURI") if statement.kind == URI else text)
        if statement.kind == URI:
            return Node(iri=statement.value)
        if statement.kind == RECORD:
            own, face = self._class_of(statement, record), record.links.get(statement.value)
            node = Node([own] if own else [], record=statement.value)
            node.texts, node.iri = (_title(face), face.iri) if face else ([], "")
            return node
        if code(entity) != "E52":
            return Node(texts=[text])
        date = statement.date(self.known.vocabulary)
        return time_span(text, self.crm, (date.earliest, date.latest) if date else None)

    def _lay(
        self, root: Node, path: Path, value: Node, context: Context, shared: dict[str, Node]
    ) -> None:
        here = root
        for step in path.steps[:-1]:
            here = self._take(here, step, shared.get(step.shared) or Node(), ALWAYS, shared)
        self._take(here, path.steps[-1], value, context, shared)

    def _take(
        self, here: Node, step: Step, node: Node, context: Context, shared: dict[str, Node]
    ) -> Node:
        if (here, step.property, node) in self._laid:
            return node
        self._laid.add((here, step.property, node))
        if not node.is_literal:
            node.declare(step.entity, self.crm)
        if step.type and step.type_key not in node.type_keys():
            fixed = Node(iri=step.type) if "://" in step.type else Node(texts=[Text(step.type)])
            node.link(self.crm["P2"], fixed, self.crm)
        # What hangs from a record or an outside resource would be said of it everywhere, and what
        # hangs from a passing value would pass with it.
        if step.shared and not (node.record or node.iri or context):
            shared.setdefault(step.shared, node)
        return here.link(step.property, node, self.crm, context)

    def _native(self, record: RecordData, made: dict[str, Node], depth: int = 0) -> Node:
        # A supporting record is part of the description of the one that leads to it.
        own = {"support" if depth else "record": record.id}
        node = made[record.id] = Node(list(record.types), [], [], record.iri, **own)
        said = own_texts(record)
        best = min((s.attribute for s in said), key=TEXTS.index, default="")
        node.texts = [Text(s.value, s.language, s.datatype) for s in said if s.attribute == best]
        node.texts = node.texts or ([] if depth else _title(record))
        for statement in record.statements:
            name, value, kind = statement[:3]
            if kind == LITERAL and name in TEXTS:
                continue
            if kind == RECORD and value in made:
                target = made[value]
            elif kind == RECORD and value in self.supporting and depth < _DEEPEST:
                target = self._native(self.supporting[value], made, depth + 1)
            else:
                entity = self.crm.range_for_text(name) if kind == LITERAL else self.crm["E1"]
                target = self._value(statement, record, entity)
                if kind == RECORD and (face := record.links.get(value)) and not face.listed:
                    target.record, target.support = "", value
            node.link(name, target, self.crm, statement.context)
        return node


def _title(record: RecordData) -> list[Text]:
    """A record with no title is shown by its id, which is no label."""
    untitled = record.title in ("", record.id) and record.title not in (
        statement.value for statement in record.statements
    )
    return [] if untitled else [Text(record.title, record.title_language)]
