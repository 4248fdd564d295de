"""Loads a vocabulary file: its terms join the schema level, and its concepts become records."""

import gzip
import zlib
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from django.conf import settings
from rdflib import RDF, SKOS, Graph

from catalogue.editing.impact import Impact, rehearse
from catalogue.editing.locking import write_lock
from catalogue.editing.report import Report
from catalogue.files.importing import import_files
from catalogue.formats.base import ImportOptions
from catalogue.limits import limits
from schemas.errors import BadInput, LimitExceeded
from schemas.installing import install
from schemas.loading import read_vocabulary
from schemas.parsing import RELATIVE, parse_graph

_BLOCK = 1 << 20


@dataclass
class Loaded:
    name: str
    attributes: int
    classes: int
    concepts: int
    warnings: list[str]
    records: Report | None

    def as_json(self) -> dict[str, Any]:
        return vars(self) | {"records": self.records and self.records.as_json()}


class VocabularyFile:
    """Reads the file at once, and stores nothing until `load`."""

    def __init__(self, path: Path, *, name: str = "", prefix: str = "") -> None:
        self._path = path
        self._graph = graph = parse_graph(_content(path), path.name)
        base_url = settings.STRATALOG_BASE_URL
        self._loading = read_vocabulary(graph, path.name, base_url, name=name, prefix=prefix)

    def impact(self) -> Impact:
        return rehearse(lambda: install(self._loading.definitions))[1]

    def load(self, actor: str = "") -> Loaded:
        loading, schema = self._loading, self._loading.schema
        report: Report | None = None
        with write_lock():
            install(loading.definitions)
        if loading.only_concepts:
            report = import_files([self._path], ImportOptions(schema=schema.name), actor=actor)
        elif loading.concepts:
            report = self._import_concepts(actor)
        counts = len(schema.members), len(schema.classes), loading.concepts
        warnings = loading.warnings + (report.warnings if report else [])
        return Loaded(schema.name, *counts, warnings, report)

    def _import_concepts(self, actor: str) -> Report:
        """The importer would make a record of every attribute and class too."""
        concepts = Graph(namespace_manager=self._graph.namespace_manager)
        for kind in (SKOS.Concept, SKOS.ConceptScheme):
            for subject in self._graph.subjects(RDF.type, kind):
                self._graph.cbd(subject, target_graph=concepts)
        text = concepts.serialize(format="turtle").replace(f"<{RELATIVE}", "<")
        with TemporaryDirectory() as folder:
            path = Path(folder, self._path.name.removesuffix(".gz")).with_suffix(".ttl")
            path.write_text(text, "utf-8")
            return import_files([path], actor=actor)


def _content(path: Path) -> bytes:
    """A vocabulary is read whole, so even unpacked it may be no larger than an upload."""
    with path.open("rb") as file:
        zipped = file.read(2) == b"\x1f\x8b"
    content, most = bytearray(), limits().upload_bytes
    try:
        with gzip.open(path) if zipped else path.open("rb") as stream:
            while block := stream.read(_BLOCK):
                content += block
                if len(content) > most:
                    raise LimitExceeded(f"{path.name} is over the limit of {most:,} bytes.")
    except (EOFError, gzip.BadGzipFile, zlib.error) as error:
        raise BadInput(f"{path.name} is a damaged gzip file.") from error
    return bytes(content)
