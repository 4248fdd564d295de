"""Bulk SQL for the few paths where building model instances would cost more than the work."""

import gc
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import UTC, datetime
from itertools import chain, islice
from typing import Any, TypeVar

import orjson
from django.db import connection, connections, models, router

T = TypeVar("T")

_ROWS_AT_ONCE = 50
_SELDOM = 500_000
_FEW_ROWS = 500
# Whether a table has doubled since its statistics were gathered.
_OUTGROWN = """SELECT reltuples < %s OR pg_relation_size(oid) > 2::bigint * relpages * 8192
               FROM pg_class WHERE oid = %s::regclass"""

# While true, reads must not go to a replica, which may lag.
primary_only: ContextVar[bool] = ContextVar("primary_only", default=False)


@contextmanager
def on_primary() -> Iterator[None]:
    reset = primary_only.set(True)
    try:
        yield
    finally:
        primary_only.reset(reset)


def chunks(items: Iterable[T], size: int) -> Iterator[list[T]]:
    remaining = iter(items)
    while chunk := list(islice(remaining, size)):
        yield chunk


def select(model: type[models.Model], sql: str, *parameters: Any) -> list[tuple[Any, ...]]:
    """Run a query on the database that reads `model`.

    In `sql`, `{any}` stands for "is among", and takes the last parameter: a collection of any size.
    """
    database = connections[router.db_for_read(model)]
    if "{any}" in sql:
        *rest, among = parameters
        assert isinstance(among, Collection)
        if not among:
            return []
        if database.vendor == "postgresql":
            sql, parameters = sql.replace("{any}", "= ANY(%s)"), (*rest, list(among))
        else:
            sql = sql.replace("{any}", "IN (SELECT value FROM json_each(%s))")
            parameters = (*rest, orjson.dumps(list(among)).decode())
    with database.cursor() as cursor:
        cursor.execute(sql, parameters)
        return list(cursor.fetchall())


def aware(moment: datetime | str) -> datetime:
    """SQLite gives naive UTC, and as text when the column comes through a union."""
    moment = datetime.fromisoformat(moment) if isinstance(moment, str) else moment
    return moment if moment.tzinfo else moment.replace(tzinfo=UTC)


def insert(
    model: type[models.Model], columns: Sequence[str], rows: Sequence[Sequence[Any]]
) -> None:
    """Columns left out take their `db_default`. Needs a transaction, which a failure undoes."""
    if not rows:
        return
    quote = connection.ops.quote_name
    target = f"{quote(model._meta.db_table)} ({', '.join(map(quote, columns))})"
    with connection.cursor() as cursor, connection.wrap_database_errors:
        if connection.vendor == "postgresql":
            with cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
            _keep_statistics(cursor, model._meta.db_table, len(rows))
            return
        # Many rows to a statement: SQLite's cost is mostly in starting each one. OR FAIL spares
        # it a journal by which to undo that one statement, which took half the time.
        marks = f"({', '.join(['%s'] * len(columns))})"
        whole = len(rows) - len(rows) % _ROWS_AT_ONCE
        for size, part in ((_ROWS_AT_ONCE, rows[:whole]), (1, rows[whole:])):
            sql = f"INSERT OR FAIL INTO {target} VALUES {', '.join([marks] * size)}"  # noqa: S608
            groups = [list(chain.from_iterable(group)) for group in chunks(part, size)]
            if groups:
                cursor.executemany(sql, groups)


def update(
    model: type[models.Model], columns: Sequence[str], rows: Sequence[Sequence[Any]]
) -> None:
    """The first column is the key."""
    key, *rest = map(connection.ops.quote_name, columns)
    sql = f"UPDATE {model._meta.db_table} SET {' = %s, '.join(rest)} = %s WHERE {key} = %s"  # noqa: S608
    if rows:
        with connection.cursor() as cursor:
            cursor.executemany(sql, [(*values, number) for number, *values in rows])


def _keep_statistics(cursor: Any, table: str, added: int) -> None:
    """PostgreSQL gathers statistics only later, and never of an open transaction. Meanwhile it
    takes a table that has just filled for an empty one, and joins it by scanning for each row."""
    if added >= _FEW_ROWS:
        cursor.execute(_OUTGROWN, [added, table])
        if cursor.fetchone()[0]:
            cursor.execute(f"ANALYZE {connection.ops.quote_name(table)}")


@contextmanager
def bulk_work() -> Iterator[None]:
    """Collect garbage seldom. Bulk work makes millions of tuples and hardly a cycle, and the
    collector's usual passes over them took a fifth of an import."""
    usual = gc.get_threshold()
    gc.set_threshold(_SELDOM, *usual[1:])
    try:
        yield
    finally:
        if usual[0] != _SELDOM:
            gc.set_threshold(*usual)


def next_id(model: type[models.Model]) -> int:
    """Only safe under the write lock."""
    last: int | None = model._default_manager.aggregate(last=models.Max("id"))["last"]
    return (last or 0) + 1
