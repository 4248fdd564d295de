"""Notices a sheet that is already in the catalogue under another name, as a renamed file is."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice

from catalogue import storage
from catalogue.editing.identifiers import identifier_for
from catalogue.editing.report import Report
from catalogue.formats.base import Layout
from catalogue.records import RecordData

_COMPARED = 20


def watched(records: Iterator[RecordData], layout: Layout, report: Report) -> Iterator[RecordData]:
    first = list(islice(records, _COMPARED))
    rows = {identifier_for(row.key or row.id): row for row in first}
    twins = Counter(
        record.source
        for record in storage.load(list(rows)).values()
        if record.source != layout.source and _alike(record, rows[record.id])
    )
    for source, count in twins.most_common(1):
        if count > len(first) / 2:
            report.warn(
                f"Its rows look like records of the source {source}, but go into the source "
                f"{layout.source}, and so are in the catalogue twice. To update those records, "
                f"undo this import and repeat it with --source '{source}'.",
                layout.name,
            )
    yield from first
    yield from records


def _alike(record: RecordData, row: RecordData) -> bool:
    """Any two sheets may number their rows from 1, so the key proves nothing."""
    stored, typed = ({s.value for s in each.statements} - {row.key} for each in (record, row))
    return bool(typed) and 2 * len(stored & typed) >= len(typed)
