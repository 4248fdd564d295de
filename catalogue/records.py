"""The plain record type: what every reader yields, every writer takes and the write path stores."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from catalogue.contexts import ALWAYS, Context
from catalogue.dates import DateRange, read_date
from schemas.vocabulary import Vocabulary

LITERAL, URI, RECORD = "literal", "uri", "record"

# The qualifier that says how to read a date whose text alone is ambiguous, such as 12/04/1985.
READS_AS = "reads_as"


class StatementData(NamedTuple):
    """`value` is the text, the URI or the linked record's id, according to `kind`."""

    attribute: str
    value: str
    kind: str = LITERAL
    language: str = ""
    datatype: str = ""
    context: Context = ALWAYS
    role: str = ""
    public: bool = True
    # Remarks on the statement itself, as (name, text) pairs sorted by name.
    qualifiers: tuple[tuple[str, str], ...] = ()

    def qualifier(self, name: str) -> str:
        return dict(self.qualifiers).get(name, "") if self.qualifiers else ""

    def qualified(self, **qualifiers: str) -> "StatementData":
        merged = dict(self.qualifiers) | qualifiers
        return self._replace(qualifiers=tuple(sorted((n, t) for n, t in merged.items() if t)))

    def date(self, vocabulary: Vocabulary) -> DateRange | None:
        if self.kind != LITERAL:
            return None
        if self.attribute in vocabulary.date_attributes or self.datatype in _DATE_TYPES:
            return read_date(self.qualifier(READS_AS) or self.value)
        return None


_DATE_TYPES = frozenset({"xsd:date", "xsd:dateTime", "xsd:gYear", "xsd:gYearMonth"})


@dataclass(slots=True)
class OriginalData:
    """A record as its source sent it, kept for staff."""

    media_type: str
    content: bytes
    provenance: dict[str, str] = field(default_factory=dict)


@dataclass(slots=True)
class RecordData:
    statements: list[StatementData] = field(default_factory=list)
    id: str = ""
    schema: str = ""
    types: list[str] = field(default_factory=list)
    context: Context = ALWAYS
    public: bool = True
    # False keeps a supporting record, such as a place, out of results that do not ask for it.
    listed: bool = True
    # The IRI by which its source knows it, if it came as RDF.
    iri: str = ""
    source: str = ""
    # What its source calls it. Defaults to the id.
    key: str = ""

    # Set by readers only.
    place: str = field(default="", compare=False)
    original: OriginalData | None = field(default=None, compare=False)
    # Whether it replaces an earlier record of the same import with its key, as in a feed.
    supersedes: bool = field(default=False, compare=False)

    # Set when read from the catalogue.
    number: int = field(default=0, compare=False)
    version: int = field(default=0, compare=False)
    modified: datetime | None = field(default=None, compare=False)

    # Set by reduction.
    title: str = field(default="", compare=False)
    title_language: str = field(default="", compare=False)
    links: "dict[str, RecordData]" = field(default_factory=dict, compare=False, repr=False)

    def values(self, attribute: str) -> list[str]:
        return [s.value for s in self.statements if s.attribute == attribute]

    def linked_ids(self) -> set[str]:
        return {s.value for s in self.statements if s.kind == RECORD}

    def label(self, statement: StatementData) -> str:
        """What to show for one of this record's values: for a link, its target's title."""
        target = self.links.get(statement.value) if statement.kind == RECORD else None
        return target.title if target else statement.value


@dataclass(slots=True)
class Deletion:
    """A source's word that one of its records is gone."""

    key: str
    place: str = ""
    source: str = ""
    supersedes: bool = False
