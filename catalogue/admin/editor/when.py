"""A context as a cataloguer enters it: from and to, choices, or the bracket syntax."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from catalogue.contexts import ALWAYS, NOW, START, Choices, Constraint, Context, Periods
from catalogue.dates import read_date
from catalogue.dates.periods import read_period, write_bound
from catalogue.dimensions import context_reader, dimensions
from schemas.errors import BadInput


@dataclass
class When:
    """Texts as typed, so that a mistake can be shown again. All its parts hold together."""

    # Keyed by "from.t", "to.t" and so on.
    bounds: dict[str, str] = field(default_factory=dict)
    chosen: dict[str, list[str]] = field(default_factory=dict)
    expert: str = ""

    @classmethod
    def of(cls, context: Context) -> "When":
        """What the plain controls cannot say goes to the bracket syntax."""
        when, rest = cls(), {}
        for name, allowed in context.constraints.items():
            if isinstance(allowed, Periods) and len(allowed.ranges) == 1:
                first, last = allowed.ranges[0]
                if first != START:
                    when.bounds[f"from.{name}"] = write_bound(first, upper=False)
                if last != NOW:
                    when.bounds[f"to.{name}"] = write_bound(last, upper=True)
            elif _can_be_ticked(name, allowed):
                when.chosen[name] = [v for v in dimensions()[name].values if v in allowed]
            else:
                rest[name] = allowed
        when.expert = Context(rest).text if rest else ""
        return when

    @classmethod
    def posted(cls, data: QueryDict, prefix: str) -> "When":
        when = cls(expert=data.get(f"{prefix}context", "").strip())
        for name in dimensions():
            for bound in (f"from.{name}", f"to.{name}"):
                if text := data.get(prefix + bound, "").strip():
                    when.bounds[bound] = text
            if values := data.getlist(f"{prefix}in.{name}"):
                when.chosen[name] = values
        return when

    def __bool__(self) -> bool:
        return bool(self.bounds or self.chosen or self.expert)

    def fields(self) -> Iterator[tuple[str, str]]:
        """What `posted` reads."""
        yield from self.bounds.items()
        yield from ((f"in.{name}", v) for name, values in self.chosen.items() for v in values)
        yield "context", self.expert

    def context(self, stored: Context = ALWAYS) -> Context:
        """`stored` stays acceptable even if it names a value that has left its dimension."""
        if self == When.of(stored):
            return stored
        plain: dict[str, Constraint] = {}
        for name, dimension in dimensions().items():
            if dimension.temporal:
                plain[name] = self._period(name)
            elif values := self.chosen.get(name):
                if unknown := set(values) - set(dimension.values):
                    raise BadInput(_("“%(text)s” is no longer a choice.") % {"text": min(unknown)})
                plain[name] = Choices(frozenset(values))
        both = Context(plain).intersect(context_reader()(self.expert))
        if both is None:
            raise BadInput(_("The bracket syntax and the other fields can never hold together."))
        return both

    def controls(self) -> list[dict[str, Any]]:
        labels = {"t": _("In the catalogue"), "v": _("In history")}
        return [
            {
                "name": name,
                "label": labels.get(name) or dimension.label,
                "temporal": dimension.temporal,
                "first": self.bounds.get(f"from.{name}", ""),
                "last": self.bounds.get(f"to.{name}", ""),
                "choices": [(v, v in self.chosen.get(name, ())) for v in dimension.values],
            }
            for name, dimension in dimensions().items()
        ]

    def _period(self, name: str) -> Periods:
        since, until = self.bounds.get(f"from.{name}", ""), self.bounds.get(f"to.{name}", "")
        first = START if since.lower() in ("", "start") else period_of(since)[0]
        last = NOW if until.lower() in ("", "now") else period_of(until)[1]
        if first > last:
            shown = {"since": since, "until": until}
            raise BadInput(_("The period runs backwards, from %(since)s to %(until)s.") % shown)
        return Periods(((first, last),))


def period_of(text: str) -> tuple[int, int]:
    if period := read_period(text):
        return period
    date = read_date(text)
    if date is None or date.earliest is None or date.latest is None:
        message = _("“%(text)s” is not a date such as 1998, 1998-05-17, 1920s or 500 BC.")
        raise BadInput(message % {"text": text[:80]})
    return date.earliest, date.latest


def split(context: Context, dimension: str, text: str) -> tuple[Context, Context]:
    """The part of a context before the date that `text` names, and the part from then on."""
    if dimension not in dimensions() or not dimensions()[dimension].temporal:
        raise BadInput(_("Choose the kind of time in which it changed."))
    later = Periods(((period_of(text)[0], NOW),))
    before, after = (context.intersect(Context({dimension: side})) for side in (~later, later))
    if before is None or after is None:
        message = _("This value cannot have changed in %(text)s, which is not inside its period.")
        raise BadInput(message % {"text": text})
    return before, after


def _can_be_ticked(name: str, allowed: Constraint) -> bool:
    plain = isinstance(allowed, Choices) and not allowed.negated
    return plain and allowed.values <= set(dimensions()[name].values)  # type: ignore[union-attr]
