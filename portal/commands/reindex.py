import click
from rich.console import Console
from rich.progress import Progress

from catalogue.models import Record
from catalogue.search.following import rebuild
from portal import startup


@click.command("reindex")
def command() -> None:
    """Build the search index anew from the database. The portal can go on running."""
    startup.prepare()
    total, console = Record.objects.filter(deleted=False).count(), Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Indexing", total=total)
        rebuild(lambda count: progress.advance(task, count))
    click.echo(f"Indexed {total:,} records.")
