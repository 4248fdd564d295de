"""Where the record came from, and the way to its original. For staff."""

from typing import Any

from catalogue.models import Original
from portal.pages.original import provenance_rows
from portal.pages.panels import Panel, RecordPage


def _context(page: RecordPage) -> dict[str, Any] | None:
    if not page.snapshot.view.staff:
        return None
    rows = Original.objects.filter(record_id=page.record.number)
    provenance = rows.values_list("provenance", flat=True).first()
    if provenance is None:
        return None
    url = page.links.page(f"records/{page.record.id}/original/")
    return {"provenance": provenance_rows(provenance), "url": url}


PANELS = [Panel("aside", 90, "harvest/panel.html", _context, "stratalog/css/harvest.css")]
