"""Reads context specifiers such as `[region = Greece, t in {1990..now}]`."""

import re

from catalogue.contexts.constraints import NOW, START, Choices, Constraint, Periods
from catalogue.contexts.dimensions import DimensionData, Dimensions
from catalogue.contexts.specifiers import ALWAYS, Context
from catalogue.dates import days
from catalogue.dates.periods import read_period
from schemas.errors import BadInput

_NAME = re.compile(r"\w+")
_OPERATOR = re.compile(r"!\s?=|≠|=|not\s+in\b|in\b", re.I)
_QUOTED = re.compile(r'"((?:[^"\\]|\\.)*)"', re.S)
_BARE = re.compile(r'(?:(?!\.\.)[^,{}\[\]"=])+')
_SPACE = re.compile(r"\s*")
_FIRST_DAY, _LAST_DAY = days.span(days.MIN_YEAR)[0], days.span(days.MAX_YEAR)[1]
_MOST_CONDITIONS = 100


class ContextError(BadInput):
    """`position` counts characters from 0."""

    def __init__(self, reason: str, text: str, position: int) -> None:
        shown = text if len(text) <= 120 else f"…{text[max(0, position - 40) : position + 40]}…"
        super().__init__(f"{reason} at character {position + 1} of {shown}")
        self.reason = reason
        self.position = position


def parse_context(text: str, dimensions: Dimensions, *, stored: bool = False) -> Context:
    """`stored` text is trusted: it stays readable after a value leaves its dimension."""
    if not text.strip():
        return ALWAYS
    return _Parser(text, dimensions, stored).specifier()


class _Parser:
    def __init__(self, text: str, dimensions: Dimensions, stored: bool) -> None:
        self.text = text
        self.dimensions = dimensions
        self.stored = stored
        self.at = 0

    def specifier(self) -> Context:
        constraints: dict[str, Constraint] = {}
        self.expect("[")
        if not self.accept("]"):
            for _ in range(_MOST_CONDITIONS):
                self.condition(constraints)
                if not self.accept(","):
                    break
            else:
                raise self.error(f"A context can have {_MOST_CONDITIONS} conditions at most")
            self.expect("]", "“,” or “]”")
        if self.skip() < len(self.text):
            raise self.error("Unexpected text after “]”")
        return Context(constraints) if constraints else ALWAYS

    def condition(self, constraints: dict[str, Constraint]) -> None:
        start = self.skip()
        name = self.match(_NAME, "a dimension")[0]
        if (dimension := self.dimensions.get(name)) is None:
            known = ", ".join(self.dimensions)
            raise self.error(f"Unknown dimension “{name[:80]}” (there are {known})", start)
        operator = self.match(_OPERATOR, "=, !=, in or not in")[0].lower()
        allowed = self.values(dimension, many=operator.endswith("in"))
        if operator[0] in "!≠n":
            allowed = ~allowed
        if name in constraints:
            allowed = allowed & constraints[name]
        possible = dimension.temporal or self.stored or any(v in allowed for v in dimension.values)
        if not (allowed and possible):
            raise self.error(f"The condition on “{name}” can never hold", start)
        constraints[name] = allowed

    def values(self, dimension: DimensionData, *, many: bool) -> Constraint:
        if many:
            self.expect("{")
        periods, choices = [], set()
        while True:
            if dimension.temporal:
                periods.append(self.period(ranges=many))
            else:
                choices.add(self.choice(dimension))
            if not (many and self.accept(",")):
                break
        if many:
            self.expect("}", "“,” or “}”")
        return Periods.of(periods) if dimension.temporal else Choices(frozenset(choices))

    def choice(self, dimension: DimensionData) -> str:
        start = self.skip()
        if self.text.startswith('"', start):
            value = re.sub(r"\\(.)", r"\1", self.match(_QUOTED, "a closing quote")[1], flags=re.S)
        else:
            value = self.match(_BARE, "a value")[0].strip()
        if value not in dimension.values and not self.stored:
            known = ", ".join(dimension.values)
            reason = f"Unknown value “{value[:80]}” of “{dimension.name}” (there are {known})"
            raise self.error(reason, start)
        return value

    def period(self, *, ranges: bool) -> tuple[int, int]:
        start = self.skip()
        first, last = self.bound()
        if ranges and self.accept(".."):
            last = self.bound()[1]
        elif first in (START, NOW):
            raise self.error("“start” and “now” are the open ends of a range", start)
        if first > last or first == NOW or last == START:
            written = self.text[start : self.at].strip()
            raise self.error(f"The range “{written}” can never hold: it runs backwards", start)
        # No bound could name what lies beyond the calendar, so its two ends are open.
        return START if first == _FIRST_DAY else first, NOW if last == _LAST_DAY else last

    def bound(self) -> tuple[int, int]:
        start = self.skip()
        text = self.match(_BARE, "a date")[0].strip()
        if (end := {"start": START, "now": NOW}.get(text.lower())) is not None:
            return end, end
        if period := read_period(text):
            return period
        examples = "1998, 1998-05-17, 1920s, 19th century or 500 BC"
        raise self.error(f"“{text[:80]}” is not a date such as {examples}", start)

    def skip(self) -> int:
        found = _SPACE.match(self.text, self.at)
        self.at = found.end() if found else self.at
        return self.at

    def accept(self, mark: str) -> bool:
        found = self.text.startswith(mark, self.skip())
        self.at += len(mark) * found
        return found

    def expect(self, mark: str, wanted: str = "") -> None:
        if not self.accept(mark):
            raise self.error(f"Expected {wanted or f'“{mark}”'}")

    def match(self, pattern: re.Pattern[str], wanted: str) -> re.Match[str]:
        if (found := pattern.match(self.text, self.skip())) is None:
            raise self.error(f"Expected {wanted}")
        self.at = found.end()
        return found

    def error(self, reason: str, position: int | None = None) -> ContextError:
        return ContextError(reason, self.text, self.at if position is None else position)
