import os
import secrets
from contextlib import suppress

import click
from django.conf import settings
from django.contrib.auth.models import User

from catalogue.models import Record
from portal import startup
from portal.accounts.roles import ADMIN, save_account
from portal.demo import load_demo
from portal.models import Site
from portal.server import serve

_ACCOUNT = "demo"
_INTRODUCTION = (
    "A small collection of well-known paintings, books, maps, music and archives, from the Code of "
    "Hammurabi to the Web. Look something up, or try one of the questions below."
)


@click.command("demo")
@click.option("--port", default=8000, type=click.IntRange(1, 65535), show_default=True)
def command(port: int) -> None:
    """Load the demo if the catalogue is empty, then serve it."""
    startup.prepare()
    if not Record.objects.filter(deleted=False).exists():
        click.echo("Loading the demo…", err=True)
        created = sum(report.created for report in load_demo())
        click.echo(f"Loaded {created:,} records.", err=True)
        if not Site.objects.exists():
            Site.objects.create(introduction=_INTRODUCTION)
    address = os.environ.get("STRATALOG_BASE_URL", f"http://127.0.0.1:{port}").rstrip("/")
    click.echo(f"Sign in at {address}/admin/ {_account()}")
    serve("127.0.0.1", port, 1)


def _account() -> str:
    """Never adds an admin beside another, and never replaces a password that somebody chose."""
    file, user = settings.STRATALOG_HOME / "demo-password", User.objects.filter(username=_ACCOUNT)
    password = ""
    if not (user or User.objects.filter(is_superuser=True, is_active=True)):
        password = secrets.token_urlsafe(12)
        file.touch(mode=0o600)
        file.write_text(password)
        save_account(_ACCOUNT, ADMIN, password)
    else:
        with suppress(OSError):
            kept = file.read_text()
            password = kept if user and user[0].check_password(kept) else ""
    if password:
        return f"as {_ACCOUNT} with the password {password}"
    return "with your own account. To make one: stratalog user NAME --role admin"
