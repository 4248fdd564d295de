from pathlib import Path

import click
import orjson

from catalogue.files.importing import import_files
from catalogue.formats.base import ImportOptions
from portal import startup


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--source", default="")
@click.option("--key", default="")
@click.option("--map", "mapped", multiple=True)
@click.option("--split", multiple=True)
def command(
    files: tuple[Path, ...], source: str, key: str, mapped: tuple[str, ...], split: tuple[str, ...]
) -> None:
    """Import records from files."""
    startup.prepare()
    pairs = [dict(pair.partition("=")[::2] for pair in given) for given in (mapped, split)]
    report = import_files(files, ImportOptions(source, "", key, *pairs))
    click.echo(orjson.dumps(report.as_json()))
