"""The staff pages. Each module registers its own with Django's admin site."""

from catalogue.plugins import modules_in

modules_in(__name__)
