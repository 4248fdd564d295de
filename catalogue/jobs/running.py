"""The worker's side: claims jobs, runs them, and shows that it is alive."""

import logging
import secrets
import threading
from typing import Any

from django.contrib import admin
from django.db import InterfaceError, OperationalError, transaction
from django.db.models import Count
from django.utils import timezone

from catalogue.database import on_primary
from catalogue.jobs import notes
from catalogue.jobs.models import ACTIVE, Job
from catalogue.jobs.queue import SILENCE, TASKS, WORKER, Run, Stopped, stop_asked, stop_note
from catalogue.models import Batch, Change
from schemas.errors import StratalogError

# A job that itself brings the server down must not do so for ever.
ATTEMPTS = 3

logger = logging.getLogger(__name__)

_runs: dict[str, Run] = {}
_beating = threading.Lock()


def beat() -> None:
    """Call every second or so, from a thread that runs no job."""
    if not notes.read(WORKER, SILENCE / 3):
        notes.post(WORKER)
    with _beating:
        for lease, run in _runs.items():
            notes.post(lease, records=run.records, share=run.share)


def run_due() -> int:
    """Run the jobs that wait or were cut off, oldest first, and return how many there were.

    Any number of processes may call this at any time.
    """
    count = 0
    with on_primary():
        for job in Job.objects.filter(state__in=ACTIVE).order_by("pk"):
            if job.state == Job.State.RUNNING and notes.read(job.lease, SILENCE):
                continue
            if run := claim(job):
                _attempt(run)
                count += 1
    return count


def claim(seen: Job) -> Run | None:
    """Take the job, unless it has moved on since it was read."""
    lease = secrets.token_hex(16)
    with transaction.atomic():
        same = Job.objects.filter(pk=seen.pk, state=seen.state, lease=seen.lease)
        # The wait for the write lock may have been long enough for its worker to speak again.
        if seen.lease and notes.read(seen.lease, SILENCE):
            return None
        if not same.update(state=Job.State.RUNNING, lease=lease, attempts=seen.attempts + 1):
            return None
        job = Job.objects.get(pk=seen.pk)
        notes.post(lease)
        if seen.lease:
            if stop_asked(seen):
                notes.post(stop_note(job))
            notes.remove(seen.lease, stop_note(seen))
    return Run(job)


def _attempt(run: Run) -> None:
    job = run.job
    with _beating:
        _runs[job.lease] = run
    try:
        ending = _storable(_outcome(run))
        with transaction.atomic():
            if run.held().update(finished=timezone.now(), **ending) and job.batch_id:
                batch, done = Batch.objects.get(pk=job.batch_id), ending["state"] == Job.State.DONE
                if not (done and batch.finished and job.attempts == 1):
                    _close(batch, done=done)
    finally:
        with _beating:
            del _runs[job.lease]
    notes.remove(job.lease, stop_note(job))


def _outcome(run: Run) -> dict[str, Any]:
    job = run.job
    try:
        run.progress(0)
        if job.attempts > ATTEMPTS:
            raise StratalogError(
                f"It was cut off {ATTEMPTS} times, and is not tried again. "
                "The server may be running out of memory or disk space."
            )
        # Tasks register as the staff pages are imported, which a worker has no other need of.
        admin.autodiscover()
        return {"state": Job.State.DONE, "result": TASKS[job.task](run)}
    except Stopped:
        return {"state": Job.State.CANCELLED}
    except StratalogError as error:
        reason = str(error)
    except (OperationalError, InterfaceError):
        # The database is away or busy. The lease lapses, and the job is tried again.
        raise
    except Exception as error:
        logger.exception("Job %s failed.", job.pk)
        reason = f"Stratalog failed ({type(error).__name__}). The server's log has the details."
    return {"state": Job.State.FAILED, "error": reason}


def _storable(value: Any) -> Any:
    """Results quote users' files, and PostgreSQL refuses a NUL or half a surrogate pair."""
    if isinstance(value, str):
        return value.replace("\x00", "").encode(errors="replace").decode()
    if isinstance(value, dict):
        return {_storable(key): _storable(each) for key, each in value.items()}
    return list(map(_storable, value)) if isinstance(value, list | tuple) else value


def _close(batch: Batch, *, done: bool) -> None:
    """Make the batch say what was done in all, however its job ended."""
    actions = batch.changes.values_list("action").annotate(Count("record", distinct=True))
    counts = dict.fromkeys(Change.Action.values, 0) | dict(actions)
    if not (done or any(counts.values()) or batch.undone_by.exists()):
        batch.delete()
        return
    # The last attempt found the work of earlier ones done, and counted it as unchanged.
    earlier = sum(count - batch.report.get(action, 0) for action, count in counts.items())
    unchanged = max(batch.report.get("unchanged", 0) - earlier, 0)
    batch.report = batch.report | counts | {"batch": batch.pk, "unchanged": unchanged}
    batch.finished = timezone.now()
    batch.save(update_fields=("finished", "report"))
