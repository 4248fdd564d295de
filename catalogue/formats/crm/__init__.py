"""CIDOC CRM in RDF: written through the crosswalks, and read as native records or back again."""

import re
from collections.abc import Iterator

from catalogue.formats.base import Format, Input, Reading
from catalogue.formats.crm.reading import CrmAssembler, is_crm
from catalogue.formats.crm.writing import write
from catalogue.formats.rdf.assembling import Assembler
from catalogue.formats.rdf.parsing import parsed
from catalogue.formats.rdf.repeats import without_repeats
from catalogue.records import RecordData
from schemas.syntaxes import guess_syntax

_NAMESPACE = re.compile(rb"cidoc-crm|erlangen-crm|crm-owl")
_TERM = re.compile(rb"""[:/#"<][EP]\d{1,3}[iabFB]?[_.][A-Za-z]""")


def _detect(file: Input) -> int:
    """Just above the general RDF formats, to which `_read` hands whatever proves not to be CRM."""
    # Dropping NUL reads the ASCII of UTF-16 too.
    head = file.head.replace(b"\0", b"")
    plausible = _NAMESPACE.search(head) and _TERM.search(head)
    return 62 if plausible and guess_syntax(file.head, file.name) else 0


def _read(file: Input, reading: Reading) -> Iterator[RecordData]:
    base, context = (reading.options.extra.get(name, "") for name in ("base", "context"))
    with parsed(file, reading.report, base=base, context=context) as graph:
        assembler = CrmAssembler if is_crm(graph) else Assembler
        records = assembler(graph, reading, file.name).records()
        yield from without_repeats(records, reading, file.name)


FORMATS = [Format("crm", "CIDOC CRM", "text/turtle", "ttl", _detect, _read, write)]
