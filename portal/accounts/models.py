"""API tokens. Only a hash is stored, so a copy of the database lets nobody in."""

import secrets
from hashlib import sha256

from django.conf import settings
from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Token(models.Model):
    user = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.CASCADE, related_name="tokens", verbose_name=_("account")
    )
    purpose = models.CharField(_("purpose"), max_length=200, blank=True)
    # Enough to tell which token a program holds, and too little to guess the rest.
    beginning = models.CharField(_("begins with"), max_length=6, editable=False)
    digest = models.CharField(max_length=64, unique=True, editable=False)
    created = models.DateTimeField(_("created"), default=timezone.now, editable=False)
    expires = models.DateField(
        _("last day"), null=True, blank=True, help_text=_("Leave empty for no end.")
    )

    # Known only to the instance that issued it.
    secret = ""

    class Meta:
        ordering = ("-created",)
        verbose_name = _("API token")

    def __str__(self) -> str:
        return f"{self.beginning}…"

    def issue(self) -> str:
        """Save with a new secret, and return it."""
        self.secret = secrets.token_hex(24)
        self.beginning, self.digest = self.secret[:6], _digest(self.secret)
        self.save()
        return self.secret


def holder_of(secret: str) -> User | None:
    live = Token.objects.exclude(expires__lt=timezone.localdate()).filter(user__is_active=True)
    token = live.filter(digest=_digest(secret)).select_related("user").first()
    return token.user if token else None


def _digest(secret: str) -> str:
    # The secret is 192 random bits, so a slow, salted hash would add nothing but delay.
    return sha256(secret.encode("utf-8", "replace")).hexdigest()
