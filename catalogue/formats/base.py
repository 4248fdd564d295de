"""What a format provides, and what it is given."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import BinaryIO

from catalogue.contexts import EVERYWHERE, World
from catalogue.editing.report import Report
from catalogue.records import Deletion, RecordData
from schemas.naming import Namer


@dataclass
class ImportOptions:
    source: str = ""
    schema: str = ""
    key: str = ""
    # Column to attribute, and column to separator.
    map: dict[str, str] = field(default_factory=dict)
    split: dict[str, str] = field(default_factory=dict)
    # Choices that only some formats have, by name.
    extra: dict[str, str] = field(default_factory=dict)


@dataclass
class Input:
    """One file, already taken out of any archive."""

    name: str
    # Gives the bytes from the start, each time it is called. The stream need not be seekable.
    open: Callable[[], BinaryIO]
    # The first 64 KB.
    head: bytes


@dataclass
class Column:
    """How one column of a spreadsheet is read."""

    heading: str
    # Empty for a column that is left out, or that says something of the record itself.
    attribute: str = ""
    language: str = ""
    separator: str = ""
    # Whether its values name other records.
    links: bool = False
    # Whether the attribute is the source's own, as no standard one matched.
    own: bool = False
    # "day" or "month" if the column shows which comes first in a date such as 12/04/1985.
    date_order: str = ""
    samples: list[str] = field(default_factory=list)
    private: bool = False


@dataclass
class Layout:
    """How a spreadsheet is read."""

    name: str
    source: str
    columns: list[Column]
    rows: int = 0
    # The heading of the column that tells rows apart, if one does.
    key: str = ""
    schema: str = ""
    # The choices to make again at the source's next import.
    remembered: ImportOptions | None = None


@dataclass
class Reading:
    """A reader reports a bad record with `report.fail` and goes on; a bad file raises BadInput."""

    # The source of records that name none.
    source: str
    options: ImportOptions
    namer: Namer
    report: Report
    # Filled by the readers of spreadsheets.
    layouts: list[Layout] = field(default_factory=list)
    # A reader that stores something itself, such as a dimension, must not when this is set.
    dry_run: bool = False


@dataclass
class Writing:
    base_url: str
    # The world that the records were reduced to.
    world: World = EVERYWHERE
    extra: dict[str, str] = field(default_factory=dict)
    # What the user should know of the export, such as what the format could not hold.
    notes: list[str] = field(default_factory=list)
    # Whether the records include private material.
    private: bool = False


Reader = Callable[[Input, Reading], Iterator[RecordData | Deletion]]
Writer = Callable[[Iterable[RecordData], Writing], Iterator[bytes]]


@dataclass(frozen=True)
class Format:
    name: str
    label: str
    media_type: str
    extension: str
    # How sure it is, from content, that a file is its own: 0 for no, 100 for certain. A general
    # format (CSV, RDF/XML) stays at or below 60, so that a particular one can outbid it.
    detect: Callable[[Input], int] | None = None
    read: Reader | None = None
    write: Writer | None = None
    # Whether its keys mean something only within one file, as a spreadsheet's row numbers do. Such
    # a file is a source of its own even when it comes in a folder or an archive.
    local_keys: bool = False
