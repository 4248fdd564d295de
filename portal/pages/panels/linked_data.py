"""The record's stable address and its data, for people and for machines."""

from typing import Any

import orjson
from django.conf import settings
from django.utils.safestring import mark_safe

from catalogue.formats.rdf.serialising import SYNTAXES
from catalogue.record_json import record_uri
from portal.linked_data.dereferencing import data_url
from portal.linked_data.schema_org import schema_org
from portal.pages.panels import Panel, RecordPage

# Within a script element nothing is decoded, so JSON's own escapes have to keep markup out.
_IN_SCRIPT = {ord(mark): f"\\u{ord(mark):04X}" for mark in "<>&"}


def _addresses(page: RecordPage) -> dict[str, Any]:
    return {
        "uri": record_uri(page.record.id, settings.STRATALOG_BASE_URL),
        "documents": [
            (syntax, data_url(page.links, "id", page.record.id, name))
            for name, syntax in SYNTAXES.items()
        ],
    }


def _head(page: RecordPage) -> dict[str, Any]:
    data = schema_org(page.record, page.snapshot.vocabulary, settings.STRATALOG_BASE_URL)
    script = mark_safe(orjson.dumps(data).decode().translate(_IN_SCRIPT))  # noqa: S308
    return _addresses(page) | {"script": script, "canonical": data["url"]}


PANELS = [
    Panel("head", 50, "linked_data/head.html", _head),
    Panel("about", 90, "linked_data/addresses.html", _addresses),
]
