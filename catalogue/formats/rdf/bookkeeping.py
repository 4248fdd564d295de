"""What triples do not say of a catalogue, written in the default graph in Stratalog's own terms.

A record's order is a list of short digests, one for each of its quads. Unlike numbering every
statement, that adds one triple to a record, and it survives sorting and editing the file.
"""

from base64 import urlsafe_b64encode
from collections.abc import Iterator
from hashlib import blake2b

import orjson

from catalogue.contexts import Context
from catalogue.dimensions import dimensions
from catalogue.formats.rdf.quads import LABEL, RDF, TYPE, Iris, Quad, text
from catalogue.records import URI, RecordData, StatementData


def digest(quad: Quad) -> str:
    parts = (quad.predicate, quad.value, quad.language.lower(), quad.datatype, quad.graph)
    return urlsafe_b64encode(blake2b("\x1f".join(parts).encode(), digest_size=6).digest()).decode()


def catalogue_quads(iris: Iris) -> Iterator[Quad]:
    """Its dimensions, and its prefixes, which N-Quads has no other place for."""
    own = iris.own
    for name, dimension in dimensions().items():
        node = f"_:dimension-{name}"
        yield Quad(node, TYPE, own("Dimension"))
        yield text(node, own("dimensionName"), name)
        yield text(node, LABEL, dimension.label)
        if not dimension.temporal:
            yield text(node, own("dimensionValues"), orjson.dumps(dimension.values).decode())
    for number, (prefix, namespace) in enumerate(sorted(iris.vocabulary.namespaces.items())):
        if namespace:
            yield text(f"_:prefix-{number}", own("prefix"), prefix)
            yield text(f"_:prefix-{number}", own("namespace"), namespace)


def context_quads(context: Context, iris: Iris) -> list[Quad]:
    node = iris.context(context)
    return [Quad(node, TYPE, iris.own("Context")), text(node, iris.own("specifier"), context.text)]


def record_quads(record: RecordData, subject: str, quads: list[Quad], iris: Iris) -> list[Quad]:
    """`quads` are those of its types and statements."""
    facts: dict[str, str | int] = {"id": record.id, "source": record.source}
    if record.key != record.id:
        facts["key"] = record.key
    if record.iri:
        facts["iri"] = record.iri
    if not record.listed:
        facts["listed"] = False
    if record.version > 1:
        facts["version"] = record.version
    facts["order"] = " ".join(map(digest, quads))
    kept = [text(subject, iris.own(name), value) for name, value in facts.items()]
    if record.context:
        kept.append(Quad(subject, iris.own("context"), iris.context(record.context)))
    return kept


def remarks(statement: StatementData, quad: Quad, iris: Iris) -> dict[str, str | bool]:
    """All of a statement that its quad would not give back, privacy aside."""
    said: dict[str, str | bool] = {}
    if statement.role:
        said["role"] = statement.role
    if statement.qualifiers:
        said["qualifiers"] = orjson.dumps(dict(statement.qualifiers)).decode()
    if statement.language != quad.language.lower():
        said["language"] = statement.language
    if statement.datatype and not (quad.datatype and statement.datatype.startswith("xsd:")):
        said["datatype"] = statement.datatype
    if statement.kind == URI and (
        quad.value != statement.value
        or quad.value.startswith(f"{iris.base_url}/id/")
        or iris.source_iris
    ):
        said["uri"] = statement.value
    if quad.predicate == TYPE:
        # Any remark tells a statement from one of the record's types.
        said["public"] = True
    return said


def remark_quads(quad: Quad, position: int, said: dict[str, str | bool], iris: Iris) -> list[Quad]:
    """The quad reified, with remarks on it. `position` is its place in the order, from 1."""
    node = f"_:s{blake2b(quad.subject.encode(), digest_size=10).hexdigest()}-{position}"
    return [
        Quad(node, TYPE, f"{RDF}Statement"),
        Quad(node, f"{RDF}subject", quad.subject),
        Quad(node, f"{RDF}predicate", quad.predicate),
        quad._replace(subject=node, predicate=f"{RDF}object", graph=""),
        text(node, iris.own("position"), position),
        *(text(node, iris.own(name), value) for name, value in said.items()),
    ]
