"""Keys for blank nodes, whose labels may differ at every reading of a file.

A node is known by the named things that point to it, so that it keeps its key when it is
corrected. Where that is not enough, its content counts too, and then that of its neighbours.
"""

from collections.abc import Iterable
from hashlib import blake2b

from catalogue.formats.rdf.graph import Graph
from catalogue.formats.rdf.quads import is_blank

# Nodes with no named parent take in this many rings of neighbours even if they look unique, since
# another file of the same source may hold their like.
_LEAST_ROUNDS, _MOST_ROUNDS = 3, 8

_UNSETTLED = """SELECT node, colour FROM blank WHERE (NOT anchored AND ?)
                OR colour IN (SELECT colour FROM blank GROUP BY colour HAVING count(*) > 1)"""


class BlankKeys:
    def __init__(self, graph: Graph) -> None:
        self._graph, self._db = graph, graph.db
        self._db.executescript("""
            DROP TABLE IF EXISTS blank; DROP TABLE IF EXISTS recoloured;
            CREATE TABLE blank (node PRIMARY KEY, colour, anchored);
            CREATE TABLE recoloured (node, colour);
            INSERT OR IGNORE INTO blank (node) SELECT subject FROM node WHERE subject GLOB '_:*';
            INSERT OR IGNORE INTO blank (node)
            SELECT value FROM quad WHERE NOT literal AND value GLOB '_:*' ORDER BY rowid;
        """)
        nodes = self._db.execute("SELECT node FROM blank")
        self._recolour((node, self._by_parents(node)) for (node,) in nodes)
        self._db.execute("UPDATE blank SET anchored = colour != ''")
        for number in range(_MOST_ROUNDS):
            unsettled = self._db.execute(_UNSETTLED, (number < _LEAST_ROUNDS,))
            self._recolour((node, self._by_content(node, colour)) for node, colour in unsettled)
        # What is still alike is interchangeable.
        copies = """SELECT node, colour, row_number() OVER (PARTITION BY colour ORDER BY rowid)
                    FROM blank"""
        self._recolour((n, f"{c}-{copy}") for n, c, copy in self._db.execute(copies) if copy > 1)

    def key(self, node: str) -> str:
        return f"node-{self._colour(node)}"

    def bare(self) -> Iterable[str]:
        """Those of which nothing is said."""
        sql = "SELECT node FROM blank WHERE NOT EXISTS (SELECT 1 FROM quad WHERE subject = node)"
        return (node for (node,) in self._db.execute(sql))

    def _colour(self, node: str) -> str:
        [(colour,)] = self._db.execute("SELECT colour FROM blank WHERE node = ?", (node,))
        return str(colour)

    def _recolour(self, colours: Iterable[tuple[str, str]]) -> None:
        """All at once, so that the order of the file has no say."""
        self._db.executemany("INSERT INTO recoloured VALUES (?, ?)", colours)
        self._db.executescript("""
            UPDATE blank SET colour = r.colour FROM recoloured r WHERE r.node = blank.node;
            DELETE FROM recoloured;
        """)

    def _by_parents(self, node: str) -> str:
        named = {q[:2] for q in self._graph.pointing_to(node) if not is_blank(q.subject)}
        return _digest(named) if named else ""

    def _by_content(self, node: str, colour: str) -> str:
        def seen(other: str) -> str:
            return self._colour(other) if is_blank(other) else other

        facts: set[tuple[str, ...]] = {(colour,)}
        facts.update((seen(q.subject), q.predicate) for q in self._graph.pointing_to(node))
        for q in self._graph.about(node):
            facts.add((q.predicate, q.value if q.literal else seen(q.value), q.language.lower()))
        return _digest(facts)


def _digest(facts: Iterable[tuple[str, ...]]) -> str:
    content = "\x1e".join(sorted(map("\x1f".join, facts)))
    return blake2b(content.encode(), digest_size=8).hexdigest()
