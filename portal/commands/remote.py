import click
import orjson
from django.core.exceptions import ValidationError

from catalogue.harvest.addresses import shown
from catalogue.mediator.models import RemoteSource
from portal import startup
from schemas.errors import BadInput, NotFound


@click.group("remote")
def command() -> None:
    """Remote sources that the mediator asks."""


@command.command("add")
@click.argument("name")
@click.argument("url")
@click.option("--kind", type=click.Choice(RemoteSource.Kind.values), required=True)
@click.option("--seconds", type=float, default=5, show_default=True, help="Its time limit.")
def add(name: str, url: str, kind: str, seconds: float) -> None:
    """Add a source, or change the one of that name. Its address may be a private one."""
    startup.prepare()
    source = RemoteSource.objects.filter(name=name).first() or RemoteSource(name=name)
    source.url, source.kind, source.seconds = url, kind, seconds
    source.enabled = source.trusted = True
    try:
        source.full_clean()
    except ValidationError as error:
        reasons = (f"{field}: {' '.join(each)}" for field, each in error.message_dict.items())
        raise BadInput(" ".join(reasons)) from error
    source.save()
    click.echo(f"The mediator will ask {name}.", err=True)


@command.command("list")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
def list_(as_json: bool) -> None:
    """List the remote sources."""
    startup.prepare()
    found = RemoteSource.objects.values("name", "kind", "url", "seconds", "enabled")
    rows = [{**row, "url": shown(row["url"])} for row in found]
    if as_json:
        click.echo(orjson.dumps({"sources": rows}))
    for row in [] if as_json else rows:
        state = f"{row['seconds']:g} s" if row["enabled"] else "off"
        click.echo(f"{row['name']:<24} {row['kind']:<10} {state:<6} {row['url']}")


@command.command("remove")
@click.argument("name")
def remove(name: str) -> None:
    """Stop asking a source."""
    startup.prepare()
    if not RemoteSource.objects.filter(name=name).delete()[0]:
        raise NotFound(f"There is no remote source “{name}”.")
    click.echo(f"Removed {name}.", err=True)
