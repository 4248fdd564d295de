import sys
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path

import click
from django.conf import settings

from catalogue.contexts import EVERYWHERE, parse_world
from catalogue.dimensions import dimensions
from catalogue.files import exporting
from catalogue.formats.base import Format, Writing
from catalogue.records import RecordData
from catalogue.reduction import View
from portal import startup
from portal.terminal import Choices, pairs, progress_bar
from schemas import revision
from schemas.errors import BadInput


@click.command("export")
@click.option(
    "--format",
    "name",
    metavar="F",
    help=f"{', '.join(sorted(exporting.writable()))}. Default: by the ending of -o, or else jsonl.",
)
@click.option(
    "--at",
    multiple=True,
    callback=pairs,
    metavar="DIM=VALUE",
    help="Reduce to a world, such as t=2002. Default: every world.",
)
@click.option("--root", "roots", multiple=True, metavar="ID", help="A record and all it links to.")
@click.option("--source", default="", metavar="NAME", help="Only this source's records.")
@click.option("--include-private", is_flag=True, help="Private records and statements too.")
@click.option(
    "--option",
    "extra",
    multiple=True,
    callback=pairs,
    metavar="NAME=VALUE",
    help="A choice that only some formats have.",
)
@click.option(
    "-o",
    "--output",
    type=click.Path(dir_okay=False, allow_dash=True, path_type=Path),
    help="Default: standard output. A name that ends in .gz is compressed.",
)
def command(
    name: str | None,
    at: dict[str, str],
    roots: tuple[str, ...],
    source: str,
    include_private: bool,
    extra: dict[str, str],
    output: Path | None,
) -> None:
    """Export the catalogue, or a part of it."""
    output = None if output == Path("-") else output
    format_ = _format(name, output)
    if format_.name == "xlsx" and output is None and sys.stdout.isatty():
        raise BadInput("An xlsx file cannot be shown in a terminal. Name a file with -o.")
    startup.prepare()
    view = View(parse_world(at, dimensions(), EVERYWHERE), staff=include_private)
    choices = Choices(extra)
    writing = Writing(settings.STRATALOG_BASE_URL, view.world, choices, private=include_private)
    count = 0

    def counted(records: Iterable[RecordData]) -> Iterator[RecordData]:
        nonlocal count
        for count, record in enumerate(records, 1):
            if count % 500 == 0:
                advance(count, None)
            yield record

    records = counted(exporting.chosen_records(view, roots, source))
    with revision.pinned(), progress_bar("Exporting") as advance:
        pieces = exporting.exported(records, format_, writing)
        if output is None:
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()
        else:
            exporting.save(_gzipped(pieces) if output.suffix == ".gz" else pieces, output)
    choices.warn_of_unused()
    for note in writing.notes:
        click.echo(note, err=True)
    if output:
        noun = "record" if count == 1 else "records"
        click.echo(f"Exported {count:,} {noun} to {output} as {format_.label}.", err=True)


def _format(name: str | None, output: Path | None) -> Format:
    if not name and output:
        plain = Path(output.name.removesuffix(".gz"))
        if implied := exporting.format_of(plain):
            return implied
        if plain.suffix.lower() in (".xls", ".ods", ".mrc", ".pdf", ".zip"):
            raise BadInput(f"Exports cannot be {plain.suffix} files. --help lists the formats.")
    return exporting.format_named(name or exporting.DEFAULT_FORMAT)


def _gzipped(pieces: Iterable[bytes]) -> Iterator[bytes]:
    packer = zlib.compressobj(wbits=31)
    yield from map(packer.compress, pieces)
    yield packer.flush()
