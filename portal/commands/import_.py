import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click
import orjson

from catalogue.files.exporting import save
from catalogue.files.importing import ImportReport, import_files
from catalogue.files.reviewing import rejected_rows
from catalogue.formats.base import Column, ImportOptions, Layout
from portal import startup
from portal.terminal import Choices, pairs, progress_bar
from schemas.errors import BadInput

_WARNINGS_SHOWN = 40
_SHEETS_SHOWN = 5


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--source", default="", metavar="NAME", help="Default: the file's stem.")
@click.option("--schema", default="", metavar="S", help="The schema of the records.")
@click.option("--key", default="", metavar="COL", help="The column that tells rows apart.")
@click.option(
    "--map",
    "map_",
    multiple=True,
    callback=pairs,
    metavar="COL=ATTR",
    help="Read a column as this attribute; COL= leaves it out.",
)
@click.option(
    "--split",
    multiple=True,
    callback=pairs,
    metavar="COL=SEP",
    help="Split a column's cells at SEP; COL= keeps them whole.",
)
@click.option(
    "--option",
    "extra",
    multiple=True,
    callback=pairs,
    metavar="NAME=VALUE",
    help="A choice that only some formats have, such as encoding=cp1250. NAME=@FILE reads it.",
)
@click.option(
    "--rejects",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write the spreadsheet rows that fail to this CSV file, to mend and import.",
)
@click.option("--dry-run", is_flag=True, help="Report what would happen, and store nothing.")
@click.option("--strict", is_flag=True, help="Import nothing if any record fails or breaks a rule.")
@click.option("--json", "as_json", is_flag=True, help="Print the report as one JSON object.")
def command(
    files: tuple[Path, ...],
    source: str,
    schema: str,
    key: str,
    map_: dict[str, str],
    split: dict[str, str],
    extra: dict[str, str],
    rejects: Path | None,
    dry_run: bool,
    strict: bool,
    as_json: bool,
) -> None:
    """Import records from files, folders and archives.

    The format is found from the content. Importing a file again updates its records.
    """
    if rejects and (rejects.resolve() in map(Path.resolve, files) or not rejects.parent.is_dir()):
        raise BadInput("--rejects must name a file in an existing folder, and not one being read.")
    startup.prepare()
    choices = Choices({name: _or_file(value) for name, value in extra.items()})
    options = ImportOptions(source, schema, key, map_, split, choices)
    with _on_disk(files) as paths, progress_bar("Importing") as advance:
        report = import_files(
            paths,
            options,
            dry_run=dry_run,
            strict=strict,
            progress=lambda at: advance(at.records, at.done / (at.total or 1)),
        )
        if rejects and report.failures:
            save(rejected_rows(paths, options, report.failures), rejects)
    choices.warn_of_unused()
    click.echo(orjson.dumps(report.as_json()) if as_json else "\n".join(_summary(report, dry_run)))
    if not (report.created or report.updated or report.unchanged or report.deleted):
        if report.failed:
            raise BadInput(f"Nothing was imported. {report.first_failure}")
    elif report.failed_files:
        raise BadInput(f"Not everything was imported. {report.failed_files[0]}")


def _or_file(value: str) -> str:
    """Read here and not by a format, so that an option given on the web never names a file."""
    return Path(value[1:]).read_text("utf-8-sig") if value[:1] == "@" and value[1:] else value


@contextmanager
def _on_disk(files: tuple[Path, ...]) -> Iterator[list[Path]]:
    """Readers go over a file more than once, which a pipe does not allow."""
    with tempfile.TemporaryDirectory() as folder:
        paths = list(dict.fromkeys(files))
        for at, path in enumerate(paths):
            if path.is_fifo():
                paths[at] = Path(folder, path.name)
                with path.open("rb") as pipe, paths[at].open("wb") as copy:
                    shutil.copyfileobj(pipe, copy)
        yield paths


def _summary(report: ImportReport, dry_run: bool) -> Iterator[str]:
    for layout in report.layouts[:_SHEETS_SHOWN]:
        yield from _mapping(layout)
    if report.unmapped and not report.layouts:
        kept = ", ".join(f"{name} ({count:,})" for name, count in report.unmapped.most_common(12))
        yield f"Kept without a standard attribute: {kept}{', …' * (len(report.unmapped) > 12)}"
    warnings = report.warnings
    yield from (f"Warning: {warning}" for warning in warnings[:_WARNINGS_SHOWN])
    if len(warnings) > _WARNINGS_SHOWN:
        yield f"… and {len(warnings) - _WARNINGS_SHOWN:,} more warnings, which --json lists."
    actions = ("created", "updated", "unchanged", "deleted", "failed")
    counts = ", ".join(f"{getattr(report, action):,} {action}" for action in actions)
    if dry_run:
        yield f"Dry run, nothing stored: {counts}."
    elif report.created or report.updated or report.deleted:
        yield f"{counts}. To reverse this: stratalog undo {report.batch}"
    else:
        yield f"{counts}."


def _mapping(layout: Layout) -> Iterator[str]:
    own_sources = any(column.attribute == "record.source" for column in layout.columns)
    source = "" if own_sources else f", source {layout.source}"
    yield f"{layout.name}: {layout.rows:,} {'row' if layout.rows == 1 else 'rows'}{source}"
    headings = [" ".join(column.heading.split()) for column in layout.columns]
    width = min(max(map(len, headings)), 32)
    for heading, column in zip(headings, layout.columns, strict=True):
        notes = ["the key"] * (column.heading == layout.key) + _remarks(column)
        target = column.attribute or "(no attribute)"
        yield f"  {heading:{width}}  {target}" + (f"  ({', '.join(notes)})" if notes else "")


def _remarks(column: Column) -> list[str]:
    remarks = {
        f"language {column.language}": column.language,
        f"split at {column.separator}": column.separator,
        "links to records": column.links,
        f"{column.date_order} first": column.date_order,
        "private": column.private,
        "the source's own": column.own,
    }
    return [remark for remark, applies in remarks.items() if applies]
