"""Makes the data folder, the database and the secret ready on first use."""

import os
import secrets
import sys

import django
from django.conf import settings

from portal import environment as env


def configure() -> None:
    """Loads Django, and touches no data."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    django.setup()


def make_home() -> None:
    # It holds private records, sessions and the secret.
    settings.STRATALOG_HOME.mkdir(mode=0o700, parents=True, exist_ok=True)


def prepare() -> None:
    from catalogue.care import upgrading
    from portal.models import Secret
    from schemas.builtin import install_builtin

    make_home()
    with upgrading.alone():
        if copy := upgrading.upgrade():
            print(f"Upgraded the database. It is kept as it was in {copy}.", file=sys.stderr)
        install_builtin()
        if not env.text("STRATALOG_SECRET_KEY"):
            fresh = {"value": secrets.token_urlsafe(50)}
            settings.SECRET_KEY = Secret.objects.get_or_create(name="key", defaults=fresh)[0].value
