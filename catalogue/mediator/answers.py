"""Puts a question to every source, and merges what they say."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, zip_longest
from typing import NamedTuple

from django.conf import settings

from catalogue.limits import limits
from catalogue.mediator.calls import MOST_RESULTS, Found
from catalogue.mediator.crosswalks import Crosswalks
from catalogue.mediator.local import Rewriting, ask_locally
from catalogue.mediator.models import RemoteSource
from catalogue.mediator.questions import Question
from catalogue.mediator.remote import Asking, Outcome
from catalogue.mediator.translation import translate
from catalogue.reading import read_numbered
from catalogue.record_json import record_uri
from catalogue.records import RecordData
from catalogue.search.snapshot import Snapshot
from schemas.errors import BadParameter


class Result(NamedTuple):
    """`record` is in the asker's schema. A remote one has an `iri` and no `id`."""

    record: RecordData
    unmapped: list[str]
    original_schema: str
    # Every source that has it, the one whose description this is first.
    sources: list[str]


@dataclass(frozen=True)
class Answer:
    question: Question
    rewritings: list[Rewriting]
    remote: list[Outcome]
    total: int
    results: list[Result]


def answer(
    question: Question,
    snapshot: Snapshot,
    known: Crosswalks,
    offset: int = 0,
    size: int = 20,
    *,
    remote: bool = True,
) -> Answer:
    """The catalogue and the remote sources take turns, each with its best first."""
    if offset >= (deepest := limits().paging):
        raise BadParameter("page", f"paging stops at {deepest:,} results. Narrow the question.")
    view = snapshot.view
    rows = RemoteSource.objects.filter(enabled=True) if remote else []
    askings = [Asking(row, question, view, known) for row in rows]
    query, rewritings = ask_locally(question, snapshot, known)
    total, numbers = snapshot.top(query, max(offset + size, MOST_RESULTS))
    outcomes = [asking.outcome() for asking in askings]

    answered = any(outcome.reply.found for outcome in outcomes)
    leaders = read_numbered(numbers[:MOST_RESULTS], view) if answered else []
    credits: dict[str, list[str]] = {}
    for record in leaders:
        shared = [record.source]
        credits |= dict.fromkeys(_addresses(record), shared)
    columns = [_fresh(outcome, credits) for outcome in outcomes]
    rankings: list[Sequence[int | Found]] = [numbers, *columns]
    turns = chain.from_iterable(zip_longest(*rankings))
    page = [item for item in turns if item is not None][offset : offset + size]

    records = read_numbered([item for item in page if isinstance(item, int)], view)
    local = {
        own.number: Result(*each, own.schema, credits.get(_addresses(own)[0], [own.source]))
        for own, each in zip(records, translate(records, question.schema, view, known), strict=True)
    }

    def result(item: int | Found) -> Result | None:
        if isinstance(item, int):
            return local.get(item)
        return Result(item.record, item.unmapped, item.original_schema, credits[item.record.iri])

    total += sum(map(len, columns))
    return Answer(question, rewritings, outcomes, total, list(filter(None, map(result, page))))


def _fresh(outcome: Outcome, credits: dict[str, list[str]]) -> list[Found]:
    """A thing that another source has already given is credited to both, and shown once."""
    fresh = []
    for found in outcome.reply.found:
        if found.record.iri not in credits:
            fresh.append(found)
        credited = credits.setdefault(found.record.iri, [])
        credited += [outcome.name] if outcome.name not in credited else []
    return fresh


def _addresses(record: RecordData) -> list[str]:
    return [record_uri(record.id, settings.STRATALOG_BASE_URL), *filter(None, [record.iri])]
