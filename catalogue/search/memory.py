"""Keeps what has been worked out from one commit of the index, within a bound."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Any, TypeVar

T = TypeVar("T")

# In list items, some 200 bytes each. Anything shorter, or that is no list, counts as `_LEAST`.
_ROOM, _LEAST = 250_000, 500


class Memory:
    def __init__(self) -> None:
        self._known: OrderedDict[Hashable, Any] = OrderedDict()
        self._used = 0
        self._working: dict[Hashable, threading.RLock] = {}
        self._lock = threading.Lock()

    def get(self, key: Hashable, work_out: Callable[[], T]) -> T:
        """Threads that want the same thing at once, as they do after an edit, wait for one."""
        with self._lock:
            turn = self._working.setdefault(key, threading.RLock())
        try:
            with turn:
                with self._lock:
                    if key in self._known:
                        self._known.move_to_end(key)
                        known: T = self._known[key]
                        return known
                value = work_out()
                self._keep(key, value)
                return value
        finally:
            with self._lock:
                self._working.pop(key, None)

    def _keep(self, key: Hashable, value: object) -> None:
        with self._lock:
            if key not in self._known:
                self._known[key] = value
                self._used += _weight(value)
            while self._used > _ROOM:
                self._used -= _weight(self._known.popitem(last=False)[1])


def _weight(value: object) -> int:
    parts = value.values() if isinstance(value, dict) else [value]
    return max(sum(len(part) for part in parts if isinstance(part, list)), _LEAST)
