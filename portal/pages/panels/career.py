"""An agent's roles, organisations and works."""

from functools import partial
from typing import Any

from catalogue.roles.careers import career
from catalogue.search.state import Search
from portal.pages.career_chart import career_chart
from portal.pages.panels import Panel, RecordPage


def _context(page: RecordPage) -> dict[str, Any] | None:
    works = Search((("links_to", page.record.id),))
    posts_in = partial(career, page.record, page.snapshot)
    chart = career_chart(page.request, page.links, posts_in, works)
    return {"career": chart} if chart else None


PANELS = [Panel("main", 54, "edm/career.html", _context, "stratalog/css/edm.css")]
