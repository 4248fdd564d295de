from pathlib import Path

import click
from django.db import DatabaseError

from catalogue.care import restoring, upgrading
from catalogue.models import Record
from catalogue.search.following import rebuild
from portal import startup
from schemas.errors import Conflict


@click.command("restore")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--force", is_flag=True, help="Replace a catalogue that holds records or accounts.")
def command(file: Path, force: bool) -> None:
    """Bring back everything from a backup, on either database engine."""
    startup.make_home()
    with upgrading.alone():
        if not force and _occupied():
            raise Conflict("There is a catalogue here already. Give --force to replace it.")
        restoring.restore(file)
    startup.prepare()
    rebuild()
    click.echo(f"Restored {Record.objects.filter(deleted=False).count():,} records from {file}.")


def _occupied() -> bool:
    try:
        return restoring.holds_anything()
    except DatabaseError:
        # Even a damaged database may hold something that the backup lacks.
        return True
