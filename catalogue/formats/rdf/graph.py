"""A graph on disk, so that a file of any size and order can be read subject by subject."""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import Self

from catalogue.formats.rdf.quads import OWN_TERMS, TYPE, Quad

_COLUMNS = ", ".join(Quad._fields)


class Graph:
    """Keeps the order in which quads came. Use it in a `with` block."""

    def __init__(self, quads: Iterable[Quad] = ()) -> None:
        # A web response may be read in another thread than the one that began it.
        self.db = sqlite3.connect("", check_same_thread=False)
        self.db.execute("PRAGMA cache_size = -32000")
        self.prefixes: dict[str, str] = {}
        self.predicates: set[str] = set()
        self.fill(quads)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *raised: object) -> None:
        self.db.close()

    def fill(self, quads: Iterable[Quad]) -> None:
        """Replaces whatever the graph held."""
        self.db.executescript(
            f"DROP TABLE IF EXISTS quad; DROP TABLE IF EXISTS node; CREATE TABLE quad ({_COLUMNS})"
        )
        self.db.executemany("INSERT INTO quad VALUES (?, ?, ?, ?, ?, ?, ?)", quads)
        self.db.executescript("""
            CREATE INDEX by_subject ON quad (subject);
            CREATE INDEX by_value ON quad (value) WHERE NOT literal;
            CREATE TABLE node AS SELECT subject FROM quad GROUP BY subject ORDER BY min(rowid);
        """)
        self.predicates = {p for (p,) in self.db.execute("SELECT DISTINCT predicate FROM quad")}

    def __iter__(self) -> Iterator[Quad]:
        return self._quads("1")

    def subjects(self) -> Iterator[str]:
        return (subject for (subject,) in self.db.execute("SELECT subject FROM node"))

    def about(self, subject: str) -> list[Quad]:
        """Each quad once, however often the file repeats it."""
        return list(dict.fromkeys(self._quads("subject = ?", subject)))

    def pointing_to(self, node: str) -> Iterator[Quad]:
        return self._quads("value = ? AND NOT literal", node)

    def with_predicate(self, predicate: str) -> Iterator[Quad]:
        """This reads the whole graph."""
        return self._quads("predicate = ?", predicate) if predicate in self.predicates else iter(())

    def instances(self, class_iri: str) -> Iterator[str]:
        return (quad.subject for quad in self.pointing_to(class_iri) if quad.predicate == TYPE)

    def describes(self, node: str) -> bool:
        return bool(self.db.execute("SELECT 1 FROM quad WHERE subject = ?", (node,)).fetchone())

    def is_linked(self, node: str) -> bool:
        sql = "SELECT 1 FROM quad WHERE value = ?1 AND NOT literal AND subject != ?1"
        return bool(self.db.execute(sql, (node,)).fetchone())

    def portals(self) -> list[str]:
        """The addresses of the Stratalog portals whose own terms the graph uses."""
        return sorted({p.rpartition(OWN_TERMS)[0] for p in self.predicates if OWN_TERMS in p})

    def _quads(self, where: str, *parameters: str) -> Iterator[Quad]:
        sql = f"SELECT * FROM quad WHERE {where} ORDER BY rowid"  # noqa: S608 - constants
        return map(Quad._make, self.db.execute(sql, parameters))


def first(quads: Iterable[Quad], predicate: str) -> str:
    """The first value of a predicate, or ""."""
    return next((quad.value for quad in quads if quad.predicate == predicate), "")
