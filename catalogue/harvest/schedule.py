"""Runs the harvests that are due."""

import logging
from collections.abc import Callable
from datetime import timedelta

from django.db.models import Q
from django.utils import timezone

from catalogue.database import on_primary
from catalogue.harvest import leases
from catalogue.harvest.client import Client
from catalogue.harvest.models import Repository
from catalogue.harvest.running import run
from schemas.errors import StratalogError, Unavailable

_RETRY = timedelta(minutes=30)

logger = logging.getLogger(__name__)


def _client(repository: Repository) -> Client:
    return Client.for_web(repository.url, trusted=repository.trusted)


def run_due(connect: Callable[[Repository], Client] = _client) -> int:
    """Harvest each repository that is due, to its end, and return how many there were.

    Any number of processes may call this at any time; with nothing due it costs one query. A
    failure is stored on its repository and not raised. A repository stays due until its harvest
    ends, so one that a crash cut off goes on when its lease lapses.
    """
    count = 0
    with on_primary():
        now = timezone.now()
        free = Q(leased_until=None) | Q(leased_until__lt=now)
        due = Repository.objects.filter(free, due__lte=now)
        for number, asked in list(due.order_by("due").values_list("pk", "due")):
            if repository := leases.claim(due.filter(pk=number, due=asked)):
                _run(repository, connect)
                count += 1
    return count


def _run(repository: Repository, connect: Callable[[Repository], Client]) -> None:
    wait = timedelta(hours=repository.hours) if repository.hours else None
    failure = ""
    try:
        run(repository, connect(repository), full=repository.full_due)
    except leases.LeaseLost:
        return
    except StratalogError as error:
        if wait and isinstance(error, Unavailable):
            wait = _RETRY
    except Exception as error:
        # One repository's fault must not stop the worker, nor be tried again every few seconds.
        logger.exception("The harvest of %s failed.", repository)
        failure = f"Stratalog failed ({type(error).__name__}: {error})."
    row = Repository.objects.filter(pk=repository.pk)
    # If someone asked for a harvest meanwhile, it stays due.
    row.filter(due=repository.due).update(due=wait and timezone.now() + wait, full_due=False)
    leases.release(repository, **({"last_error": failure} if failure else {}))
