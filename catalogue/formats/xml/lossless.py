"""A record in XML with nothing lost, as one Stratalog sends it to another. See stratalog.xsd."""

import re
from collections.abc import Iterator

from lxml import etree

from catalogue.contexts import Context, ContextError, DimensionData, Dimensions, parse_context
from catalogue.dimensions import dimensions
from catalogue.formats.base import Reading
from catalogue.formats.new_dimensions import adopt
from catalogue.formats.xml.decoding import ILLEGAL
from catalogue.formats.xml.parsing import Element
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from schemas import revision
from schemas.definitions import AttributeDefinition, ClassDefinition, TermDefinition
from schemas.errors import BadInput
from schemas.naming import NAME, Namer
from schemas.vocabulary import Vocabulary, vocabulary

PREFIX = "stratalog"
NAMESPACE = "urn:stratalog:record:1"

_TAGS = {LITERAL: "value", URI: "uri", RECORD: "link"}
_KINDS = {f"{{{NAMESPACE}}}{tag}": kind for kind, tag in _TAGS.items()}
_UNSAFE = re.compile(f"{ILLEGAL.pattern}|_(?=x[0-9A-F]{{4}})")
_ESCAPED = re.compile(r"_x([0-9A-F]{4})_")


def write_record(record: RecordData) -> Element:
    terms = vocabulary()
    root = etree.Element(f"{{{NAMESPACE}}}record", nsmap={None: NAMESPACE})  # type: ignore[dict-item]
    _set(root, id=record.id, schema=record.schema, iri=record.iri, context=_text(record.context))
    _set(root, listed="" if record.listed else "false")
    contexts = {record.context, *(statement.context for statement in record.statements)}
    used = {name for context in contexts for name in context.constraints}
    for name in sorted(used & dimensions().keys()):
        dimension = dimensions()[name]
        kind = "temporal" if dimension.temporal else "enumerated"
        element = _add(root, "dimension", name=name, label=dimension.label, kind=kind)
        for value in dimension.values:
            _add(element, "option", value)
    _write_terms(root, record, terms)
    for name in record.types:
        _add(root, "type", name)
    for s in record.statements:
        element = _add(root, "statement", attribute=s.attribute, role=s.role)
        _set(element, context=_text(s.context))
        _add(element, _TAGS[s.kind], s.value, language=s.language, datatype=s.datatype)
        for name, text in s.qualifiers:
            _add(element, "qualifier", text, name=name)
    return root


def read_record(element: Element, reading: Reading) -> RecordData:
    known = dict(dimensions())
    known |= {carried.name: adopt(carried, reading) for carried in _carried_dimensions(element)}
    names = _read_terms(element, reading.namer)
    statements = []
    for entry in _all(element, "statement"):
        value = next((child for child in entry if child.tag in _KINDS), None)
        if value is None:
            raise BadInput("A statement has no <value>, <uri> or <link>.")
        qualifiers = sorted((_get(q, "name"), _content(q)) for q in _all(entry, "qualifier"))
        statement = StatementData(
            names.get(_get(entry, "attribute"), _get(entry, "attribute")),
            _content(value),
            _KINDS[value.tag],
            _get(value, "language"),
            _get(value, "datatype"),
            _context(entry, known),
            _get(entry, "role"),
            qualifiers=tuple(qualifiers),
        )
        statements.append(statement)
    return RecordData(
        statements,
        id=_get(element, "id"),
        key=_get(element, "id"),
        schema=_get(element, "schema"),
        types=[names.get(name, name) for name in map(_content, _all(element, "type"))],
        context=_context(element, known),
        listed=_get(element, "listed") != "false",
        iri=_get(element, "iri"),
    )


def _carried_dimensions(record: Element) -> Iterator[DimensionData]:
    for entry in _all(record, "dimension"):
        values = tuple(map(_content, _all(entry, "option")))
        temporal = _get(entry, "kind") == "temporal"
        yield DimensionData(_get(entry, "name"), _get(entry, "label"), temporal, values)


@revision.cached
def _built_in() -> frozenset[str]:
    """Terms that every Stratalog has, and that therefore need no definition."""
    schemas = [schema for schema in vocabulary().schemas.values() if schema.builtin]
    names = {name for schema in schemas for name in (*schema.members, *schema.classes)}
    return frozenset(names)


def _write_terms(root: Element, record: RecordData, terms: Vocabulary) -> None:
    attributes = {n for s in record.statements for n in terms.refinement.above(s.attribute)}
    classes = {n for name in record.types for n in terms.subclassing.above(name)}
    for name in sorted((attributes & terms.attributes.keys()) - _built_in()):
        definition = terms.attributes[name]
        element = _write_term(root, "attribute", definition, definition.refines, terms)
        _set(element, date="true" if name in terms.date_attributes else "")
    for name in sorted((classes & terms.classes.keys()) - _built_in()):
        _write_term(root, "class", terms.classes[name], terms.classes[name].parents, terms)


def _write_term(
    root: Element, tag: str, term: TermDefinition, parents: list[str], terms: Vocabulary
) -> Element:
    space = terms.namespaces.get(term.name.partition(":")[0], "")
    element = _add(root, tag, name=term.name, namespace=space, parents=" ".join(parents))
    for language, label in term.labels.items():
        _add(element, "label", label, language=language)
    return element


def _read_terms(record: Element, namer: Namer) -> dict[str, str]:
    """Define the terms that are new here. Returns our name for each of the sender's."""
    attributes, classes = _all(record, "attribute"), _all(record, "class")
    names = {}
    for entry in (*attributes, *classes):
        name, space = _get(entry, "name"), _get(entry, "namespace")
        if not (NAME.fullmatch(name) and name.isprintable()):
            raise BadInput(f"“{name[:80]}” is not a prefixed name such as dc:title.")
        prefix, _, rest = name.partition(":")
        if space:
            prefix = namer.bind(prefix, space)
        elif namer.vocabulary.namespaces.get(prefix) or namer.new.namespaces.get(prefix):
            prefix = namer.own_prefix(prefix)
        names[name] = f"{prefix}:{rest}"
    for entry in (*attributes, *classes):
        name, is_class = names[_get(entry, "name")], entry in classes
        exists = namer.has_class if is_class else namer.has_attribute
        if exists(name):
            continue
        labels = {_get(label, "language"): _content(label) for label in _all(entry, "label")}
        parents = [
            names.get(p, p) for p in _get(entry, "parents").split() if p in names or exists(p)
        ]
        if is_class:
            namer.new.classes[name] = ClassDefinition(name, labels, parents=parents)
        else:
            hints = ["xsd:date"] if _get(entry, "date") else []
            definition = AttributeDefinition(name, labels, refines=parents, range_hints=hints)
            namer.new.attributes[name] = definition
    return names


def _text(context: Context) -> str:
    return context.text if context else ""


def _context(element: Element, known: Dimensions) -> Context:
    try:
        return parse_context(_get(element, "context"), known)
    except ContextError as error:
        raise BadInput(str(error)) from error


def _add(parent: Element, tag: str, text: str = "", /, **attributes: str) -> Element:
    element = etree.SubElement(parent, f"{{{NAMESPACE}}}{tag}")
    element.text = _escape(text) or None
    _set(element, **attributes)
    return element


def _set(element: Element, /, **attributes: str) -> None:
    for name, value in attributes.items():
        if value:
            element.set(name, _escape(value))


def _all(parent: Element, tag: str) -> list[Element]:
    return parent.findall(f"{{{NAMESPACE}}}{tag}")


def _get(element: Element, name: str) -> str:
    return _unescape(element.get(name, ""))


def _content(element: Element) -> str:
    return _unescape(element.text or "")


def _escape(text: str) -> str:
    return _UNSAFE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)


def _unescape(text: str) -> str:
    return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text
