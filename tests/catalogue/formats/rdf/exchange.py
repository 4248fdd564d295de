"""Short ways to look at the catalogue, and to export it."""

from contextlib import contextmanager

from django.db import transaction

from catalogue.formats import formats
from catalogue.formats.base import Writing
from catalogue.reading import stream
from catalogue.reduction import EVERYTHING

PREFIXES = """
@prefix : <http://example.org/> . @prefix dc: <http://purl.org/dc/elements/1.1/> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix pro: <http://purl.org/spar/pro/> .
@prefix tvc: <http://www.essepuntato.it/2012/04/tvc/> .
@prefix ti: <http://www.ontologydesignpatterns.org/cp/owl/timeinterval.owl#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""


def everything():
    return list(stream(EVERYTHING))


def titled():
    return {record.title: record for record in everything()}


def export(syntax, view=EVERYTHING, base="http://one.example", notes=None, **extra):
    writing = Writing(base, view.world, extra, [] if notes is None else notes)
    return b"".join(formats()[syntax].write(stream(view), writing))


@contextmanager
def undone():
    """Leaves the catalogue as it found it."""
    with transaction.atomic():
        yield
        transaction.set_rollback(True)
