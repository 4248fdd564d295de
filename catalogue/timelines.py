"""When each of a record's values holds, along one temporal dimension or across two."""

from collections.abc import Iterable
from typing import NamedTuple

from catalogue.contexts import ALWAYS, EVERYWHERE, NOW, START, Context, Periods, World
from catalogue.dimensions import dimensions
from catalogue.reading import read
from catalogue.records import RECORD, RecordData, StatementData
from catalogue.reduction import View

_ALL_TIME = Periods(((START, NOW),))


class Held(NamedTuple):
    """A value and when it holds. The statement keeps what its context says of open dimensions."""

    statement: StatementData
    periods: Periods


class Timeline(NamedTuple):
    """`attributes` has those that change along the dimension, each with all its values."""

    dimension: str
    life: Periods
    attributes: dict[str, list[Held]]

    @property
    def limited(self) -> bool:
        """Whether the record itself begins or ends."""
        return self.life != _ALL_TIME

    @property
    def edges(self) -> list[int]:
        held = (each.periods for values in self.attributes.values() for each in values)
        return edges([self.life, *held])


class Lifetime:
    """A record in every world, as one audience sees it."""

    def __init__(self, record_id: str, view: View) -> None:
        self.record: RecordData = read(record_id, view.at(EVERYWHERE))
        # A value holds only while its record does, and a link only while its target does too.
        self.statements: list[StatementData] = []
        for statement in self.record.statements:
            context = statement.context.intersect(self.record.context)
            if statement.kind == RECORD and context is not None:
                target = self.record.links.get(statement.value)
                context = context.intersect(target.context) if target else None
            if context is not None:
                self.statements.append(statement._replace(context=context))

    @property
    def varies_on(self) -> set[str]:
        contexts = [self.record.context, *(s.context for s in self.statements)]
        return {name for context in contexts for name in context.constraints}

    def edges(self, dimension: str) -> list[int]:
        contexts = [self.record.context, *(s.context for s in self.statements)]
        return edges(periods_of(context, dimension) for context in contexts)

    def timelines(self, world: World) -> list[Timeline]:
        """Along each dimension on which something changes, with the others as `world` has them."""
        used = self.varies_on
        temporal = [name for name, each in dimensions().items() if each.temporal and name in used]
        found = (self._timeline(name, world.moved(name, None)) for name in temporal)
        return [line for line in found if line and (line.attributes or line.limited)]

    def changing(self, names: tuple[str, ...], world: World) -> list[StatementData]:
        """The statements that come or go along these dimensions, with the others as in `world`."""
        for name in names:
            world = world.moved(name, None)
        own = self.record.context
        return [
            statement
            for statement in self.statements
            if statement.context.holds(world)
            and any(periods_of(statement.context, n) != periods_of(own, n) for n in names)
        ]

    def _timeline(self, dimension: str, world: World) -> Timeline | None:
        if not self.record.context.holds(world):
            return None
        changing = {statement.attribute for statement in self.changing((dimension,), world)}
        ranges: dict[StatementData, list[tuple[int, int]]] = {}
        for statement in self.statements:
            if statement.attribute in changing and statement.context.holds(world):
                rest = self._rest(statement.context.residual(world), dimension)
                found = ranges.setdefault(statement._replace(context=rest), [])
                found += periods_of(statement.context, dimension).ranges
        attributes: dict[str, list[Held]] = {}
        for statement, found in ranges.items():
            attributes.setdefault(statement.attribute, []).append(
                Held(statement, Periods.of(found))
            )
        return Timeline(dimension, periods_of(self.record.context, dimension), attributes)

    def _rest(self, context: Context, dimension: str) -> Context:
        """What a context says of other dimensions, beyond what is true of the whole record."""
        own = self.record.context.constraints
        left = {n: c for n, c in context.constraints.items() if n != dimension and c != own.get(n)}
        return Context(left) if left else ALWAYS


def periods_of(context: Context, dimension: str) -> Periods:
    allowed = context.constraints.get(dimension, _ALL_TIME)
    assert isinstance(allowed, Periods)
    return allowed


def edges(periods: Iterable[Periods]) -> list[int]:
    """The days on which something begins or has just ended, between the two open ends."""
    cuts = {cut for each in periods for first, last in each.ranges for cut in (first, last + 1)}
    return sorted(cuts | {START, NOW + 1})
