"""Asks a repository what it is and what it offers."""

import time
from typing import Any

from catalogue.editing.report import Report
from catalogue.formats.xml import lossless
from catalogue.formats.xml.oai import OaiError
from catalogue.formats.xml.parsing import Element, local, parse, text_at
from catalogue.harvest.addresses import shown
from catalogue.harvest.client import Client
from schemas.errors import BadInput

_MOST_SETS = 5_000
_SECONDS_FOR_SETS = 20


def identify(client: Client) -> dict[str, str]:
    answer = _ask(client, "Identify")
    return {name: text_at(answer, name) for name in ("repositoryName", "granularity")}


def formats(client: Client) -> dict[str, str]:
    """Prefix to namespace."""
    entries = _ask(client, "ListMetadataFormats").iterfind("{*}metadataFormat")
    return {text_at(e, "metadataPrefix"): text_at(e, "metadataNamespace") for e in entries}


def best_format(offered: dict[str, str]) -> str:
    """Another Stratalog's own, or else the one that every repository has."""
    if offered.get(lossless.PREFIX) == lossless.NAMESPACE:
        return lossless.PREFIX
    return "oai_dc" if "oai_dc" in offered or not offered else next(iter(offered))


def offers(client: Client) -> dict[str, Any]:
    """For `Repository.offers`. A long list of sets is cut short, since someone is waiting."""
    found = {"name": identify(client)["repositoryName"], "formats": list(formats(client))}
    sets: dict[str, str] = {}
    token, deadline = "", time.monotonic() + _SECONDS_FOR_SETS
    while len(sets) < _MOST_SETS and time.monotonic() < deadline:
        try:
            answer = _ask(client, "ListSets", token)
        except OaiError:
            break
        before = len(sets)
        sets |= {text_at(e, "setSpec"): text_at(e, "setName") for e in answer.iterfind("{*}set")}
        if not (token := text_at(answer, "resumptionToken")) or len(sets) == before:
            break
    return found | {"sets": list(sets.items())}


def _ask(client: Client, verb: str, token: str = "") -> Element:
    arguments = {"verb": verb} | ({"resumptionToken": token} if token else {})
    file = client.fetch(arguments, f"The answer of {shown(client.url)}")
    for element in parse(file, Report()):
        if local(element) == "error":
            raise OaiError.sent(file, element)
        if local(element) == verb:
            return element
    raise BadInput(f"{file.name} is XML, but not an OAI-PMH {verb} response.")
