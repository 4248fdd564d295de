"""Which addresses the harvester may reach."""

import re
import socket
from collections.abc import Callable
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from urllib.parse import parse_qsl, urlencode

import httpx

from schemas.errors import BadInput

Resolver = Callable[[str], list[str]]

_ARGUMENTS = ("verb", "metadataPrefix", "set", "from", "until", "resumptionToken", "identifier")
# IPv6 addresses that end in an IPv4 address and lead to it.
_ENDING_IN_IPV4 = [ip_network(n) for n in ("::/96", "::ffff:0:0/96", "64:ff9b::/96")]
_HOST = re.compile(rb"([\w:-]{1,63}\.)*[\w:-]{1,63}\.?")
_GLOBAL_IPV6 = ip_network("2000::/3")


class PrivateAddress(BadInput):
    def __init__(self, host: str) -> None:
        super().__init__(
            f"{host} is on a private network. Only the command line may harvest such an address, "
            "unless STRATALOG_HARVEST_PRIVATE is on."
        )


def split_address(given: str) -> tuple[str, dict[str, str]]:
    """A repository's base address, and the OAI-PMH arguments that were pasted with it."""
    try:
        url = httpx.URL(given.strip())
        valid = url.scheme in ("http", "https") and bool(_HOST.fullmatch(url.raw_host))
        valid = valid and 0 <= (url.port or 0) < 65_536
    except (httpx.InvalidURL, UnicodeError):
        valid = False
    if not valid or len(given) > 1_000:
        raise BadInput(f"“{given[:200]}” is not an address that begins with http:// or https://.")
    pairs = parse_qsl(url.query.decode(), keep_blank_values=True)
    own = urlencode([pair for pair in pairs if pair[0] not in _ARGUMENTS]).encode()
    base = url.copy_with(query=own or None, fragment=None)
    return str(base), {name: value for name, value in pairs if name in _ARGUMENTS}


def shown(url: str) -> str:
    """Without any name and password."""
    return str(httpx.URL(url).copy_with(userinfo=b""))


def is_public(address: IPv4Address | IPv6Address) -> bool:
    if isinstance(address, IPv6Address):
        if any(address in network for network in _ENDING_IN_IPV4):
            return is_public(IPv4Address(address.packed[-4:]))
        if address.sixtofour:
            return is_public(address.sixtofour)
        return address in _GLOBAL_IPV6 and address.is_global and not address.teredo
    return address.is_global and not address.is_multicast


def resolve(host: str) -> list[str]:
    found = socket.getaddrinfo(host, None, type=socket.SOCK_STREAM)
    return list(dict.fromkeys(str(entry[4][0]) for entry in found))


class PublicTransport(httpx.BaseTransport):
    """Connects only to public addresses. Every request passes here, each redirect included, and
    goes to the very address that was checked, so a name that changes its answer gains nothing."""

    def __init__(
        self,
        exempt: str = "",
        resolver: Resolver = resolve,
        transport: httpx.BaseTransport | None = None,
    ) -> None:
        """`exempt` is an address whose host and port may be private."""
        self._exempt = httpx.URL(exempt).netloc
        self._resolver = resolver
        # No connection is kept: two names can share an address, but not a certificate.
        fresh = httpx.Limits(max_keepalive_connections=0)
        self._transport = transport or httpx.HTTPTransport(limits=fresh)

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        host = request.url.raw_host.decode()
        try:
            addresses = self._resolver(host)
        except (OSError, UnicodeError) as error:
            raise httpx.ConnectError(f"the name {host} was not found") from error
        exempt = bool(self._exempt) and request.url.netloc == self._exempt
        if not (exempt or all(is_public(ip_address(address)) for address in addresses)):
            raise PrivateAddress(host)
        failure: httpx.TransportError = httpx.ConnectError(f"the name {host} has no address")
        for address in addresses:
            pinned = httpx.Request(
                request.method,
                request.url.copy_with(host=address),
                headers=request.headers,
                stream=request.stream,
                extensions={**request.extensions, "sni_hostname": host},
            )
            try:
                return self._transport.handle_request(pinned)
            except (httpx.ConnectError, httpx.ConnectTimeout) as error:
                failure = error
        raise failure

    def close(self) -> None:
        self._transport.close()
