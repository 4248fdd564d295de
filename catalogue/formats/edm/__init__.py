"""The Europeana Data Model: read from any RDF syntax, and written as Europeana's XML."""

import re
from collections.abc import Iterator

from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.crm.reading import CrmAssembler, is_crm
from catalogue.formats.edm.folding import has_objects
from catalogue.formats.edm.reading import read_objects
from catalogue.formats.edm.tidying import is_edm_xml, tidied
from catalogue.formats.edm.writing import write
from catalogue.formats.rdf.assembling import Assembler
from catalogue.formats.rdf.parsing import parsed
from catalogue.formats.rdf.repeats import without_repeats
from catalogue.records import RecordData
from schemas.syntaxes import RDFXML, guess_syntax

# A long record may begin with nothing but its files or its places.
_TERM = re.compile(rb"ProvidedCHO|aggregatedCHO|proxyFor|WebResource|edm:(Agent|Place|TimeSpan)")


def _detect(file: Input) -> int:
    """Above the general RDF formats, to which `_read` hands whatever proves not to be EDM."""
    # Dropping NUL reads the ASCII of UTF-16 too.
    head = file.head.replace(b"\0", b"")
    plausible = b"europeana.eu/schemas/edm/" in head and _TERM.search(head)
    return 70 if plausible and (is_edm_xml(file) or guess_syntax(file.head, file.name)) else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    if not is_edm_xml(file):
        yield from _read_graph(file, reading)
        return
    for document in tidied(file, reading.report):
        yield from _read_graph(document, reading, RDFXML)


def _read_graph(file: Input, reading: Reading, syntax: str = "") -> Iterator[RecordData]:
    base = reading.options.extra.get("base", "")
    with parsed(file, reading.report, syntax=syntax, base=base) as graph:
        # What another portal exported whole has been folded already.
        if has_objects(graph) and not graph.portals():
            yield from read_objects(graph, reading, file.name)
        else:
            assembler = CrmAssembler if is_crm(graph) else Assembler
            records = assembler(graph, reading, file.name).records()
            yield from without_repeats(records, reading, file.name)


FORMATS = [Format("edm", "Europeana EDM", "application/rdf+xml", "xml", _detect, _read, write)]
