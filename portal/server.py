"""The production server."""

import multiprocessing
import os
import socket

import click
from django.conf import settings
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from portal import environment as env
from portal import worker
from schemas.errors import BadInput

_EVERY_INTERFACE = ("0.0.0.0", "::")  # noqa: S104 - only compared
_THREADS = 4


def serve(host: str, port: int, workers: int) -> None:
    listening = _claim(host, port)
    if not env.text("STRATALOG_BASE_URL"):
        shown = "127.0.0.1" if host in _EVERY_INTERFACE else f"[{host}]" if ":" in host else host
        os.environ["STRATALOG_BASE_URL"] = settings.STRATALOG_BASE_URL = f"http://{shown}:{port}"
        if host in _EVERY_INTERFACE:
            # Whoever opens every interface without naming the site expects any name to work.
            os.environ.setdefault("STRATALOG_ALLOWED_HOSTS", "*")
    # A forked process would inherit the worker's threads in name only.
    multiprocessing.set_start_method("spawn", force=True)
    worker.start()
    click.echo(f"Serving at {settings.STRATALOG_BASE_URL}/")
    Granian(
        "portal.wsgi:application",
        address=listening,
        port=port,
        interface=Interfaces.WSGI,
        workers=workers,
        blocking_threads=_THREADS,
        backpressure=1_024,
        respawn_failed_workers=True,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    ).serve()


def _claim(host: str, port: int) -> str:
    """The host's address, if the port is free. Granian would share a busy port without a word."""
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        socket.create_server(address[:2], family=family).close()
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise BadInput(f"Cannot listen on {host} port {port}: {reason}. See --port.") from error
    return str(address[0])
