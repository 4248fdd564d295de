"""Changes along `t` as dated CRM events, and such events as contexts."""

import re
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from catalogue.contexts import ALWAYS, NOW, START, Context, Periods
from catalogue.dates import days, read_date
from catalogue.dates.periods import read_period, write_bound
from catalogue.mediator.graph import BOUNDS, Edge, Node, Text, time_span
from schemas.crosswalks.crm import Crm, code
from schemas.crosswalks.paths import Path, Step, type_key


class Happening(NamedTuple):
    """By codes: from the thing to the event, the event's class, and on to the value."""

    link: str
    entity: str
    role: str


class Change(NamedTuple):
    """`current` says what holds now; `former` what did, if the CRM has a word for it."""

    current: str
    former: str
    gain: Happening
    loss: Happening
    # Other properties that say the same as `current`.
    also: tuple[str, ...] = ()

    @property
    def shortcuts(self) -> tuple[str, ...]:
        return (self.current, self.former, *self.also)

    @property
    def replaces(self) -> bool:
        """Whether one event both ends the old values and begins the new."""
        return self.gain.link == self.loss.link


CHANGES = (
    Change("P53", "P53", Happening("P25i", "E9", "P26"), Happening("P25i", "E9", "P27"), ("P55",)),
    Change("P52", "P51", Happening("P24i", "E8", "P22"), Happening("P24i", "E8", "P23")),
    Change(
        "P50", "P49", Happening("P30i", "E10", "P29"), Happening("P30i", "E10", "P28"), ("P49",)
    ),
    Change("P46", "", Happening("P110i", "E79", "P111"), Happening("P112i", "E80", "P113")),
    Change("P46i", "", Happening("P111i", "E79", "P110"), Happening("P113i", "E80", "P112")),
)
_EVER = Periods(((START, NOW),))


class _Bound(NamedTuple):
    """One end of a record's own context."""

    # To the events that begin or end the thing itself. A collection is given the first.
    links: tuple[str, ...]
    entity: str
    # The type of a plain event, for a thing that may have a life outside the catalogue.
    passage: str


_BEGINNING = _Bound(("P92i",), "E63", "Entered the catalogue")
_END = _Bound(("P13i", "P93i"), "E6", "Left the catalogue")


def long_forms(path: Path, crm: Crm) -> list[Path]:
    """For a shortcut, the paths through the events that bring a value and that take it away."""
    return [
        Path(path.start, (Step(crm[link], crm[entity]), Step(crm[role], path.end)))
        for change in CHANGES
        if len(path.steps) == 1 and code(path.steps[0].property) in change.shortcuts
        for link, entity, role in (change.gain, change.loss)
    ]


def shortcuts(path: Path, crm: Crm) -> list[Path]:
    """The shortcut, for a path to the place, owner, keeper or part that an event brought."""
    found = []
    for change in CHANGES:
        short = Path(path.start, (Step(crm[change.current], crm.range(crm[change.current])),))
        if path.covers(long_forms(short, crm)[0], crm):
            found.append(short)
    return found


def narrate(root: Node, life: Context, crm: Crm) -> None:
    """Tell of each change of a value, and of the record's own life, as an event.

    `t` leaves the contexts of the edges that are told of. What remains has no place in the CRM.
    """
    for change in CHANGES:
        edges = [edge for edge in root.edges if _is_shortcut(edge, change)]
        if any("t" in edge.context.constraints for edge in edges):
            _narrate_change(root, change, edges, crm)
    ranges = _periods(life).ranges
    if ranges[0][0] != START:
        _narrate_bound(root, _BEGINNING, ranges[0][0], crm)
    if ranges[-1][1] != NOW:
        _narrate_bound(root, _END, ranges[-1][1] + 1, crm)


def is_unbroken(life: Context) -> bool:
    """Whether a beginning and an end can tell the whole of a record's life."""
    return len(_periods(life).ranges) == 1


def absorb(root: Node, crm: Crm) -> Context:
    """The reverse of `narrate`. Returns the record's own context.

    An event that says more than a context can, such as who carried it out, also stays.
    """
    told: dict[Edge, set[str]] = {}
    for change in CHANGES:
        _absorb_change(root, change, told, crm)
    born, ended = (_bounding(root, bound) for bound in (_BEGINNING, _END))
    first = min((day for day, _ in born), default=START)
    last = min((day for day, _ in ended), default=NOW + 1) - 1
    if first <= last:
        # The context of a single object does not say that it was destroyed, so that event stays.
        whole = crm.is_a(root.classes, "E78")
        for _, edge in (*born, *ended):
            if code(edge.property) == "P12i":
                told[edge] = {"P2"}
            elif whole:
                told[edge] = set()
    root.edges = [e for e in root.edges if e not in told or _says_more(e.target, told[e], root)]
    return Context({"t": Periods.of([(first, last)])}) if first <= last else ALWAYS


def _narrate_bound(root: Node, bound: _Bound, day: int, crm: Crm) -> None:
    """Along `t` a collection begins and ends, but an object only arrives and leaves."""
    if any(when == day for when, _ in _bounding(root, bound)):
        return
    stated = (n for n in root.targets(*bound.links) if not (n.record or n.support or n.iri))
    if event := next((node for node in stated if not node.targets("P4")), None):
        _date(event, day, crm)
    elif crm.is_a(root.classes, "E78"):
        _event(root, bound.links[0], bound.entity, day, {}, crm)
    else:
        event = _event(root, "P12i", "E5", day, {}, crm)
        event.link(crm["P2"], Node(texts=[Text(bound.passage)]), crm)


def _bounding(root: Node, bound: _Bound) -> list[tuple[int, Edge]]:
    kind = type_key(bound.passage)
    passages = (pair for pair in _dated(root, "P12i") if kind in pair[1].target.type_keys())
    return [*_dated(root, *bound.links), *passages]


def _is_shortcut(edge: Edge, change: Change) -> bool:
    # "Former or current owner" with no dates is no claim about any time.
    vague = code(edge.property) == change.former and change.former not in change.also
    undated = vague and change.former != change.current and not edge.context
    return code(edge.property) in change.shortcuts and not undated


def _narrate_change(root: Node, change: Change, edges: list[Edge], crm: Crm) -> None:
    root.edges = [edge for edge in root.edges if not _is_shortcut(edge, change)]
    turns: dict[int, tuple[list[Node], list[Node]]] = {}
    for edge in edges:
        periods = _periods(edge.context)
        rest = Context({n: c for n, c in edge.context.constraints.items() if n != "t"})
        if name := change.current if days.today() in periods else change.former:
            root.link(crm[name], edge.target, crm, rest)
        for first, last in periods.ranges:
            turns.setdefault(last + 1, ([], []))[0].append(edge.target)
            turns.setdefault(first, ([], []))[1].append(edge.target)
    known = _known_events(root)
    for day in sorted(turns.keys() - {START, NOW + 1}):
        ended, begun = turns[day]
        if change.replaces:
            # The event names all the values before and after it, those that stay among them.
            sides = [
                [e.target for e in edges if at in _periods(e.context)] for at in (day - 1, day)
            ]
        else:
            sides = [_without(ended, begun), _without(begun, ended)]
        for (link, entity, role), values in zip((change.loss, change.gain), sides, strict=True):
            if values:
                event = _event(root, link, entity, day, known, crm)
                for value in _without(values, event.targets(role)):
                    event.link(crm[role], value, crm)


def _known_events(root: Node) -> dict[tuple[str, int], Node]:
    """A native record may have kept an event of its own, which must not be told twice."""
    sides = (side.link for change in CHANGES for side in (change.gain, change.loss))
    found = _dated(root, *sides)
    return {(code(edge.property), day): edge.target for day, edge in found}


def _event(
    root: Node, link: str, entity: str, day: int, known: dict[tuple[str, int], Node], crm: Crm
) -> Node:
    if (link, day) not in known:
        when = write_bound(day, upper=False)
        event = known[link, day] = Node([crm[entity]], [Text(_caption(crm[entity], when))])
        _date(event, day, crm)
        root.link(crm[link], event, crm)
    return known[link, day]


def _date(event: Node, day: int, crm: Crm) -> None:
    when = write_bound(day, upper=False)
    event.link(crm["P4"], time_span(Text(when), crm, read_period(when)), crm)


def _caption(entity: str, when: str) -> str:
    return f"{entity.partition('_')[2].replace('_', ' ')}, {when}"


def _absorb_change(root: Node, change: Change, told: dict[Edge, set[str]], crm: Crm) -> None:
    events = sorted(_dated(root, change.gain.link, change.loss.link), key=lambda pair: pair[0])
    if change.replaces and not events and not root.targets(*change.shortcuts):
        # An undated event says where the thing went, but not when: that is no context.
        gains = [n for e in root.targets(change.gain.link) for n in e.targets(change.gain.role)]
        root.edges += [Edge(crm[change.current], node) for node in gains]
    nodes: dict[Hashable, Node] = {}
    ranges: dict[Hashable, list[tuple[int, int]]] = {}
    since: dict[Hashable, int] = {}
    for number, (day, edge) in enumerate(events):
        lost, gained = (
            {_identity(node): node for node in edge.target.targets(side.role)}
            if code(edge.property) == side.link
            else {}
            for side in (change.loss, change.gain)
        )
        if not (lost or gained):
            continue
        told[edge] = {change.loss.role, change.gain.role}
        # A value that is lost without having been gained was there since the event before.
        earlier = events[number - 1][0] if number and change.replaces else START
        for key in lost:
            if change.replaces or key not in nodes:
                since.setdefault(key, earlier)
        for key in [key for key in (since if change.replaces else lost) if key in since]:
            ranges.setdefault(key, []).append((since.pop(key), day - 1))
        for key in gained:
            since.setdefault(key, day)
        nodes |= lost | gained
    for key, first in since.items():
        ranges.setdefault(key, []).append((first, NOW))
    held = {key: periods for key, found in ranges.items() if (periods := Periods.of(found))}

    def superseded(edge: Edge) -> bool:
        # A former owner may lead on to the address at which to reach it.
        leads_on = bool(edge.target.targets("P76")) and code(edge.property) != change.current
        told_of = code(edge.property) in change.shortcuts and _identity(edge.target) in held
        return told_of and not leads_on

    root.edges = [edge for edge in root.edges if not superseded(edge)]
    for key, periods in held.items():
        root.edges.append(Edge(crm[change.current], nodes[key], Context({"t": periods})))


def _dated(root: Node, *links: str) -> Iterator[tuple[int, Edge]]:
    """Each event takes effect on the first day on which it can have happened."""
    for edge in root.edges:
        for span in edge.target.targets("P4")[:1] if code(edge.property) in links else ():
            bounds = [t for node in span.targets("P82a", "P81a") for t in node.texts]
            for text in (*bounds, *span.names()):
                plain = re.sub(r"(?<=\d)(T\d\d:.*|Z)", "", text.value)
                date = read_period(plain) or read_date(plain)
                if date and date[0] is not None:
                    yield date[0], edge
                    break


def _says_more(event: Node, roles: set[str], root: Node) -> bool:
    captions = tuple(_caption(entity, "") for entity in event.classes)
    if event.record or any(not text.value.startswith(captions) for text in event.texts):
        return True
    spans = [edge for span in event.targets("P4") for edge in span.edges]
    return any(code(edge.property) not in BOUNDS for edge in spans) or any(
        edge.target is not root and code(edge.property) not in (*roles, "P4")
        for edge in event.edges
    )


def _identity(node: Node) -> Hashable:
    return node.record or node.support or node.iri or tuple(node.names()) or node


def _without(nodes: list[Node], others: list[Node]) -> list[Node]:
    taken = set(map(_identity, others))
    return [node for node in nodes if _identity(node) not in taken]


def _periods(context: Context) -> Periods:
    periods = context.constraints.get("t", _EVER)
    assert isinstance(periods, Periods)
    return periods
