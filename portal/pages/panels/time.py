"""How the record changes over time."""

from typing import Any

from catalogue.dimensions import dimensions
from catalogue.timelines import Lifetime
from portal.pages.panels import Panel, RecordPage
from portal.pages.time_charts import Charts


def _charts(page: RecordPage) -> dict[str, Any] | None:
    if not any(page.snapshot.marked(f"{name} varies") for name in dimensions()):
        return None
    view = page.snapshot.view
    lifetime = Lifetime(page.record.id, view)
    if not lifetime.varies_on:
        return None
    charts = Charts(lifetime, view.world)
    return {
        "timelines": [charts.timeline(line) for line in lifetime.timelines(view.world)],
        "map": charts.map(),
        "compare": page.links.page(f"records/{page.record.id}/compare/"),
        "json": page.links.page(f"api/records/{page.record.id}/timeline/"),
    }


PANELS = [Panel("main", 60, "time/panel.html", _charts, "stratalog/css/time.css")]
