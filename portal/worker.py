"""The work that a server does besides answering requests."""

import logging
import threading
import time
from collections.abc import Callable

from django.db import connections

from catalogue.cleaning import quality
from catalogue.harvest import schedule
from catalogue.jobs import running as jobs
from catalogue.search import following as search_index
from catalogue.sparql import following as sparql_store

logger = logging.getLogger(__name__)

_REST_AFTER_FAILURE = 5

# Each duty, and the seconds between its turns.
_DUTIES: list[tuple[Callable[[], object], float]] = [
    (search_index.keep_up, 0.5),
    (sparql_store.keep_up, 5),
    (schedule.run_due, 3),
    (jobs.run_due, 0.5),
    (jobs.beat, 1),
    (quality.keep_up, 3),
]


def start() -> None:
    """A thread each, so that a long harvest holds up nothing else.

    They stop wherever they are when the server does, which every duty has to survive anyway.
    """
    for duty, pause in _DUTIES:
        threading.Thread(target=_repeat, args=(duty, pause), daemon=True).start()


def _repeat(duty: Callable[[], object], pause: float) -> None:
    while True:
        try:
            duty()
        except Exception:
            logger.exception("%s failed, and will be tried again.", duty.__module__)
            # The database may have restarted.
            connections.close_all()
            time.sleep(_REST_AFTER_FAILURE)
        time.sleep(pause)
