"""What commands that move many records share: NAME=VALUE options and a progress bar."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import click
from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeElapsedColumn

# Takes the number of records so far, and the share of the work that is done if it is known.
Advance = Callable[[int, float | None], None]

_SECONDS_BETWEEN_LINES = 5


class Choices(dict[str, str]):
    """The values of `--option`. Each format asks for its own, so one never asked for is a slip."""

    def __init__(self, given: dict[str, str]) -> None:
        super().__init__(given)
        self._unasked = set(given)

    def get(self, name: str, default: Any = None) -> Any:
        self._unasked.discard(name)
        return super().get(name, default)

    def warn_of_unused(self) -> None:
        for name in sorted(self._unasked):
            click.echo(f"Warning: the option “{name}” had no effect on this format.", err=True)


def pairs(context: click.Context, option: click.Parameter, given: Sequence[str]) -> dict[str, str]:
    """A click callback for a repeatable NAME=VALUE option."""
    found = {}
    for text in given:
        # A heading may hold an equals sign, and a separator may be one; an attribute does not.
        name, equals, value = text.rpartition("=") if option.name == "map_" else text.partition("=")
        if not (name and equals):
            raise click.BadParameter(f"“{text}” is not of the form {option.metavar}.")
        found[name] = value
    return found


@contextmanager
def progress_bar(verb: str) -> Iterator[Advance]:
    """On standard error: a bar on a terminal, and a line now and then in a log."""
    if not sys.stderr.isatty():
        yield _in_lines(verb)
        return
    count = TextColumn("{task.fields[records]:,} records")
    parts = (TextColumn(verb), BarColumn(), TaskProgressColumn(), count, TimeElapsedColumn())
    with Progress(
        *parts, console=Console(stderr=True), transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task(verb, total=None, records=0)

        def advance(records: int, share: float | None) -> None:
            # Short of the whole, since the index has yet to be committed.
            done, total = (0, None) if share is None else (min(share, 0.99), 1)
            bar.update(task, total=total, completed=done, records=records)

        yield advance


def _in_lines(verb: str) -> Advance:
    last = time.monotonic()

    def advance(records: int, share: float | None) -> None:
        nonlocal last
        if time.monotonic() - last >= _SECONDS_BETWEEN_LINES:
            last = time.monotonic()
            part = "" if share is None else f" ({share:.0%})"
            click.echo(f"{verb}: {records:,} records{part}", err=True)

    return advance
