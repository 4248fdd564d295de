"""Short-lived notes between workers and pages: heartbeats, progress and requests to stop.

They have to get through while a strict import holds the write lock. On PostgreSQL they are rows.
SQLite has one writer at a time, but also one machine, so there they are files.
"""

import tempfile
import time
from pathlib import Path
from typing import Any

import orjson
from django.conf import settings
from django.db import connection

from catalogue.database import on_primary
from catalogue.jobs.models import Note


def post(name: str, **content: Any) -> None:
    content["at"] = time.time()
    if connection.vendor != "sqlite":
        Note.objects.bulk_create(
            [Note(name, content)],
            update_conflicts=True,
            unique_fields=["name"],
            update_fields=["content"],
        )
        return
    _folder().mkdir(parents=True, exist_ok=True)
    with tempfile.NamedTemporaryFile(dir=_folder(), delete=False) as file:
        file.write(orjson.dumps(content))
    Path(file.name).replace(_folder() / name)


def read(name: str, within: float = float("inf")) -> dict[str, Any] | None:
    """The note, if it was posted within so many seconds."""
    content: dict[str, Any] | None
    if connection.vendor != "sqlite":
        with on_primary():
            content = Note.objects.filter(name=name).values_list("content", flat=True).first()
    else:
        try:
            content = orjson.loads((_folder() / name).read_bytes())
        except (FileNotFoundError, orjson.JSONDecodeError):
            # A power cut can leave the file empty.
            content = None
    return content if content and time.time() - content["at"] <= within else None


def remove(*names: str) -> None:
    if connection.vendor != "sqlite":
        Note.objects.filter(name__in=names).delete()
        return
    for name in names:
        (_folder() / name).unlink(missing_ok=True)


def _folder() -> Path:
    return Path(settings.STRATALOG_HOME, "jobs")
