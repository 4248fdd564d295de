"""The way from a record's page to merging it into another."""

from typing import Any

from portal.pages.panels import Panel, RecordPage


def _context(page: RecordPage) -> dict[str, Any] | None:
    needed = ("catalogue.change_record", "catalogue.delete_record")
    return {} if page.request.user.has_perms(needed) else None


PANELS = [Panel("staff", 11, "cleaning/record_actions.html", _context)]
