"""A statement's role as a `pro:RoleInTime`, in and out.

Every node made for a record has the record's IRI and a fragment, and leads to the record or hangs
from one that does. That is how the SPARQL store finds them again when the record changes.
"""

import re
from collections.abc import Iterator
from hashlib import blake2b
from typing import NamedTuple
from urllib.parse import quote, unquote

from catalogue.contexts import ALWAYS, NOW, START, Context, Periods
from catalogue.dates import days
from catalogue.dates.periods import read_period
from catalogue.formats.rdf.graph import Graph, first
from catalogue.formats.rdf.quads import (
    LABEL,
    OWN_TERMS,
    TYPE,
    XSD,
    Iris,
    Quad,
    is_blank,
    text,
    valid_iri,
)
from catalogue.records import StatementData

PRO = "http://purl.org/spar/pro/"
HOLDS, WITH_ROLE, DOCUMENT = f"{PRO}holdsRoleInTime", f"{PRO}withRole", f"{PRO}relatesToDocument"
AT_TIME = "http://www.essepuntato.it/2012/04/tvc/atTime"
# What follows a portal's address in the IRI of a role that it knows only by name.
ROLES = "/terms/role/"
# The qualifier that keeps the IRI of a role that came with one.
ROLE_IRI = "role_iri"

_HELD_BY = f"{PRO}isHeldBy"
_TO_WORK = (DOCUMENT, f"{PRO}relatesTo", f"{PRO}relatesToEntity")
_TI = "http://www.ontologydesignpatterns.org/cp/owl/timeinterval.owl#"
_STARTS, _ENDS = f"{_TI}hasIntervalStartDate", f"{_TI}hasIntervalEndDate"
_FOAF = "http://xmlns.com/foaf/0.1/"
_CONTRIBUTOR = "http://purl.org/dc/elements/1.1/contributor"
_AGENT_NODE = re.compile(r"#agent-[0-9a-f]{12}$")


def role_quads(statement: StatementData, plain: Quad, iris: Iris) -> list[Quad]:
    """What stands beside the plain triple of a statement that has a role."""
    facts = f"{statement[:5]} {statement.context} {statement.role}"
    digest = blake2b(facts.encode(), digest_size=6).hexdigest()
    home = plain.subject + ("-" if "#" in plain.subject else "#")
    node, holder = f"{home}role-{digest}", plain.value
    quads = []
    if plain.literal:
        holder = f"{home}agent-{digest}"
        quads.append(Quad(holder, TYPE, f"{_FOAF}Agent"))
        quads.append(plain._replace(subject=holder, predicate=f"{_FOAF}name", graph=""))
    quads += [
        Quad(holder, HOLDS, node),
        Quad(node, TYPE, f"{PRO}RoleInTime"),
        Quad(node, WITH_ROLE, _role_iri(statement, iris)),
        Quad(node, DOCUMENT, plain.subject),
        Quad(node, iris.own("property"), plain.predicate),
    ]
    periods = statement.context.constraints.get("v")
    for number, (start, end) in enumerate(periods.ranges if isinstance(periods, Periods) else ()):
        interval = f"{node}-time-{number + 1}"
        quads += [Quad(node, AT_TIME, interval), Quad(interval, TYPE, f"{_TI}TimeInterval")]
        for predicate, day, clock in ((_STARTS, start, "00:00:00"), (_ENDS, end, "23:59:59")):
            if day not in (START, NOW):
                moment = f"{days.iso(day)}T{clock}Z"
                quads.append(Quad(interval, predicate, moment, True, "", f"{XSD}dateTime"))
    return quads


def role_description(statement: StatementData, iris: Iris) -> list[Quad]:
    """The role itself, which many records share."""
    role = _role_iri(statement, iris)
    return [Quad(role, TYPE, f"{PRO}Role"), text(role, LABEL, statement.role)]


def _role_iri(statement: StatementData, iris: Iris) -> str:
    if given := statement.qualifier(ROLE_IRI):
        return valid_iri(given)
    return f"{iris.base_url}{ROLES}{quote(statement.role, safe='')}"


class Held(NamedTuple):
    """A role that a statement can carry. `plain` is the triple that it belongs to."""

    plain: Quad
    role: str
    role_iri: str
    context: Context


class Roles:
    """The roles in a graph. One that says more than a statement can, such as for which
    organisation it was held, stays a record of its own."""

    def __init__(self, graph: Graph) -> None:
        self._graph, self._db = graph, graph.db
        self._any = WITH_ROLE in graph.predicates
        self._db.executescript("""
            DROP TABLE IF EXISTS absorbed; DROP TABLE IF EXISTS played;
            CREATE TABLE absorbed (node PRIMARY KEY); CREATE TABLE played (work, node);
            CREATE INDEX by_work ON played (work);
        """)
        for quad in graph.with_predicate(WITH_ROLE):
            self._absorb(quad.subject)
        for role in graph.instances(f"{PRO}Role") if self._any else ():
            only_named = all(q.predicate in (TYPE, LABEL) for q in graph.about(role))
            if only_named and all(self.absorbs(q.subject) for q in graph.pointing_to(role)):
                self._db.execute("INSERT OR IGNORE INTO absorbed VALUES (?)", (role,))

    def absorbs(self, node: str) -> bool:
        """Whether all that is said of a node goes into statements' roles."""
        sql = "SELECT 1 FROM absorbed WHERE node = ?"
        return self._any and bool(self._db.execute(sql, (node,)).fetchone())

    def without_links(self, quads: list[Quad]) -> list[Quad]:
        if not self._any:
            return quads
        return [q for q in quads if q.predicate != HOLDS or not self.absorbs(q.value)]

    def held_in(self, work: str, quads: list[Quad]) -> Iterator[Held]:
        """Where the work's quads do not link to the holder, the holder is a contributor."""
        sql = "SELECT DISTINCT node FROM played WHERE work = ? ORDER BY rowid"
        for (node,) in self._db.execute(sql, (work,)) if self._any else ():
            about = self._graph.about(node)
            [holder] = self._holders(node, about)
            link = Quad(work, _CONTRIBUTOR, holder)
            if _AGENT_NODE.search(holder):
                link = next((q for q in self._graph.about(holder) if q.literal), link)
            stated = [q.value for q in about if q.predicate.endswith(f"{OWN_TERMS}property")]
            links = [q for q in quads if q[2:6] == link[2:6] and stated in ([], [q.predicate])]
            plain = links[0] if links else link._replace(subject=work, predicate=_CONTRIBUTOR)
            yield Held(plain, *self._role(about), self._context(about) or ALWAYS)

    def _absorb(self, node: str) -> None:
        graph = self._graph
        about = graph.about(node)
        works = [q.value for q in about if q.predicate in _TO_WORK]
        holders = self._holders(node, about)
        known = (TYPE, WITH_ROLE, AT_TIME, _HELD_BY, *_TO_WORK)
        if not (
            len(holders) == 1 == len({q.value for q in about if q.predicate == WITH_ROLE})
            and works
            and all(map(graph.describes, works))
            and all(q.predicate in known or OWN_TERMS in q.predicate for q in about)
            and all(q.predicate == HOLDS for q in graph.pointing_to(node))
            and self._context(about) is not None
        ):
            return
        parts = [node, *(q.value for q in about if q.predicate == AT_TIME)]
        parts += filter(_AGENT_NODE.search, holders)
        self._db.executemany("INSERT OR IGNORE INTO absorbed VALUES (?)", zip(parts))
        self._db.executemany("INSERT INTO played VALUES (?, ?)", [(w, node) for w in works])

    def _holders(self, node: str, about: list[Quad]) -> set[str]:
        holders = {q.subject for q in self._graph.pointing_to(node) if q.predicate == HOLDS}
        return holders | {q.value for q in about if q.predicate == _HELD_BY}

    def _role(self, about: list[Quad]) -> tuple[str, str]:
        role = next(q for q in about if q.predicate == WITH_ROLE)
        if role.literal:
            return role.value, ""
        name = first(self._graph.about(role.value), LABEL)
        if is_blank(role.value):
            return name or "role", ""
        name = name or unquote(re.split("[/#]", role.value.rstrip("/"))[-1])
        return name, "" if ROLES in role.value else role.value

    def _context(self, about: list[Quad]) -> Context | None:
        """None if an interval cannot be read."""
        ranges = []
        for interval in (self._graph.about(q.value) for q in about if q.predicate == AT_TIME):
            if not interval or any(q.predicate not in (TYPE, _STARTS, _ENDS) for q in interval):
                return None
            start, end = (first(interval, bound).partition("T")[0] for bound in (_STARTS, _ENDS))
            earliest = read_period(start) if start else (START, START)
            latest = read_period(end) if end else (NOW, NOW)
            if not earliest or not latest or earliest[0] > latest[1]:
                return None
            ranges.append((earliest[0], latest[1]))
        return Context({"v": Periods.of(ranges)}) if ranges else ALWAYS
