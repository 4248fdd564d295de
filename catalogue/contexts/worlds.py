"""A world gives dimensions one point each; a partial world leaves some open."""

from collections.abc import Mapping

from catalogue.contexts.constraints import START, Point
from catalogue.contexts.dimensions import DimensionData, Dimensions
from catalogue.dates import days
from catalogue.dates.periods import read_period, write_bound
from schemas.errors import BadParameter

OPEN = "any"


class World:
    """Immutable. Points are day numbers on temporal dimensions and values on the others."""

    __slots__ = ("points",)

    def __init__(self, points: Mapping[str, Point]) -> None:
        self.points: Mapping[str, Point] = dict(sorted(points.items()))

    @classmethod
    def default(cls) -> "World":
        return cls({"t": days.today()})

    def __eq__(self, other: object) -> bool:
        return isinstance(other, World) and self.points == other.points

    def __hash__(self) -> int:
        return hash(tuple(self.points.items()))

    def __str__(self) -> str:
        return ", ".join(f"{name}={text}" for name, text in self.texts().items()) or "every world"

    def __repr__(self) -> str:
        return f"World({self})"

    def texts(self) -> dict[str, str]:
        """Each point as `parse_world` reads it."""
        return {
            name: write_bound(point, upper=True) if isinstance(point, int) else point
            for name, point in self.points.items()
        }

    def moved(self, dimension: str, point: Point | None) -> "World":
        """This world with one dimension set, or opened by None."""
        rest = {name: at for name, at in self.points.items() if name != dimension}
        return World(rest if point is None else {**rest, dimension: point})

    def parameters(self) -> dict[str, str]:
        """The `at.` parameters that lead here from the default world."""
        texts = {"t": OPEN} | self.texts()
        if self.points.get("t") == days.today():
            del texts["t"]
        return {f"at.{name}": text for name, text in texts.items()}


EVERYWHERE = World({})


def point_within(first: int, last: int) -> int:
    """A day of the period that is short to name: the end of its first year, or its last day."""
    return last if first == START else min(days.span(days.year_of(first))[1], last)


def parse_world(
    texts: Mapping[str, str], dimensions: Dimensions, start: World, *, prefix: str = "at"
) -> World:
    """Move from `start` by texts such as {"t": "2002"}. A year or month means its last day.

    An error names its parameter as `prefix`, a dot and the dimension.
    """
    world = start
    for name, text in texts.items():
        parameter = f"{prefix}.{name}"
        if name not in dimensions:
            known = ", ".join(dimensions)
            raise BadParameter(parameter, f"there is no dimension “{name}”; there are {known}.")
        if text := text.strip():
            world = world.moved(name, _point(text, dimensions[name], parameter))
    return world


def _point(text: str, dimension: DimensionData, parameter: str) -> Point | None:
    if text in dimension.values:
        return text
    if text.lower() == OPEN:
        return None
    if not dimension.temporal:
        reason = f"“{text[:80]}” is not one of {', '.join(dimension.values)}."
    elif text.lower() in ("now", "today"):
        return days.today()
    elif period := read_period(text):
        return period[1]
    else:
        reason = f"“{text[:80]}” is not a date. Try 2002, 2002-05-17, 500 BC or any."
    raise BadParameter(parameter, reason)
