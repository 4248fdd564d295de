"""What is wrong with the records. All of it is derived, and follows the change log."""

from django.db import models

from catalogue.models import Record


class Finding(models.Model):
    """One kind of fault in one attribute of one record."""

    record = models.ForeignKey(Record, models.DO_NOTHING, related_name="+", db_constraint=False)
    rule = models.CharField(max_length=20)
    attribute = models.TextField()
    # Of the first such fault. The value is as `f.ATTR` takes it, and empty for an absence.
    message = models.TextField()
    value = models.TextField(blank=True)

    class Meta:
        default_permissions = ()
        indexes = (models.Index(fields=("rule", "attribute", "record"), name="finding_by_rule"),)

    def __str__(self) -> str:
        return self.message


class Inspection(models.Model):
    """How far the findings have got. There is one row, from when they are first asked for."""

    # The last change taken in.
    position = models.BigIntegerField()
    # A digest of the rules that records are checked against.
    rules = models.CharField(max_length=32)
    # The last record reached by the pass over them all, or null once that has ended.
    reached = models.BigIntegerField(null=True)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return f"up to change {self.position}"
