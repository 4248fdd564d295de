"""CRM triples as records: native ones, or those of the schema that they were exported from."""

from collections import Counter
from collections.abc import Iterator

from catalogue.dates import read_date
from catalogue.editing.identifiers import is_identifier
from catalogue.formats.base import Reading
from catalogue.formats.crm.surroundings import LISTED_MARK, PUBLIC_MARK, Surroundings
from catalogue.formats.crm.triples import Triples
from catalogue.formats.rdf.blank_nodes import BlankKeys
from catalogue.formats.rdf.graph import Graph
from catalogue.formats.rdf.parsing import NO_BASE
from catalogue.formats.rdf.quads import LABEL, OWN_TERMS, RDF, SAME_AS, TYPE, is_blank
from catalogue.mediator import events
from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.graph import BOUNDS, Edge, Node, Text
from catalogue.mediator.into_crm import SUPPLIED
from catalogue.mediator.out_of_crm import read_graph
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from schemas.crosswalks.crm import SCHEMA, code
from schemas.crosswalks.crosswalk import Crosswalk

_LABEL = "rdfs:label"


def is_crm(graph: Graph) -> bool:
    """Whether it is mostly CRM, and not the general export, which has its own way back."""
    crm, neutral = crosswalks().crm, (LABEL, SAME_AS, f"{RDF}value")
    own = {p.rpartition(OWN_TERMS)[2] for p in graph.predicates if OWN_TERMS in p}
    sql = "SELECT iif(predicate = ?, value, predicate) AS term, count(*) FROM quad GROUP BY term"
    uses: Counter[bool] = Counter()
    for term, count in graph.db.execute(sql, (TYPE,)):
        if term not in neutral and OWN_TERMS not in term:
            uses[bool(crm.name_of(term))] += count
    return own <= {"schema", "public", "listed"} and uses[True] > 0 and uses[True] >= uses[False]


class CrmAssembler:
    """`name` is the file's, for messages."""

    def __init__(self, graph: Graph, reading: Reading, name: str) -> None:
        self._graph, self._reading, self._file = graph, reading, name
        self._known = crosswalks()
        self._crm = self._known.crm
        self._triples = Triples(graph, self._crm, reading.namer)
        self._around = Surroundings(self._triples, self._crm)
        self._blanks = BlankKeys(graph)
        self._portals = tuple(f"{portal}/id/" for portal in graph.portals())
        # Nodes that some thing's graph took in, that have a record, and that a link awaits.
        self._seen: set[str] = set()
        self._made: set[str] = set()
        self._awaited: list[str] = []

    def records(self) -> Iterator[RecordData]:
        for key in self._graph.subjects():
            if self._around.is_thing(key):
                yield from self._thing(key, listed=True)
        # What no thing leads to, such as a thesaurus or an event by itself, is kept too.
        for linked in (False, True):
            for key in self._graph.subjects():
                unread = key not in self._seen and self._graph.is_linked(key) == linked
                if unread and not self._is_bare(key):
                    listed = not (linked or self._around.is_describing(key))
                    yield from self._thing(key, listed=listed)
        while self._awaited:
            if (key := self._awaited.pop()) not in self._made:
                yield from self._thing(key, listed=False)
        for iri, name in self._triples.renamed.items():
            message = f"{iri.replace('#', '/').rpartition('/')[2]} was read as {name}."
            self._reading.report.warn(message, self._file, kind="older CRM terms")

    def _thing(self, key: str, *, listed: bool) -> Iterator[RecordData]:
        root = self._around.graph(key)
        self._seen.update(self._around.keys[node] for node in self._around.opened)
        life = events.absorb(root, self._crm)
        waiting: list[Node] = []
        if crosswalk := self._crosswalk_for(key, root):
            record = self._translated(key, root, crosswalk, waiting)
        else:
            record = self._native(key, root, waiting)
        record.context, record.listed = life, listed and record.listed
        yield record
        while waiting:
            node = waiting.pop()
            if (part := self._around.keys[node]) not in self._made:
                supporting = self._native(part, node, waiting)
                supporting.listed = False
                yield supporting

    def _crosswalk_for(self, key: str, root: Node) -> Crosswalk | None:
        asked = self._known.by_schema.get(self._reading.options.schema)
        if asked and self._known.vocabulary.is_a(root.classes, [asked.entity]):
            return asked
        marked = self._around.schema_of(key)
        return self._known.serving(marked) if marked not in ("", SCHEMA) else None

    def _translated(
        self, key: str, root: Node, crosswalk: Crosswalk, waiting: list[Node]
    ) -> RecordData:
        record, report = self._record(key, root), self._reading.report
        statements, leftovers = read_graph(root, crosswalk, self._known)
        record.schema = crosswalk.schema
        record.statements = [self._resolved(statement) for statement in statements]
        for path in dict.fromkeys(leftover.path for leftover in leftovers):
            report.unmapped[path] += 1
            message = f"{path} has no {crosswalk.schema} equivalent, and is kept as CRM."
            report.warn(message, record.place, kind="CRM paths with no equivalent")
        for edge in dict.fromkeys(leftover.edge for leftover in leftovers):
            record.statements += self._statements(edge, key, waiting)
        own = [name for name in record.types if not name.startswith("crm:")]
        if not self._around.schema_of(key):
            own = own or [n for n, c in crosswalk.classes.items() if c == crosswalk.entity][:1]
        record.types = list(dict.fromkeys([*own, *(record.types if leftovers else ())]))
        if not self._is_titled(record) and root.texts:
            record.statements.insert(0, _said("dc:title", root.texts[0]))
        return record

    def _native(self, key: str, node: Node, waiting: list[Node]) -> RecordData:
        record = self._record(key, node)
        attribute = self._reading.namer.attribute
        record.statements = [_said(attribute(f.property), f.text) for f in self._around.texts(key)]
        for edge in node.edges:
            record.statements += self._statements(edge, key, waiting)
        names = (*record.types, *(statement.attribute for statement in record.statements))
        if any(name.startswith("crm:") for name in names):
            record.schema = SCHEMA
            if not self._is_titled(record):
                label = _said(_LABEL, self._label(record.iri, node))
                record.statements.insert(0, label.qualified(**{SUPPLIED: "yes"}))
        return record

    def _record(self, key: str, node: Node) -> RecordData:
        self._made.add(key)
        record = RecordData(types=list(node.classes), key=self._key(key))
        record.place = f"{self._file} {'[]' if is_blank(key) else record.key[:200]}"
        denied = {f.property for f in self._triples.about(key) if f.text.value == "false"}
        record.public, record.listed = PUBLIC_MARK not in denied, LISTED_MARK not in denied
        if record.key == key:
            record.iri = node.iri
        elif self._around.schema_of(key) or not record.listed:
            # An export names the IRI that the record first came with.
            same = next((edge for edge in node.edges if edge.property == "owl:sameAs"), None)
            node.edges = [edge for edge in node.edges if edge is not same]
            record.iri = same.target.iri if same else ""
        return record

    def _statements(self, edge: Edge, owner: str, waiting: list[Node]) -> list[StatementData]:
        name, node, context = edge
        key = self._around.keys.get(node, "")
        if not key or self._is_mere_text(edge, key, owner):
            return [_said(name, text)._replace(context=context) for text in node.names()]
        if not node.record and self._is_bare(key):
            return [self._resolved(StatementData(name, key, URI, context=context))]
        if node in self._around.opened and not node.record:
            waiting.append(node)
        elif not self._around.is_thing(key):
            self._awaited.append(key)
        return [StatementData(name, self._key(key), RECORD, context=context)]

    def _is_mere_text(self, edge: Edge, key: str, owner: str) -> bool:
        """Whether the text alone says all that the node does, so that it needs no record."""
        node, whole = edge.target, owner.partition("#")[0]
        nameless = is_blank(key) or key.startswith((f"{whole}#", f"{whole}/"))
        usual = edge.property.startswith("crm:") and node.classes == [
            self._crm.range(edge.property)
        ]
        spellings = {fact.text.value for fact in self._around.texts(key)}
        if node.record or node not in self._around.opened or not (nameless and usual):
            return False
        if not node.edges:
            return len(spellings) == 1
        bounded = Node(edges=node.edges).names()
        same = not node.texts or (bounded and _days(bounded[0]) == _days(node.texts[0]))
        return bool(same) and all(code(each.property) in BOUNDS for each in node.edges)

    def _is_bare(self, key: str) -> bool:
        """An outside resource of which the file says nothing but perhaps its class."""
        said = (fact for fact in self._triples.about(key) if fact.property != "rdf:type")
        return not is_blank(key) and not any(said) and self._graph.is_linked(key)

    def _is_titled(self, record: RecordData) -> bool:
        ranks = self._known.vocabulary.title_ranks
        return any(s.attribute in ranks and s.kind == LITERAL for s in record.statements)

    def _label(self, iri: str, node: Node) -> Text:
        """Its name; failing that its kind, with its date or the end of its address."""
        if names := node.names():
            return names[0]
        kinds = [name for name in node.classes if name.startswith("crm:")] or [self._crm["E1"]]
        kind = kinds[0].partition("_")[2].replace("_", " ")
        if dates := [text for span in node.targets("P4") for text in span.names()]:
            return Text(f"{kind}, {dates[0].value}")
        end = iri.rstrip("/#").replace("#", "/").rpartition("/")[2]
        return Text(f"{kind} {end}" if node.record and end else kind)

    def _resolved(self, statement: StatementData) -> StatementData:
        if statement.kind == LITERAL:
            return statement
        key = self._key(statement.value)
        if statement.kind == URI and statement.value.startswith(NO_BASE):
            return statement._replace(value=key, kind=LITERAL)
        return statement._replace(
            value=key, kind=RECORD if key != statement.value else statement.kind
        )

    def _key(self, node: str) -> str:
        if is_blank(node):
            return self._blanks.key(node)
        name = node.rpartition("/id/")[2]
        ours = node.startswith(self._portals) and is_identifier(name)
        return name if ours else node.removeprefix(NO_BASE)


def _said(attribute: str, text: Text) -> StatementData:
    return StatementData(attribute, text.value, LITERAL, text.language, text.datatype)


def _days(text: Text) -> tuple[int | None, int | None] | None:
    date = read_date(text.value)
    return date and (date.earliest, date.latest)
