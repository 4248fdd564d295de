"""Delimited text."""

import csv
import io
from collections.abc import Iterator

from catalogue.formats.base import Format, Input, Reading
from catalogue.records import LITERAL, URI, RecordData, StatementData
from schemas.naming import as_local_name


def _detect(file: Input) -> int:
    return 10 if b"," in file.head.partition(b"\n")[0] else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    options, namer = reading.options, reading.namer
    prefix = namer.own_prefix(reading.source)
    with io.TextIOWrapper(file.open(), "utf-8-sig", newline="") as text:
        rows = csv.reader(text)
        header = next(rows)
        attributes = [
            options.map.get(column)
            or (f"dc:{column}" if namer.has_attribute(f"dc:{column}") else "")
            or namer.attribute(f"{prefix}:{as_local_name(column)}")
            for column in header
        ]
        separators = [options.split.get(column) for column in header]
        key = header.index(options.key) if options.key else None
        for row in rows:
            statements = [
                StatementData(attribute, value, URI if value.startswith("http") else LITERAL)
                for attribute, separator, cell in zip(attributes, separators, row, strict=False)
                for value in (cell.split(separator) if separator else (cell,))
                if value
            ]
            place = f"{file.name} line {rows.line_num}"
            yield RecordData(statements, key="" if key is None else row[key], place=place)


FORMATS = [Format("csv", "CSV", "text/csv", "csv", _detect, _read)]
