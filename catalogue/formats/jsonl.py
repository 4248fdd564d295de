"""JSON Lines: one record a line, and lossless."""

import io
import json
import re
from collections.abc import Iterable, Iterator

import orjson

from catalogue.dimensions import context_reader
from catalogue.formats.base import Format, Input, Reading, Writing
from catalogue.record_json import from_json, to_json
from catalogue.records import RecordData
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary


def _encoding(file: Input) -> str:
    return json.detect_encoding(file.head)


def _detect(file: Input) -> int:
    text = file.head.decode(_encoding(file), "ignore")
    if re.match(r"\s*\{", text) and '"statements"' in text:
        return 90
    return 40 if file.name.lower().endswith((".jsonl", ".ndjson")) else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    read_context = context_reader()
    with io.TextIOWrapper(file.open(), _encoding(file), "surrogateescape") as lines:
        for number, line in enumerate(lines, 1):
            if not line.strip():
                continue
            place = f"{file.name} line {number}"
            try:
                record = from_json(orjson.loads(line), read_context)
            except orjson.JSONDecodeError as error:
                reading.report.fail(f"Not JSON at character {error.pos + 1}: {error.msg}.", place)
            except BadInput as error:
                reading.report.fail(str(error), place)
            else:
                record.place = place
                yield record


def _write(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    terms = vocabulary()
    for record in records:
        yield orjson.dumps(to_json(record, terms, writing.base_url)) + b"\n"


FORMATS = [Format("jsonl", "JSON Lines", "application/jsonl", "jsonl", _detect, _read, _write)]
