"""Makes RDF/XML of EDM's XML, whose schema allows things that an RDF parser would silently drop."""

import re
import tempfile
from collections.abc import Iterator
from copy import deepcopy
from pathlib import Path
from typing import BinaryIO

from lxml import etree

from catalogue.editing.report import Report
from catalogue.formats.base import Input
from catalogue.formats.edm.folding import EDM
from catalogue.formats.rdf.quads import RDF
from catalogue.formats.xml.parsing import Element, events, opening_tags, place, release

_ROOT, _RESOURCE = f"{{{RDF}}}RDF", f"{{{RDF}}}resource"
_XML = "{http://www.w3.org/XML/1998/namespace}"
_REMARKS = (f"{{{EDM}}}wasGeneratedBy", f"{{{EDM}}}confidenceLevel")
_CLASS = re.compile(rb"<([\w.-]+:)?(ProvidedCHO|WebResource|Aggregation|Agent|Place|TimeSpan)[\s>]")
_OPENING = f'<?xml version="1.0"?><rdf:RDF xmlns:rdf="{RDF}">'.encode()


def is_edm_xml(file: Input) -> bool:
    """Also when a wrapper of the sender's own holds an rdf:RDF for each object."""
    head = file.head.replace(b"\0", b"")
    # Only tools that know RDF declare entities.
    return _ROOT in opening_tags(file)[:6] and bool(_CLASS.search(head)) and b"<!ENTITY" not in head


def tidied(file: Input, report: Report) -> Iterator[Input]:
    """A file for each rdf:RDF element. It lasts until the next is asked for."""
    with tempfile.TemporaryDirectory() as folder, Path(folder, "tidy").open("wb") as out:

        def opened() -> BinaryIO:
            return Path(out.name).open("rb")

        out.write(_OPENING)
        for opens, element in events(file, report):
            if opens:
                continue
            parent = element.getparent()
            if element.tag == _ROOT:
                out.write(b"</rdf:RDF>")
                out.truncate()
                out.flush()
                yield Input(file.name, opened, _OPENING)
                out.seek(len(_OPENING))
                release(element)
            elif parent is not None and parent.tag == _ROOT:
                _tidy(element, file, report)
                out.write(etree.tostring(element, encoding="utf-8", with_tail=False))
                release(element)


def _tidy(node: Element, file: Input, report: Report) -> None:
    for name in (f"{_XML}base", f"{_XML}lang"):
        inherited = (each.get(name) for each in node.iterancestors())
        if name not in node.attrib and (value := next(filter(None, inherited), "")):
            node.set(name, value)
    for element in list(node.iterdescendants()):
        if not element.attrib:
            continue
        if [name for name in _REMARKS if element.attrib.pop(name, "")]:
            message = "A value was kept without its edm:wasGeneratedBy or edm:confidenceLevel."
            report.warn(message, place(file, element), kind="remarks on enrichments")
        if _RESOURCE in element.attrib and (element.text or "").strip():
            # Both a name and an address: each becomes a value.
            link = deepcopy(element)
            link.text = None
            element.addnext(link)
            del element.attrib[_RESOURCE]
