"""Turns the rows of a table into records."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache

from catalogue.contexts import ALWAYS, ContextError
from catalogue.dates import date_doubt
from catalogue.dates.order import settled
from catalogue.dimensions import context_reader
from catalogue.editing.validation import is_text_class
from catalogue.formats.base import Column, Reading
from catalogue.formats.sheets import cells as notation
from catalogue.formats.sheets.doubling import watched
from catalogue.formats.sheets.headings import CONTINUED, FIELDS, PROBLEM
from catalogue.formats.sheets.keyless import RowKeys, matched
from catalogue.formats.sheets.layout import NO, YES, Plan, plan_table
from catalogue.formats.sheets.revising import revised
from catalogue.formats.sheets.tables import Table
from catalogue.records import LITERAL, READS_AS, RECORD, URI, RecordData, StatementData
from catalogue.roles.columns import RoleColumns
from schemas.errors import BadInput
from schemas.vocabulary import Vocabulary

CellReader = Callable[[str], Sequence[StatementData]]

_WEB = ("http://", "https://")


def read_table(table: Table, reading: Reading) -> Iterator[RecordData]:
    plan = plan_table(table, reading)
    first_of_source = all(layout.source != table.source for layout in reading.layouts)
    reading.layouts.append(plan.layout)
    rows = _records(table, plan, reading)
    if plan.exported:
        return revised(rows, plan, reading)
    records = watched((record for record, _ in rows), plan.layout, reading.report)
    if plan.key is None and first_of_source:
        return matched(records, plan, reading.report)
    return records


def parts(cell: str, separator: str) -> list[str]:
    """With the empty ones, so that lists that run in parallel stay in step."""
    return list(map(str.strip, cell.split(separator)))


def _records(table: Table, plan: Plan, reading: Reading) -> Iterator[tuple[RecordData, str]]:
    """Each with the view that it was exported in, if it was."""
    report, layout, terms = reading.report, plan.layout, reading.namer.vocabulary
    columns = list(enumerate(layout.columns))
    fields = [(at, c.attribute) for at, c in columns if c.attribute in FIELDS]
    continued = [at for at, _ in reversed(columns[1:]) if CONTINUED in plan.marks[at]]
    readers = [
        (at, _cell_reader(column, plan, at, terms), plan.dated[at] and not plan.exported)
        for at, column in columns
        if column.attribute and column.attribute not in FIELDS
    ]
    width, row_keys = len(columns), RowKeys()
    roles = RoleColumns([] if plan.exported else layout.columns, reading)
    mended = table.headings[0] == PROBLEM
    for number, cells, problem in table.rows():
        place = table.place(number)
        if problem:
            report.fail(problem, place)
            continue
        if number == plan.last_row and _is_total(cells):
            report.warn("It looks like a row of totals, and is left out.", place)
            continue
        cells += [""] * (width - len(cells))
        if mended:
            cells = ["", *map(notation.unguarded, cells[1:])]
        for at in continued:
            cells[at - 1 : at + 1] = cells[at - 1] + cells[at], ""
        statements: list[StatementData] = []
        record = RecordData(statements, schema=layout.schema, source=table.source, place=place)
        try:
            for at, read, dated in readers:
                if cell := cells[at]:
                    said = read(cell)
                    statements += roles.cast(said, at, cells, place) if at in roles.beside else said
                    if dated:
                        _warn_of_dates(said, place, reading)
            given = {name: cells[at].strip() for at, name in fields}
            view = _set_fields(record, given, plan.exported) if given else ""
        except (BadInput, ContextError) as error:
            report.fail(str(error), place)
            continue
        if plan.key is not None:
            record.key = cells[plan.key].strip()
        if not (record.key or record.id):
            if plan.key_required:
                report.fail(f"Its key, “{layout.key}”, is empty.", place)
                continue
            if plan.key is not None or plan.exported:
                message = f"It has no “{layout.key or 'id'}”, so it is known by its content."
                report.warn(f"{message} Edited, it would be added again.", place, kind="empty keys")
            record.key = row_keys.of(cells)
        yield record, view


def _is_total(cells: list[str]) -> bool:
    label, *figures = (cell.strip() for cell in cells if cell.strip())
    named = label.lower().rstrip("s:") in ("total", "grand total", "sum", "summe")
    sparse = 0 < len(figures) < len(cells) - 1
    return named and sparse and all(re.fullmatch(r"[\W\d]+", figure) for figure in figures)


def _cell_reader(column: Column, plan: Plan, at: int, terms: Vocabulary) -> CellReader:
    attribute, language, separator = column.attribute, column.language, column.separator
    marks, order = plan.marks[at], column.date_order
    public, kind = not column.private, RECORD if column.links else URI if URI in marks else LITERAL
    if plan.exported:
        model = StatementData(attribute, "", kind, language, public=public)
        return lambda cell: notation.read_cell(cell, model)
    range_ = terms.attributes[attribute].range if attribute in terms.attributes else []
    addresses = kind == LITERAL and not (range_ and all(is_text_class(c, terms) for c in range_))
    language = language if kind == LITERAL else ""

    def statement(value: str) -> StatementData:
        if addresses and value.startswith(_WEB) and " " not in value and value.isprintable():
            return StatementData(attribute, value, URI, "", "", ALWAYS, "", public)
        reads_as = ((READS_AS, plain),) if order and (plain := settled(value, order)) else ()
        return StatementData(attribute, value, kind, language, "", ALWAYS, "", public, reads_as)

    # Most columns repeat their cells. Those of a list rarely recur, but their parts do.
    if separator:
        known = lru_cache(16_384)(statement)
        return lambda cell: list(map(known, filter(None, parts(cell, separator))))
    return lru_cache(512)(lambda cell: (statement(value),) if (value := cell.strip()) else ())


def _warn_of_dates(statements: Sequence[StatementData], place: str, reading: Reading) -> None:
    for statement in statements:
        if doubt := date_doubt(statement.qualifier(READS_AS) or statement.value):
            if "month first" in doubt:
                doubt += " Say which with --option dates=day or --option dates=month."
            reading.report.warn(doubt, place, kind="dates")


def _set_fields(record: RecordData, given: dict[str, str], exported: bool) -> str:
    if exported:
        given = {name: notation.unescaped(text) for name, text in given.items()}
    for name in ("id", "source", "key", "schema", "iri"):
        if text := given.get(f"record.{name}"):
            setattr(record, name, text)
    for name in ("public", "listed"):
        text = given.get(f"record.{name}")
        if text and text.lower() not in YES | NO:
            raise BadInput(f"Whether it is {name} must be yes or no, not “{text[:80]}”.")
        # In a column of ticks an empty cell means no, and a mistake here would publish.
        if text or (text == "" and name == "public" and not exported):
            setattr(record, name, text.lower() in YES)
    record.types = given.get("record.types", "").replace("|", " ").split()
    record.context = context_reader()(given.get("record.context", ""))
    version = given.get("record.version", "")
    record.version = int(version) if version.isdecimal() and len(version) < 10 else 0
    return given.get("record.view", "")
