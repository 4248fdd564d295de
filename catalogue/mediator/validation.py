"""Checks a crosswalk: each step against the CRM, then symmetry and unambiguity."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.db import transaction

from catalogue.mediator.crosswalks import Crosswalks, crosswalks
from catalogue.mediator.into_crm import GraphMaker
from catalogue.mediator.models import StoredCrosswalk
from catalogue.mediator.out_of_crm import read_graph
from catalogue.records import RecordData, StatementData
from schemas.crosswalks.crosswalk import Crosswalk
from schemas.crosswalks.files import read_crosswalk, write_crosswalk
from schemas.crosswalks.paths import Step
from schemas.errors import BadInput

# An error stops a crosswalk from being stored. The two criteria only warn.
ERROR, ASYMMETRIC, AMBIGUOUS = "error", "asymmetric", "ambiguous"
NOTE, NO_PATH = "note", "no path"


class Finding(NamedTuple):
    kind: str
    attribute: str
    message: str

    def __str__(self) -> str:
        return f"{self.attribute}: {self.message}" if self.attribute else self.message


@dataclass(frozen=True)
class Verdict:
    crosswalk: Crosswalk
    findings: list[Finding]
    # How many of the schema's attributes have a path, their own or inherited.
    mapped: int = 0

    def of_kind(self, kind: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.kind == kind]

    @property
    def valid(self) -> bool:
        return not self.of_kind(ERROR)

    @property
    def symmetric(self) -> bool:
        return self.valid and not self.of_kind(ASYMMETRIC)

    @property
    def unambiguous(self) -> bool:
        return self.valid and not self.of_kind(AMBIGUOUS)

    def as_json(self) -> dict[str, Any]:
        results = ("mapped", "valid", "symmetric", "unambiguous")
        return {
            "schema": self.crosswalk.schema,
            **{name: getattr(self, name) for name in results},
            "findings": [finding._asdict() for finding in self.findings],
        }


def validate(given: Crosswalk, known: Crosswalks) -> Verdict:
    """`given` need not be in force yet."""
    known = known.with_draft(given)
    if errors := list(dict.fromkeys(_errors(given, known))):
        return Verdict(given, errors)
    complete = known[given.schema]
    findings = [*_asymmetries(complete, known), *_ambiguities(given), *_notes(complete, known)]
    mapped = {route.attribute for route in complete.routes} & {*known.attributes_of(given.schema)}
    return Verdict(given, list(dict.fromkeys(findings)), len(mapped))


def checked(text: str | bytes) -> Verdict:
    """Raises BadInput unless the text is a crosswalk that can be stored."""
    known = crosswalks()
    verdict = validate(read_crosswalk(text, known.crm), known)
    if errors := verdict.of_kind(ERROR):
        raise BadInput(" ".join(map(str, errors[:10])))
    return verdict


@transaction.atomic
def store(text: str | bytes) -> Verdict:
    verdict = checked(text)
    written = {"text": write_crosswalk(verdict.crosswalk)}
    StoredCrosswalk.objects.update_or_create(schema=verdict.crosswalk.schema, defaults=written)
    return verdict


def _errors(given: Crosswalk, known: Crosswalks) -> Iterator[Finding]:
    terms, crm = known.vocabulary, known.crm
    if given.schema not in terms.schemas:
        yield Finding(ERROR, "", f"There is no schema “{given.schema}”.")
    if given.extends and given.extends not in known.given:
        yield Finding(ERROR, "", f"There is no crosswalk “{given.extends}” to extend.")
    line = [given.schema]
    while (parent := known.given.get(line[-1])) and parent.extends not in line:
        line.append(parent.extends)
    if parent and parent.extends == given.schema:
        yield Finding(ERROR, "", f"It extends itself: {' → '.join([*line, given.schema])}.")
    meetings: dict[str, tuple[str, str]] = {}
    for attribute, path, *_ in given.routes:
        if attribute not in terms.attributes:
            yield Finding(ERROR, attribute, "There is no such attribute.")
        if attribute in given.no_path:
            yield Finding(ERROR, attribute, "It has a path, and is also listed as having none.")
        if not crm.related(path.start, given.entity):
            yield Finding(ERROR, attribute, f"{path} does not start from the records' class.")
        yield from (Finding(ERROR, attribute, fault) for fault in path.faults(crm))
        for step in (step for step in path.steps if step.shared):
            first = meetings.setdefault(step.shared, (_kind_of(step), attribute))
            if first[0] != _kind_of(step):
                message = f"{{{step.shared}}} is a different kind of node in {first[1]}."
                yield Finding(ERROR, attribute, message)


def _kind_of(step: Step) -> str:
    return f"{step.entity} {step.type_key}"


def _asymmetries(crosswalk: Crosswalk, known: Crosswalks) -> Iterator[Finding]:
    """Really takes a record with every attribute to the CRM and back."""
    written = {route.attribute for route in crosswalk.routes if route.written}
    names = [name for name in known.attributes_of(crosswalk.schema) if name in written]
    statements = [StatementData(name, f"value of {name}") for name in names]
    graph = GraphMaker(known).graph(RecordData(statements, "sample", crosswalk.schema))
    returned = read_graph(graph, crosswalk, known).statements
    for sent in statements:
        back = [s.attribute for s in returned if s.value == sent.value]
        if back != [sent.attribute]:
            ending = f"comes back as {' and '.join(back)}" if back else "does not come back"
            yield Finding(ASYMMETRIC, sent.attribute, f"Its value {ending} from the CRM.")


def _ambiguities(given: Crosswalk) -> Iterator[Finding]:
    for route in given.routes:
        same = (r.attribute for r in given.routes if r.path.steps == route.path.steps)
        if others := [name for name in same if name != route.attribute]:
            message = (
                f"{route.path} is also the path of {', '.join(others)}. "
                "Questions and data take the union."
            )
            yield Finding(AMBIGUOUS, route.attribute, message)


def _notes(crosswalk: Crosswalk, known: Crosswalks) -> Iterator[Finding]:
    yield from (Finding(NOTE, attribute, change) for attribute, change in crosswalk.changes)
    for route in crosswalk.own_routes:
        yield from (Finding(NOTE, route.attribute, n) for n in route.path.additions(known.crm))
        paths = [r for r in crosswalk.own_routes if r.attribute == route.attribute and r.written]
        if len(paths) > 1:
            message = f"All {len(paths)} paths are written, and a question takes their union."
            yield Finding(NOTE, route.attribute, message)
    for name in known.attributes_of(crosswalk.schema):
        if not crosswalk.routes_for(name, known.vocabulary):
            yield Finding(NO_PATH, name, crosswalk.no_path.get(name) or "The crosswalk gives none.")
