"""The staff pages. Each module registers its own with Django's admin site."""

from django.urls import converters, register_converter

from catalogue.plugins import modules_in


class _Number(converters.IntConverter):
    """One that any integer column can be compared with."""

    regex = "[0-9]{1,9}"


register_converter(_Number, "number")
modules_in(__name__)
