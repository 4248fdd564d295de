"""Cuts one thing's graph out of CRM triples, telling things from the nodes that describe them."""

from functools import lru_cache
from itertools import islice
from urllib.parse import unquote

from catalogue.formats.crm.triples import TYPE, Fact, Triples
from catalogue.formats.rdf.quads import is_blank
from catalogue.mediator.graph import Edge, Node, Text
from catalogue.mediator.into_crm import TEXTS
from schemas.crosswalks.crm import LITERAL, Crm, code

# Says which schema a record was exported from, so that it can come back in the same one.
SCHEMA_MARK = "stratalog:schema"
PUBLIC_MARK, LISTED_MARK = "stratalog:public", "stratalog:listed"

# Properties by which an event, a name or a statement points at the thing that it belongs to.
POINTING_BACK = (
    *("P1i", "P102i", "P4i", "P13", "P24", "P25", "P30", "P31", "P43i", "P67", "P70", "P92"),
    *("P93", "P94", "P104i", "P108", "P110", "P111", "P112", "P113", "P147"),
)
_DESCRIBING = ("E41", "E52", "E54", "E30")
_SUPPORTING = (*_DESCRIBING, "E53", "E55")
_OTHER_TEXTS = ("skos:prefLabel", "crm:P82_at_some_time_within", "crm:P90_has_value")
_DEEPEST = 5
_MOST_NODES = 25_000


class Surroundings:
    def __init__(self, triples: Triples, crm: Crm) -> None:
        self.triples, self.crm = triples, crm
        self._back = {crm[each] for each in POINTING_BACK}
        self.classes = lru_cache(20_000)(self._classes)
        self.is_thing = lru_cache(20_000)(self._is_thing)
        # The key of each node of the latest graph, and the nodes that were read in full.
        self.keys: dict[Node, str] = {}
        self.opened: set[Node] = set()

    def graph(self, key: str, *, links: bool = True) -> Node:
        """Other things are given as links to records, or without `links` by their names alone."""
        root = self._face(key)
        root.record, root.iri = key, "" if is_blank(key) else key
        nodes, level = {key: root}, [(key, root)]
        self.opened = set()
        for _ in range(_DEEPEST):
            following = []
            for here, node in level:
                self.opened.add(node)
                for fact in self._facts(here, node is root):
                    if fact.key and fact.key not in nodes:
                        target = nodes[fact.key] = self._face(fact.key)
                        if self.is_thing(fact.key):
                            target.record = fact.key if links else ""
                        elif len(nodes) < _MOST_NODES and not self._is_shared(fact.key):
                            following.append((fact.key, target))
                    target = nodes[fact.key] if fact.key else self._text(fact)
                    node.edges.append(Edge(fact.property, target))
            level = following
        self.keys = {node: name for name, node in nodes.items()}
        return root

    def schema_of(self, key: str) -> str:
        marks = (fact.key for fact in self.triples.about(key) if fact.property == SCHEMA_MARK)
        return unquote(next(marks, "").rpartition("/")[2])

    def is_describing(self, key: str) -> bool:
        """A name, a date or a measurement, which means nothing apart from what it describes."""
        return self.crm.is_a(self.classes(key), *_DESCRIBING)

    def texts(self, key: str) -> list[Fact]:
        """The facts that give a node its own text, which its graph holds as no edge."""
        facts = self.triples.about(key)
        names = (_text_property(facts), *TEXTS)
        return [f for f in facts if not f.key and f.property in names]

    def _classes(self, key: str) -> list[str]:
        """A node that states no class has the one that the properties leading to it imply."""
        stated = [fact.key for fact in self.triples.about(key) if fact.property == TYPE]
        node = Node([name for name in stated if name != LITERAL])
        if not node.classes:
            for name, _ in islice(self.triples.pointing_at(key), 20):
                if name.startswith("crm:") and self.crm.range(name) != LITERAL:
                    node.declare(self.crm.range(name), self.crm)
        return node.classes

    def _is_thing(self, key: str) -> bool:
        """Whether it deserves a record of its own in the results of a search."""
        crm, classes, facts = self.crm, self.classes(key), self.triples.about(key)
        if self.schema_of(key):
            return True
        said = {code(fact.property) for fact in facts} - {TYPE}
        if not said or crm.is_a(classes, *_SUPPORTING):
            return False
        if self._is_nameless(key) and self.triples.graph.is_linked(key):
            return "P102" in said
        native = any(name.startswith("crm:") for name in classes)
        return not native or crm.is_a(classes, "E18", "E39") or _is_named(said, classes, crm)

    def _is_nameless(self, key: str) -> bool:
        """A blank node, or a fragment of a CRM thing's address, only helps to describe another."""
        whole, fragment, _ = key.partition("#")
        facts = self.triples.about(whole) if fragment else []
        return is_blank(key) or any(f.property == TYPE and f.key.startswith("crm:") for f in facts)

    def _is_shared(self, key: str) -> bool:
        """A place or a type with an address is read once, not again for each thing that has it."""
        return not self._is_nameless(key) and self.crm.is_a(self.classes(key), "E53", "E55")

    def _face(self, key: str) -> Node:
        facts = self.triples.about(key)
        node = Node(
            list(self.classes(key)), _texts(facts), iri="" if self._is_nameless(key) else key
        )
        if not node.texts and (self.is_thing(key) or self._is_shared(key)):
            names = [f.key for n in ("P102", "P1", "P48") for f in facts if code(f.property) == n]
            # A number is a poor name, and serves only when there is no other.
            names.sort(key=lambda name: self.crm.is_a(self.classes(name), "E42"))
            plain = [f.text for f in facts if not f.key and code(f.property) in ("P102", "P1")]
            named = (_texts(self.triples.about(name)) for name in names if name)
            node.texts = plain[:1] or next(filter(None, named), [])
        return node

    def _text(self, fact: Fact) -> Node:
        """Much data gives text where the CRM wants a node, such as a title. It stands for one."""
        return Node([self.crm.range_for_text(fact.property)], [fact.text])

    def _is_echo(self, key: str, fact: Fact) -> bool:
        forward = Fact(self.crm.inverse(fact.property), key)
        backward = bool(fact.key) and code(fact.property).endswith("i")
        return (
            backward
            and self.crm.is_a(self.classes(fact.key), "E18", "E5")
            and forward in self.triples.about(fact.key)
        )

    def _facts(self, key: str, is_root: bool) -> list[Fact]:
        """What is said of it, with what its events and names say of it turned round."""
        stated = self.triples.about(key)
        text = _text_property(stated)
        facts = [
            fact
            for fact in stated
            if fact.property not in (TYPE, SCHEMA_MARK, PUBLIC_MARK, LISTED_MARK)
            and (fact.key or fact.property not in (text, *TEXTS))
        ]
        if self.crm.is_a(self.classes(key), "E39", "E53", "E55"):
            # A type that lists its million instances only repeats what each of them says.
            facts = [fact for fact in facts if not self._is_echo(key, fact)]
        if is_root and not self.schema_of(key):
            known = {(fact.property, fact.key) for fact in facts}
            for name, subject in self.triples.pointing_at(key):
                inverse = self.crm.inverse(name)
                if name not in self._back or (inverse, subject) in known:
                    continue
                if not self.is_thing(subject):
                    facts.append(Fact(inverse, subject, Text("")))
        return facts


def _is_named(said: set[str], classes: list[str], crm: Crm) -> bool:
    # The name of a curation activity is the paper's accrual periodicity.
    return "P102" in said or ("P1" in said and not crm.is_a(classes, "E2"))


def _text_property(facts: list[Fact]) -> str:
    used = {fact.property for fact in facts if not fact.key}
    return next((name for name in (*TEXTS, *_OTHER_TEXTS) if name in used), "")


def _texts(facts: list[Fact]) -> list[Text]:
    name = _text_property(facts)
    return [fact.text for fact in facts if fact.property == name and not fact.key]
