"""Parts of the record page. Each module here lists its own as `PANELS`."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from catalogue.plugins import modules_in
from catalogue.records import RecordData
from catalogue.search.snapshot import Snapshot
from portal.links import Links


@dataclass(frozen=True)
class RecordPage:
    """`record` is already reduced to `snapshot.view`."""

    request: HttpRequest
    record: RecordData
    snapshot: Snapshot
    links: Links


@dataclass(frozen=True)
class Panel:
    """`context` gives what the template needs besides `record`, `links` and `user`, or None if the
    panel has nothing to show. The statements stand at order 50 of the main slot."""

    slot: Literal["head", "staff", "actions", "main", "aside", "about"]
    order: int
    template: str
    context: Callable[[RecordPage], dict[str, Any] | None]
    # Under static/. Linked only when the panel shows.
    stylesheet: str = ""


def render_panels(page: RecordPage) -> dict[str, Any]:
    """HTML by slot, and under "stylesheets" what it needs."""
    slots: dict[str, list[SafeString]] = {}
    stylesheets = {}
    shared = {"record": page.record, "links": page.links, "user": page.request.user}
    for panel in _panels():
        if (context := panel.context(page)) is not None:
            html = render_to_string(panel.template, shared | context)
            slots.setdefault(panel.slot, []).append(html)
            stylesheets[panel.stylesheet] = True
    return {**slots, "stylesheets": [name for name in stylesheets if name]}


@cache
def _panels() -> list[Panel]:
    found = [panel for module in modules_in(__name__) for panel in getattr(module, "PANELS", ())]
    return sorted(found, key=lambda panel: panel.order)
