import os

import click

from portal import startup
from portal.server import serve


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="Address to listen on.")
@click.option("--port", default=8000, type=click.IntRange(1, 65535), show_default=True)
@click.option("--workers", type=click.IntRange(1), help="Processes. Default: one a core, up to 4.")
def command(host: str, port: int, workers: int | None) -> None:
    """Serve the portal and run background jobs."""
    startup.prepare()
    serve(host, port, workers or min(os.cpu_count() or 1, 4))
