"""Reads a file's records without storing them."""

from catalogue.editing.report import Report
from catalogue.files.inputs import detect
from catalogue.formats.base import ImportOptions, Reading
from catalogue.formats.xml.parsing import held
from schemas.naming import Namer


def read(content, name="file", *, expect=None):
    """The records, and the report."""
    file = held(name, content.encode() if isinstance(content, str) else content)
    reading, format_ = Reading("src", ImportOptions(), Namer(), Report()), detect(file)
    assert expect in (None, format_.name)
    return list(format_.read(file, reading)), reading.report


def said(record):
    """Attribute to values. A role follows its value in brackets, and "!" marks a private one."""
    found = {}
    for s in record.statements:
        text = "!" * (not s.public) + s.value + (f" [{s.role}]" if s.role else "")
        found.setdefault(s.attribute, []).append(text)
    return found
