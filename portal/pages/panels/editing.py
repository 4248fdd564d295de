"""The way from a record's page to its editor."""

from typing import Any

from portal.pages.panels import Panel, RecordPage


def _context(page: RecordPage) -> dict[str, Any] | None:
    return {} if page.request.user.has_perm("catalogue.change_record") else None


PANELS = [Panel("staff", 10, "editor/record_actions.html", _context)]
