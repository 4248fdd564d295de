"""CSV and its relatives, as any program or locale saves them."""

import csv
import io
import re
from collections import Counter, deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import TextIO

from catalogue.formats.base import Input, Reading
from catalogue.formats.sheets.encodings import encoding_of, marked_encoding
from catalogue.formats.sheets.headings import is_familiar
from catalogue.formats.sheets.tables import Row, Table, table_of
from schemas.errors import BadInput, LimitExceeded

_DELIMITERS = ",\t;|"
_DECLARED = re.compile(r'\ufeff?"?sep=(.)"?[,;\t]*[\r\n]', re.I)
_OTHER_SYNTAX = re.compile(r'\s*(<[?!a-zA-Z]|\{\s*["}]|\[\s*[\[{"\]]|@prefix|@base|%PDF|\{\\rtf)')
_ENDINGS = (".csv", ".tsv", ".tab")
# In characters. Far past the limit on a value, which then refuses the row by name.
_LONGEST = 50_000_000
# A cell takes many times more room in memory than its separator does in the file.
_WIDEST = 1_000_000

csv.field_size_limit(_LONGEST)


def detect(file: Input) -> int:
    text = file.head.decode(marked_encoding(file.head), "replace")
    controls = len(re.findall(r"[\x00-\x08\x0e-\x1f]", text))
    if _OTHER_SYNTAX.match(text) or controls > 2 + len(text) / 50 or text.startswith("PK\x03"):
        return 0
    if text.startswith("version https://git-lfs"):
        return 0
    if _DECLARED.match(text) or file.name.lower().endswith(_ENDINGS):
        return 35
    rows = _sample(text, _delimiter(text))
    if len(rows) < 2:
        return 0
    width, agreeing = Counter(map(len, rows)).most_common(1)[0]
    if any(sum(map(is_familiar, row)) >= max(2, len(row) / 4) for row in rows[:5]):
        return 20
    labels = all(0 < len(cell) < 60 and cell[0] not in "#%" for cell in rows[0])
    return 15 if width > 1 and labels and agreeing > len(rows) * 0.9 else 0


def tables(file: Input, reading: Reading) -> list[Table]:
    codec, errors = encoding_of(file, reading)
    head = file.head.decode(codec, "replace")
    declared = _DECLARED.match(head)
    delimiter = reading.options.extra.get("delimiter", "").replace("tab", "\t").replace("\\t", "\t")
    if len(delimiter) > 1 or delimiter in ('"', "\n", "\r"):
        raise BadInput(f"The option delimiter={delimiter} must be one character, or “tab”.")
    delimiter = delimiter or (declared[1] if declared else _delimiter(head))

    def rows() -> Iterator[Row]:
        with io.TextIOWrapper(file.open(), codec, errors) as text:
            yield from islice(_parse(text, delimiter, file.name), bool(declared), None)

    if table := table_of(file.name, "line", rows, reading):
        return [table]
    raise BadInput(f"{file.name} is empty: it has separators, but no text.")


def _sample(text: str, delimiter: str) -> list[list[str]]:
    rows: list[list[str]] = []
    reader = csv.reader(io.StringIO(text, None), delimiter=delimiter, skipinitialspace=True)
    with suppress(csv.Error):
        rows.extend(islice((row for row in reader if "".join(row).strip()), 60))
    return rows


def _delimiter(text: str) -> str:
    """The one that brings out familiar headings, and failing that, the most even rows. A single
    column has none, and a comma or semicolon in it is text."""

    def merit(delimiter: str) -> tuple[int, float]:
        rows = _sample(text, delimiter)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        if not widths:
            return 0, 0
        width, agreeing = widths.most_common(1)[0]
        divided = [row for row in rows[:10] if len(row) > 1]
        familiar = max((sum(map(is_familiar, row)) for row in divided[:3]), default=0)
        return familiar, agreeing / len(rows) + min(width, 20) / 100

    first_line = text.lstrip("\ufeff \r\n").replace("\r", "\n").partition("\n")[0].strip('"')
    best = max(_DELIMITERS, key=merit)
    alone = not any(mark in first_line for mark in _DELIMITERS) and is_familiar(first_line)
    return "\x1f" if alone and merit(best)[0] < 2 else best


def _parse(text: TextIO, delimiter: str, name: str) -> Iterator[Row]:
    """A quote that is never closed costs its own line, not the lines that it would swallow."""
    taken: list[str] = []
    returned: deque[str] = deque()

    def lines() -> Iterator[str]:
        while line := returned.popleft() if returned else text.readline(_LONGEST):
            if len(line) == _LONGEST:
                raise LimitExceeded(f"{name} has a line of over {_LONGEST:,} characters.")
            if len(line) > _WIDEST and line.count(delimiter) > _WIDEST:
                raise LimitExceeded(f"{name} line {number} has over {_WIDEST:,} separators.")
            taken.append(line)
            yield line

    parse = partial(csv.reader, delimiter=delimiter, skipinitialspace=delimiter != " ")
    number, width = 1, 0
    while True:
        try:
            for cells in parse(lines(), strict=True):
                yield number, cells, ""
                number += len(taken)
                width = width or (len(cells) if len(cells) > 1 else 0)
                taken.clear()
            return
        except csv.Error:
            returned.extendleft(reversed(taken))
            taken.clear()
        # Quotes are out of place here. Forgive them if the row still comes out whole.
        cells = []
        with suppress(csv.Error):
            cells = next(parse(lines()))
        if cells and _is_whole(cells, taken, width, parse):
            yield number, _with_quotes(cells, taken, delimiter), ""
        else:
            returned.extendleft(reversed(taken[1:]))
            del taken[1:]
            cells = taken[0].rstrip("\n").split(delimiter)
            # Tab-separated files often have no quoting at all.
            unquoted = delimiter == "\t" and len(cells) == width
            yield number, cells, "" if unquoted else "A quotation mark is opened and not closed."
        number += len(taken)
        taken.clear()


def _is_whole(
    cells: list[str],
    lines: list[str],
    width: int,
    parse: Callable[[list[str]], Iterator[list[str]]],
) -> bool:
    """Whether the lines are one row, rather than rows that a stray quote ran together."""
    if next(parse([*lines[:-1], lines[-1].rstrip("\n") + "\n"]))[-1].endswith("\n"):
        return False
    if len(lines) == 1:
        return True
    return len(cells) == width and all(len(next(parse([line]))) < width for line in lines[1:])


def _with_quotes(cells: list[str], lines: list[str], delimiter: str) -> list[str]:
    """In `"Ariel" and other poems` the quotation marks are part of the text."""
    plain = "".join(lines).rstrip("\n").split(delimiter)
    if len(plain) != len(cells):
        return cells
    return [
        cell if text.strip().endswith('"') else text
        for cell, text in zip(cells, plain, strict=True)
    ]
