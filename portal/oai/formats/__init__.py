"""The provider's metadata formats. Each module here defines one, as `FORMAT`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from catalogue.formats.xml.parsing import Element
from catalogue.plugins import modules_in
from catalogue.records import RecordData
from catalogue.reduction import View


@dataclass(frozen=True)
class MetadataFormat:
    prefix: str
    namespace: str
    # The address of its XML Schema; a path is under the portal's own address.
    schema: str
    # One element for each record of a page. They are already reduced to the public view given.
    # Text has to pass through `portal.oai.elements.legal`.
    write: Callable[[Sequence[RecordData], View], list[Element]]
    # Whether it can hold contexts. If not, it shows the catalogue as it is today.
    every_world: bool = False
    # Whether supporting records, such as places, are items of their own in it.
    supporting: bool = False


@cache
def metadata_formats() -> dict[str, MetadataFormat]:
    found = sorted((module.FORMAT for module in modules_in(__name__)), key=lambda f: f.prefix)
    return {each.prefix: each for each in sorted(found, key=lambda f: f.prefix != "oai_dc")}
