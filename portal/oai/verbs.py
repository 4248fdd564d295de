"""The six verbs. Each fills in the element that is named after it, or raises OaiError."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import islice

from django.conf import settings
from django.utils import timezone
from lxml import etree

from catalogue.formats.xml.oai import OaiError
from catalogue.formats.xml.parsing import Element
from catalogue.models import Change, Record
from portal.models import site
from portal.oai.arguments import Selection, bad_token
from portal.oai.elements import XSI, add, datestamp, domain, oai_identifier, record_id_of
from portal.oai.formats import MetadataFormat, metadata_formats
from portal.oai.items import Item, Listing, items, offered, rows_of, view_for
from portal.oai.sets import COLLECTION, SOURCE, Collections, public_sources, set_spec

PAGE = 200

_PAGE_CHARACTERS = 10_000_000
_IDENTIFIERS = "http://www.openarchives.org/OAI/2.0/oai-identifier"
_SETS_TOKEN = re.compile(r"sets,([0-9]{1,15}),([0-9]{1,15})")

Arguments = dict[str, str]


def base_url() -> str:
    return f"{settings.STRATALOG_BASE_URL}/oai"


def identify(arguments: Arguments, answer: Element) -> None:
    first = Change.objects.order_by("id").values_list("at", flat=True).first()
    contact = site().contact if "." in site().contact.partition("@")[2] else f"admin@{domain()}"
    add(answer, "repositoryName", site().name)
    add(answer, "baseURL", base_url())
    add(answer, "protocolVersion", "2.0")
    add(answer, "adminEmail", contact)
    add(answer, "earliestDatestamp", datestamp(first or timezone.now()))
    add(answer, "deletedRecord", "persistent")
    add(answer, "granularity", "YYYY-MM-DDThh:mm:ssZ")
    scheme = etree.SubElement(
        add(answer, "description"),
        f"{{{_IDENTIFIERS}}}oai-identifier",
        {f"{{{XSI}}}schemaLocation": f"{_IDENTIFIERS} {_IDENTIFIERS}.xsd"},
        nsmap={None: _IDENTIFIERS},  # type: ignore[dict-item]
    )
    parts = {"scheme": "oai", "repositoryIdentifier": domain(), "delimiter": ":"}
    for name, text in (parts | {"sampleIdentifier": oai_identifier("example")}).items():
        etree.SubElement(scheme, f"{{{_IDENTIFIERS}}}{name}").text = text


def list_metadata_formats(arguments: Arguments, answer: Element) -> None:
    formats = list(metadata_formats().values())
    if "identifier" in arguments:
        row = _known(arguments["identifier"])
        if row.deleted or not row.public:
            raise OaiError("noMetadataFormats", "The record has been withdrawn.")
        formats = [each for each in formats if row.listed or each.supporting]
    for each in formats:
        element = add(answer, "metadataFormat")
        add(element, "metadataPrefix", each.prefix)
        add(element, "schema", settings.STRATALOG_BASE_URL * (each.schema[0] == "/") + each.schema)
        add(element, "metadataNamespace", each.namespace)


def list_sets(arguments: Arguments, answer: Element) -> None:
    """The first page has every source. Collections, which can be many, follow in pages."""
    after, cursor, sets = 0, 0, []
    if token := arguments.get("resumptionToken"):
        if not (found := _SETS_TOKEN.fullmatch(token)):
            raise bad_token()
        after, cursor = map(int, found.groups())
    else:
        sets = [(set_spec(SOURCE, source.name), str(source)) for source in public_sources()]
    collections = list(islice(Collections().after(after), PAGE + 1))
    sets += [(set_spec(COLLECTION, record.id), record.title) for record in collections[:PAGE]]
    if not sets:
        raise bad_token() if token else _no_sets()
    for spec, name in sets:
        element = add(answer, "set")
        add(element, "setSpec", spec)
        add(element, "setName", name)
    more = len(collections) > PAGE
    if more or token:
        following = f"sets,{collections[PAGE - 1].number},{cursor + len(sets)}" if more else ""
        add(answer, "resumptionToken", following, cursor=str(cursor))


def get_record(arguments: Arguments, answer: Element) -> None:
    format_ = _format(arguments["metadataPrefix"])
    rows = rows_of(offered(format_).filter(id=_known(arguments["identifier"]).id))
    if not rows:
        raise OaiError(
            "cannotDisseminateFormat", f"This record is not offered as {format_.prefix}."
        )
    _add_records(answer, items(rows, format_), format_)


def list_records(arguments: Arguments, answer: Element) -> None:
    """And ListIdentifiers, which is the same without the metadata."""
    selection = Selection.of(arguments)
    resumed = "resumptionToken" in arguments
    if resumed and selection.prefix not in metadata_formats():
        raise bad_token()
    format_ = _format(selection.prefix)
    listing = Listing(selection, format_)
    rows = listing.page(selection.after, PAGE + 1)
    if not rows:
        if selection.set and not resumed and not public_sources():
            raise _no_sets()
        raise OaiError("noRecordsMatch", "No record matches these arguments.")
    page = _within_size(items(rows[:PAGE], format_))
    if arguments["verb"] == "ListRecords":
        _add_records(answer, page, format_)
    else:
        for item in page:
            _add_header(answer, item)
    more = len(rows) > len(page)
    if more or resumed:
        sent = selection.cursor + len(page)
        # Counted once. Edits can change the length of the list, so the last page has the truth.
        size = max(selection.size or listing.count(), sent + 1) if more else sent
        following = replace(selection.moved(page[-1].row.number, len(page)), size=size)
        attributes = {"completeListSize": str(size), "cursor": str(selection.cursor)}
        add(answer, "resumptionToken", following.token if more else "", **attributes)


def _within_size(page: list[Item]) -> list[Item]:
    """A page of very long records stays short enough for a harvester to take."""
    size = 0
    for count, item in enumerate(page, 1):
        size += sum(len(s.value) + 100 for s in item.record.statements) if item.record else 0
        if size > _PAGE_CHARACTERS:
            return page[:count]
    return page


def _add_records(answer: Element, page: list[Item], format_: MetadataFormat) -> None:
    shown = [item.record for item in page if item.record]
    payloads = iter(format_.write(shown, view_for(format_)))
    for item in page:
        element = add(answer, "record")
        _add_header(element, item)
        if item.record:
            add(element, "metadata").append(next(payloads))


def _add_header(parent: Element, item: Item) -> None:
    header = add(parent, "header") if item.record else add(parent, "header", status="deleted")
    add(header, "identifier", oai_identifier(item.row.id))
    add(header, "datestamp", datestamp(item.row.modified))
    for spec in item.sets:
        add(header, "setSpec", spec)


def _known(identifier: str) -> Record:
    row = Record.objects.filter(identifier=record_id_of(identifier), published=True).first()
    if row is None:
        raise OaiError("idDoesNotExist", "There is no record with this identifier.")
    return row


def _format(prefix: str) -> MetadataFormat:
    if prefix not in metadata_formats():
        known = ", ".join(metadata_formats())
        raise OaiError("cannotDisseminateFormat", f"The formats here are {known}.")
    return metadata_formats()[prefix]


def _no_sets() -> OaiError:
    return OaiError("noSetHierarchy", "There are no sets, since nothing is published.")


VERBS: dict[str, Callable[[Arguments, Element], None]] = {
    "Identify": identify,
    "ListMetadataFormats": list_metadata_formats,
    "ListSets": list_sets,
    "GetRecord": get_record,
    "ListIdentifiers": list_records,
    "ListRecords": list_records,
}
