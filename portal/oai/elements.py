"""The pieces of a response: elements, datestamps and identifiers."""

import re
from datetime import UTC, datetime
from urllib.parse import quote, unquote, urlsplit

from django.conf import settings
from lxml import etree

from catalogue.editing.identifiers import is_identifier
from catalogue.formats.xml.decoding import ILLEGAL
from catalogue.formats.xml.oai import NAMESPACE
from catalogue.formats.xml.parsing import Element

XSI = "http://www.w3.org/2001/XMLSchema-instance"

_DOMAIN = re.compile(r"[a-zA-Z][a-zA-Z0-9-]*(\.[a-zA-Z][a-zA-Z0-9-]*)+")


def legal(text: str) -> str:
    """With a space for each character that XML cannot hold."""
    return ILLEGAL.sub(" ", text)


def add(parent: Element, name: str, text: str = "", /, **attributes: str) -> Element:
    element = etree.SubElement(parent, f"{{{NAMESPACE}}}{name}", attributes)
    element.text = legal(text) or None
    return element


def datestamp(moment: datetime) -> str:
    return moment.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def domain() -> str:
    """What identifiers name this repository by. The scheme for them wants a domain name."""
    candidates = (settings.STRATALOG_OAI_DOMAIN, urlsplit(settings.STRATALOG_BASE_URL).hostname)
    return next((n for n in candidates if n and _DOMAIN.fullmatch(n)), "stratalog.localhost")


def oai_identifier(record_id: str) -> str:
    return f"oai:{domain()}:{quote(record_id, safe=':+=@,')}"


def record_id_of(identifier: str) -> str:
    """Empty if the identifier is not of this repository's form."""
    prefix = f"oai:{domain()}:"
    record_id = unquote(identifier.removeprefix(prefix))
    return record_id if identifier.startswith(prefix) and is_identifier(record_id) else ""
