"""File formats. Each module here that defines `FORMATS` adds them: a new format is one new file."""

from functools import cache

from catalogue.formats.base import Format
from catalogue.plugins import modules_in


@cache
def formats() -> dict[str, Format]:
    return {f.name: f for module in modules_in(__name__) for f in getattr(module, "FORMATS", ())}
