"""How two states of a record differ, statement by statement: two versions, or two worlds."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalogue.records import RecordData, StatementData
from schemas.vocabulary import vocabulary

SAME, ADDED, REMOVED, CHANGED = "same", "added", "removed", "changed"

# Ways of recognising a statement on the other side, surest first.
_LIKENESSES: tuple[Callable[[StatementData], Hashable], ...] = (
    lambda s: s,
    lambda s: (s.kind, s.value, s.language),
    lambda s: (s.kind, s.value),
)


class Side(NamedTuple):
    """`text` is what to show: for a link in a reduced record, its target's title."""

    statement: StatementData
    text: str


class Line(NamedTuple):
    """A changed line has one value on both sides, with another context, role or the like."""

    before: Side | None
    after: Side | None

    @property
    def state(self) -> str:
        if self.before is None or self.after is None:
            return ADDED if self.after else REMOVED
        return SAME if self.before.statement == self.after.statement else CHANGED


class AttributeDifference(NamedTuple):
    attribute: str
    label: str
    lines: list[Line]
    reordered: bool

    @property
    def differs(self) -> bool:
        return self.reordered or any(line.state != SAME for line in self.lines)

    @property
    def changed_lines(self) -> list[Line]:
        return [line for line in self.lines if line.state != SAME]


class FieldDifference(NamedTuple):
    """A property of the record as a whole. `name` is the field of `RecordData`."""

    name: str
    label: str
    before: object
    after: object


class Differences(NamedTuple):
    """Falsy if nothing differs. `attributes` lists those that are the same too."""

    fields: list[FieldDifference]
    attributes: list[AttributeDifference]

    def __bool__(self) -> bool:
        return bool(self.fields or self.changed)

    @property
    def changed(self) -> list[AttributeDifference]:
        return [attribute for attribute in self.attributes if attribute.differs]


def differences(before: RecordData | None, after: RecordData | None) -> Differences:
    """None stands for a record that does not exist. Attributes come in the schema's order."""
    terms = vocabulary()
    schema = next((record.schema for record in (after, before) if record), "")
    old, new = _by_attribute(before), _by_attribute(after)
    members = terms.schemas[schema].members if schema in terms.schemas else {}
    attributes = []
    for name in dict.fromkeys((*members, *new, *old)):
        if name in old or name in new:
            lines, reordered = _lines(old.get(name, []), new.get(name, []))
            attributes.append(
                AttributeDifference(name, terms.label(name, schema), lines, reordered)
            )
    return Differences(list(_fields(before, after)) if before and after else [], attributes)


def _by_attribute(record: RecordData | None) -> dict[str, list[Side]]:
    sides: dict[str, list[Side]] = {}
    if record:
        for statement in record.statements:
            side = Side(statement, record.label(statement))
            sides.setdefault(statement.attribute, []).append(side)
    return sides


def _lines(old: list[Side], new: list[Side]) -> tuple[list[Line], bool]:
    """In the new order, with each removed value near where it stood; and whether any moved."""
    partners = _partners(old, new)
    gone = deque(sorted(set(range(len(old))) - set(partners.values())))
    lines: list[Line] = []
    reached = 0
    for at, side in enumerate(new):
        partner = partners.get(at)
        reached = max(reached, partner or 0)
        while gone and gone[0] <= reached + (partner is None and bool(lines)):
            reached = max(reached, gone[0])
            lines.append(Line(old[gone.popleft()], None))
        lines.append(Line(None if partner is None else old[partner], side))
    lines += [Line(old[at], None) for at in gone]
    order = [partners[at] for at in sorted(partners)]
    return lines, order != sorted(order)


def _partners(old: list[Side], new: list[Side]) -> dict[int, int]:
    """For positions in `new`, the position of the same value in `old`."""
    partners: dict[int, int] = {}
    for likeness in _LIKENESSES:
        taken = set(partners.values())
        free: defaultdict[Hashable, deque[int]] = defaultdict(deque)
        for at, side in enumerate(old):
            if at not in taken:
                free[likeness(side.statement)].append(at)
        for at, side in enumerate(new):
            if at not in partners and (alike := free.get(likeness(side.statement))):
                partners[at] = alike.popleft()
    return partners


def _fields(before: RecordData, after: RecordData) -> Iterator[FieldDifference]:
    labels = {
        "schema": _("Schema"),
        "types": _("Classes"),
        "context": _("When it exists"),
        "public": _("Public"),
        "listed": _("Listed in results"),
        "iri": _("Original IRI"),
    }
    for name, label in labels.items():
        if getattr(before, name) != getattr(after, name):
            yield FieldDifference(name, label, getattr(before, name), getattr(after, name))
