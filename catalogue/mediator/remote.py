"""Asks every remote source at once, and waits for each no longer than its limit."""

import logging
import threading
import time
from concurrent.futures import Future
from typing import NamedTuple

import httpx
from django.conf import settings

from catalogue.harvest.addresses import PrivateAddress, PublicTransport
from catalogue.mediator.calls import Caller, Reply, TooSlow, Unanswered
from catalogue.mediator.crosswalks import Crosswalks
from catalogue.mediator.models import RemoteSource
from catalogue.mediator.peer import PeerSource
from catalogue.mediator.questions import Question
from catalogue.mediator.sparql import SparqlSource
from catalogue.reduction import View
from schemas.errors import StratalogError

OK, SLOW, FAILED, SKIPPED = "ok", "timeout", "failed", "skipped"

_KINDS: dict[str, type[SparqlSource | PeerSource]] = {
    RemoteSource.Kind.SPARQL: SparqlSource,
    RemoteSource.Kind.STRATALOG: PeerSource,
}
_NOTHING = Reply([], 0, more=False)


class Outcome(NamedTuple):
    name: str
    kind: str
    # The query or the address that it was sent.
    request: str
    status: str
    reply: Reply = _NOTHING
    problem: str = ""


class Asking:
    """Starts at once, so that the local search runs while the source is working."""

    def __init__(
        self, row: RemoteSource, question: Question, view: View, known: Crosswalks
    ) -> None:
        self._row = row
        self._source = _KINDS[row.kind](row.url, question, view, known)
        self._deadline = time.monotonic() + row.seconds
        self._done: Future[None] = Future()
        if self._source.request:
            threading.Thread(target=self._call, daemon=True).start()

    def outcome(self) -> Outcome:
        asked = (self._row.name, self._row.kind, self._source.request)
        if not self._source.request:
            return Outcome(*asked, SKIPPED, problem="The question has no CRM path to ask it by.")
        try:
            self._done.result(max(self._deadline - time.monotonic(), 0))
            return Outcome(*asked, OK, self._source.reply())
        except (TimeoutError, TooSlow):
            return Outcome(*asked, SLOW, problem=f"No answer within {self._row.seconds:g} s.")
        except StratalogError as error:
            return Outcome(*asked, FAILED, problem=str(error))
        except Exception:
            # Whatever one source sends, the others still answer.
            logging.getLogger(__name__).exception("Asking %s failed.", self._row.name)
            return Outcome(*asked, FAILED, problem="Its answer could not be read.")

    def _client(self) -> httpx.Client:
        exempt = self._row.url if self._row.trusted else ""
        guard = None if settings.STRATALOG_HARVEST_PRIVATE else PublicTransport(exempt)
        return httpx.Client(transport=guard, headers={"User-Agent": "Stratalog"}, trust_env=False)

    def _call(self) -> None:
        try:
            with self._client() as client:
                self._source.call(Caller(client, self._deadline))
        except PrivateAddress:
            # Readers see the reason, and are not to learn the names of private machines.
            reason = "Its address is a private one, which only the command line can allow."
            self._done.set_exception(Unanswered(reason))
        except Exception as error:
            self._done.set_exception(error)
        else:
            self._done.set_result(None)
