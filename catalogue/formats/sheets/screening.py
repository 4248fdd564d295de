"""Refuses a workbook that is small on disk and would fill the memory once it is open.

Its reader makes room for every cell between the first and the last, and running out of memory
there ends the whole process.
"""

import re
import zipfile
from contextlib import suppress
from xml.parsers import expat

from xlsxwriter.utility import xl_col_to_name

from catalogue.files.streams import explaining_damage
from catalogue.limits import limits
from schemas.errors import LimitExceeded

# Below these, a workbook fits in memory whatever its shape.
_SMALL_BYTES, _SMALL_CELLS = 64_000_000, 10_000_000
# Real sheets unpack to between five and fifty times their size.
_MOST_COMPRESSED = 200
_SPARSEST = 50
_REFERENCE = re.compile(r"([A-Za-z]{1,7})([0-9]{1,12})")


def screen(archive: zipfile.ZipFile, packed: int, name: str) -> None:
    size = sum(entry.file_size for entry in archive.infolist())
    if size > (most := min(limits().upload_bytes, max(_SMALL_BYTES, packed * _MOST_COMPRESSED))):
        raise too_large(name, most)
    for entry in archive.infolist():
        extent = _Extent(name)
        with explaining_damage(name), archive.open(entry) as stream:
            if entry.filename == "content.xml" or "sheet" in entry.filename.lower():
                # What is not XML is left for the reader to make sense of.
                with suppress(expat.ExpatError, ValueError):
                    extent.parser().ParseFile(stream)
            # Reading to the end checks that the size it declares is true.
            while stream.read(1 << 20):
                pass
        extent.check()


def too_large(name: str, most: int) -> LimitExceeded:
    reason = f"unpacks to over {most:,} bytes, and a workbook has to fit in memory"
    return LimitExceeded(f"{name} {reason}. Save it as CSV.")


class _Extent:
    """How far the filled cells of a sheet reach, in Excel's XML or in OpenDocument's."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._row = self._column = self._cells = 0
        # The lowest filled cell as (row, column), and the rightmost as (column, row).
        self._lowest = self._rightmost = (0, 0)
        self._columns: dict[str, int] = {}

    def parser(self) -> expat.XMLParserType:
        parser = expat.ParserCreate()
        parser.StartElementHandler = self._opened
        return parser

    def check(self) -> None:
        if self._lowest[0] * self._rightmost[0] > max(_SMALL_CELLS, self._cells * _SPARSEST):
            corners = dict.fromkeys((self._lowest, self._rightmost[::-1]))
            cells = " and ".join(f"{xl_col_to_name(column - 1)}{row}" for row, column in corners)
            raise LimitExceeded(
                f"{self._name} has a sheet that reaches to {cells} and is nearly all empty, which "
                "would not fit in memory. Clear the stray cells, or save it as CSV."
            )

    def _opened(self, tag: str, attributes: dict[str, str]) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "c":
            self._column += 1
            if at := _REFERENCE.fullmatch(attributes.get("r", "")):
                self._column, self._row = self._number(at[1]), int(at[2])
        elif tag in ("v", "is"):
            self._filled()
        elif tag == "row":
            self._row, self._column = int(attributes.get("r") or self._row + 1), 0
        elif tag in ("table-cell", "covered-table-cell"):
            self._column += int(attributes.get("table:number-columns-repeated", 1))
            if "office:value-type" in attributes:
                self._filled()
        elif tag == "table-row":
            self._row += int(attributes.get("table:number-rows-repeated", 1))
            self._column = 0
        elif tag == "table":
            self.check()
            self._row, self._cells, self._lowest, self._rightmost = 0, 0, (0, 0), (0, 0)

    def _filled(self) -> None:
        self._cells += 1
        if self._row > self._lowest[0]:
            self._lowest = self._row, self._column
        if self._column > self._rightmost[0]:
            self._rightmost = self._column, self._row

    def _number(self, letters: str) -> int:
        if letters not in self._columns:
            digits = enumerate(reversed(letters.upper()))
            self._columns[letters] = sum((ord(letter) - 64) * 26**at for at, letter in digits)
        return self._columns[letters]
