"""Writes records as a sheet that can be edited and imported again."""

import csv
import io
import tempfile
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import orjson
import xlsxwriter

from catalogue.database import chunks
from catalogue.formats.base import Writing
from catalogue.formats.sheets.cells import escaped, guarded, write_cell
from catalogue.formats.sheets.headings import CONTINUED, PRIVATE, marked
from catalogue.records import LITERAL, RecordData, StatementData
from catalogue.reduction import View
from schemas.errors import LimitExceeded

# Excel's limits. It counts a cell in UTF-16 units, of which a character may take two.
_XLSX_ROWS, _XLSX_COLUMNS, _XLSX_CELL = 1_048_576, 16_384, 16_000


class Slot(NamedTuple):
    """What the statements of one column have in common."""

    attribute: str
    kind: str
    language: str
    public: bool

    @classmethod
    def of(cls, statement: StatementData) -> "Slot":
        language = statement.language
        # A tag that a heading cannot carry goes into the cell.
        if language and marked(f"[{language}]").language != language:
            language = ""
        return cls(statement.attribute, statement.kind, language, statement.public)

    def heading(self) -> str:
        marks = (self.language, self.kind * (self.kind != LITERAL), PRIVATE * (not self.public))
        return self.attribute + "".join(f"[{mark}]" for mark in marks if mark)


def view_text(view: View) -> str:
    """Goes into each row, so that an import knows what the sheet could not show."""
    points = (f"{name}={text}" for name, text in view.world.texts().items())
    return "; ".join(("all" if view.staff else "public", *points))


def write_csv(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    return csv_bytes([guarded(cell) for cell in row] for row in _rows(records, writing))


def csv_bytes(rows: Iterable[list[str]]) -> Iterator[bytes]:
    # Without the mark, Excel reads UTF-8 as the local code page.
    yield "\ufeff".encode()
    for some in chunks(rows, 200):
        text = io.StringIO()
        csv.writer(text).writerows(some)
        yield text.getvalue().encode("utf-8", "replace")


def write_xlsx(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    rows = _rows(records, writing, _XLSX_CELL)
    headings = next(rows)
    if len(headings) > _XLSX_COLUMNS:
        raise LimitExceeded(f"{len(headings):,} columns are too many for Excel. Export as CSV.")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "export.xlsx")
        options = {"constant_memory": True, "tmpdir": folder, "use_zip64": True}
        with xlsxwriter.Workbook(path, options) as book:
            # As text, so that Excel leaves 00123 and 1910-11 alone when they are typed in.
            text, bold = book.add_format({"num_format": "@"}), book.add_format({"bold": True})
            for at, row in enumerate(chain([[]], rows), -1):
                number = max(at, 0) % (_XLSX_ROWS - 1) + 1
                if at == -1 or (at and number == 1):
                    count = len(book.worksheets())
                    sheet = book.add_worksheet(f"Records {count + 1}" if count else "Records")
                    sheet.set_column(0, len(headings) - 1, 28, text)
                    sheet.freeze_panes(1, 1)
                    sheet.write_row(0, 0, headings, bold)
                for column, cell in enumerate(row):
                    if cell:
                        sheet.write_string(number, column, cell, text)
        with path.open("rb") as file:
            yield from iter(lambda: file.read(1 << 16), b"")


def _rows(records: Iterable[RecordData], writing: Writing, longest: int = 0) -> Iterator[list[str]]:
    """The headings first. They depend on every record, so the rows wait in a temporary file.

    A cell longer than `longest` runs on into further columns.
    """
    view = view_text(View(writing.world, writing.private))
    slots: dict[Slot, str] = {}
    lengths = {"id": 1, "record.source": 1, "record.view": 1}
    with tempfile.TemporaryFile() as spool:
        for record in records:
            groups: dict[Slot, list[StatementData]] = {}
            for statement in record.statements:
                groups.setdefault(Slot.of(statement), []).append(statement)
            row = {name: escaped(text) for name, text in _fields(record, view).items() if text}
            for slot, statements in groups.items():
                heading = slots.get(slot) or slots.setdefault(slot, slot.heading())
                row[heading] = write_cell(statements, slot.language)
            for heading, cell in row.items():
                if len(cell) > lengths.get(heading, 0):
                    lengths[heading] = len(cell)
            spool.write(orjson.dumps(row) + b"\n")
        attributes = {name: at for at, name in enumerate(dict.fromkeys(s.attribute for s in slots))}
        said = [slots[s] for s in sorted(slots, key=lambda slot: attributes[slot.attribute])]
        fields = [name for name in _fields(RecordData(), view) if name in lengths]
        step = longest or max(lengths.values())
        pieces = [
            (h, at) for h in (fields[0], *said, *fields[1:]) for at in range(0, lengths[h], step)
        ]
        yield [f"{heading}[{CONTINUED}]" if at else heading for heading, at in pieces]
        spool.seek(0)
        for line in spool:
            row = orjson.loads(line)
            yield [row.get(heading, "")[at : at + step] for heading, at in pieces]


def _fields(record: RecordData, view: str) -> dict[str, str]:
    return {
        "id": record.id,
        "record.public": "yes" if record.public else "no",
        "record.schema": record.schema,
        "record.types": " ".join(record.types),
        "record.context": record.context.text if record.context else "",
        "record.listed": "" if record.listed else "no",
        "record.iri": record.iri,
        "record.source": record.source,
        "record.key": record.key if record.key != record.id else "",
        "record.version": str(record.version),
        "record.view": view,
    }
