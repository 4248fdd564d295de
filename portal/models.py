"""The portal's own settings. They live in the database, so every node and every backup has them."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from schemas import revision


class Site(models.Model):
    """At most one row."""

    name = models.CharField(_("name"), max_length=200, default="Stratalog")
    introduction = models.TextField(_("introduction"), blank=True)
    contact = models.EmailField(_("contact address"), blank=True)
    logo = models.BinaryField(blank=True, default=b"")
    logo_type = models.CharField(max_length=40, blank=True)
    # Attribute names, in order. Empty lets the portal choose.
    facets = models.JSONField(_("facets"), default=list, blank=True)

    class Meta:
        verbose_name = _("site")

    def __str__(self) -> str:
        return self.name


class Secret(models.Model):
    name = models.CharField(max_length=40, primary_key=True)
    value = models.TextField()

    def __str__(self) -> str:
        return self.name


@revision.cached
def site() -> Site:
    """Shared between threads: read it, and fetch a row of your own to change it."""
    return Site.objects.first() or Site()
