"""Spreadsheets: delimited text and workbooks."""

from collections.abc import Callable, Iterator
from functools import partial

from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.sheets import delimited, workbooks, writing
from catalogue.formats.sheets.rows import read_table
from catalogue.formats.sheets.tables import Table
from catalogue.records import RecordData

Tables = Callable[[Input, Reading], list[Table]]

# By the name of the format.
TABLES: dict[str, Tables] = {"csv": delimited.tables, "xlsx": workbooks.tables}


def _read(tables: Tables, file: Input, reading: Reading) -> Iterator[RecordData]:
    for table in tables(file, reading):
        yield from read_table(table, reading)


FORMATS = [
    Format(
        "csv",
        "CSV",
        "text/csv",
        "csv",
        delimited.detect,
        partial(_read, delimited.tables),
        writing.write_csv,
        local_keys=True,
    ),
    Format(
        "xlsx",
        "Excel",
        "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
        "xlsx",
        workbooks.detect,
        partial(_read, workbooks.tables),
        writing.write_xlsx,
        local_keys=True,
    ),
]
