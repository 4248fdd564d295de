"""Operations on many records, as background jobs."""

from dataclasses import asdict
from typing import Any

from catalogue.cleaning import bulk, running
from catalogue.cleaning.merging import MergeRecords
from catalogue.cleaning.operation import Operation
from catalogue.cleaning.values import MergeValues, Promote
from catalogue.jobs.models import Job
from catalogue.jobs.queue import Run, enqueue, task
from schemas.errors import Conflict

# An operation on more records than this would keep a request waiting for seconds.
IN_A_REQUEST = 2_000

_TASK = "cleaning"
# The names are stored with waiting jobs.
_OPERATIONS: dict[str, type[Operation]] = {
    "merge values": MergeValues,
    "promote": Promote,
    "merge records": MergeRecords,
    "add": bulk.Add,
    "replace": bulk.Replace,
    "remove": bulk.Remove,
    "publish": bulk.Publish,
    "unpublish": bulk.Unpublish,
}


def start(operation: Operation, total: int, *, actor: str, allow_breaks: bool) -> Job:
    """`total` is the number of records that its preview selected."""
    name = next(name for name, kind in _OPERATIONS.items() if type(operation) is kind)
    asked = {"operation": name, "fields": asdict(operation), "allow_breaks": allow_breaks}
    return enqueue(_TASK, operation.summary(), actor, total=total, **asked)


@task(_TASK)
def _carry_out(run: Run) -> dict[str, Any]:
    job, asked = run.job, run.job.arguments
    operation = _OPERATIONS[asked["operation"]](**asked["fields"])
    # An import ahead of it in the queue may have brought records that nobody has previewed.
    if job.batch is None and (total := operation.select().total) != asked["total"]:
        raise Conflict(
            f"The preview had {asked['total']:,} records, and now there are {total:,}. "
            "Preview it again."
        )
    return running.run(
        operation,
        actor=job.actor,
        allow_breaks=asked["allow_breaks"],
        batch=run.batch(operation.kind, job.title),
        progress=run.progress,
    ).as_json()
