import secrets
import sys

import click
from axes.utils import reset
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError

from portal import startup
from portal.accounts.models import Token
from portal.accounts.roles import ROLES, save_account
from schemas.errors import BadInput


@click.command("user")
@click.argument("name")
@click.option("--role", required=True, type=click.Choice(list(ROLES)), help="What it may do.")
@click.option("--token", is_flag=True, help="Make an API token, and print it as the last line.")
@click.option(
    "--password",
    "choose",
    is_flag=True,
    help="Choose the password: asked for at a terminal, or else the first line of standard input.",
)
@click.option("--new-password", "renew", is_flag=True, help="Generate a new password.")
def command(name: str, role: str, token: bool, choose: bool, renew: bool) -> None:
    """Create or update an account.

    A new account gets a generated password, which is printed once.
    """
    if choose and renew:
        raise click.UsageError("Give --password or --new-password, not both.")
    startup.prepare()
    new = not User.objects.filter(username=User.normalize_username(name)).exists()
    generated = _generated() if (new or renew) and not choose else None
    user = save_account(name, role, _chosen(name) if choose else generated)
    reset(username=user.username)
    click.echo(f"{'Created' if new else 'Updated'} the {role} {user.username}.", err=True)
    if not user.is_active:
        click.echo("The account is switched off: an admin can switch it on again.", err=True)
    if generated:
        click.echo(f"Password: {generated}")
    if token:
        click.echo(Token(user=user).issue())


def _generated() -> str:
    letters = "23456789abcdefghjkmnpqrstuvwxyz"
    return "-".join("".join(secrets.choice(letters) for _ in range(5)) for _ in range(4))


def _chosen(name: str) -> str:
    if sys.stdin.isatty():
        password: str = click.prompt(
            "Password", hide_input=True, confirmation_prompt=True, err=True
        )
    else:
        password = sys.stdin.readline().rstrip("\r\n")
    try:
        validate_password(password, User(username=name))
    except ValidationError as error:
        raise BadInput(" ".join(error.messages)) from error
    return password
