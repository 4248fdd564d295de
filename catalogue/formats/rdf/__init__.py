"""RDF in every usual syntax.

In: `parsing.parsed` gives a file's `Graph`, and `assembling.Assembler` its records.
Out: `describing.Describer` gives records' quads, and `serialising.serialise` their bytes.
"""

from collections.abc import Iterable, Iterator
from functools import partial

from catalogue.formats.base import Format, Input, Reading, Writing
from catalogue.formats.rdf.assembling import Assembler
from catalogue.formats.rdf.describing import Describer
from catalogue.formats.rdf.parsing import parsed
from catalogue.formats.rdf.quads import Iris, Quad
from catalogue.formats.rdf.repeats import without_repeats
from catalogue.formats.rdf.serialising import SYNTAXES, serialise
from catalogue.records import RecordData
from schemas.errors import BadParameter
from schemas.syntaxes import guess_syntax


def _detect(syntax: str, file: Input) -> int:
    return 60 if guess_syntax(file.head, file.name) == syntax else 0


def _read(syntax: str, file: Input, reading: Reading) -> Iterator[RecordData]:
    base, context = (reading.options.extra.get(name, "") for name in ("base", "context"))
    with parsed(file, reading.report, syntax=syntax, base=base, context=context) as graph:
        if not graph.predicates:
            reading.report.warn("The file holds no triples.", file.name)
        records = Assembler(graph, reading, file.name).records()
        yield from without_repeats(records, reading, file.name)


def _write(syntax: str, records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    describer = _describer(writing, lossless=SYNTAXES[syntax].has_graphs)

    def quads() -> Iterator[Quad]:
        yield from describer.document(records)
        if note := describer.flattening_note():
            writing.notes.append(note)

    return serialise(quads(), syntax, describer.iris.prefixes(), writing.notes)


def _describer(writing: Writing, *, lossless: bool) -> Describer:
    naming, bags = writing.extra.get("iris", "portal"), writing.extra.get("bags", "no")
    if naming not in ("portal", "source"):
        raise BadParameter("iris", f"choose portal or source, not “{naming}”.")
    iris = Iris(writing.base_url, source_iris=naming == "source")
    if bags.lower() in ("no", "false", "off", "0"):
        return Describer(iris, lossless)
    if bags.lower() in ("yes", "true", "on", "1"):
        return Describer(iris, lossless, bags=True)
    names = bags.replace(",", " ").split()
    if unknown := [name for name in names if name not in iris.vocabulary.attributes]:
        raise BadParameter("bags", f"give yes, no or attributes; there is no “{unknown[0]}”.")
    return Describer(iris, lossless, always_bagged=frozenset(map(iris.term, names)))


FORMATS = [
    Format(
        name,
        syntax.label,
        syntax.media_type,
        syntax.extension,
        partial(_detect, name),
        partial(_read, name),
        partial(_write, name),
    )
    for name, syntax in SYNTAXES.items()
]
