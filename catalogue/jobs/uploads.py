"""Moves an upload from step to step."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict
from typing import IO, Any

from django.db import transaction
from django.utils.translation import gettext as _

from catalogue.formats.base import ImportOptions
from catalogue.jobs import files, queue
from catalogue.jobs.importing import IMPORT, INSPECT, TRY
from catalogue.jobs.models import Job, StoredFile, Upload
from schemas.errors import Conflict, NotFound


def receive(name: str, stream: IO[bytes], actor: str) -> Upload:
    file = files.store(name, stream)
    with transaction.atomic():
        inspection = _ask(INSPECT, file, actor, ImportOptions(), strict=False)
        return Upload.objects.create(file=file, actor=actor, inspection=inspection)


def inspect(upload: Upload, actor: str, options: ImportOptions, *, strict: bool) -> None:
    with _changing(upload) as row:
        row.inspection = _ask(INSPECT, row.file, actor, options, strict=strict)
        row.choices, row.trial, row.run = {}, None, None


def try_out(
    upload: Upload, actor: str, options: ImportOptions, choices: dict[str, Any], *, strict: bool
) -> None:
    with _changing(upload) as row:
        row.trial = _ask(TRY, row.file, actor, options, strict=strict)
        row.choices, row.run = choices, None


def start(upload: Upload, actor: str, trial: str) -> None:
    """Import with the options of the dry run that the person saw, whether or not it has ended."""
    if upload.run and (upload.run.active or upload.run.done):
        return
    with _changing(upload) as row:
        if row.trial is None or str(row.trial.pk) != trial:
            raise Conflict(_("The settings have changed since this dry run. Look at the new one."))
        given = row.trial.arguments
        options = ImportOptions(**given["options"])
        row.run = _ask(IMPORT, row.file, actor, options, strict=given["strict"])


def delete(upload: Upload) -> None:
    """The records stay, and so does their batch."""
    with transaction.atomic():
        with _changing(upload) as row:
            stored = [row.file_id, *filter(None, [row.rejects_id])]
        row.delete()
        # Their results quote the file.
        Job.objects.filter(task__in=(INSPECT, TRY, IMPORT), arguments__file=stored[0]).delete()
    StoredFile.objects.filter(pk__in=stored).delete()


@contextmanager
def _changing(upload: Upload) -> Iterator[Upload]:
    """The upload as it is now, locked. A reading or dry run that is under way is stopped."""
    # Asked first as well, since a strict import would keep this waiting for the write lock.
    _refuse_while_importing(upload)
    with transaction.atomic():
        if not (row := Upload.objects.select_for_update().filter(pk=upload.pk).first()):
            raise NotFound(_("The upload has been deleted."))
        _refuse_while_importing(row)
        superseded = row.job
        yield row
        row.save()
        queue.cancel(superseded)


def _refuse_while_importing(upload: Upload) -> None:
    if upload.run and upload.run.active:
        raise Conflict(_("This file is being imported. Wait for that, or stop it."))


def _ask(task: str, file: StoredFile, actor: str, options: ImportOptions, *, strict: bool) -> Job:
    titles = {INSPECT: _("Read %(name)s"), TRY: _("Try %(name)s"), IMPORT: _("Import %(name)s")}
    title = titles[task] % {"name": file.name}
    return queue.enqueue(task, title, actor, file=file.pk, options=asdict(options), strict=strict)
