"""A question, and its first rewriting: from the asker's terms to CRM paths."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from catalogue.limits import limits
from catalogue.mediator import events
from catalogue.mediator.crosswalks import FALLBACK, Crosswalks
from catalogue.search.state import Pair
from schemas.crosswalks import crm as terms
from schemas.crosswalks.crosswalk import Crosswalk, Route, nearest
from schemas.crosswalks.files import attribute_name
from schemas.crosswalks.parsing import PathError, parse_path
from schemas.crosswalks.paths import Path, Step, own_path
from schemas.errors import BadParameter

DEFAULT_ATTRIBUTE = "dc:title"
# What the form sends in place of an attribute, for a condition that the reader has taken away.
_REMOVED = "-"


class Hop(NamedTuple):
    """A step as a source of CRM data must take it."""

    step: Step
    # The step's property and those below it, less those that mean another attribute.
    properties: list[str]
    # Classes and types that would make the node another attribute's.
    barred_entities: list[str]
    barred_types: list[str]


@dataclass(frozen=True)
class Condition:
    """Words to be found at the end of any of the paths. Without words, any value will do."""

    words: str
    # Empty if it was asked by path.
    attribute: str
    routes: tuple[Route, ...]
    # The paths of the asker's other attributes, which must not bleed into this one.
    rivals: tuple[Path, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def paths(self) -> list[Path]:
        return list(dict.fromkeys(route.path for route in self.routes))

    @property
    def shown_paths(self) -> list[Path]:
        """Those that we write, each once however many classes it may start from."""
        written = [route.path for route in self.routes if route.written]
        return [p for p in written if p is next(o for o in written if o.steps == p.steps)]

    def widest_paths(self, known: Crosswalks) -> list[Path]:
        """Enough paths to find everything that any of them does."""
        paths, crm = self.paths, known.crm

        def needless(path: Path) -> bool:
            others = (other for other in paths if other != path and other.steps == path.steps)
            return any(crm.within(path.start, other.start) for other in others)

        return [path for path in paths if not needless(path)]

    def answered_by(self, path: Path, known: Crosswalks) -> bool:
        crm = known.crm
        return any(
            own.covers(path, crm)
            and not any(
                rival.steps != own.steps and own.covers(rival, crm) and rival.covers(path, crm)
                for rival in self.rivals
            )
            for own in self.paths
        )

    def hops(self, path: Path, known: Crosswalks) -> Iterator[Hop]:
        crm, below = known.crm, known.vocabulary.refinement.below
        for at, step in enumerate(path.steps):
            last = at == len(path.steps) - 1
            beside = [
                r for r in self.rivals if len(r.steps) > at and r.steps[:at] == path.steps[:at]
            ]
            narrower = [
                other
                for other in (r.steps[at] for r in beside if not last or len(r.steps) == at + 1)
                if other != step and crm.within(other.property, step.property)
            ]
            entities = {
                other.entity
                for other in narrower
                if other.property == step.property
                and other.entity != step.entity
                and step.covers(other, crm)
            }
            taken = {
                name
                for other in narrower
                if last and other.property != step.property and not other.type
                for name in below(other.property)
            }
            properties = [
                name
                for name in sorted(below(step.property) - taken)
                if not known.vocabulary.is_a([crm.range(name)], entities)
            ]
            types = [
                text
                for (name, entity), fixed in known.fixed_types.items()
                if not step.type and name in properties and crm.related(entity, step.entity)
                for text in fixed.values()
            ]
            yield Hop(step, properties, sorted(entities), sorted(set(types)))


@dataclass(frozen=True)
class Question:
    """All the conditions must hold. Results come back in `schema`."""

    schema: str
    conditions: tuple[Condition, ...]
    # Whether the asker named the schema, which narrows an attribute to that schema's paths.
    schema_given: bool = False


def parse_question(pairs: Sequence[Pair], known: Crosswalks) -> Question:
    """The first `q` goes with the first `attribute` or `path`, and so on. It may have none."""
    schema = dict(pairs).get("schema", "").strip()
    if schema and schema not in known.vocabulary.schemas:
        raise BadParameter("schema", f"there is no schema “{schema[:80]}”.")
    chosen = known.serving(schema) if schema not in ("", terms.SCHEMA) else None
    asked = asked_terms(pairs)
    conditions = tuple(
        _by_path(term, words, known)
        if kind == "path"
        else _by_attribute(term, words, chosen, known)
        for kind, term, words in asked
    )
    attributes = [c.attribute for c in conditions if c.attribute]
    if chosen is None and not schema and attributes:
        chosen = _homes(attributes[0], known)[0]
    return Question(chosen.schema if chosen else terms.SCHEMA, conditions, bool(schema))


def asked_terms(pairs: Sequence[Pair]) -> list[tuple[str, str, str]]:
    """Each condition as it was typed: "attribute" or "path", its term and its words."""
    named = [(name, value.strip()) for name, value in pairs if name in ("attribute", "path")]
    texts = [value.strip() for name, value in pairs if name == "q"]
    if len(texts) != len(named):
        named = [pair for pair in named if pair[1]] or [("attribute", "")] * len(texts)
        texts = texts or [""] * len(named)
    if len(texts) != len(named):
        raise BadParameter("q", "give one q for each attribute or path, in the same order.")
    asked = [(kind, term, q) for (kind, term), q in zip(named, texts, strict=True) if term or q]
    asked = [condition for condition in asked if condition[1] != _REMOVED]
    asked += [("attribute", n[2:], q.strip()) for n, q in pairs if n.startswith("q.") and q.strip()]
    most = limits()
    if len(asked) > most.filters:
        raise BadParameter("q", f"a question can have {most.filters} conditions at most.")
    if any(len(words) > most.query_characters for _, _, words in asked):
        raise BadParameter(
            "q", f"the text is over the limit of {most.query_characters:,} characters."
        )
    return asked


def _by_path(text: str, words: str, known: Crosswalks) -> Condition:
    try:
        path, changes = parse_path(text, known.crm)
    except PathError as error:
        raise BadParameter("path", str(error)) from error
    if faults := path.faults(known.crm):
        raise BadParameter("path", " ".join(faults))
    shortcuts = [Route("", short, written=False) for short in events.shortcuts(path, known.crm)]
    return Condition(words, "", (Route("", path), *shortcuts), notes=tuple(changes))


def _by_attribute(text: str, words: str, chosen: Crosswalk | None, known: Crosswalks) -> Condition:
    vocabulary, crm = known.vocabulary, known.crm
    name = attribute_name(text) or DEFAULT_ATTRIBUTE
    if name not in vocabulary.attributes:
        raise BadParameter("attribute", f"there is no attribute “{text[:80]}”.")
    if name.startswith("crm:"):
        return Condition(words, "", (Route("", own_path(name, crm)),))
    homes = [chosen] if chosen and chosen.routes_for(name, vocabulary) else _homes(name, known)
    routes = tuple(route for home in homes for route in home.routes_for(name, vocabulary))
    family = {*vocabulary.refinement.below(name), *(route.attribute for route in routes)}
    rivals = (r.path for home in homes for r in home.routes if r.attribute not in family)
    condition = Condition(words, name, routes, tuple(dict.fromkeys(rivals)))
    notes = []
    if not routes:
        reason = homes[0].no_path.get(nearest(name, homes[0].no_path, vocabulary), "")
        notes.append(
            f"{name} has no CRM path. {reason} Only records that use it can answer.".replace(
                "  ", " "
            )
        )
    elif routes[0].attribute != name:
        notes.append(f"{name} has no path of its own, and takes that of {routes[0].attribute}.")
    if len(condition.shown_paths) > 1:
        notes.append(f"{name} has {len(condition.shown_paths)} paths. The answer is their union.")
    return Condition(words, name, routes, condition.rivals, tuple(notes))


def _homes(name: str, known: Crosswalks) -> list[Crosswalk]:
    """The crosswalks that speak for an attribute when the asker names no schema."""
    every = known.by_schema.values()
    naming = [
        c for c in every if name in c.no_path or any(r.attribute == name for r in c.own_routes)
    ]
    listing = [c for c in every if known.vocabulary.member(c.schema, name)]
    return naming or listing[:1] or [known[FALLBACK]]
