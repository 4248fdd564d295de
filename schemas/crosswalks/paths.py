"""A path through the CRM: entity, property, entity, and so on."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from schemas.crosswalks.crm import LITERAL, Crm, code


@dataclass(frozen=True)
class Step:
    """A property and the entity that it leads to."""

    property: str
    entity: str
    # A fixed condition: the entity has this type (P2), given as a word or a URI.
    type: str = field(default="", compare=False)
    # Paths that give an entity the same name meet in one node.
    shared: str = field(default="", compare=False)
    type_key: str = field(init=False, repr=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "type_key", type_key(self.type))

    def __str__(self) -> str:
        return f"{code(self.property)}-{code(self.entity)}{f'[{self.type}]' if self.type else ''}"

    def covers(self, other: "Step", crm: Crm) -> bool:
        """A fixed type sets its nodes apart: a plain Right does not cover an access right."""
        return (
            self.type_key == other.type_key
            and crm.within(other.property, self.property)
            and crm.within(other.entity, self.entity)
        )


@dataclass(frozen=True)
class Path:
    start: str
    steps: tuple[Step, ...]

    def __str__(self) -> str:
        return "-".join([code(self.start), *map(str, self.steps)])

    @property
    def notation(self) -> str:
        """As a crosswalk's file has it, with the names of shared nodes."""
        steps = (f"{step}{{{step.shared}}}" if step.shared else str(step) for step in self.steps)
        return "-".join([code(self.start), *steps])

    @property
    def end(self) -> str:
        return self.steps[-1].entity

    def covers(self, other: "Path", crm: Crm) -> bool:
        """Whether all that the other path says is said by this one too, if less exactly."""
        return (
            len(self.steps) == len(other.steps)
            and crm.related(self.start, other.start)
            and all(a.covers(b, crm) for a, b in zip(self.steps, other.steps, strict=True))
        )

    def joints(self) -> Iterator[tuple[str, Step]]:
        """Each step, after the entity that it leaves."""
        return zip((self.start, *(step.entity for step in self.steps)), self.steps, strict=False)

    def faults(self, crm: Crm) -> list[str]:
        """A sentence for each step that goes outside its property's domain or range."""
        found = []
        for number, (source, step) in enumerate(self.joints(), 1):
            for side, required, given in _sides(source, step, crm):
                if not crm.admits(required, given):
                    found.append(
                        f"Step {number}: the {side} of {_named(step.property, crm)} is "
                        f"{_named(required, crm)}, not {_named(given, crm)}."
                    )
            if step.entity == LITERAL and (step.type or step.shared):
                found.append(f"Step {number}: plain text cannot have a type or be shared.")
        return found

    def additions(self, crm: Crm) -> list[str]:
        """A sentence for each entity that needs a second class to take its step."""
        return [
            f"{_named(given, crm)} is also given the class {_named(required, crm)}, "
            f"the {side} of {_named(step.property, crm)}."
            for source, step in self.joints()
            for side, required, given in _sides(source, step, crm)
            if crm.admits(required, given) and not crm.within(given, required)
        ]


def own_path(name: str, crm: Crm) -> Path:
    """The one step that a CRM property is by itself."""
    return Path(crm.domain(name), (Step(name, crm.range(name)),))


def type_key(text: str) -> str:
    """The same for `AccessRights` and `access rights`."""
    return re.sub(r"[\W_]+", "", text).casefold()


def _sides(source: str, step: Step, crm: Crm) -> list[tuple[str, str, str]]:
    return [
        ("domain", crm.domain(step.property), source),
        ("range", crm.range(step.property), step.entity),
    ]


def _named(name: str, crm: Crm) -> str:
    return "plain text" if name == LITERAL else f"{code(name)} {crm.vocabulary.label(name)}"
