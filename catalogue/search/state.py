"""A search, as its URL states it. Immutable, and able to name any neighbouring search."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from urllib.parse import urlencode

from catalogue.contexts import NOW, START
from catalogue.dates import read_date
from catalogue.dates.periods import read_period
from catalogue.limits import limits
from catalogue.search.columns import SCOPES
from schemas.errors import BadParameter
from schemas.vocabulary import Vocabulary, vocabulary

Pair = tuple[str, str]

SORTS = ("relevance", "title", "date", "modified")
# Parameters that are followed by an attribute: `f.dc:type`.
OPERATORS = ("q", "f", "all", "not")
# Parameters whose value is a record.
RELATIONS = ("within", "about", "shows", "links_to")
MAX_PAGE_SIZE = 1_000

_NARROWING = {"q", "from", "to", "has", "lacks", *SCOPES, *RELATIONS}
_SHAPING = {"date", "exact", "listed", "sort", "facet", "facet_size", "page", "page_size"}
_CHOICES = {
    "sort": (*SORTS, *(f"-{sort}" for sort in SORTS)),
    "listed": ("yes", "no", "any"),
    "exact": ("0", "1", "true", "false"),
}
_LARGEST = {"page": 10**9, "page_size": MAX_PAGE_SIZE, "facet_size": 10_000}


@dataclass(frozen=True)
class Search:
    pairs: tuple[Pair, ...] = ()

    @classmethod
    def parse(cls, pairs: Iterable[Pair]) -> "Search":
        """Drops blank parameters and those that are not a search's; refuses bad ones by name."""
        search = cls(tuple(dict.fromkeys(pair for pair in pairs if _is_ours(*pair))))
        terms = vocabulary()
        for name, value in search.pairs:
            if reason := _fault(name, value, terms):
                raise BadParameter(name, reason)
        most = limits().filters
        if len(conditions := search.conditions()) > most:
            raise BadParameter(conditions[most][0], f"a search can have {most} filters at most.")
        if len(facets := search.all("facet")) > most:
            raise BadParameter("facet", f"{len(facets)} facets are over the limit of {most}.")
        if (period := search.period) and period[0] > period[1]:
            raise BadParameter("from", "it is later than “to”.")
        return search

    def get(self, name: str, default: str = "") -> str:
        return next((value for key, value in reversed(self.pairs) if key == name), default)

    def all(self, name: str) -> list[str]:
        return [value for key, value in self.pairs if key == name]

    def by_attribute(self, operator: str) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for name, value in self.pairs:
            if name.startswith(f"{operator}."):
                found.setdefault(name.partition(".")[2], []).append(value)
        return found

    def conditions(self) -> list[Pair]:
        """The parameters that narrow the results."""
        return [p for p in self.pairs if p[0] in _NARROWING or p[0].partition(".")[0] in OPERATORS]

    @property
    def q(self) -> str:
        return " ".join(self.all("q"))

    @property
    def exact(self) -> bool:
        return self.get("exact") in ("1", "true")

    @property
    def date_attribute(self) -> str:
        return self.get("date", "dc:date")

    @property
    def period(self) -> tuple[int, int] | None:
        first, last = _period(self.get("from")), _period(self.get("to"))
        return (first[0] if first else START, last[1] if last else NOW) if first or last else None

    def number(self, name: str, default: int) -> int:
        return int(self.get(name) or default)

    def adding(self, name: str, value: str) -> "Search":
        """Like every move to a neighbour, this returns to the first page."""
        return Search((*self.without(name, value).pairs, (name, value)))

    def setting(self, name: str, value: object) -> "Search":
        rest = self.without(name)
        return Search((*rest.pairs, (name, str(value)))) if value else rest

    def without(self, name: str, value: str | None = None) -> "Search":
        def goes(key: str, text: str) -> bool:
            return key == "page" or (key == name and value in (None, text))

        return Search(tuple(pair for pair in self.pairs if not goes(*pair)))

    def query_string(self) -> str:
        return urlencode(self.pairs, safe=":/")

    def __iter__(self) -> Iterator[Pair]:
        return iter(self.pairs)


def filter_name(facet: str) -> str:
    """The parameter that chooses a value of a facet."""
    return facet if facet in SCOPES else f"f.{facet}"


def _is_ours(name: str, value: str) -> bool:
    operator, dot, _ = name.partition(".")
    if dot and operator in ("f", "all", "not"):
        return bool(value)
    known = operator in ("q", "at") if dot else name in _NARROWING or name in _SHAPING
    return known and bool(value.strip())


def _period(text: str) -> tuple[int, int] | None:
    if period := read_period(text):
        return period
    date = read_date(text) if text else None
    if date is None or date.earliest is None or date.latest is None:
        return None
    return date.earliest, date.latest


def _fault(name: str, value: str, terms: Vocabulary) -> str:
    operator, dot, attribute = name.partition(".")
    shown = value[:80]
    if operator == "q" and len(value) > (longest := limits().query_characters):
        return f"the text is over the limit of {longest:,} characters."
    if name in ("date", "has", "lacks") or (name == "facet" and value not in SCOPES):
        return "" if value in terms.attributes else f"there is no attribute “{shown}”."
    if dot and operator in OPERATORS and attribute not in terms.attributes:
        return f"there is no attribute “{attribute[:80]}”."
    if name == "schema" and value not in terms.schemas:
        return f"there is no schema “{shown}”."
    if name == "type" and value not in terms.classes:
        return f"there is no class “{shown}”."
    if name in ("from", "to") and not _period(value):
        return f"“{shown}” is not a date such as 1850, 1850-06-21 or 500 BC."
    if name in _CHOICES and value not in _CHOICES[name]:
        return f"“{shown}” is not one of {', '.join(_CHOICES[name])}."
    if name in _LARGEST and not (
        value.isascii() and value.isdigit() and len(value) < 12 and 0 < int(value) <= _LARGEST[name]
    ):
        return f"“{shown}” is not a whole number from 1 to {_LARGEST[name]:,}."
    return ""
