"""Writes a backup: a zip with `manifest.json` and one JSON Lines file of rows for each table.

It names no engine, so a backup from SQLite restores on PostgreSQL and the other way round.
"""

import base64
import os
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import orjson
from django.apps import apps
from django.apps.registry import Apps
from django.db import connection, models, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from catalogue.database import chunks

FORMAT = 1
MANIFEST = "manifest.json"


def back_up(path: Path) -> dict[str, Any]:
    """Returns the manifest. The file appears whole or not at all, and writers need not stop."""
    partial = path.with_name(f"{path.name}.partial")
    try:
        # It holds private records and password hashes.
        with open(partial, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
                manifest = _write(archive)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    return manifest


def tables(registry: Apps) -> dict[str, type[models.Model]]:
    found = registry.get_models(include_auto_created=True)
    return {m._meta.db_table: m for m in found if m._meta.managed and not m._meta.proxy}


def _write(archive: zipfile.ZipFile) -> dict[str, Any]:
    with _one_moment():
        manifest = {
            "format": FORMAT,
            "made": timezone.now(),
            "migrations": sorted(MigrationRecorder(connection).applied_migrations()),
            "tables": {name: _write_table(archive, m) for name, m in tables(apps).items()},
        }
    archive.writestr(MANIFEST, orjson.dumps(manifest, option=orjson.OPT_INDENT_2))
    return manifest


def _write_table(archive: zipfile.ZipFile, model: type[models.Model]) -> dict[str, Any]:
    fields = model._meta.concrete_fields
    large = any(isinstance(field, models.BinaryField) for field in fields)
    size, count = 20 if large else 500, 0
    rows = model._base_manager.order_by().values_list(*(field.attname for field in fields))
    with archive.open(f"{model._meta.db_table}.jsonl", "w", force_zip64=True) as entry:
        for some in chunks(rows.iterator(size), size):
            entry.write(b"".join(orjson.dumps(row, default=_as_text) + b"\n" for row in some))
            count += len(some)
    return {"columns": [field.column for field in fields], "rows": count}


def _as_text(value: object) -> str:
    """As the field's own `to_python` reads it back."""
    return base64.b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)


@contextmanager
def _one_moment() -> Iterator[None]:
    """Every query inside sees the same state, and takes no lock that a writer needs."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            with transaction.atomic():
                cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
                yield
            return
        # Not `atomic`, whose transactions on SQLite begin by taking the write lock.
        cursor.execute("BEGIN DEFERRED")
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
