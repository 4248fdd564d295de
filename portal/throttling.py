"""Knows each client by its real address, and limits how fast visitors may ask costly things."""

import math
import re
import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from ipaddress import ip_address, ip_network

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from portal.errors import error_response
from schemas.errors import Unavailable

_COSTLY = re.compile(
    r"/(api/)?(records/$|facet/|search/|locate/|export/|changes/|mediat|sparql|attributes/.*/value)"
)
_MOST_CLIENTS = 50_000


class ThrottlingMiddleware:
    """Each client has a minute's worth of requests in hand, topped up evenly."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response
        self._allowances: OrderedDict[str, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def __call__(self, request: HttpRequest) -> HttpResponse:
        address = request.META["REMOTE_ADDR"] = _real_address(request)
        limited = settings.STRATALOG_RATE_LIMIT and _COSTLY.match(request.path_info)
        if limited and not request.user.is_authenticated and (wait := self._wait(_client(address))):
            reason = _("Too many searches in a short time. Wait a moment, or sign in.")
            response = error_response(request, Unavailable(reason))
            response.status_code, response["Retry-After"] = 429, str(wait)
            return response
        return self.get_response(request)

    def _wait(self, client: str) -> int:
        """Spends one request and gives 0, or gives the seconds until there is one to spend."""
        most, now = settings.STRATALOG_RATE_LIMIT, time.monotonic()
        with self._lock:
            left, then = self._allowances.pop(client, (most, now))
            left = min(most, left + (now - then) * most / 60)
            self._allowances[client] = left - (left >= 1), now
            if len(self._allowances) > _MOST_CLIENTS:
                self._allowances.popitem(last=False)
        return 0 if left >= 1 else math.ceil((1 - left) * 60 / most)


def _real_address(request: HttpRequest) -> str:
    """Only the entries that our own proxies added are believed; a client can forge the rest."""
    peer: str = request.META.get("REMOTE_ADDR", "")
    proxies = settings.STRATALOG_PROXIES or int(peer in ("127.0.0.1", "::1"))
    forwarded = request.headers.get("X-Forwarded-For", "").split(",")
    try:
        return str(ip_address(forwarded[-proxies].strip())) if proxies else peer
    except (ValueError, IndexError):
        return peer


def _client(address: str) -> str:
    """One IPv6 subscriber has a whole /64 to pick from."""
    if ":" not in address or "." in address:
        return address
    return str(ip_network((address.partition("%")[0], 64), strict=False))
