"""One schema's attributes, each with its paths through the CRM."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from schemas.crosswalks.crm import Crm
from schemas.crosswalks.paths import Path, Step
from schemas.vocabulary import Vocabulary


class Route(NamedTuple):
    """One path of one attribute."""

    attribute: str
    path: Path
    # False for a path that is understood in data and questions, but is not the one we write.
    written: bool = True
    # How many crosswalks up it comes from.
    inherited: int = 0


@dataclass(frozen=True)
class Crosswalk:
    schema: str
    # The CRM class of the schema's records, and the exceptions by a record's own class.
    entity: str
    classes: dict[str, str] = field(default_factory=dict)
    routes: tuple[Route, ...] = ()
    # Attributes for which the CRM has no path, each with the reason.
    no_path: dict[str, str] = field(default_factory=dict)
    extends: str = ""
    # What was read as something else in the file, by attribute.
    changes: tuple[tuple[str, str], ...] = field(default=(), compare=False)

    @property
    def own_routes(self) -> list[Route]:
        return [route for route in self.routes if not route.inherited]

    def inheriting(self, parent: "Crosswalk") -> "Crosswalk":
        settled = {*(route.attribute for route in self.routes), *self.no_path}
        more = [
            r._replace(inherited=r.inherited + 1)
            for r in parent.routes
            if r.attribute not in settled
        ]
        classes = self.classes | {n: c for n, c in parent.classes.items() if n not in self.classes}
        no_path = self.no_path | {n: why for n, why in parent.no_path.items() if n not in settled}
        return replace(self, routes=(*self.routes, *more), classes=classes, no_path=no_path)

    def routes_for(self, attribute: str, vocabulary: Vocabulary) -> list[Route]:
        """The attribute's own routes, or else those of the nearest attribute that it refines."""
        known = {*(route.attribute for route in self.routes), *self.no_path}
        mapped = nearest(attribute, known, vocabulary)
        return [route for route in self.routes if route.attribute == mapped]

    def entity_for(self, types: Sequence[str], crm: Crm) -> str:
        """The CRM class that a record's own classes imply; empty if they imply none."""
        terms = crm.vocabulary
        for name in types:
            if name.startswith("crm:"):
                return name
        listed = (entity for name, entity in self.classes.items() if terms.is_a(types, [name]))
        return next(listed, "")

    def equivalents(self, path: Path, crm: Crm) -> list[Route]:
        """The routes that take in what a path says most exactly. Several means ambiguity."""
        covering = [route for route in self.routes if route.path.covers(path, crm)]
        return most_exact(covering, crm)


def most_exact(routes: Sequence[Route], crm: Crm) -> list[Route]:
    """Of routes that fit the same data: by property first, then by entity, then the schema's own.

    So a subject that happens to be a group (P17, below P15) is never taken for the audience.
    """

    def keep(candidates: Sequence[Route], part: str) -> list[Route]:
        def narrower(one: Route, other: Route) -> bool:
            pairs = [(getattr(a, part), getattr(b, part)) for a, b in _paired(one, other)]
            return all(crm.within(a, b) for a, b in pairs) and any(a != b for a, b in pairs)

        return [r for r in candidates if not any(narrower(other, r) for other in candidates)]

    if len(routes) < 2:
        return list(routes)
    best = keep(keep(routes, "property"), "entity")
    nearest_kin = min(route.inherited for route in best)
    return [route for route in best if route.inherited == nearest_kin]


def _paired(one: Route, other: Route) -> Iterator[tuple[Step, Step]]:
    return zip(one.path.steps, other.path.steps, strict=True)


def nearest(attribute: str, among: Container[str], vocabulary: Vocabulary) -> str:
    """The attribute itself, or the most exact of those that it refines; empty if none is there."""
    if attribute in among:
        return attribute
    above = vocabulary.refinement.above
    found = sorted(name for name in above(attribute) if name in among)
    return max(found, key=lambda name: len(above(name)), default="")
