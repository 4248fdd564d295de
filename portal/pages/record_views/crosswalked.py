"""A record in the terms of a schema that has a crosswalk."""

from functools import partial
from typing import Any

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from catalogue.mediator.crosswalks import crosswalks
from catalogue.mediator.translation import translate
from portal.pages.panels import RecordPage
from portal.pages.panels.statements import statement_groups
from portal.pages.record_views import RecordView


def crosswalked(schema: str, label: StrOrPromise, order: int = 0) -> RecordView:
    return RecordView(schema, label, order, "mediator/as_schema.html", partial(_context, schema))


def _context(schema: str, page: RecordPage) -> dict[str, Any]:
    known = crosswalks()
    [(record, unmapped)] = translate([page.record], schema, page.snapshot.view, known)
    return {
        "groups": statement_groups(record, page.links),
        "unmapped": [(name, name in known.vocabulary.attributes) for name in unmapped],
        "crosswalk_url": page.links.page(f"crosswalks/{schema}/"),
        "json_url": page.links.page(f"api/records/{record.id}/as/{schema}/"),
    }


VIEWS = [crosswalked("DublinCore", _("Dublin Core"), 10), crosswalked("DCCAP", "DCCAP", 20)]
