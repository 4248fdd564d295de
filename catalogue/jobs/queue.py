"""Asking for a job, following it and stopping it.

    @task("tidy")
    def tidy(run: Run) -> dict[str, Any]:
        writer = Writer("bulk", run.job.actor, batch=run.batch("bulk", run.job.title))
        ...
        run.progress(records, share)
        return writer.finish().as_json()

    job = enqueue("tidy", title, actor, attribute="dc:title")

A job that is cut off starts again from the top, so a task must be safe to repeat.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from catalogue.jobs import notes
from catalogue.jobs.models import ACTIVE, Job
from catalogue.models import Batch

# Seconds without a heartbeat after which a worker is taken for dead.
SILENCE = 30
WORKER = "worker"


class Stopped(Exception):
    """Someone stopped the job, or another worker has taken it over."""


@dataclass
class Run:
    """One attempt at a job."""

    job: Job
    records: int = 0
    share: float | None = None

    def progress(self, records: int, share: float | None = None) -> None:
        """Call between transactions' worth of work: this is where a job stops."""
        self.records, self.share = records, share
        if stop_asked(self.job) or not self.held().exists():
            raise Stopped

    def batch(self, kind: str, summary: str, undoes: Batch | None = None) -> Batch:
        """The same at every attempt, so that one undo reverses them all."""
        if self.job.batch is None:
            with transaction.atomic():
                self.job.batch = Batch.objects.create(
                    kind=kind, actor=self.job.actor, summary=summary, undoes=undoes
                )
                if not self.held().update(batch=self.job.batch):
                    raise Stopped
        return self.job.batch

    def held(self) -> QuerySet[Job]:
        return Job.objects.filter(pk=self.job.pk, lease=self.job.lease, state=Job.State.RUNNING)


Task = Callable[[Run], dict[str, Any]]
TASKS: dict[str, Task] = {}


class Status(NamedTuple):
    """Of a job that has not ended."""

    records: int
    percent: int | None
    # Whether its worker has fallen silent.
    cut_off: bool
    stopping: bool
    ahead: int
    any_worker: bool


def task(name: str) -> Callable[[Task], Task]:
    """The module must be one that the staff pages import. The result is stored as JSON."""

    def register(function: Task) -> Task:
        TASKS[name] = function
        return function

    return register


def enqueue(name: str, title: str, actor: str, /, **arguments: Any) -> Job:
    if name not in TASKS:
        raise LookupError(f"No task is registered as {name}.")
    return Job.objects.create(task=name, title=title, actor=actor, arguments=arguments)


def cancel(job: Job) -> None:
    row = Job.objects.filter(pk=job.pk)
    waiting = row.filter(state=Job.State.WAITING)
    # Looking first spares a running job's request the wait for that job's own write lock.
    if waiting.exists() and waiting.update(state=Job.State.CANCELLED, finished=timezone.now()):
        return
    if running := row.filter(state=Job.State.RUNNING).first():
        notes.post(stop_note(running))


def status(job: Job) -> Status:
    running = job.state == Job.State.RUNNING
    beat = (notes.read(job.lease, SILENCE) if running else None) or {}
    share = beat.get("share")
    return Status(
        records=beat.get("records", 0),
        percent=None if share is None else min(int(share * 100), 99),
        cut_off=running and not beat,
        stopping=running and stop_asked(job),
        ahead=0 if running else Job.objects.filter(state__in=ACTIVE, pk__lt=job.pk).count(),
        any_worker=bool(beat or notes.read(WORKER, SILENCE)),
    )


def stop_note(job: Job) -> str:
    return f"{job.lease}-stop"


def stop_asked(job: Job) -> bool:
    return notes.read(stop_note(job)) is not None
