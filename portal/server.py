"""The production server."""

import multiprocessing
import os

import click
from django.db import connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels


def serve(host: str, port: int, workers: int) -> None:
    local = "127.0.0.1" if host in ("0.0.0.0", "::") else host  # noqa: S104 - only compared
    address = os.environ.setdefault("STRATALOG_BASE_URL", f"http://{local}:{port}")
    connections.close_all()
    # A forked worker would inherit the index's threads in name only.
    multiprocessing.set_start_method("spawn", force=True)
    click.echo(f"Serving at {address}/")
    Granian(
        "portal.wsgi:application",
        address=host,
        port=port,
        interface=Interfaces.WSGI,
        workers=workers,
        blocking_threads=4,
        log_level=LogLevels.warning,
    ).serve()
