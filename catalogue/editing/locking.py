"""The lock under which records change."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

from catalogue.database import on_primary
from schemas import revision

_ADVISORY_KEY = 0x5354_5241_5441


@contextmanager
def write_lock() -> Iterator[None]:
    """A transaction that excludes every other writer, on any node, until it ends.

    One writer at a time makes the change log's order the order of commits, so a follower of the
    log cannot miss a transaction that commits late. SQLite's BEGIN IMMEDIATE does this already.
    """
    try:
        with on_primary(), transaction.atomic():
            if connection.vendor == "postgresql":
                with connection.cursor() as cursor:
                    cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_ADVISORY_KEY])
            revision.forget()
            yield
    finally:
        revision.forget()
