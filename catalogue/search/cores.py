"""Puts idle cores to work on one request. Tantivy lets other threads run while it counts."""

import os
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from typing import TypeVar

T = TypeVar("T")

CORES = min(os.cpu_count() or 1, 4)

_spare = ThreadPoolExecutor(CORES)


def begin(work: Callable[[], T]) -> Callable[[], T]:
    """Gives the function that waits for the result. `work` must not use the database."""
    future = _spare.submit(copy_context().run, work)
    # On a busy server, waiting for a spare thread would be slower than doing without.
    return lambda: work() if future.cancel() else future.result()
