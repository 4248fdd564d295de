"""Undoing a large batch in the background."""

from typing import Any

from django.utils.translation import gettext as _

from catalogue.editing import undoing
from catalogue.jobs.models import ACTIVE, Job
from catalogue.jobs.queue import Run, enqueue, task
from catalogue.models import Batch
from schemas.errors import Conflict


def undo_later(batch: Batch, actor: str) -> Job:
    asked = Job.objects.filter(task="undo", state__in=ACTIVE, arguments__batch=batch.pk).first()
    title = _("Undo batch %(number)s") % {"number": batch.pk}
    return asked or enqueue("undo", title, actor, batch=batch.pk)


@task("undo")
def _undo(run: Run) -> dict[str, Any]:
    batch = undoing.find_batch(run.job.arguments["batch"])
    into = run.batch("undo", undoing.summary_of_undo(batch), undoes=batch)
    report = undoing.undo(batch, actor=run.job.actor, into=into, progress=run.progress)
    if not into.changes.exists():
        raise Conflict(f"Nothing could be undone. {report.first_failure}".strip())
    return report.as_json()
