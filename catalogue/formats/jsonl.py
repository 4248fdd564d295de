"""JSON Lines: one record a line, and lossless. One JSON document of records is read too."""

import io
import json
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

import orjson

from catalogue.contexts import BUILT_IN, DimensionData, parse_context
from catalogue.dimensions import dimensions
from catalogue.formats.base import Format, Input, Reading, Writing
from catalogue.formats.new_dimensions import adopt
from catalogue.json_parsing import LONGEST_RECORD, parse_json
from catalogue.record_json import from_json, to_json
from catalogue.records import RecordData
from schemas.errors import BadInput, LimitExceeded
from schemas.vocabulary import vocabulary

# In characters: the most that a document of many records may take, as it is parsed at once.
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
    known = dict(dimensions())
    read_context = lru_cache(20_000)(partial(parse_context, dimensions=known))
    with io.TextIOWrapper(file.open(), json.detect_encoding(file.head), "surrogateescape") as text:
        entries = _document if _DOCUMENT.match(_start(file)) else _lines
        try:
            for place, data in entries(text, file.name, reading):
                try:
                    if isinstance(data, dict) and "dimensions" in data:
                        known |= {d.name: adopt(d, reading) for d in _carried(data["dimensions"])}
                        read_context.cache_clear()
                    record = from_json(data, read_context)
                except BadInput as error:
                    reading.report.fail(str(error), place)
                else:
                    record.place = place
                    yield record
        except UnicodeError as error:
            raise BadInput(f"{file.name} is truncated, or not all in one encoding.") from error


def _carried(stated: object) -> Iterator[DimensionData]:
    for entry in stated if isinstance(stated, list) else [None]:
        match entry:
            case {"name": str(name), "label": str(label), "values": None}:
                yield DimensionData(name, label, True, ())
            case {"name": str(name), "label": str(label), "values": [*values]} if all(
                isinstance(value, str) for value in values
            ):
                yield DimensionData(name, label, False, tuple(values))
            case _:
                raise BadInput("“dimensions” must list objects with a name, a label and values.")


def _lines(text: io.TextIOWrapper, name: str, reading: Reading) -> Iterator[tuple[str, object]]:
    for number, line in enumerate(iter(partial(text.readline, LONGEST_RECORD), ""), 1):
        place = f"{name} line {number}"
        if len(line) == LONGEST_RECORD:
            raise LimitExceeded(f"{place} is longer than {LONGEST_RECORD:,} characters.")
        try:
            if line.strip():
                yield place, parse_json(line)
        except LimitExceeded as error:
            reading.report.fail(str(error), place)
        except orjson.JSONDecodeError as error:
            reading.report.fail(_fault(error, line), place)


def _document(text: io.TextIOWrapper, name: str, reading: Reading) -> Iterator[tuple[str, object]]:
    whole = text.read(_LONGEST)
    if len(whole) == _LONGEST:
        raise LimitExceeded(
            f"{name} is too large for one JSON document. Put a record on each line."
        )
    try:
        data = parse_json(whole, many=True)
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
    untold = {name: each for name, each in dimensions().items() if name not in BUILT_IN}
    for record in records:
        data = to_json(record, terms, writing.base_url)
        if untold and (used := _dimensions_of(record) & untold.keys()):
            # The first record that needs a dimension defines it, so every line is still a record.
            data["dimensions"] = [
                {"name": d.name, "label": d.label, "values": None if d.temporal else d.values}
                for d in map(untold.pop, sorted(used))
            ]
        yield orjson.dumps(data) + b"\n"


def _dimensions_of(record: RecordData) -> set[str]:
    contexts = (record.context, *(statement.context for statement in record.statements))
    return {name for context in contexts for name in context.constraints}


FORMATS = [Format("jsonl", "JSON Lines", "application/jsonl", "jsonl", _detect, _read, _write)]
