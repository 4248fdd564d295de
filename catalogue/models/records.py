"""Records, statements and values.

The write path numbers rows itself, under its lock, so that bulk loads need no round trip for ids.
It also keeps the references of statements whole: database constraints on them would cost a
look-up for each of millions of rows.
"""

from django.db import models
from django.utils.translation import gettext_lazy as _

from catalogue.models.contexts import ContextSpecifier
from catalogue.models.fields import RowNumber
from schemas.models import Attribute, MetadataSchema


class Source(models.Model):
    """Where records come from: a file, a repository, or the portal's own editor."""

    name = models.CharField(_("name"), max_length=200, unique=True)
    label = models.CharField(_("label"), max_length=400, blank=True)
    description = models.TextField(_("description"), blank=True)
    # The options of its last import, offered again at the next.
    mapping = models.JSONField(default=dict, blank=True)

    class Meta:
        ordering = ("name",)
        verbose_name = _("source")

    def __str__(self) -> str:
        return self.label or self.name


class Record(models.Model):
    """A deleted record keeps its row, without statements, as its tombstone."""

    id = RowNumber(primary_key=True)
    identifier = models.CharField(_("id"), max_length=200, unique=True)
    source = models.ForeignKey(Source, models.PROTECT, related_name="records", db_index=False)
    key = models.TextField()
    schema = models.ForeignKey(MetadataSchema, models.PROTECT, null=True, related_name="records")
    # Class names, separated by spaces.
    types = models.TextField(blank=True)
    iri = models.TextField(blank=True)
    context = models.ForeignKey(
        ContextSpecifier, models.PROTECT, null=True, related_name="records", db_index=False
    )
    public = models.BooleanField(_("public"), default=True)
    listed = models.BooleanField(_("listed"), default=True)
    # Whether it has ever been public: only then may outsiders learn that it is gone.
    published = models.BooleanField(default=False)
    deleted = models.BooleanField(default=False)
    # Its successor while it is deleted. Kept on restoring it, so that this can be undone too.
    merged_into = models.CharField(max_length=200, blank=True)
    version = models.PositiveIntegerField(default=1)
    modified = models.DateTimeField()
    # Of its content, to tell an unchanged record without reading its statements.
    digest = models.CharField(max_length=32)

    class Meta:
        verbose_name = _("record")
        constraints = (models.UniqueConstraint(fields=("source", "key"), name="key_once_a_source"),)
        indexes = (models.Index(fields=("modified", "id"), name="record_by_modification"),)

    def __str__(self) -> str:
        return self.identifier


class Value(models.Model):
    """Stored once. A link holds its target's id, so it can come before the target does."""

    class Kind(models.TextChoices):
        LITERAL = "literal"
        URI = "uri"
        RECORD = "record"

    id = RowNumber(primary_key=True)
    # A hash to find the row by. Equal hashes prove nothing; the other columns decide.
    digest = models.BigIntegerField(db_index=True)
    kind = models.CharField(max_length=7, choices=Kind)
    text = models.TextField()
    language = models.CharField(max_length=100, blank=True)
    datatype = models.CharField(max_length=400, blank=True)

    def __str__(self) -> str:
        return self.text


class Statement(models.Model):
    pk = models.CompositePrimaryKey("record_id", "position")
    record = models.ForeignKey(
        Record, models.DO_NOTHING, related_name="statements", db_constraint=False, db_index=False
    )
    position = models.IntegerField()
    attribute = models.ForeignKey(
        Attribute, models.PROTECT, related_name="statements", db_constraint=False, db_index=False
    )
    value = models.ForeignKey(
        Value, models.DO_NOTHING, related_name="statements", db_constraint=False
    )
    context = models.ForeignKey(
        ContextSpecifier,
        models.DO_NOTHING,
        null=True,
        related_name="statements",
        db_constraint=False,
        db_index=False,
    )
    role = models.TextField(blank=True, db_default="")
    public = models.BooleanField(db_default=True)
    # A JSON object, or empty.
    qualifiers = models.TextField(blank=True, db_default="")

    def __str__(self) -> str:
        return f"{self.record_id}/{self.position}"


class Original(models.Model):
    """A record as its source last sent it. It may hold private text, so only staff see it."""

    record = models.OneToOneField(Record, models.CASCADE, primary_key=True, related_name="original")
    media_type = models.CharField(max_length=100)
    # Compressed with zlib.
    content = models.BinaryField()
    provenance = models.JSONField(default=dict)

    def __str__(self) -> str:
        return str(self.record_id)
