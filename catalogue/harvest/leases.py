"""The lease that lets one process at a time harvest a repository."""

import secrets
from datetime import datetime, timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone

from catalogue.harvest.client import LONGEST_WAIT
from catalogue.harvest.models import Repository
from catalogue.limits import limits
from schemas.errors import Conflict


class LeaseLost(Conflict):
    """Another harvest has taken over, or the repository has been changed or removed."""


def claim(candidate: QuerySet[Repository]) -> Repository | None:
    """Take the lease on the one repository that the query matches, if it still does."""
    lease = secrets.token_hex(16)
    if not candidate.update(lease=lease, leased_until=_expiry()):
        return None
    return Repository.objects.filter(lease=lease).first()


def save(repository: Repository, **fields: Any) -> None:
    """Store fields and renew the lease. Raises LeaseLost, which undoes the transaction it is in."""
    held = Repository.objects.filter(pk=repository.pk, lease=repository.lease)
    if not held.update(**{"leased_until": _expiry()} | fields):
        raise LeaseLost(f"Another harvest of {repository} has taken over, or it has been changed.")
    for name, value in fields.items():
        setattr(repository, name, value)


def release(repository: Repository, **fields: Any) -> None:
    held = Repository.objects.filter(pk=repository.pk, lease=repository.lease)
    held.update(lease="", leased_until=None, **fields)


def _expiry() -> datetime:
    """Later than the longest that a living harvest goes without renewing."""
    silence = max(LONGEST_WAIT, 2 * limits().harvest_page_seconds)
    return timezone.now() + timedelta(seconds=silence + 120)
