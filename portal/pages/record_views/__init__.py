"""The ways to view a record. Each module here lists its own as `VIEWS`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from django_stubs_ext import StrOrPromise

from catalogue.plugins import modules_in
from portal.links import Links
from portal.pages.panels import RecordPage


@dataclass(frozen=True)
class RecordView:
    """Shown at /records/ID/as/NAME/. `context` gives what `template` needs besides `record`."""

    # The name of the schema that it shows the record in.
    name: str
    label: StrOrPromise
    order: int
    template: str
    context: Callable[[RecordPage], dict[str, Any]]
    # The export format in which the view can be downloaded, if any.
    format: str = ""

    def url(self, record_id: str, links: Links) -> str:
        return links.page(f"records/{record_id}/as/{self.name}/")


@cache
def record_views() -> list[RecordView]:
    found = [view for module in modules_in(__name__) for view in getattr(module, "VIEWS", ())]
    return sorted(found, key=lambda view: view.order)


def view_for_schema(name: str) -> RecordView | None:
    return next((view for view in record_views() if view.name.lower() == name.lower()), None)


def switch(page: RecordPage, current: str = "") -> list[tuple[StrOrPromise, str, bool]]:
    """Each view's label and address, and whether it is the one shown."""
    views = (view for view in record_views() if view.name != page.record.schema or view.format)
    return [(v.label, v.url(page.record.id, page.links), v.name == current) for v in views]
