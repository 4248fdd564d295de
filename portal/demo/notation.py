"""The short form in which the demo's records are written.

A file is YAML documents that map ids to records. A record maps attributes to values, and may have
`schema`, `types`, `context` and `listed: no`. Two keys of a document are not records: `_short`
gives attributes short names for the rest of the file, and `_each` is added to each of its records.

Values are separated by ` | `. Each is text, `=id` for a link or `<address>`, followed by any of
`@language`, `(as role)` and `[context]`, in that order.
"""

import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from catalogue.dimensions import context_reader
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData

_VALUE = re.compile(
    r"(?:=(?P<record>\S+)|<(?P<uri>\S+)>|(?P<literal>.+?))(?: @(?P<language>[a-zA-Z-]+))?"
    r"(?: \(as (?P<role>[^)]+)\))?(?: (?P<context>\[[tv] .*\]))?"
)


def read_notation(file: Path) -> Iterator[RecordData]:
    short: dict[str, str] = {}
    # This loader leaves every scalar as text, so that 1503 and "no" stay as they are written.
    for document in yaml.load_all(file.read_text("utf-8"), yaml.BaseLoader):
        short |= document.pop("_short", {})
        each = document.pop("_each", {})
        for record_id, own in document.items():
            fields = own | {name: text for name, text in each.items() if name not in own}
            yield RecordData(
                id=record_id,
                source=file.stem,
                place=f"{file.name} {record_id}",
                schema=fields.pop("schema", ""),
                types=fields.pop("types", "").split(),
                context=context_reader()(fields.pop("context", "")),
                listed=fields.pop("listed", "yes") == "yes",
                statements=[
                    _statement(short.get(name, name), value)
                    for name, values in fields.items()
                    for value in values.split(" | ")
                ],
            )


def _statement(attribute: str, text: str) -> StatementData:
    match = _VALUE.fullmatch(text)
    assert match, text
    parts = match.groupdict("")
    kind = next(kind for kind in (RECORD, URI, LITERAL) if parts[kind])
    context = context_reader()(parts["context"])
    return StatementData(
        attribute, parts[kind], kind, parts["language"], "", context, parts["role"]
    )
