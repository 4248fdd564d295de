from typing import Any

from django.apps import AppConfig
from django.db.models.signals import post_migrate
from django.utils.translation import gettext_lazy as _


class SchemasConfig(AppConfig):
    name = "schemas"
    verbose_name = _("Schemas")

    def ready(self) -> None:
        from schemas import revision

        revision.watch(*(m for m in self.get_models() if m.__name__ != "Revision"))
        post_migrate.connect(_install_builtin, sender=self)


def _install_builtin(**_signal: Any) -> None:
    from schemas.builtin import install_builtin

    install_builtin()
