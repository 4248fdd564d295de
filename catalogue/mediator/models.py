"""What staff have told the mediator: their own crosswalks, and the remote sources to ask."""

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalogue.harvest.addresses import split_address
from schemas import revision
from schemas.errors import BadInput


class StoredCrosswalk(models.Model):
    """Takes the place of the built-in crosswalk of its schema, if there is one."""

    schema = models.CharField(_("schema"), max_length=400, unique=True)
    text = models.TextField(_("text"))
    modified = models.DateTimeField(_("modified"), auto_now=True)

    class Meta:
        ordering = ("schema",)
        verbose_name = _("crosswalk")

    def __str__(self) -> str:
        return self.schema


class RemoteSource(models.Model):
    class Kind(models.TextChoices):
        SPARQL = "sparql", _("SPARQL endpoint holding CIDOC CRM")
        STRATALOG = "stratalog", _("Another Stratalog")

    name = models.CharField(
        _("name"), max_length=200, unique=True, help_text=_("Its results are credited to this.")
    )
    kind = models.CharField(_("kind"), max_length=20, choices=Kind, default=Kind.SPARQL)
    url = models.CharField(
        _("address"),
        max_length=2_000,
        help_text=_("The endpoint's address, or the home page of the other Stratalog."),
    )
    seconds = models.FloatField(
        _("time limit"),
        default=5,
        validators=(MinValueValidator(0.1), MaxValueValidator(60)),
        help_text=_("In seconds. After this long, readers get the other sources' answers."),
    )
    enabled = models.BooleanField(_("ask this source"), default=True)
    # Set from the command line only: an address typed into the web must be a public one.
    trusted = models.BooleanField(default=False, editable=False)

    class Meta:
        ordering = ("name",)
        verbose_name = _("remote source")

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        self.url = self.url.strip()
        try:
            if self.url:
                split_address(self.url)
        except BadInput as error:
            raise ValidationError({"url": str(error)}) from error


revision.watch(StoredCrosswalk)
