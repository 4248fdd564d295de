"""The setting for a batch of any length: an import, an undo or a bulk edit."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager

from django.db import connection

from catalogue.database import bulk_work, on_primary
from catalogue.editing.writer import Writer
from catalogue.search.companion import companion
from catalogue.search.following import catch_up
from schemas import revision

# Fewer changes than this are not worth starting a process for.
_INDEXED_ALONGSIDE = 1_000


@contextmanager
def in_bulk(writer: Writer) -> Iterator[Callable[[], None]]:
    """Gives the function to call after each write. At the end, the batch is in the index."""
    ask: Callable[[], None] | None = None

    def written() -> None:
        nonlocal ask
        changed = writer.report.created + writer.report.updated + writer.report.deleted
        # Another process cannot see into an open transaction.
        if changed >= _INDEXED_ALONGSIDE and not (writer.dry_run or connection.in_atomic_block):
            ask = ask or stack.enter_context(companion())
            ask()

    with on_primary(), revision.pinned(), bulk_work(), ExitStack() as stack:
        yield written
    if writer.batch:
        catch_up(wait=2)
