"""Finds where a record breaks its schema's rules."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from catalogue import storage
from catalogue.contexts import Dimensions
from catalogue.contexts.overlaps import earlier_overlaps
from catalogue.records import LITERAL, RECORD, RecordData, StatementData
from schemas.definitions import Member
from schemas.errors import BadInput
from schemas.vocabulary import Vocabulary

DOMAIN, RANGE, CARDINALITY, REQUIRED = "domain", "range", "cardinality", "required"

_ANYTHING = frozenset({"rdfs:Resource", "owl:Thing"})
_TEXT = frozenset({"rdfs:Literal", "rdf:langString", "rdf:PlainLiteral"})
_WHOLE, _DECIMAL = r"[+-]?\d+", r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?"
_PATTERNS = {
    **dict.fromkeys(("xsd:integer", "xsd:int", "xsd:long"), _WHOLE),
    **dict.fromkeys(("xsd:decimal", "xsd:float", "xsd:double"), _DECIMAL),
    "xsd:nonNegativeInteger": r"\+?\d+",
    "xsd:boolean": r"true|false|0|1",
}


class Break(NamedTuple):
    """`position` is the statement's place in the record; None if the fault is an absence."""

    rule: str
    attribute: str
    position: int | None
    message: str


class Invalid(BadInput):
    def __init__(self, breaks: list[Break]) -> None:
        super().__init__(" ".join(found.message for found in breaks[:10]))
        self.breaks = breaks


class _Rules(NamedTuple):
    """What there is to check for one attribute on one kind of record."""

    outside_domain: bool
    range: frozenset[str]
    text_only: bool
    pattern: re.Pattern[str] | None
    member: Member
    # False for most attributes, whose literals then cost one look-up each.
    checks_text: bool


class Validator:
    def __init__(self, vocabulary: Vocabulary, dimensions: Dimensions) -> None:
        self.vocabulary = vocabulary
        self.dimensions = dimensions
        self._rules: dict[tuple[str, ...], dict[str, _Rules]] = {}
        self._stored_schemes: dict[str, set[str]] = {}
        self._required = {
            name: [attribute for attribute, member in schema.members.items() if member.required]
            for name, schema in vocabulary.schemas.items()
        }

    def breaks(self, record: RecordData, targets: Mapping[str, RecordData]) -> list[Break]:
        """`targets` holds the linked records that exist. Links to others break nothing yet."""
        known = self._rules.setdefault((record.schema, *record.types), {})
        found: list[Break] = []
        singles: dict[str, list[int]] = {}
        for at, statement in enumerate(record.statements):
            attribute = statement.attribute
            rules = known.get(attribute) or known.setdefault(
                attribute, self._rules_for(attribute, record)
            )
            if statement.kind == LITERAL and not rules.checks_text:
                continue
            if rules.outside_domain:
                domain = " or ".join(self.vocabulary.attributes[attribute].domain)
                message = f"The domain of {attribute} is {domain}, not {', '.join(record.types)}."
                found.append(Break(DOMAIN, attribute, at, message))
            if message := self._outside_range(statement, rules, targets):
                found.append(Break(RANGE, attribute, at, message))
            if rules.member.single_valued:
                singles.setdefault(attribute, []).append(at)
        for positions in singles.values():
            found.extend(self._clashes(record, positions))
        for attribute in self._required.get(record.schema, ()):
            accepted = self.vocabulary.refinement.below(attribute)
            if not any(statement.attribute in accepted for statement in record.statements):
                message = f"{attribute} is required in {record.schema} (cardinality at least one)."
                found.append(Break(REQUIRED, attribute, None, message))
        return found

    def _rules_for(self, name: str, record: RecordData) -> _Rules:
        terms = self.vocabulary
        attribute, listed = terms.attributes.get(name), terms.member(record.schema, name)
        domain = attribute.domain if attribute else []
        outside = bool(domain and record.types and listed is None and _ANYTHING.isdisjoint(domain))
        outside = outside and not terms.is_a(record.types, domain)
        range_ = frozenset(attribute.range if attribute else ())
        if range_ & _ANYTHING:
            range_ = frozenset()
        text_only = bool(range_) and all(is_text_class(each, terms) for each in range_)
        pattern = None
        if range_ and range_ <= _PATTERNS.keys():
            pattern = re.compile("|".join(_PATTERNS[each] for each in range_))
        member = listed or Member()
        ruled = member.single_valued or member.link_required or member.value_list
        return _Rules(
            outside, range_, text_only, pattern, member, bool(outside or pattern or ruled)
        )

    def _outside_range(
        self, statement: StatementData, rules: _Rules, targets: Mapping[str, RecordData]
    ) -> str:
        attribute, value = statement.attribute, statement.value
        expected = f"The range of {attribute} is {' or '.join(sorted(rules.range))}"
        if rules.member.value_list and value not in rules.member.value_list:
            listed = ", ".join(rules.member.value_list[:12])
            return f"“{value[:80]}” is outside the range of {attribute}, which is: {listed}."
        if statement.kind == LITERAL:
            if rules.member.link_required:
                return f"The range of {attribute} here is a link, not text."
            if rules.pattern and not rules.pattern.fullmatch(value.strip()):
                return f"{expected}, which “{value[:80]}” is not."
        elif rules.text_only and "xsd:anyURI" not in rules.range:
            return f"{expected}: it takes text, not a link."
        elif statement.kind == RECORD and rules.member.concept_scheme and value in targets:
            if not self._is_in(targets[value], scheme := rules.member.concept_scheme):
                return f"“{value}” is outside the range of {attribute}, the thesaurus “{scheme}”."
        elif statement.kind == RECORD and rules.range:
            types = targets[value].types if value in targets else []
            # A hint widens a range: a BSR GILS name may be given as a link to its bearer.
            accepted = rules.range.union(self.vocabulary.attributes[attribute].range_hints)
            if types and not self.vocabulary.is_a(types, accepted):
                return f"{expected}, but “{value}” is {', '.join(types)}."
        return ""

    def _is_in(self, concept: RecordData, scheme: str) -> bool:
        """A target that is being written comes whole. Any other is a face, with no links."""
        placing = {*self.vocabulary.refinement.below("skos:inScheme"), "skos:topConceptOf"}

        def schemes(*records: RecordData) -> set[str]:
            return {s.value for r in records for s in r.statements if s.attribute in placing}

        if given := schemes(concept):
            return scheme in given
        if concept.id not in self._stored_schemes:
            self._stored_schemes[concept.id] = schemes(*storage.load([concept.id]).values())
        return scheme in self._stored_schemes[concept.id]

    def _clashes(self, record: RecordData, positions: list[int]) -> Iterator[Break]:
        """The paper's determinism: a single-valued attribute has one value in any world."""
        if len(positions) < 2:
            return
        statements = [record.statements[at] for at in positions]
        overlaps = earlier_overlaps([statement.context for statement in statements])
        for position, other, earlier in zip(positions, statements, overlaps, strict=True):
            for one in map(statements.__getitem__, earlier):
                if (one.value, one.kind) == (other.value, other.kind):
                    continue
                both = one.context.intersect(other.context)
                both = None if both is None else both.intersect(record.context)
                if both is not None and (world := both.example(self.dimensions)) is not None:
                    message = (
                        f"{one.attribute} is single-valued (cardinality one), but "
                        f"“{one.value[:80]}” and “{other.value[:80]}” both hold "
                        f"{'at' if both else 'in'} {world}."
                    )
                    yield Break(CARDINALITY, one.attribute, position, message)
                    break


def is_text_class(name: str, vocabulary: Vocabulary) -> bool:
    return any(c in _TEXT or c.startswith("xsd:") for c in vocabulary.subclassing.above(name))
