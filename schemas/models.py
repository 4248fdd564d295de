"""Schemas, attributes and classes. Terms are stored by prefix and name, never by IRI."""

from django.db import models
from django.utils.translation import gettext_lazy as _


class Revision(models.Model):
    """One row whose token changes with the schema level, so that processes can cache it."""

    token = models.CharField(max_length=32)

    def __str__(self) -> str:
        return self.token


class Namespace(models.Model):
    prefix = models.CharField(_("prefix"), max_length=100, unique=True)
    iri = models.TextField(
        _("IRI"), blank=True, help_text=_("Leave empty for terms published by this portal.")
    )

    class Meta:
        ordering = ("prefix",)

    def __str__(self) -> str:
        return self.prefix


class Term(models.Model):
    name = models.CharField(_("name"), max_length=400, unique=True)
    # Both map a language tag ("" for none) to text.
    labels = models.JSONField(_("labels"), default=dict, blank=True)
    definitions = models.JSONField(_("definitions"), default=dict, blank=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.name


class ResourceClass(Term):
    parents = models.ManyToManyField(
        "self",
        symmetrical=False,
        related_name="children",
        blank=True,
        verbose_name=_("subclass of"),
    )

    class Meta:
        ordering = ("name",)
        verbose_name = _("class")
        verbose_name_plural = _("classes")


class Attribute(Term):
    # Several classes in a domain or range mean any one of them.
    domain = models.ManyToManyField(
        ResourceClass, related_name="domain_of", blank=True, verbose_name=_("domain")
    )
    range = models.ManyToManyField(
        ResourceClass, related_name="range_of", blank=True, verbose_name=_("range")
    )
    # Hints (domainIncludes, rangeIncludes) guide the editor and are never enforced.
    domain_hints = models.ManyToManyField(ResourceClass, related_name="domain_hint_of", blank=True)
    range_hints = models.ManyToManyField(ResourceClass, related_name="range_hint_of", blank=True)
    refines = models.ManyToManyField(
        "self", symmetrical=False, related_name="refined_by", blank=True, verbose_name=_("refines")
    )
    inverses = models.ManyToManyField(
        "self", symmetrical=False, related_name="inverse_of", blank=True
    )

    class Meta:
        ordering = ("name",)
        verbose_name = _("attribute")


class MetadataSchema(Term):
    attributes: "models.ManyToManyField[Attribute, SchemaAttribute]" = models.ManyToManyField(
        Attribute, through="SchemaAttribute", related_name="schemas"
    )
    classes = models.ManyToManyField(ResourceClass, related_name="schemas", blank=True)
    # Set on built-in schemas only: tells a new release whether it has anything to add.
    builtin_digest = models.CharField(max_length=64, blank=True, editable=False)

    class Meta:
        ordering = ("name",)
        verbose_name = _("schema")


class SchemaAttribute(models.Model):
    """An attribute as one schema uses it."""

    schema = models.ForeignKey(MetadataSchema, models.CASCADE, related_name="members")
    attribute = models.ForeignKey(Attribute, models.PROTECT, related_name="memberships")
    position = models.PositiveIntegerField(_("order"), default=0)
    label = models.CharField(_("label"), max_length=400, blank=True)
    help = models.TextField(_("help"), blank=True)
    group = models.CharField(_("group"), max_length=200, blank=True)
    origin = models.CharField(_("origin"), max_length=200, blank=True)
    required = models.BooleanField(_("required"), default=False)
    single_valued = models.BooleanField(_("single-valued"), default=False)
    link_required = models.BooleanField(_("must be a link"), default=False)
    time_first = models.BooleanField(_("offer time first"), default=False)
    value_list = models.JSONField(_("value list"), default=list, blank=True)
    concept_scheme = models.CharField(
        _("concept scheme"), max_length=200, blank=True, help_text=_("The id of a SKOS scheme.")
    )

    class Meta:
        ordering = ("position", "id")
        constraints = (
            models.UniqueConstraint(fields=("schema", "attribute"), name="attribute_once_a_schema"),
        )

    def __str__(self) -> str:
        return f"{self.schema}: {self.attribute}"
