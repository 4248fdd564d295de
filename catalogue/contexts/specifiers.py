"""A context specifier: the set of worlds in which something holds."""

from collections.abc import Mapping

from catalogue.contexts.constraints import Choices, Constraint, Periods
from catalogue.contexts.dimensions import Dimensions
from catalogue.contexts.worlds import World, point_within


class Context:
    """Immutable and normalised: equal sets of worlds print alike. `[]` is falsy."""

    __slots__ = ("constraints", "text")

    def __init__(self, constraints: Mapping[str, Constraint]) -> None:
        self.constraints: Mapping[str, Constraint] = {
            name: allowed for name, allowed in sorted(constraints.items()) if ~allowed
        }
        self.text = f"[{', '.join(f'{n} {c}' for n, c in self.constraints.items())}]"

    def __bool__(self) -> bool:
        return bool(self.constraints)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Context) and self.text == other.text

    def __hash__(self) -> int:
        return hash(self.text)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Context({self.text!r})"

    def holds(self, world: World) -> bool:
        """Whether this holds in the world, or in some way of completing a partial one."""
        points = world.points
        for name, allowed in self.constraints.items():
            if name in points and points[name] not in allowed:
                return False
        return True

    def intersect(self, other: "Context") -> "Context | None":
        """The worlds in both, or None if there are none."""
        if not other.constraints or not self.constraints:
            return self or other
        both = self._shared(other)
        if not all(both.values()):
            return None
        return Context({**self.constraints, **other.constraints, **both})

    def overlaps(self, other: "Context") -> bool:
        return all(self._shared(other).values())

    def residual(self, world: World) -> "Context":
        """What is left to say once the world has fixed its dimensions."""
        left = {n: c for n, c in self.constraints.items() if n not in world.points}
        if len(left) == len(self.constraints):
            return self
        return Context(left) if left else ALWAYS

    def example(self, dimensions: Dimensions) -> World | None:
        """A world in which this holds; None if it excludes every value that a dimension has."""
        points: dict[str, int | str] = {}
        for name, allowed in self.constraints.items():
            if isinstance(allowed, Periods):
                points[name] = point_within(*allowed.ranges[0])
            # A dry run does not store the dimensions that its file brings.
            elif values := _values(allowed, dimensions[name].values if name in dimensions else ()):
                points[name] = values[0]
            else:
                return None
        return World(points)

    def _shared(self, other: "Context") -> dict[str, Constraint]:
        theirs = other.constraints
        return {n: c & theirs[n] for n, c in self.constraints.items() if n in theirs}


def _values(allowed: Choices, known: tuple[str, ...]) -> list[str]:
    return [v for v in known if v in allowed] if allowed.negated else sorted(allowed.values)


ALWAYS = Context({})
