"""EDM as the RDF/XML that its XML Schema describes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from lxml import etree

from catalogue.database import chunks
from catalogue.formats.base import Writing
from catalogue.formats.edm.describing import EdmDescriber, Resource
from catalogue.formats.edm.shapes import OBJECT
from catalogue.formats.xml.decoding import ILLEGAL
from catalogue.formats.xml.parsing import Element
from catalogue.reading import read_many
from catalogue.records import RecordData
from catalogue.reduction import View
from schemas.vocabulary import vocabulary

_PREFIXES = ("rdf", "dc", "dcterms", "edm", "ore", "owl", "skos", "wgs84_pos", "rdaGr2", "ebucore")
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_NAMED = 100
_CHUNK = 200


def write(records: Iterable[RecordData], writing: Writing) -> Iterator[bytes]:
    # Made here, so that a bad option is refused before anything is sent.
    return _document(records, EdmDescriber(writing), writing)


def linked(resources: Sequence[Resource], describer: EdmDescriber, view: View) -> list[Resource]:
    """The agents, places, files and so on that the resources name."""
    named = read_many(_linked_ids(resources), view)
    contextual = [record for record in named if describer.class_of(record) != OBJECT]
    return [each for record in contextual for each in describer.describe(record).resources]


def as_element(resources: Iterable[Resource]) -> Element:
    spaces = {prefix: vocabulary().namespaces[prefix] for prefix in _PREFIXES}

    def tag(name: str) -> str:
        prefix, _, local = name.partition(":")
        return f"{{{spaces[prefix]}}}{local}"

    root = etree.Element(tag("rdf:RDF"), nsmap=spaces)
    for resource in resources:
        node = etree.SubElement(root, tag(resource.class_name))
        node.set(tag("rdf:about"), ILLEGAL.sub("", resource.about))
        for name, values in resource.rows():
            for said in values:
                element = etree.SubElement(node, tag(name))
                if said.address:
                    element.set(tag("rdf:resource"), ILLEGAL.sub("", said.address))
                    continue
                element.text = ILLEGAL.sub(" ", said.text)
                if said.language:
                    element.set(_LANGUAGE, said.language)
    return root


def _linked_ids(resources: Sequence[Resource]) -> list[str]:
    values = (said for each in resources for held in each.values.values() for said in held)
    return list(dict.fromkeys(said.record for said in values if said.record))


def _document(
    records: Iterable[RecordData], describer: EdmDescriber, writing: Writing
) -> Iterator[bytes]:
    view = View(writing.world, writing.private)
    lacking: Counter[str] = Counter()
    examples: dict[str, list[str]] = {}
    written: set[int] = set()
    skipped = flattened = 0
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n'
    yield etree.tostring(as_element([])).removesuffix(b"/>") + b">"
    for some in chunks(records, _CHUNK):
        resources, contextual = [], []
        for record in some:
            class_name = describer.class_of(record)
            flattened += any(s.context.constraints or s.role for s in record.statements)
            skipped += not class_name
            if class_name != OBJECT:
                contextual.append(record)
                continue
            described = describer.describe(record)
            resources += described.resources
            lacking.update(described.lacks)
            for name in described.lacks:
                if lacking[name] <= _NAMED:
                    examples.setdefault(name, []).append(record.id)
        unwritten = [each for each in _linked_ids(resources) if hash(each) not in written]
        for record in (*contextual, *read_many(unwritten, view)):
            if describer.class_of(record) != OBJECT and hash(record.id) not in written:
                written.add(hash(record.id))
                resources += describer.describe(record).resources
        if resources:
            whole = etree.tostring(as_element(resources), encoding="utf-8", pretty_print=True)
            yield whole[whole.index(b">") + 1 : whole.rindex(b"\n</")]
    yield b"\n</rdf:RDF>\n"
    writing.notes += _shortcomings(lacking, examples)
    writing.notes += _losses(describer.left_out, skipped, flattened)


def _shortcomings(lacking: Counter[str], examples: dict[str, list[str]]) -> Iterator[str]:
    for name, count in lacking.items():
        more = f" and {count - _NAMED:,} more" if count > _NAMED else ""
        subject = "1 record lacks" if count == 1 else f"{count:,} records lack"
        yield f"{subject} the mandatory {name}: {', '.join(examples[name])}{more}."
    if any(name.startswith("edm:") for name in lacking):
        yield (
            "Stand-ins keep the file valid. Give real values with the options data_provider, "
            "provider, rights and type."
        )


def _losses(left_out: Counter[str], skipped: int, flattened: int) -> Iterator[str]:
    if left_out:
        names = ", ".join(f"{name} ({count:,})" for name, count in left_out.most_common(30))
        yield f"EDM has no room for these values: {names}{', …' * (len(left_out) > 30)}."
    if skipped:
        yield f"Supporting records of classes that EDM lacks were left out: {skipped:,}."
    if flattened:
        yield f"Records written without their roles or contexts, which EDM lacks: {flattened:,}."
