from pathlib import Path

import click
import orjson
from django.conf import settings

from catalogue.files.vocabularies import VocabularyFile
from catalogue.search.following import catch_up
from portal import startup
from schemas.errors import NotFound
from schemas.publishing import describe
from schemas.syntaxes import JSONLD, NTRIPLES, RDFLIB_FORMATS, RDFXML, TURTLE
from schemas.vocabulary import vocabulary

_JSON = click.option("--json", "as_json", is_flag=True, help="Report as one JSON object.")


@click.group("schema")
def command() -> None:
    """Load, list and export schemas."""


@command.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--name", default="", help="The schema to make or add to. Default: from its prefix.")
@click.option("--prefix", default="", help="The prefix for the vocabulary's own namespace.")
@_JSON
def load(file: Path, name: str, prefix: str, as_json: bool) -> None:
    """Load an RDFS, OWL or SKOS vocabulary in any RDF syntax."""
    startup.prepare()
    given = VocabularyFile(file, name=name, prefix=prefix)
    impact = given.impact()
    loaded = given.load()
    loaded.warnings += [
        f"Existing records that now break the {rule} rule of {attribute}: {count:,}. They are kept."
        for (rule, attribute), count in impact.causes.most_common()
    ]
    # New refinements change the index, and no visitor should have to wait for that.
    catch_up()
    if as_json:
        click.echo(orjson.dumps(loaded.as_json()))
        return
    for warning in loaded.warnings:
        click.echo(f"Warning: {warning}", err=True)
    concepts = f", {loaded.concepts:,} concepts" if loaded.concepts else ""
    counts = f"{loaded.attributes:,} attributes, {loaded.classes:,} classes{concepts}"
    click.echo(f"Loaded {loaded.name}: {counts}.")


@command.command("list")
@_JSON
def list_schemas(as_json: bool) -> None:
    """List the schemas, with how many attributes and classes each has."""
    startup.prepare()
    schemas = [schema for _, schema in sorted(vocabulary().schemas.items())]
    if as_json:
        rows = [
            {
                "name": each.name,
                "label": each.label,
                "builtin": each.builtin,
                "attributes": len(each.members),
                "classes": len(each.classes),
            }
            for each in schemas
        ]
        click.echo(orjson.dumps({"schemas": rows}))
        return
    width = max(len(each.name) for each in schemas)
    click.echo(f"{'Name':{width}}  Attributes  Classes  Label")
    for each in schemas:
        click.echo(
            f"{each.name:{width}}  {len(each.members):10}  {len(each.classes):7}  {each.label}"
        )


@command.command()
@click.argument("name")
@click.option(
    "--format", "syntax", type=click.Choice([TURTLE, RDFXML, NTRIPLES, JSONLD]), default=TURTLE
)
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path))
def export(name: str, syntax: str, output: Path | None) -> None:
    """Write a schema as RDF, with its terms and rules. `schema load` reads it back."""
    startup.prepare()
    if name not in (schemas := vocabulary().schemas):
        raise NotFound(f"There is no schema “{name}”. There are: {', '.join(sorted(schemas))}.")
    graph = describe(settings.STRATALOG_BASE_URL, name)
    content = graph.serialize(format=RDFLIB_FORMATS[syntax], encoding="utf-8")
    if output:
        output.write_bytes(content)
    else:
        click.echo(content, nl=False)
