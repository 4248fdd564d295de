"""Says what a file is, when it is nothing that can be imported."""

import re

from catalogue.formats.base import Input
from catalogue.formats.sheets.encodings import marked_encoding
from schemas.errors import BadInput


class NotData(BadInput):
    """A picture, a licence or the like: no fault when it merely lies beside the data."""


_COMPANIONS = {
    rb"%PDF": "a PDF document",
    rb"\x89PNG|\xff\xd8\xff|GIF8|II\*\x00|MM\x00\*|RIFF....WEBP|....jP  ": "an image",
    rb"ID3|OggS|fLaC|RIFF|....ftyp": "a sound or video file",
    rb"\{\\rtf|PK\x03\x04.*(word/|ppt/|opendocument\.(text|pres))": "an office document",
}
_OTHERS = {
    rb"Rar!|7z\xbc\xaf|\x28\xb5\x2f\xfd": "a RAR, 7z or Zstandard archive. Unpack it, or use zip",
    rb"SQLite format|....Standard (Jet|ACE)": "a database. Export its tables as CSV",
    rb"\xd0\xcf\x11\xe0|PK\x03\x04": "an office file with no readable spreadsheet in it",
    rb"version https://git-lfs": "a Git LFS pointer, not the file that it stands for",
}
_XML_ROOTS = {
    "html": "an HTML page, not data. A download may have given a login, error or redirect page",
    "schema": "an XML Schema, which describes a format and holds no records",
    "stylesheet": "an XSLT stylesheet, which holds no records",
    "Workbook": "an Excel 2003 XML workbook. Save it as xlsx or CSV",
}
_PAPERWORK = re.compile(r"(^|/)(read_?me|licen[cs]e|copying|notice|changelog)[^/]*$|\.md$", re.I)


def refusal(file: Input) -> BadInput:
    for kinds, error in ((_COMPANIONS, NotData), (_OTHERS, BadInput)):
        for magic, kind in kinds.items():
            if re.match(magic, file.head, re.S):
                return error(f"{file.name} is {kind}." + _advice(error is NotData))
    text = file.head.decode(marked_encoding(file.head), "replace").strip("\ufeff \t\r\n")
    if not text:
        return BadInput(f"{file.name} is empty.")
    if _PAPERWORK.search(file.name):
        return NotData(f"{file.name} is plain text." + _advice(True))
    return BadInput(f"{file.name} is {_kind_of_text(text)}.")


def _advice(harmless: bool) -> str:
    return " It holds no records to import." if harmless else ""


def _kind_of_text(text: str) -> str:
    if text.count("\x00") + text.count("\ufffd") > len(text) / 5:
        return "a binary file in no format that can be imported"
    if text.startswith("<"):
        if re.search(r"<!doctype\s+html|<(html|body)[\s>]", text[:2000], re.I):
            return _XML_ROOTS["html"]
        markup = re.sub(r"<!--.*?(-->|\Z)", "", text, flags=re.S)
        if not (root := re.search(r"<(?:[\w.-]+:)?([^\W\d][\w.-]*)[\s/>]", markup)):
            return "XML that is truncated before its first element"
        unknown = f"XML of a kind that cannot be imported: its root element is <{root[1][:80]}>"
        return _XML_ROOTS.get(root[1], unknown)
    if text.startswith(("{", "[")):
        return "JSON, but neither JSON-LD nor records with “statements”"
    return "text in no format that can be imported: it has no columns, markup or tags"
