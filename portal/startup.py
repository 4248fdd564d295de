"""Makes the data folder, the database and the secret ready on first use."""

import os
import secrets

import django
from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from filelock import FileLock

from portal import environment as env


def configure() -> None:
    """Loads Django, and touches no data."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "portal.settings")
    django.setup()


def make_home() -> None:
    # It holds private records, sessions and the secret.
    settings.STRATALOG_HOME.mkdir(mode=0o700, parents=True, exist_ok=True)


def prepare() -> None:
    from portal.models import Secret
    from schemas.builtin import install_builtin

    make_home()
    with FileLock(settings.STRATALOG_HOME / "startup.lock"):
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", verbosity=0, interactive=False)
        install_builtin()
        if not env.text("STRATALOG_SECRET_KEY"):
            fresh = {"value": secrets.token_urlsafe(50)}
            settings.SECRET_KEY = Secret.objects.get_or_create(name="key", defaults=fresh)[0].value
