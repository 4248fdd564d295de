"""Records and short cuts that the mediator's tests share."""

import tempfile
from pathlib import Path

import rdflib

from catalogue.files.importing import import_files
from catalogue.formats import formats
from catalogue.formats.base import ImportOptions, Writing
from catalogue.reading import stream
from catalogue.reduction import EVERYTHING
from tests.making import PUBLIC_EVERYWHERE, entry, say

BASE = "https://portal.example.org"
CRM = rdflib.Namespace("http://www.cidoc-crm.org/cidoc-crm/")
PREFIXES = f"""@prefix crm: <{CRM}> . @prefix : <https://museum.example.org/> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
TABLE_III = """dc:identifier dc:title dcterms:alternative dcterms:extent dcterms:abstract
dcterms:spatial dcterms:temporal dc:type dcterms:isPartOf dcterms:hasPart cld:isLocatedAt dc:rights
dcterms:accessRights cld:associatedCollection cld:catalogueOrIndex dcterms:isReferencedBy
cld:itemType cld:itemFormat dcterms:provenance cld:dateItemsCreated dcterms:accrualPolicy
dcterms:accrualMethod dcterms:accrualPeriodicity dc:creator marcrel:OWN cld:isAccessedVia
dc:subject dcterms:audience dcterms:created""".split()  # noqa: SIM905


def word(attribute):
    """A word that only this attribute's value has."""
    return attribute.replace(":", "").lower()


def collection(record_id, title, *statements, schema="DCCAP", **fields):
    fields = {"types": ["dcmitype:Collection"]} | fields
    return entry(record_id, title, *statements, schema=schema, **fields)


FULL = collection("full", None, *(say(name, f"the {word(name)}") for name in TABLE_III))
MOVED = collection(
    "folklore",
    "Folklore collection",
    say("folklore:location", "Museum of University", context="[t in {start..1998}]"),
    say("folklore:location", "Library of Folklore Department", context="[t in {1999..now}]"),
    schema="Folklore",
)


def export(view=PUBLIC_EVERYWHERE, source="test"):
    """The Turtle, and the notes on it."""
    writing = Writing(BASE, view.world, private=view.staff)
    turtle = b"".join(formats()["crm"].write(stream(view, source=source), writing))
    return turtle.decode(), writing.notes


def graph_of(turtle):
    return rdflib.Graph().parse(data=turtle, format="turtle")


def without_marks(turtle):
    """The same graph as anyone might publish it, with nothing but CRM and labels."""
    lines = graph_of(turtle).serialize(format="nt").splitlines()
    return "\n".join(
        sorted(line for line in lines if "/stratalog/" not in line and "purl" not in line)
    )


def import_text(text, source="back", schema="", ending="ttl"):
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, f"{source}.{ending}")
        file.write_text(text, "utf-8")
        report = import_files([file], ImportOptions(source, schema))
    assert not report.failed, report.warnings
    return report


def imported(source="back"):
    """By key."""
    return {record.key: record for record in stream(EVERYTHING, source=source)}


def said(record):
    """Its statements in no order, with links by their targets' titles."""
    return {
        (s.attribute, record.label(s), s.kind, s.language, s.datatype, s.context.text)
        for s in record.statements
    }


def held(record, attribute):
    return {record.label(s): s.context.text for s in record.statements if s.attribute == attribute}
