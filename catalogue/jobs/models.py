"""Background jobs, and the uploads that some of them work on."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalogue.models import Batch


class Job(models.Model):
    class State(models.TextChoices):
        WAITING = "waiting", _("Waiting")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        FAILED = "failed", _("Failed")
        CANCELLED = "cancelled", _("Stopped")

    # The name of a registered task, and what it is given.
    task = models.CharField(max_length=40)
    arguments = models.JSONField(default=dict)
    title = models.TextField(_("title"))
    actor = models.CharField(_("by"), max_length=150, blank=True)
    state = models.CharField(
        _("state"), max_length=9, choices=State, default=State.WAITING, db_index=True
    )
    attempts = models.PositiveSmallIntegerField(default=0)
    # New at each attempt. It names the note in which the worker shows that it is alive.
    lease = models.CharField(max_length=32, blank=True)
    created = models.DateTimeField(_("asked for"), default=timezone.now)
    finished = models.DateTimeField(_("finished"), null=True)
    result = models.JSONField(default=dict)
    error = models.TextField(blank=True)
    batch = models.ForeignKey(Batch, models.SET_NULL, null=True, related_name="jobs")

    class Meta:
        verbose_name = _("job")
        verbose_name_plural = _("jobs")

    def __str__(self) -> str:
        return self.title

    @property
    def active(self) -> bool:
        return self.state in ACTIVE

    @property
    def done(self) -> bool:
        return self.state == self.State.DONE


ACTIVE = (Job.State.WAITING, Job.State.RUNNING)


class Note(models.Model):
    """See `notes.py`."""

    name = models.CharField(max_length=40, primary_key=True)
    content = models.JSONField()

    def __str__(self) -> str:
        return self.name


class StoredFile(models.Model):
    """In the database, so that every node can read it and a backup has it."""

    name = models.CharField(max_length=200)
    size = models.BigIntegerField(default=0)
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name


class Chunk(models.Model):
    file = models.ForeignKey(StoredFile, models.CASCADE, related_name="chunks", db_index=False)
    number = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = (models.UniqueConstraint(fields=("file", "number"), name="chunk_once"),)

    def __str__(self) -> str:
        return f"{self.file_id}.{self.number}"


class Upload(models.Model):
    """A file on its way into the catalogue: it is inspected, tried and imported, each by a job."""

    file = models.OneToOneField(StoredFile, models.PROTECT, related_name="upload")
    actor = models.CharField(_("by"), max_length=150, blank=True)
    # What was last entered in the form of columns. Each job has the options made from that.
    choices = models.JSONField(default=dict)
    inspection = models.ForeignKey(Job, models.PROTECT, related_name="+")
    trial = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    run = models.ForeignKey(Job, models.PROTECT, null=True, related_name="+")
    rejects = models.OneToOneField(StoredFile, models.SET_NULL, null=True, related_name="rejected")

    class Meta:
        verbose_name = _("upload")
        verbose_name_plural = _("uploads")

    def __str__(self) -> str:
        return self.file.name

    @property
    def job(self) -> Job:
        """That of the furthest step."""
        return self.run or self.trial or self.inspection
