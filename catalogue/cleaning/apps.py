from importlib import import_module

from django.apps import AppConfig


class CleaningConfig(AppConfig):
    name = "catalogue.cleaning"

    def ready(self) -> None:
        # A worker loads no pages, and still has to know the task.
        import_module("catalogue.cleaning.background")
