"""A second process that indexes while this one writes, so that a long import uses two cores.

The two speak through the child's standard streams: a byte asks it to follow the log, and a byte
says that it has. When its input ends, even because the importer was killed, it commits and exits.
If it fails, nothing is lost: the next follower finds the same changes in the log.
"""

import logging
import os
import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

import django
import django_stubs_ext
from django.conf import settings
from django.db import connection

logger = logging.getLogger(__name__)

# Chunks that the importer may run ahead. An edit made meanwhile is indexed after these.
_LEAD = 3
_POLL_SECONDS = 0.1


@contextmanager
def companion() -> Iterator[Callable[[], None]]:
    """Gives the function to call after each committed chunk."""
    given = {
        "DATABASES": {"default": connection.settings_dict},
        "STRATALOG_HOME": settings.STRATALOG_HOME,
        "STRATALOG_LIMITS": settings.STRATALOG_LIMITS,
    }
    child = subprocess.Popen(  # noqa: S603 - our own interpreter and module
        [sys.executable, "-P", "-m", __name__],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        bufsize=0,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
    )
    asks, answers = child.stdin, child.stdout
    assert asks is not None
    assert answers is not None
    asked = 0

    def written() -> None:
        nonlocal asked
        with suppress(OSError):
            asks.write(b"." if asked else pickle.dumps(given))
            asked += 1
            if asked > _LEAD:
                answers.read(1)

    try:
        yield written
    finally:
        child.communicate()
        if child.returncode:
            logger.warning("The indexing process failed. The import goes on to index by itself.")


def _main() -> None:
    given = pickle.load(sys.stdin.buffer)  # noqa: S301 - from our own parent
    apps = ["schemas", "catalogue"]
    settings.configure(INSTALLED_APPS=apps, USE_TZ=True, TIME_ZONE="UTC", **given)
    # The models subscript Django's classes, which the usual settings arrange for.
    django_stubs_ext.monkeypatch()
    django.setup()
    from catalogue.search.following import following

    asks: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def listen() -> None:
        while ask := sys.stdin.buffer.read(1):
            asks.put(ask)
        asks.put(b"")

    threading.Thread(target=listen, daemon=True).start()
    with following(wait=30) as follower:
        ask: bytes | None = b"."
        while follower and ask != b"":
            # Also between chunks, since others' edits wait on whoever holds the index.
            follower.advance()
            if ask:
                with suppress(OSError):
                    os.write(sys.stdout.fileno(), ask)
            try:
                ask = asks.get(timeout=_POLL_SECONDS)
            except queue.Empty:
                ask = None


if __name__ == "__main__":
    _main()
    for thread in threading.enumerate():
        if not (thread.daemon or thread is threading.current_thread()):
            thread.join()
    # Everything is committed, and the importer should not wait for caches to be freed.
    os._exit(0)
