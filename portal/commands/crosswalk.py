import sys
from pathlib import Path

import click
import orjson

from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.models import StoredCrosswalk
from catalogue.mediator.validation import ERROR, NO_PATH, NOTE, Verdict, store, validate
from portal import startup
from schemas.crosswalks.files import LARGEST, read_crosswalk, write_crosswalk
from schemas.errors import BadInput, NotFound

_JSON = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")


@click.group("crosswalk")
def command() -> None:
    """Crosswalks between schemas and CIDOC CRM."""


@command.command("list")
@_JSON
def list_(as_json: bool) -> None:
    """List the crosswalks in force."""
    startup.prepare()
    known, stored = crosswalks(), set(StoredCrosswalk.objects.values_list("schema", flat=True))
    rows = [
        {
            "schema": name,
            "mapped": validate(known.given[name], known).mapped,
            "stored": name in stored,
        }
        for name in known.by_schema
    ]
    if as_json:
        click.echo(orjson.dumps({"crosswalks": rows}))
    for row in [] if as_json else rows:
        origin = "stored" if row["stored"] else "built in"
        click.echo(f"{row['schema']:<20} {row['mapped']:>3} attributes  {origin}")


@command.command("validate")
@click.argument("names", metavar="[SCHEMA|FILE]...", nargs=-1)
@click.option("--strict", is_flag=True, help="Also fail if one is asymmetric or ambiguous.")
@_JSON
def validate_(names: tuple[str, ...], strict: bool, as_json: bool) -> None:
    """Check steps, symmetry and unambiguity. Without arguments, of every crosswalk."""
    startup.prepare()
    verdicts = [_verdict(name) for name in names or crosswalks().by_schema]
    failed = [v for v in verdicts if not (v.symmetric and v.unambiguous if strict else v.valid)]
    if as_json:
        click.echo(
            orjson.dumps({"valid": not failed, "crosswalks": [v.as_json() for v in verdicts]})
        )
    for verdict in [] if as_json else verdicts:
        _show(verdict)
    if failed:
        first = next(f for f in failed[0].findings if f.kind not in (NOTE, NO_PATH))
        raise BadInput(f"The crosswalk of “{failed[0].crosswalk.schema}” did not pass. {first}")


@command.command("import")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@_JSON
def import_(file: Path, as_json: bool) -> None:
    """Validate a file and put it in force, in place of its schema's crosswalk."""
    startup.prepare()
    try:
        verdict = store(_content(file))
    except BadInput as error:
        raise BadInput(f"{file.name} was not stored. {error}") from error
    if as_json:
        click.echo(orjson.dumps(verdict.as_json()))
    else:
        _show(verdict)


@command.command("export")
@click.argument("schema")
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path))
def export(schema: str, output: Path | None) -> None:
    """Write a crosswalk as YAML."""
    startup.prepare()
    known = crosswalks()
    content = write_crosswalk(known.given[known[schema].schema]).encode()
    (output.write_bytes if output else sys.stdout.buffer.write)(content)


@command.command("remove")
@click.argument("schema")
def remove(schema: str) -> None:
    """Remove a stored crosswalk. A built-in one that it replaced is in force again."""
    startup.prepare()
    if not StoredCrosswalk.objects.filter(schema=schema).delete()[0]:
        raise NotFound(f"There is no stored crosswalk for “{schema}”.")
    click.echo(f"Removed the stored crosswalk of {schema}.", err=True)


def _verdict(name: str) -> Verdict:
    known = crosswalks()
    if name in known.given or not Path(name).is_file():
        return validate(known.given[known[name].schema], known)
    try:
        return validate(read_crosswalk(_content(Path(name)), known.crm), known)
    except BadInput as error:
        raise BadInput(f"{name}: {error}") from error


def _content(file: Path) -> bytes:
    with file.open("rb") as opened:
        return opened.read(LARGEST + 1)


def _show(verdict: Verdict) -> None:
    criteria = (
        f"{verdict.mapped} attributes mapped",
        "symmetric" if verdict.symmetric else "not symmetric",
        "unambiguous" if verdict.unambiguous else "ambiguous",
    )
    summary = ", ".join(criteria) if verdict.valid else f"errors: {len(verdict.of_kind(ERROR))}"
    click.echo(f"{verdict.crosswalk.schema}: {summary}")
    for finding in verdict.findings:
        click.echo(f"  {finding.kind}: {finding}")
