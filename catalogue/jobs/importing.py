"""The three tasks that work on an uploaded file."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

from catalogue.editing.writer import Outcome
from catalogue.files.importing import ImportReport, import_files, readable
from catalogue.files.reviewing import preview
from catalogue.formats.base import ImportOptions
from catalogue.formats.sheets import TABLES
from catalogue.jobs import files, rejects
from catalogue.jobs.models import StoredFile
from catalogue.jobs.queue import Run, task
from catalogue.models import Source
from catalogue.record_json import content_json
from schemas.errors import BadInput, NotFound

INSPECT, TRY, IMPORT = "inspect upload", "try upload", "import upload"

_EXAMPLES = {"updated": 20, "deleted": 10, "created": 5}
_SHEETS_KEPT = 20


@task(INSPECT)
def _inspect(run: Run) -> dict[str, Any]:
    with _opened(run) as (path, options):
        walk, formats, sources, sheets = ImportReport(), Counter[str](), {}, False
        for _file, format_, source in readable([path], options, walk):
            formats[format_.label] += 1
            sources[source] = True
            sheets = sheets or format_.name in TABLES
            run.progress(0)
        if not formats:
            raise BadInput("\n".join(walk.failed_files[:10]))
        report = preview([path], options) if sheets else walk
        if mends := not options.source and rejects.source_mended(report.layouts):
            options.source = mends
            report = preview([path], options)
    layouts = report.layouts
    names = list(dict.fromkeys(each.source for each in layouts) or sources)[:_SHEETS_KEPT]
    kinds = {(each.source, *(column.heading for column in each.columns)) for each in layouts}
    return _summary(report) | {
        "options": asdict(options),
        "formats": list(formats.items()),
        "sources": names,
        "spreadsheet": sheets,
        "rows": sum(each.rows for each in layouts),
        "layouts": [asdict(each) for each in layouts[:_SHEETS_KEPT]],
        # Options apply to every sheet, and an export of ours says for itself how it is read.
        "adjustable": len(kinds) == 1 and all(each.remembered for each in layouts),
        "remembered": Source.objects.filter(name__in=names).exclude(mapping={}).exists(),
        "mends": bool(mends),
    }


@task(TRY)
def _try(run: Run) -> dict[str, Any]:
    examples: dict[str, list[Any]] = {action: [] for action in _EXAMPLES}

    def keep(outcomes: list[Outcome]) -> None:
        for outcome in outcomes:
            if len(examples.get(outcome.action, ())) < _EXAMPLES.get(outcome.action, 0):
                sides = (outcome.before, outcome.after)
                pair = [side and content_json(side) | {"id": outcome.id} for side in sides]
                examples[outcome.action].append(pair)

    with _opened(run) as (path, options):
        report = _import(run, path, options, dry_run=True, observe=keep)
    return _summary(report) | {"examples": examples}


@task(IMPORT)
def _run(run: Run) -> dict[str, Any]:
    with _opened(run) as (path, options):
        report = _import(run, path, options, into=run.batch("import", path.name))
        rejects.keep(run.job, path, options, report)
    return _summary(report)


@contextmanager
def _opened(run: Run) -> Iterator[tuple[Path, ImportOptions]]:
    arguments = run.job.arguments
    if not (file := StoredFile.objects.filter(pk=arguments["file"]).first()):
        raise NotFound("The upload has been deleted.")
    with files.on_disk(file, run.job.pk) as path:
        yield path, ImportOptions(**arguments["options"])


def _import(run: Run, path: Path, options: ImportOptions, **how: Any) -> ImportReport:
    return import_files(
        [path],
        options,
        actor=run.job.actor,
        strict=run.job.arguments["strict"],
        uploaded=True,
        progress=lambda at: run.progress(at.records, at.done / (at.total or 1)),
        **how,
    )


def _summary(report: ImportReport) -> dict[str, Any]:
    # As pairs, since PostgreSQL does not keep the order of a JSON object.
    return report.as_json() | {"unmapped": report.unmapped.most_common(200)}
