"""A ready citation of the record, and its downloads."""

from typing import Any

from django.conf import settings

from catalogue.files.exporting import writable
from catalogue.references import reference
from portal.pages.panels import Panel, RecordPage

_FOR_CITING = ("ris", "bibtex")


def _address(page: RecordPage, format_name: str) -> str:
    # Unlike pages, an export starts from every world, so even today has to be asked for.
    today = "" if "at.t" in page.links.parameters else "&at.t=today"
    return page.links.page("export/", [("format", format_name), ("id", page.record.id)]) + today


def _citation(page: RecordPage) -> dict[str, Any]:
    cited = reference(page.record, page.snapshot.vocabulary, settings.STRATALOG_BASE_URL)
    formats = writable()
    files = [(formats[name].label, _address(page, name)) for name in _FOR_CITING]
    return {"sentence": cited.sentence(), "uri": cited.uri, "files": files}


def _downloads(page: RecordPage) -> dict[str, Any]:
    others = (each for name, each in writable().items() if name not in _FOR_CITING)
    return {"files": sorted((each.label, _address(page, each.name)) for each in others)}


PANELS = [
    Panel("actions", 40, "export/downloads.html", _downloads),
    Panel("aside", 70, "export/citation.html", _citation, "stratalog/css/export.css"),
]
