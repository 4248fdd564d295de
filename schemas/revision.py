"""Tells cached copies of the schema level when they are out of date."""

import secrets
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, TypeVar

from django.db import connections, models, router
from django.db.models.signals import m2m_changed, post_delete, post_save

from schemas.models import Revision

T = TypeVar("T")

_pin: ContextVar[list[str] | None] = ContextVar("schema_revision", default=None)


def current() -> str:
    pin = _pin.get()
    if pin:
        return pin[0]
    # Every request asks, and building a queryset would cost more than the answer.
    with connections[router.db_for_read(Revision)].cursor() as cursor:
        cursor.execute("SELECT max(token) FROM schemas_revision")
        token: str = cursor.fetchone()[0] or ""
    if pin is not None:
        pin.append(token)
    return token


def touch() -> None:
    """Call after a bulk change; saves and deletions of watched models do it themselves."""
    # A random token, not a counter: a rolled-back change must not reuse its number.
    token = secrets.token_hex(16)
    if not Revision.objects.update(token=token):
        Revision.objects.create(token=token)
    forget()


def forget() -> None:
    """Ask the database again, even within a pinned request."""
    if pin := _pin.get():
        pin.clear()


@contextmanager
def pinned() -> Iterator[None]:
    """Ask the database for the revision once for a whole request."""
    reset = _pin.set([])
    try:
        yield
    finally:
        _pin.reset(reset)


def cached(load: Callable[[], T]) -> Callable[[], T]:
    """Keep the result of `load` until the revision changes."""
    held: list[tuple[str, T]] = []

    @wraps(load)
    def get() -> T:
        token = current()
        if held and (entry := held[0])[0] == token:
            return entry[1]
        value = load()
        held[:] = [(token, value)]
        return value

    return get


def watch(*watched: type[models.Model]) -> None:
    for model in watched:
        post_save.connect(_changed, sender=model)
        post_delete.connect(_changed, sender=model)
        for field in model._meta.local_many_to_many:
            m2m_changed.connect(_changed, sender=getattr(model, field.name).through)


def _changed(action: str = "post", **_signal: Any) -> None:
    if action.startswith("post"):
        touch()
