"""Sends visitors' reads of the catalogue to a streaming replica, when it is up to date."""

import time
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from django.db import DatabaseError, connections, models
from django.http import HttpRequest, HttpResponse

from catalogue.database import primary_only

REPLICA = "replica"

_REST_SECONDS = 10
_STATE = "SELECT (SELECT max(id) FROM catalogue_change), (SELECT max(token) FROM schemas_revision)"

_usable: ContextVar[bool] = ContextVar("replica_usable", default=False)


class Router:
    def db_for_read(self, model: type[models.Model], **hints: Any) -> str:
        ours = model._meta.app_label in ("catalogue", "schemas")
        return REPLICA if ours and _usable.get() and not primary_only.get() else "default"

    def db_for_write(self, model: type[models.Model], **hints: Any) -> str:
        return "default"

    def allow_migrate(self, db: str, app_label: str, **hints: Any) -> bool:
        return db != REPLICA


class ReplicaMiddleware:
    """A replica that lags by even one change is passed over, so that editors see their own
    writes and nobody sees what has since been made private."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response
        self._resting_until = 0.0

    def __call__(self, request: HttpRequest) -> HttpResponse:
        visitor = request.method in ("GET", "HEAD") and not request.user.is_authenticated
        reset = _usable.set(visitor and self._is_current())
        try:
            return self.get_response(request)
        finally:
            _usable.reset(reset)

    def _is_current(self) -> bool:
        if time.monotonic() < self._resting_until:
            return False
        try:
            return bool(_state("default") == _state(REPLICA))
        except DatabaseError:
            self._resting_until = time.monotonic() + _REST_SECONDS
            return False


def _state(alias: str) -> Any:
    with connections[alias].cursor() as cursor:
        cursor.execute(_STATE)
        return cursor.fetchone()
