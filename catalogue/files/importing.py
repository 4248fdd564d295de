"""Imports files as one batch."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from django.conf import settings

from catalogue.editing.importing import Item, import_records
from catalogue.editing.report import Report
from catalogue.editing.writer import Writer
from catalogue.files.inputs import detect, inputs
from catalogue.formats.base import ImportOptions, Reading
from catalogue.records import RecordData
from schemas.naming import Namer


def import_files(
    paths: Sequence[Path],
    options: ImportOptions | None = None,
    *,
    actor: str = "",
    dry_run: bool = False,
    strict: bool = False,
) -> Report:
    options = options or ImportOptions()
    summary = ", ".join(path.name for path in paths)
    namer = Namer(settings.STRATALOG_BASE_URL)
    writer = Writer("import", actor, summary, coin_terms=True, dry_run=dry_run, namer=namer)
    items = (item for path in paths for item in _items(path, options, writer))
    return import_records(items, writer, options.source, strict=strict)


def _items(path: Path, options: ImportOptions, writer: Writer) -> Iterator[Item]:
    source = options.source or Path(path.name.removesuffix(".gz")).stem
    reading = Reading(source, options, writer.namer, writer.report)
    for file in inputs(path):
        read = detect(file).read
        assert read is not None
        for item in read(file, reading):
            item.source = options.source or item.source or source
            if isinstance(item, RecordData):
                item.schema = options.schema or item.schema
            yield item
