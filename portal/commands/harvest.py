import click
import orjson

from catalogue.harvest import leases
from catalogue.harvest.client import Client
from catalogue.harvest.repositories import take
from catalogue.harvest.running import run
from portal import startup
from portal.terminal import progress_bar
from schemas.errors import BadInput

_WARNINGS_SHOWN = 40


@click.command("harvest")
@click.argument("url")
@click.option("--source", default="", metavar="NAME", help="Default: the repository's host.")
@click.option(
    "--prefix",
    default="",
    metavar="P",
    help="The metadata format. Default: stratalog if it is offered, otherwise oai_dc.",
)
@click.option("--set", "set_spec", default="", metavar="S", help="Harvest only this set.")
@click.option("--full", is_flag=True, help="Fetch everything, and delete what is no longer there.")
@click.option("--json", "as_json", is_flag=True, help="Print the report as one JSON object.")
def command(url: str, source: str, prefix: str, set_spec: str, full: bool, as_json: bool) -> None:
    """Harvest an OAI-PMH repository.

    Run it again to fetch what has changed, or to go on after a failure.
    """
    startup.prepare()
    repository = take(url, source, prefix, set_spec)
    client = Client(repository.url, notify=lambda message: click.echo(message, err=True))
    try:
        with progress_bar("Harvesting") as advance:
            report = run(
                repository,
                client,
                full=full,
                progress=lambda done, size: advance(done, done / size if size else None),
            )
    finally:
        leases.release(repository)
    if as_json:
        click.echo(orjson.dumps(report.as_json()))
    else:
        for warning in report.warnings[:_WARNINGS_SHOWN]:
            click.echo(f"Warning: {warning}")
        actions = ("created", "updated", "unchanged", "deleted", "failed")
        counts = ", ".join(f"{getattr(report, action):,} {action}" for action in actions)
        changed = report.created or report.updated or report.deleted
        undo = f" To reverse this: stratalog undo {report.batch}" if changed else ""
        click.echo(f"{repository.source}: {counts}.{undo}")
    if report.failed and not (
        report.created or report.updated or report.unchanged or report.deleted
    ):
        raise BadInput(f"Nothing was harvested. {report.first_failure}")
