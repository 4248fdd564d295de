"""JSON Lines: one record a line, and lossless. One JSON document of records is read too."""

import io
import json
import re
from collections.abc import Iterable, Iterator
from functools import partial

import orjson

from catalogue.dimensions import context_reader
from catalogue.formats.base import Format, Input, Reading, Writing
from catalogue.record_json import from_json, to_json
from catalogue.records import RecordData
from schemas.errors import BadInput, LimitExceeded
from schemas.vocabulary import vocabulary

# In characters: the most that is parsed, and so held in memory, at once.
_LONGEST = 200_000_000
# A list, a record spread over lines, or a page of the API.
_DOCUMENT = re.compile(r'\s*(\[\s*\{|\{[ \t\r]*\n\s*"|\{\s*"(count|results)")')


def _start(file: Input) -> str:
    return file.head.decode(json.detect_encoding(file.head), "ignore")


def _detect(file: Input) -> int:
    text = _start(file)
    if re.match(r"\s*(\[\s*)?\{", text) and '"statements"' in text:
        return 90
    return 40 if file.name.lower().endswith((".jsonl", ".ndjson")) and text[:1] != "<" else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    read_context = context_reader()
    with io.TextIOWrapper(file.open(), json.detect_encoding(file.head), "surrogateescape") as text:
        entries = _document if _DOCUMENT.match(_start(file)) else _lines
        try:
            for place, data in entries(text, file.name, reading):
                try:
                    record = from_json(data, read_context)
                except BadInput as error:
                    reading.report.fail(str(error), place)
                else:
                    record.place = place
                    yield record
        except UnicodeError as error:
            raise BadInput(f"{file.name} is truncated, or not all in one encoding.") from error


def _lines(text: io.TextIOWrapper, name: str, reading: Reading) -> Iterator[tuple[str, object]]:
    for number, line in enumerate(iter(partial(text.readline, _LONGEST), ""), 1):
        place = f"{name} line {number}"
        if len(line) == _LONGEST:
            raise LimitExceeded(f"{place} is longer than {_LONGEST:,} characters.")
        try:
            if line.strip():
                yield place, orjson.loads(line)
        except orjson.JSONDecodeError as error:
            reading.report.fail(_fault(error, line), place)


def _document(text: io.TextIOWrapper, name: str, reading: Reading) -> Iterator[tuple[str, object]]:
    whole = text.read(_LONGEST)
    if len(whole) == _LONGEST:
        raise LimitExceeded(
            f"{name} is too large for one JSON document. Put a record on each line."
        )
    try:
        data = orjson.loads(whole)
    except orjson.JSONDecodeError as error:
        raise BadInput(f"{name} line {error.lineno}: {_fault(error, whole)}") from error
    entries = data.get("results", data) if isinstance(data, dict) else data
    for number, entry in enumerate(entries if isinstance(entries, list) else [entries], 1):
        yield f"{name} record {number}", entry


def _fault(error: orjson.JSONDecodeError, text: str) -> str:
    if re.search("[\udc80-\udcff]", text):
        return "It is not UTF-8, which JSON has to be."
    return f"Not JSON at character {error.colno}: {error.msg}."


def _write(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    terms = vocabulary()
    for record in records:
        yield orjson.dumps(to_json(record, terms, writing.base_url)) + b"\n"


FORMATS = [Format("jsonl", "JSON Lines", "application/jsonl", "jsonl", _detect, _read, _write)]
