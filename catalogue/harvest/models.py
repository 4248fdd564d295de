"""Repositories to harvest, and what each has sent."""

from typing import ClassVar

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalogue.models import Batch


class Repository(models.Model):
    """One list of an OAI-PMH repository: all of it, or one set."""

    class Interval(models.IntegerChoices):
        NEVER = 0, _("Only when asked")
        HOURLY = 1, _("Every hour")
        DAILY = 24, _("Every day")
        WEEKLY = 168, _("Every week")
        MONTHLY = 720, _("Every 30 days")

    url = models.CharField(_("address"), max_length=1_000)
    source = models.CharField(_("source"), max_length=200)
    # Empty lets the harvester choose.
    prefix = models.CharField(_("format"), max_length=200, blank=True)
    set_spec = models.CharField(_("set"), max_length=400, blank=True)
    hours = models.PositiveIntegerField(_("harvest"), choices=Interval, default=Interval.NEVER)
    # Whether the address came from the command line, and so may be on a private network.
    trusted = models.BooleanField(default=False)
    # What it said of itself: its name, its formats and its sets.
    offers = models.JSONField(default=dict)

    due = models.DateTimeField(_("next harvest"), null=True)
    full_due = models.BooleanField(default=False)
    # Whoever holds the lease is harvesting. It lapses if they stop renewing it.
    lease = models.CharField(max_length=32, blank=True)
    leased_until = models.DateTimeField(null=True)

    # The address, format and set that `since` and `checkpoint` belong to.
    harvested_as = models.JSONField(default=list)
    # Every change from before this moment has been taken in.
    since = models.DateTimeField(null=True)
    # The place in a list that is not yet finished.
    checkpoint = models.JSONField(default=dict)
    # Counts the lists begun, to tell which records a full one has not brought.
    round = models.PositiveIntegerField(default=0)

    last_run = models.DateTimeField(_("last harvest"), null=True)
    last_batch = models.ForeignKey(Batch, models.SET_NULL, null=True, related_name="+")
    last_error = models.TextField(blank=True)

    class Meta:
        ordering = ("source", "id")
        verbose_name = _("repository to harvest")
        verbose_name_plural = _("repositories to harvest")
        constraints = (
            models.UniqueConstraint(fields=("source", "url", "set_spec"), name="one_list_once"),
        )

    def __str__(self) -> str:
        return f"{self.source} ({self.set_spec})" if self.set_spec else self.source

    @property
    def running(self) -> bool:
        return self.leased_until is not None and self.leased_until > timezone.now()


class HarvestedRecord(models.Model):
    record_id = models.CharField(_("record"), max_length=200, unique=True)
    repository = models.ForeignKey(Repository, models.CASCADE, related_name="records")
    # Of the OAI-PMH record that brought it. Empty for one that several bring, such as a place.
    identifier = models.TextField(db_index=True, blank=True)
    round = models.PositiveIntegerField()
    # Only once it has been edited here: its content as last sent, as JSON, or "null" if deleted.
    sent = models.TextField(blank=True)
    # What both sides changed, each in its own way, until staff choose: a JSON list, or empty.
    disputed = models.TextField(blank=True)

    class Meta:
        indexes = (
            models.Index(
                fields=("repository",), condition=~models.Q(disputed=""), name="harvest_conflicts"
            ),
        )

    def __str__(self) -> str:
        return self.record_id


class _Disputed(models.Manager["HarvestConflict"]):
    def get_queryset(self) -> "models.QuerySet[HarvestConflict]":
        return super().get_queryset().exclude(disputed="")


class HarvestConflict(HarvestedRecord):
    objects: ClassVar[_Disputed] = _Disputed()

    class Meta:
        proxy = True
        verbose_name = _("harvest conflict")
        verbose_name_plural = _("harvest conflicts")
