"""Finds or makes the repository that an address given on the command line stands for."""

import re

import httpx

from catalogue.editing.writer import LOCAL
from catalogue.harvest import leases
from catalogue.harvest.addresses import split_address
from catalogue.harvest.models import Repository
from schemas.errors import BadInput, Conflict


def take(address: str, source: str = "", prefix: str = "", set_spec: str = "") -> Repository:
    """With its lease, whoever held it: a harvest that was killed must not hold up the next one,
    and one that is still running stops at its next page."""
    url, pasted = split_address(address)
    prefix, set_spec = prefix or pasted.get("metadataPrefix", ""), set_spec or pasted.get("set", "")
    for what, text, most in (
        ("source", source, 200),
        ("format", prefix, 200),
        ("set", set_spec, 400),
    ):
        if len(text) > most or not text.isprintable():
            raise BadInput(f"The name of a {what} is one line of up to {most} characters.")
    known = Repository.objects.filter(url=url, set_spec=set_spec).order_by("id").first()
    source = source or (known.source if known else default_source(url))
    check_source(source)
    row = Repository.objects.get_or_create(source=source, url=url, set_spec=set_spec)[0]
    chosen = Repository.objects.filter(pk=row.pk)
    chosen.update(trusted=True, prefix=prefix or row.prefix)
    if claimed := leases.claim(chosen):
        return claimed
    raise Conflict(f"Another harvest of {row} began at the same moment.")


def default_source(url: str) -> str:
    """The host, with more of the address if another repository there has that name."""
    address = httpx.URL(url)
    host = address.host.removeprefix("www.")[:200]
    if not Repository.objects.filter(source=host).exclude(url=url).exists():
        return host
    rest = f"{address.port or ''} {address.raw_path.decode()}"
    return "-".join([host, *re.findall(r"\w+", rest)])[:200]


def check_source(source: str) -> None:
    if source == LOCAL:
        raise BadInput(f"The source “{LOCAL}” is for records made here. Choose another name.")
