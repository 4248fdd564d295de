"""A record as Europeana would receive it."""

from typing import Any

from django.conf import settings

from catalogue.formats.base import Writing
from catalogue.formats.edm.describing import EdmDescriber, Said
from catalogue.formats.edm.reading import SCHEMA
from catalogue.formats.edm.writing import linked
from portal.links import web_address
from portal.pages.panels import RecordPage
from portal.pages.record_views import RecordView


def _context(page: RecordPage) -> dict[str, Any]:
    def url(said: Said) -> str:
        return page.links.record(said.record) if said.record else web_address(said.address)

    describer = EdmDescriber(Writing(settings.STRATALOG_BASE_URL))
    resources, lacks = describer.describe(page.record)
    left_out = list(describer.left_out)
    resources += linked(resources, describer, page.snapshot.view)
    return {
        "resources": [
            (each, [(name, [(said, url(said)) for said in held]) for name, held in each.rows()])
            for each in resources
        ],
        "lacks": lacks,
        "left_out": left_out,
    }


VIEWS = [RecordView(SCHEMA, "EDM", 30, "edm/view.html", _context, "edm")]
