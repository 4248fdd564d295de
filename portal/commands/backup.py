from pathlib import Path

import click

from catalogue.care.backups import back_up
from portal import startup


@click.command("backup")
@click.argument("file", type=click.Path(dir_okay=False, path_type=Path))
def command(file: Path) -> None:
    """Save everything to one file. The portal can go on running."""
    startup.prepare()
    changes = back_up(file)["tables"]["catalogue_change"]["rows"]
    click.echo(f"Saved the catalogue, up to change {changes:,}, in {file}.")
