"""Fetches pages from a repository, patiently and within the limits."""

import re
import time
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import dataclass
from email.utils import parsedate_to_datetime
from typing import Any
from urllib.parse import urlencode

import httpx
from django.conf import settings
from django.utils import timezone

from catalogue.formats.base import Input
from catalogue.formats.xml.parsing import held
from catalogue.harvest import addresses
from catalogue.limits import limits
from schemas.errors import BadInput, LimitExceeded, Unavailable

LONGEST_WAIT = 600

_REDIRECTS = 10
_PASSING = frozenset({408, 425, 429, 500, 502, 503, 504})
_PACKINGS = re.compile("gzip|deflate", re.I)
_OPENS = re.compile(rb"<([\w.-]+:)?OAI-PMH[\s>]")
_ERROR = re.compile(rb"<([\w.-]+:)?error\s+code")


class _Setback(Exception):
    """A failure that may pass. `wait` is how long the repository asks for, if it does."""

    def __init__(self, cause: str, wait: float | None = None) -> None:
        super().__init__(cause)
        self.wait = wait


def _nothing() -> None:
    """For a caller that holds no lease."""


@dataclass
class Client:
    url: str
    # None connects anywhere, as the command line may.
    transport: httpx.BaseTransport | None = None
    sleep: Callable[[float], None] = time.sleep
    tries: int = 5
    # For one page. The default is the configured limit.
    seconds: float = 0
    # Called before each try and each wait.
    alive: Callable[[], None] = _nothing
    # Told of each wait, in a sentence.
    notify: Callable[[str], object] = str

    def __post_init__(self) -> None:
        self.seconds = self.seconds or limits().harvest_page_seconds
        self._http = httpx.Client(
            transport=self.transport,
            headers={
                "User-Agent": f"Stratalog (+{settings.STRATALOG_BASE_URL})",
                "Accept-Encoding": "gzip, deflate",
            },
            timeout=httpx.Timeout(self.seconds, connect=min(self.seconds, 20)),
            # A proxy cannot reach this machine's loopback.
            trust_env=httpx.URL(self.url).host not in ("localhost", "127.0.0.1", "::1"),
        )

    @classmethod
    def for_web(cls, url: str, *, trusted: bool = False, **options: Any) -> "Client":
        """For the server's own use. `trusted` says that the address came from the command line."""
        if settings.STRATALOG_HARVEST_PRIVATE:
            return cls(url, **options)
        return cls(url, addresses.PublicTransport(url if trusted else ""), **options)

    def close(self) -> None:
        self._http.close()

    def fetch(self, arguments: dict[str, str], name: str) -> Input:
        """The body as a file called `name`. Raises Unavailable if waiting did not help."""
        where, attempt = addresses.shown(self.url), 0
        while True:
            attempt += 1
            self.alive()
            try:
                return held(name, self._get(arguments, where))
            except _Setback as setback:
                wait = 2 ** (attempt - 1) if setback.wait is None else setback.wait
                # A repository that says when to come back is working, so it gets more tries.
                if attempt >= self.tries * (1 if setback.wait is None or self.tries == 1 else 2):
                    tries = f" (tried {attempt} times)" if attempt > 1 else ""
                    raise Unavailable(f"{where} {setback}{tries}.") from None
                if wait > LONGEST_WAIT:
                    raise Unavailable(f"{where} asks for a wait of {wait:,.0f} seconds.") from None
                self.notify(f"{where} {setback}; trying again in {wait:.0f} s.")
                self.alive()
                self.sleep(wait)

    def _get(self, arguments: dict[str, str], where: str) -> bytes:
        deadline = time.monotonic() + self.seconds
        url = _with(httpx.URL(self.url), arguments)
        try:
            for _ in range(_REDIRECTS):
                request = self._http.build_request("GET", url)
                with closing(self._http.send(request, stream=True)) as response:
                    if response.next_request is None:
                        return _checked(response, self._body(response, deadline, where), where)
                    url = response.next_request.url
                if url.scheme not in ("http", "https"):
                    raise BadInput(f"{where} redirects to an address that is not http or https.")
                url = url if "verb" in url.params else _with(url, arguments)
        except httpx.ConnectTimeout as error:
            raise _Setback("could not be reached (no connection in time)") from error
        except httpx.TimeoutException as error:
            raise self._too_slow() from error
        except httpx.ConnectError as error:
            raise _Setback(f"could not be reached ({error})") from error
        except (httpx.TransportError, httpx.DecodingError) as error:
            raise _Setback(f"dropped the connection ({str(error).rstrip('.')})") from error
        except (httpx.InvalidURL, UnicodeError, OverflowError) as error:
            raise BadInput(f"{where} redirects to an address that is not valid.") from error
        raise BadInput(f"{where} redirects more than {_REDIRECTS} times.")

    def _body(self, response: httpx.Response, deadline: float, where: str) -> bytes:
        body, most = bytearray(), limits().harvest_page_bytes
        # A block is unpacked before it is counted, and each layer can swell it a thousandfold.
        if len(_PACKINGS.findall(response.headers.get("Content-Encoding", ""))) > 1:
            raise LimitExceeded(f"{where} sent a page that is compressed more than once.")
        for block in response.iter_bytes():
            body += block
            if len(body) > most:
                raise LimitExceeded(f"{where} sent a page over the limit of {most:,} bytes.")
            if time.monotonic() > deadline:
                raise self._too_slow()
        return bytes(body)

    def _too_slow(self) -> _Setback:
        return _Setback(f"took longer over a page than the limit of {self.seconds:g} seconds")


def _with(url: httpx.URL, arguments: dict[str, str]) -> httpx.URL:
    query = b"&".join(filter(None, (url.query, urlencode(arguments).encode())))
    return url.copy_with(query=query)


def _checked(response: httpx.Response, body: bytes, where: str) -> bytes:
    status, is_oai = response.status_code, _OPENS.search(body, 0, 4_000)
    answer = f"answered HTTP {status} {response.reason_phrase}".rstrip()
    # Some repositories send the protocol's errors under a failing status.
    if not response.is_success and not (
        is_oai and _ERROR.search(body) and status not in (429, 503)
    ):
        if status in _PASSING:
            raise _Setback(answer, _retry_after(response.headers.get("Retry-After", "")))
        raise BadInput(f"{where} {answer}.")
    if not body.strip() or (is_oai and not re.search(rb"</([\w.-]+:)?OAI-PMH", body[-20_000:])):
        raise _Setback("sent a page that breaks off")
    return body


def _retry_after(header: str) -> float | None:
    if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", header.strip()):
        return float(header)
    with suppress(TypeError, ValueError):
        return max((parsedate_to_datetime(header) - timezone.now()).total_seconds(), 0)
    return None
