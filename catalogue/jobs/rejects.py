"""The rows that an import refused, as a file to correct and upload again."""

import tempfile
import zipfile
from collections import defaultdict
from pathlib import Path

from catalogue.files.importing import ImportReport
from catalogue.files.inputs import stem
from catalogue.files.reviewing import rejected_rows
from catalogue.formats.base import ImportOptions, Layout
from catalogue.formats.sheets.headings import PROBLEM
from catalogue.jobs import files
from catalogue.jobs.models import Job, StoredFile, Upload

_UPLOADS_SEARCHED = 200


def keep(job: Job, path: Path, options: ImportOptions, report: ImportReport) -> None:
    """One CSV file, or a zip of them if the rows are of sheets that differ."""
    layouts = {layout.name: layout for layout in report.layouts}
    groups: defaultdict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
    for place, problem in report.failures.items():
        if layout := layouts.get(place.rsplit(" ", 2)[0]):
            groups[layout.source, *(column.heading for column in layout.columns)][place] = problem
    stored = None
    with tempfile.TemporaryFile() as file:
        if len(groups) == 1:
            file.writelines(rejected_rows([path], options, report.failures))
        elif groups:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                for at, ((source, *_), failures) in enumerate(groups.items(), 1):
                    with archive.open(f"{at}/{source.replace('/', '-')}.csv", "w") as member:
                        member.writelines(rejected_rows([path], options, failures))
        if groups:
            file.seek(0)
            ending = "csv" if len(groups) == 1 else "zip"
            stored = files.store(f"{stem(path.name)}-rejected.{ending}", file)
    StoredFile.objects.filter(rejected__run=job).delete()
    Upload.objects.filter(run=job).update(rejects=stored)


def source_mended(layouts: list[Layout]) -> str:
    """If these are rejected rows come back, under any name, the source that they belong to.

    Each such row begins with its place in the file that it was rejected from.
    """
    firsts = [layout.columns[0] for layout in layouts]
    if not (firsts and all(first.heading == PROBLEM and first.samples for first in firsts)):
        return ""
    earlier = Upload.objects.filter(run__state=Job.State.DONE).exclude(rejects=None)
    results = earlier.order_by("-run").values_list("run__result__sheets", flat=True)
    sheets = [sheet for result in results[:_UPLOADS_SEARCHED] for sheet in result or ()]
    sources = {
        next((s["source"] for s in sheets if first.samples[0].startswith(f"{s['name']} ")), "")
        for first in firsts
    }
    return sources.pop() if len(sources) == 1 else ""
