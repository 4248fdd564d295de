from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _


class Dimension(models.Model):
    """A dimension added by staff. `t` and `v` need no row; one of that name relabels them."""

    class Kind(models.TextChoices):
        TEMPORAL = "temporal", _("Time")
        ENUMERATED = "enumerated", _("A list of values")

    name = models.CharField(
        _("name"),
        max_length=40,
        unique=True,
        validators=[RegexValidator(r"\A[a-z][a-z0-9_]*\Z", _("Use a–z, digits and underscores."))],
    )
    label = models.CharField(_("label"), max_length=200, blank=True)
    kind = models.CharField(_("kind"), max_length=20, choices=Kind, default=Kind.ENUMERATED)
    values = models.JSONField(_("values"), default=list, blank=True)

    class Meta:
        ordering = ("name",)
        verbose_name = _("dimension")

    def __str__(self) -> str:
        return self.label or self.name


class ContextSpecifier(models.Model):
    """Normalised text, stored once. `[]` is stored as no specifier at all."""

    text = models.TextField()
    # PostgreSQL cannot index long text, so uniqueness rests on its SHA-256.
    digest = models.CharField(max_length=64, unique=True)

    def __str__(self) -> str:
        return self.text
