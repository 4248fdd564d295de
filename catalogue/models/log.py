"""The change log: history, undo, datestamps, and what the index has to catch up on."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalogue.models.fields import RowNumber
from catalogue.models.records import Record


class Batch(models.Model):
    """One action by one person: an edit, an import, a harvest, a bulk edit or an undo."""

    kind = models.CharField(_("kind"), max_length=20)
    # A name rather than a key, so that history outlives the account.
    actor = models.CharField(_("by"), max_length=150, blank=True)
    summary = models.TextField(_("summary"), blank=True)
    started = models.DateTimeField(_("started"), default=timezone.now)
    finished = models.DateTimeField(_("finished"), null=True)
    report = models.JSONField(default=dict)
    undoes = models.ForeignKey("self", models.PROTECT, null=True, related_name="undone_by")

    class Meta:
        verbose_name = _("batch")
        verbose_name_plural = _("batches")

    def __str__(self) -> str:
        return f"{self.kind} {self.pk}"


class Change(models.Model):
    """Numbered under the write lock, so the order of ids is the order of commits, with no gaps."""

    class Action(models.TextChoices):
        CREATED = "created"
        UPDATED = "updated"
        DELETED = "deleted"

    id = RowNumber(primary_key=True)
    batch = models.ForeignKey(Batch, models.PROTECT, related_name="changes", db_index=False)
    record = models.ForeignKey(Record, models.PROTECT, related_name="changes")
    action = models.CharField(max_length=7, choices=Action)
    # The version that this change made.
    version = models.PositiveIntegerField()
    at = models.DateTimeField()
    # The content that it replaced, as JSON; empty for a creation. The newest content is in the
    # tables, so a first import stores nothing twice.
    before = models.TextField(blank=True)
    # Whether records that link here look different for it: its names, context or visibility.
    affects_links = models.BooleanField(default=False)
    # Whether it took something from public view, which an index that lags must not show.
    hides = models.BooleanField(default=False)

    class Meta:
        indexes = (models.Index(fields=("batch", "id"), name="change_by_batch"),)

    def __str__(self) -> str:
        return f"{self.action} {self.record_id}"
