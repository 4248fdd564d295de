"""Replaces the database with a backup's, all at once or not at all."""

import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import orjson
from django.apps import apps
from django.conf import settings
from django.core.management.color import no_style
from django.db import connection, models, transaction
from django.db.migrations.executor import MigrationExecutor

from catalogue.care.backups import FORMAT, MANIFEST, tables
from catalogue.care.upgrading import refuse_newer
from catalogue.database import bulk_work, insert
from schemas.errors import BadInput

_BYTES_AT_ONCE = 4_000_000
# JSON gives these back as the database takes them.
_PLAIN = (models.IntegerField, models.CharField, models.TextField, models.BooleanField)
_SIGNS_OF_USE = ("catalogue_record", "auth_user", "catalogue_dimension", "portal_site")


def holds_anything() -> bool:
    present = set(connection.introspection.table_names())
    return any(
        m._base_manager.exists() for n, m in tables(apps).items() if n in present & {*_SIGNS_OF_USE}
    )


def restore(path: Path) -> dict[str, Any]:
    """Leaves the tables as the backup's release had them; start-up then migrates them."""
    try:
        with zipfile.ZipFile(path) as archive:
            manifest: dict[str, Any] = orjson.loads(archive.read(MANIFEST))
            if manifest["format"] > FORMAT:
                reason = f"is in backup format {manifest['format']}, from a newer Stratalog"
                raise BadInput(f"{path.name} {reason}. Upgrade first.")
            applied = {(app, name) for app, name in manifest["migrations"]}
            refuse_newer(applied, path.name)
            with _empty_database(), bulk_work():
                _load(archive, manifest, applied)
    except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, orjson.JSONDecodeError) as error:
        reason = f"is damaged, or is not a Stratalog backup ({error})"
        raise BadInput(f"{path.name} {reason}. Nothing was changed.") from error
    return manifest


def _load(
    archive: zipfile.ZipFile, manifest: dict[str, Any], applied: set[tuple[str, str]]
) -> None:
    executor = MigrationExecutor(connection)
    whole = executor.migration_plan(executor.loader.graph.leaf_nodes(), clean_start=True)
    state = executor.migrate(
        [], [(m, back) for m, back in whole if (m.app_label, m.name) in applied]
    )
    known = {n: m for n, m in tables(state.apps).items() if n in manifest["tables"]}
    with transaction.atomic(), connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            # Migrating made some of them immediate, and tables load in no particular order.
            cursor.execute("SET CONSTRAINTS ALL DEFERRED")
        for name, model in known.items():
            described = manifest["tables"][name]
            if _load_table(archive, model, described["columns"]) != described["rows"]:
                raise EOFError(f"rows of {name} are missing")
        for sql in connection.ops.sequence_reset_sql(no_style(), list(known.values())):
            cursor.execute(sql)


def _load_table(archive: zipfile.ZipFile, model: type[models.Model], columns: list[str]) -> int:
    fields = {field.column: field for field in model._meta.concrete_fields}
    special = [
        (at, field)
        for at, field in enumerate(fields[column] for column in columns)
        if not (isinstance(field, _PLAIN) or field.is_relation)
    ]
    count = 0
    with archive.open(f"{model._meta.db_table}.jsonl") as entry:
        while rows := [orjson.loads(line) for line in entry.readlines(_BYTES_AT_ONCE)]:
            for row in rows:
                for at, field in special:
                    row[at] = field.get_db_prep_save(field.to_python(row[at]), connection)
            insert(model, columns, rows)
            count += len(rows)
    return count


@contextmanager
def _empty_database() -> Iterator[None]:
    """What is built inside replaces the real database, only if nothing goes wrong."""
    if connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            for table in (*tables(apps), "django_migrations"):
                cursor.execute(f"DROP TABLE IF EXISTS {connection.ops.quote_name(table)} CASCADE")
            yield
        return
    real = connection.settings_dict["NAME"]
    with tempfile.TemporaryDirectory(prefix="restoring-", dir=settings.STRATALOG_HOME) as folder:
        scratch = Path(folder) / "catalogue.sqlite3"
        connection.close()
        connection.settings_dict["NAME"] = scratch
        try:
            yield
        finally:
            connection.close()
            connection.settings_dict["NAME"] = real
        _copy_over(scratch, Path(real))


def _copy_over(scratch: Path, real: Path) -> None:
    try:
        # Through SQLite, so that a running server sees the change as one transaction.
        with (
            closing(sqlite3.connect(scratch)) as new,
            closing(sqlite3.connect(real, timeout=120)) as old,
        ):
            new.backup(old)
    except sqlite3.DatabaseError as error:
        if error.sqlite_errorname not in ("SQLITE_NOTADB", "SQLITE_CORRUPT"):
            raise
        for suffix in ("-wal", "-shm"):
            real.with_name(real.name + suffix).unlink(missing_ok=True)
        shutil.move(scratch, real)
