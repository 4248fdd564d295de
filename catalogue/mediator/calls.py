"""Requests to a remote source, bounded in time and size, and what comes of them."""

import time
from typing import NamedTuple

import httpx

from catalogue.records import RecordData
from schemas.errors import StratalogError

# A mediator shows the first of what a source has; the source itself shows the rest.
MOST_RESULTS = 50
MOST_BYTES = 10_000_000
_MOST_REDIRECTS = 3


class Unanswered(StratalogError):
    """The source gave no answer that can be used."""


class TooSlow(Unanswered):
    pass


class Found(NamedTuple):
    """One result, in the asker's schema."""

    record: RecordData
    unmapped: list[str]
    original_schema: str


class Reply(NamedTuple):
    found: list[Found]
    total: int
    more: bool


class Caller:
    """All the requests of one question to one source share its deadline."""

    def __init__(self, client: httpx.Client, deadline: float) -> None:
        self._client, self._deadline = client, deadline

    def get(self, url: str, accept: str) -> bytes:
        return self._send("GET", url, None, accept)

    def post(self, url: str, form: dict[str, str], accept: str) -> bytes:
        return self._send("POST", url, form, accept)

    def _send(self, method: str, url: str, form: dict[str, str] | None, accept: str) -> bytes:
        # A compressed body could be small on the wire and still fill the memory.
        headers = {"Accept": accept, "Accept-Encoding": "identity"}
        try:
            # Followed here, because a client would turn a redirected POST into a GET.
            for _ in range(_MOST_REDIRECTS + 1):
                options = {"data": form, "headers": headers, "timeout": self._left()}
                with self._client.stream(method, url, follow_redirects=False, **options) as answer:  # type: ignore[arg-type]
                    if answer.next_request is None:
                        return self._body(answer)
                    url = str(answer.next_request.url)
        except httpx.TimeoutException as error:
            raise TooSlow from error
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            raise Unanswered("It could not be reached.") from error
        raise Unanswered("It redirects too many times.")

    def _body(self, answer: httpx.Response) -> bytes:
        if not answer.is_success:
            raise Unanswered(f"It answered with HTTP status {answer.status_code}.")
        body = bytearray()
        for piece in answer.iter_raw():
            body += piece
            self._left()
            if len(body) > MOST_BYTES:
                raise Unanswered(f"Its answer is over the limit of {MOST_BYTES:,} bytes.")
        return bytes(body)

    def _left(self) -> float:
        if (seconds := self._deadline - time.monotonic()) <= 0:
            raise TooSlow
        return seconds
