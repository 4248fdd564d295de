import click

from catalogue.search.following import rebuild
from portal import startup


@click.command("reindex")
def command() -> None:
    """Build the search index anew from the database."""
    startup.prepare()
    rebuild()
