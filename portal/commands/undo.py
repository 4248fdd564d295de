import click
import orjson

from catalogue.editing.report import Report
from catalogue.editing.undoing import find_batch, undo
from portal import startup
from portal.terminal import progress_bar
from schemas.errors import Conflict

_WARNINGS_SHOWN = 40


@click.command("undo")
@click.argument("batch")
@click.option("--dry-run", is_flag=True, help="Report what would happen, and change nothing.")
@click.option("--json", "as_json", is_flag=True, help="Print the report as one JSON object.")
def command(batch: str, dry_run: bool, as_json: bool) -> None:
    """Reverse an import, a harvest, a bulk edit or another undo.

    BATCH is the number that it reported. Records edited since are listed, and left as they are.
    """
    startup.prepare()
    with progress_bar("Undoing") as advance:
        report = undo(find_batch(batch), dry_run=dry_run, progress=advance)
    if as_json:
        click.echo(orjson.dumps(report.as_json()))
    else:
        for warning in report.warnings[:_WARNINGS_SHOWN]:
            click.echo(f"Warning: {warning}")
        if (more := len(report.warnings) - _WARNINGS_SHOWN) > 0:
            click.echo(f"… and {more:,} more warnings, which --json lists.")
        click.echo(_outcome(report, dry_run))
    if report.failed and not (report.created or report.updated or report.deleted or dry_run):
        raise Conflict(f"Nothing was undone. {report.first_failure}")


def _outcome(report: Report, dry_run: bool) -> str:
    counts = (
        f"{report.deleted:,} deleted, {report.updated:,} reverted, {report.created:,} restored, "
        f"{report.unchanged:,} already as before, {report.failed:,} left as they are."
    )
    if dry_run:
        return f"Dry run, nothing changed: {counts}"
    return f"{counts} To reverse this: stratalog undo {report.batch}" if report.batch else counts
