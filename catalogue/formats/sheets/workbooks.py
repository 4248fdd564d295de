"""Excel and OpenDocument workbooks."""

import io
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, time
from functools import partial

from python_calamine import (
    CalamineError,
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

from catalogue.editing.report import Report
from catalogue.formats.base import Input, Reading
from catalogue.formats.sheets.screening import screen, too_large
from catalogue.formats.sheets.tables import Row, Table, table_of
from catalogue.limits import limits
from schemas.errors import BadInput

_ZIP, _COMPOUND = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def detect(file: Input) -> int:
    if file.head.startswith(_COMPOUND):
        return 0 if file.name.lower().endswith((".doc", ".ppt", ".msg")) else 70
    marks = (b"xl/", b"opendocument.spreadsheet")
    named = file.name.lower().endswith((".xlsx", ".xlsm", ".xlsb", ".ods"))
    return 80 if file.head.startswith(_ZIP) and (named or any(m in file.head for m in marks)) else 0


def tables(file: Input, reading: Reading) -> list[Table]:
    """The first sheet and those with the same headings, unless an option names one."""
    sheets, shown = _sheets(file)
    if wanted := reading.options.extra.get("sheet"):
        if wanted not in sheets:
            raise BadInput(f"{file.name} has no sheet “{wanted}”. It has: {', '.join(sheets)}.")
        if shown[:1] != [wanted] and not reading.options.source:
            # Its row numbers must not be taken for those of the first sheet.
            reading = replace(reading, source=f"{reading.source}-{wanted}"[:200])
        shown, sheets = [wanted], {wanted: sheets[wanted]}

    def table(name: str, report: Report) -> Table | None:
        label = f"{file.name} sheet {name}" if len(sheets) > 1 or wanted else file.name
        return table_of(label, "row", partial(_rows, sheets[name]), replace(reading, report=report))

    found = {name: each for name in shown if (each := table(name, Report()))}
    if not found:
        raise BadInput(f"{file.name} is empty: it has no visible sheet with anything in it.")
    # A cover sheet has one column, or no rows under its first.
    main = next((t for t in found.values() if len(t.headings) > 1 and next(t.rows(), None)), None)
    headings = set((main or next(iter(found.values()))).headings)
    alike = [name for name, each in found.items() if set(each.headings) == headings]
    for name in sheets:
        if name not in alike:
            advice = f"To import it, use --option sheet='{name}'."
            why = "has other headings" if name in found else "is hidden"
            reading.report.warn(f"The sheet “{name}” {why}, and is left out. {advice}", file.name)
    return [each for name in alike if (each := table(name, reading.report))]


def _sheets(file: Input) -> tuple[dict[str, CalamineSheet], list[str]]:
    """The sheets that have cells, and the names of those that are not hidden."""
    most = limits().upload_bytes
    with file.open() as stream:
        content = io.BytesIO()
        while content.tell() <= most and (block := stream.read(1 << 20)):
            content.write(block)
    try:
        if (size := content.tell()) > most:
            raise too_large(file.name, most)
        if file.head.startswith(_ZIP):
            screen(zipfile.ZipFile(content), size, file.name)
        content.seek(0)
        book = CalamineWorkbook.from_filelike(content)
        entries = [e for e in book.sheets_metadata if e.typ == SheetTypeEnum.WorkSheet]
        sheets = {e.name: sheet for e in entries if (sheet := book.get_sheet_by_name(e.name)).end}
    except PasswordError as error:
        raise BadInput(f"{file.name} is protected by a password. Save it without one.") from error
    except (CalamineError, zipfile.BadZipFile) as error:
        raise BadInput(f"{file.name} is damaged, or not a workbook ({error}).") from error
    visible = [e.name for e in entries if e.visible == SheetVisibleEnum.Visible]
    return sheets, [name for name in visible if name in sheets]


def _rows(sheet: CalamineSheet) -> Iterator[Row]:
    for number, cells in enumerate(sheet.iter_rows(), 1):
        yield number, [cell if type(cell) is str else _text(cell) for cell in cells], ""


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).upper()
    if isinstance(cell, float):
        # Spreadsheets keep fifteen digits; any more are the noise of binary fractions.
        return str(int(cell)) if cell.is_integer() and abs(cell) < 1e16 else f"{cell:.15g}"
    if isinstance(cell, datetime):
        return (cell.date() if cell.time() == time() else cell).isoformat()
    return str(cell)
