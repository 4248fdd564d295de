"""What a request asks of the mediator."""

from urllib.parse import parse_qsl

from catalogue.mediator.crosswalks import Crosswalks
from catalogue.mediator.questions import Question, asked_terms, parse_question
from catalogue.search.state import Pair
from portal.requests import AnyRequest
from schemas.errors import BadParameter


def pairs_of(request: AnyRequest) -> list[Pair]:
    """In the order of the address, which pairs words with attributes and which `GET` forgets."""
    raw = request.META.get("QUERY_STRING", "").encode("latin-1", "replace")
    return parse_qsl(raw.decode("utf-8", "replace"), keep_blank_values=True)


def regrouped(pairs: list[Pair]) -> list[Pair]:
    """The same question with attributes before paths.

    Links that group an address's parameters by name, as the pager's do, then keep its meaning.
    """
    asked = sorted(asked_terms(pairs), key=lambda condition: condition[0])
    own = [pair for kind, term, words in asked for pair in ((kind, term), ("q", words))]
    rest = [p for p in pairs if p[0].partition(".")[0] not in ("attribute", "path", "q")]
    return [*own, *rest]


def question_of(request: AnyRequest, known: Crosswalks) -> Question:
    return parse_question(pairs_of(request), known)


def wants_remote(request: AnyRequest) -> bool:
    choice = request.GET.get("remote") or "1"
    if choice not in ("0", "1"):
        raise BadParameter("remote", f"“{choice[:80]}” is not 0 or 1.")
    return choice == "1"
