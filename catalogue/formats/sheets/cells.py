"""How an exported sheet writes statements in a cell, so that nothing is lost on the way back.

Values are separated by bars. What a heading cannot say of a value follows it as JSON:
`Wood {"context": "[v in {1650..1880}]"}|Copper`.
"""

import json
import re
from collections.abc import Iterable
from typing import Any

from catalogue.dimensions import context_reader
from catalogue.record_json import content_json, from_json
from catalogue.records import LITERAL, RecordData, StatementData
from schemas.errors import BadInput

_EMPTY = "\\e"
# With the last two, a workbook's writer would read the text as markup of its own.
_SPECIAL = re.compile(
    r"""[\\|\x00-\x08\x0b-\x1f\x7f-\x9f\ufeff\ufffe\uffff]|^\s|\s\Z|\{(?=")|^'(?=[=+@-])"""
    r"|^<(?=r>)|_(?=x[0-9A-Fa-f]{4}_)"
)
_ESCAPE = re.compile(r"\\([\\|{']|u[0-9a-f]{4})")
_VALUE = re.compile(r'(?:[^\\|{]+|\\.?|\{(?!"))*', re.S)
_FORMULA = ("=", "+", "-", "@")
_DECODER = json.JSONDecoder()
_IN_HEADING = ("attribute", "value", "uri", "record")


def escaped(text: str) -> str:
    return _SPECIAL.sub(lambda m: f"\\{m[0]}" if m[0] in "\\|{'" else f"\\u{ord(m[0]):04x}", text)


def unescaped(text: str) -> str:
    """A backslash that begins no escape is itself, as in a path that someone typed."""
    text = unguarded(text)
    if "\\" not in text:
        return text
    return _ESCAPE.sub(lambda m: chr(int(m[1][1:], 16)) if m[1][0] == "u" else m[1], text)


def guarded(cell: str) -> str:
    """For CSV, where a spreadsheet would run such a cell as a formula."""
    return f"'{cell}" if cell.startswith(_FORMULA) else cell


def write_cell(statements: Iterable[StatementData], language: str) -> str:
    """`language` is the one that the column's heading gives."""
    return "|".join((escaped(s.value) or _EMPTY) + _remarks(s, language) for s in statements)


def read_cell(cell: str, model: StatementData) -> list[StatementData]:
    """`model` has all that the column's heading says."""
    cell, at, statements = unguarded(cell.strip()), 0, []
    while at < len(cell):
        found = _VALUE.match(cell, at)
        assert found is not None
        text, at = found[0].strip(), found.end()
        statement = model._replace(value="" if text == _EMPTY else unescaped(text))
        if cell.startswith("{", at):
            remarks, at = _read_remarks(cell, at, model.attribute)
            statement = _with_remarks(statement, remarks)
        if text:
            statements.append(statement)
        at += 1
    return statements


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell.startswith(_FORMULA, 1) else cell


def _remarks(statement: StatementData, language: str) -> str:
    _, _, _, own_language, datatype, context, role, _, qualifiers = statement
    if own_language == language and not (datatype or context.constraints or role or qualifiers):
        return ""
    [entry] = content_json(RecordData([statement]))["statements"]
    said = (*_IN_HEADING, "public", "language" * (own_language == language))
    text = json.dumps({n: v for n, v in entry.items() if n not in said}, ensure_ascii=False)
    unsafe = r"[\x7f-\x9f\ufeff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)"
    return " " + re.sub(unsafe, lambda m: f"\\u{ord(m[0]):04x}", text)


def _read_remarks(cell: str, at: int, attribute: str) -> tuple[dict[str, Any], int]:
    try:
        remarks, end = _DECODER.raw_decode(cell, at)
    except (ValueError, RecursionError):
        remarks, end = None, at
    rest = cell[end:].lstrip()
    if remarks is None or rest[:1] not in ("", "|"):
        reason = "are not sound JSON followed by a bar. For a plain brace, write \\{"
        raise BadInput(f"{attribute}: the remarks that begin {cell[at : at + 40]} {reason}.")
    return remarks, len(cell) - len(rest)


def _with_remarks(statement: StatementData, remarks: dict[str, Any]) -> StatementData:
    key = "value" if statement.kind == LITERAL else statement.kind
    entry = {"language": statement.language, "public": statement.public} | remarks
    entry |= {"attribute": statement.attribute, key: statement.value}
    try:
        return from_json({"statements": [entry]}, context_reader()).statements[0]
    except BadInput as error:
        raise BadInput(str(error).replace("Statement 1", statement.attribute)) from error
