"""The `stratalog` command. Every failure ends as one sentence and a non-zero exit."""

import keyword
import os
import pkgutil
import sys
from importlib import import_module

import click
from django.db import DatabaseError

from portal import commands, startup
from schemas.errors import StratalogError


class _Commands(click.Group):
    """Imports only the command that is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(m.name.rstrip("_") for m in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        startup.configure()
        module = cmd_name + "_" * keyword.iskeyword(cmd_name)
        command: click.Command = import_module(f"{commands.__name__}.{module}").command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="stratalog")
def stratalog() -> None:
    """A catalogue portal for libraries, archives and museums.

    Data lives in STRATALOG_HOME (default ./stratalog-data).
    """


def main() -> None:
    try:
        stratalog(prog_name="stratalog")
    except Exception as error:
        if os.environ.get("STRATALOG_DEBUG"):
            raise
        sys.exit(f"Error: {_sentence(error)}")


def _sentence(error: Exception) -> str:
    if isinstance(error, StratalogError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.strerror}: {error.filename}" if error.filename else f"{error.strerror}."
    if isinstance(error, DatabaseError):
        return f"The database reported: {' '.join(str(error).split())}"
    return f"Stratalog failed ({type(error).__name__}: {error}). STRATALOG_DEBUG=1 shows where."
