"""What a person looks at before and after an import of spreadsheets. Nothing here stores."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from django.conf import settings

from catalogue.files.importing import ImportReport, check_options, readable
from catalogue.formats.base import ImportOptions, Reading
from catalogue.formats.sheets import TABLES
from catalogue.formats.sheets.cells import guarded
from catalogue.formats.sheets.headings import PROBLEM
from catalogue.formats.sheets.layout import plan_table
from catalogue.formats.sheets.tables import Table
from catalogue.formats.sheets.writing import csv_bytes
from schemas.errors import BadInput
from schemas.naming import Namer


def preview(paths: Sequence[Path], options: ImportOptions | None = None) -> ImportReport:
    """Its `layouts` give each sheet's columns, samples and proposed attributes, and its warnings
    what was guessed. A file of another format adds no layout."""
    report = ImportReport()
    for table, reading in _tables(paths, options or ImportOptions(), report):
        try:
            report.layouts.append(plan_table(table, reading).layout)
        except BadInput as error:
            report.fail_file(error)
    return report


def rejected_rows(
    paths: Sequence[Path], options: ImportOptions, failures: Mapping[str, str]
) -> Iterator[bytes]:
    """CSV of the rows among an import's `failures`, under their own headings. The first column
    says what is wrong, and is passed over when the mended file is imported."""

    def rows() -> Iterator[list[str]]:
        written: list[str] = []
        for table, _ in _tables(paths, options, ImportReport()):
            skip = int(table.headings[0] == PROBLEM)
            for number, cells, _problem in table.rows():
                if (place := table.place(number)) in failures:
                    if written != table.headings:
                        written = table.headings
                        yield [PROBLEM, *written[skip:]]
                    yield [f"{place}: {failures[place]}", *cells[skip:]]

    return csv_bytes([guarded(cell) for cell in row] for row in rows())


def _tables(
    paths: Sequence[Path], options: ImportOptions, report: ImportReport
) -> Iterator[tuple[Table, Reading]]:
    namer = Namer(settings.STRATALOG_BASE_URL)
    check_options(options, namer)
    for file, format_, source in readable(paths, options, report):
        reading = Reading(source, options, namer, report)
        try:
            for table in TABLES[format_.name](file, reading) if format_.name in TABLES else ():
                yield table, reading
        except BadInput as error:
            report.fail_file(error)
