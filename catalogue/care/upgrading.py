"""Brings the database to this release's tables."""

import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from django.conf import settings
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone
from filelock import FileLock

from schemas.errors import BadInput

_ADVISORY_KEY = 0x5354_5241_5442
_OUR_PACKAGES = ("schemas", "catalogue", "portal")


@contextmanager
def alone() -> Iterator[None]:
    """Excludes every other process that is starting up, on this node or another."""
    with FileLock(settings.STRATALOG_HOME / "startup.lock"):
        if connection.vendor != "postgresql":
            yield
            return
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_lock(%s)", [_ADVISORY_KEY])
            try:
                yield
            finally:
                cursor.execute("SELECT pg_advisory_unlock(%s)", [_ADVISORY_KEY])


def upgrade() -> Path | None:
    """Returns the copy of a SQLite database that was made before changing it."""
    executor = MigrationExecutor(connection)
    applied = executor.loader.applied_migrations
    refuse_newer(applied, "This catalogue", executor.loader)
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        return None
    copy = _copy() if applied and connection.vendor == "sqlite" else None
    call_command("migrate", verbosity=0, interactive=False)
    return copy


def refuse_newer(
    applied: Iterable[tuple[str, str]], what: str, loader: MigrationLoader | None = None
) -> None:
    known = (loader or MigrationLoader(None)).disk_migrations
    ours = {app for (app, _), m in known.items() if m.__module__.startswith(_OUR_PACKAGES)}
    for app, name in sorted(applied):
        if app in ours and (app, name) not in known:
            reason = f"was written by a newer Stratalog (it has the migration {app}.{name})"
            raise BadInput(f"{what} {reason}. Upgrade Stratalog to open it.")


def _copy() -> Path:
    path = Path(settings.STRATALOG_HOME) / f"before-upgrade-{timezone.now():%Y%m%d-%H%M%S}.sqlite3"
    with closing(sqlite3.connect(path)) as copy:
        connection.connection.backup(copy)
    return path
