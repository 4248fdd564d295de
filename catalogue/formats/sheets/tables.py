"""Rows of text under a row of headings, whatever kind of file they came from."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice

from xlsxwriter.utility import xl_col_to_name

from catalogue.formats.base import Reading
from catalogue.formats.sheets.headings import is_familiar
from catalogue.limits import limits
from schemas.errors import BadInput, LimitExceeded

# Its number as the user's program shows it, its cells, and why it cannot be read if it cannot.
Row = tuple[int, list[str], str]
Rows = Callable[[], Iterator[Row]]

# How many filled rows to look through for the headings.
_TOP = 30


@dataclass
class Table:
    name: str
    source: str
    # What the file calls a row: "line" or "row".
    unit: str
    headings: list[str]
    # The number of the row of headings.
    start: int
    all_rows: Rows

    def place(self, number: int) -> str:
        return f"{self.name} {self.unit} {number}"

    def rows(self) -> Iterator[Row]:
        """Those that hold something, below the headings."""
        width, headings = len(self.headings), self.headings
        for row in self.all_rows():
            number, cells, _ = row
            if number <= self.start or not "".join(cells).strip():
                continue
            if len(cells) > width and "".join(cells[width:]).strip():
                reason = f"It has {len(cells)} cells, but there are {width} headings."
                yield number, cells, f"{reason} Is there a separator in a cell without quotes?"
            # Files that were joined, and printed lists, repeat their headings.
            elif cells != headings or width == 1:
                yield row


def table_of(name: str, unit: str, rows: Rows, reading: Reading) -> Table | None:
    """None if no cell holds anything."""
    top = list(islice((row for row in rows() if "".join(row[1]).strip()), _TOP))
    if not top:
        return None
    if chosen := reading.options.extra.get("header"):
        start, cells = _chosen_header(chosen, rows, max(len(row[1]) for row in top), name)
    else:
        start, cells = _likely_header(top)
        if (above := top[0][0]) < start:
            title = " ".join(" ".join(top[0][1]).split())[:60]
            reading.report.warn(
                f"The headings are taken from {unit} {start}, and what is above them (“{title}”) "
                f"is left out. If that is wrong, use --option header={above}.",
                name,
            )
        elif any(re.fullmatch(r"[\d./-]+|https?://\S+", cell) for cell in cells[:3]):
            advice = "If there are no headings, use --option header=0."
            reading.report.warn(f"The headings in {unit} {start} look like data. {advice}", name)
    if len(cells) > (most := limits().statements):
        raise LimitExceeded(f"{name} has {len(cells):,} columns, over the limit of {most:,}.")
    headings = [cell.strip("\ufeff \t\r\n\xa0") for cell in cells]
    headings = [text or f"Column {xl_col_to_name(at)}" for at, text in enumerate(headings)]
    return Table(name, reading.source, unit, headings, start, rows)


def _chosen_header(text: str, rows: Rows, width: int, name: str) -> tuple[int, list[str]]:
    if text == "0":
        return 0, [""] * width
    for number, cells, _ in rows() if text.isdecimal() else ():
        if number == int(text):
            return number, cells
    raise BadInput(f"The option header={text} is not the number of a row of {name}.")


def _likely_header(top: list[Row]) -> tuple[int, list[str]]:
    """The first row that is about as full as any. A title above it has few cells, and no
    familiar heading unless it labels a single value, as in "Date:, 3 May"."""
    filled = [[cell for cell in cells if cell.strip()] for _, cells, _ in top]
    counts = sorted(map(len, filled))
    # A row with stray separators must not set the standard.
    full = counts[-1] if len(counts) < 5 else counts[len(counts) * 3 // 4]
    familiar = [sum(map(is_familiar, cells)) for cells in filled]
    for at, cells in enumerate(filled[:-1]):
        outdone = len(cells) < full and max(familiar[at + 1 :]) > familiar[at] + 1
        titled = len(cells) == 1 < full and not familiar[at]
        if not (outdone or titled) and (familiar[at] or len(cells) > full / 2):
            return top[at][0], top[at][1]
    alone = familiar[-1] > max(familiar[:-1], default=0)
    return top[-1 if alone else 0][:2]
