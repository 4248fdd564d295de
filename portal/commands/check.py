from dataclasses import asdict

import click
import orjson

from catalogue.care.checking import examine
from catalogue.search.following import rebuild
from portal import startup
from schemas.errors import StratalogError


@click.command("check")
@click.option("--json", "as_json", is_flag=True, help="Print the findings as JSON.")
def command(as_json: bool) -> None:
    """Check every record, compare the index with the database, and repair the index."""
    startup.prepare()
    findings = examine()
    for fault in (*findings.database, *findings.index):
        click.echo(fault, err=True)
    if findings.index:
        rebuild(discard=True)
    if as_json:
        click.echo(orjson.dumps(asdict(findings)))
    else:
        verdict = "was wrong, and is repaired" if findings.index else "agrees with the database"
        click.echo(f"Checked {findings.records:,} records. The index {verdict}.")
    if findings.database:
        raise StratalogError("The database is damaged. Restore it from a backup.")
