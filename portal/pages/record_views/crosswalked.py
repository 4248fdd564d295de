"""A record in the terms of a schema that has a crosswalk."""

from functools import partial
from typing import Any

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.translation import translate
from portal.links import Links
from portal.pages.panels import RecordPage
from portal.pages.panels.statements import Row, ShownValue, statement_groups
from portal.pages.record_views import RecordView


def crosswalked(schema: str, label: StrOrPromise, order: int = 0) -> RecordView:
    return RecordView(schema, label, order, "mediator/as_schema.html", partial(_context, schema))


def _context(schema: str, page: RecordPage) -> dict[str, Any]:
    known = crosswalks()
    [(record, unmapped)] = translate([page.record], schema, page.snapshot.view, known)
    return {
        "groups": [
            (group, [_asking(row, schema, page.links) for row in rows])
            for group, rows in statement_groups(record, page.links)
        ],
        "unmapped": [(name, name in known.vocabulary.attributes) for name in unmapped],
        "crosswalk_url": page.links.page(f"crosswalks/{schema}/"),
        "json_url": page.links.page(f"api/records/{record.id}/as/{schema}/"),
    }


def _asking(row: Row, schema: str, links: Links) -> Row:
    """No record need hold a value under its translated attribute, so it leads to the mediator."""

    def led(value: ShownValue) -> ShownValue:
        if value.prose:
            return value._replace(url="")
        if not value.url.startswith(links.page("attributes/").partition("?")[0]):
            return value
        asked = [("schema", schema), ("attribute", row.attribute), ("q", f'"{value.text}"')]
        return value._replace(url=links.page("mediator/", asked))

    return row._replace(values=list(map(led, row.values)))


VIEWS = [crosswalked("DublinCore", _("Dublin Core"), 10), crosswalked("DCCAP", "DCCAP", 20)]
