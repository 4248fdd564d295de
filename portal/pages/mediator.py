"""The mediator's page: a question, the drawing of its rewriting, and the merged answer."""

from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.utils.safestring import SafeString

from catalogue.mediator.answers import Answer, Result, answer
from catalogue.mediator.crosswalks import PREFERRED, Crosswalks, crosswalks
from catalogue.mediator.questions import DEFAULT_ATTRIBUTE, Question, asked_terms
from catalogue.mediator.remote import OK
from catalogue.search.keywords import parse_keywords
from catalogue.search.snippets import Highlighter
from catalogue.search.state import Pair, Search
from portal.asking import pairs_of, question_of, regrouped, wants_remote
from portal.links import Links, web_address
from portal.pages.cards import marked, shortened
from portal.pages.paging import pager
from portal.pages.record_views import view_for_schema
from portal.requests import snapshot_of
from schemas.crosswalks.crm import SCHEMA
from schemas.errors import BadParameter

_PAGE_SIZE = 20
_MOST_FACTS = 4
_TITLE_PATH = "E78-P102-E35"


class Shown(NamedTuple):
    url: str
    title: SafeString
    language: str
    facts: list[tuple[str, SafeString]]
    sources: list[str]
    original_schema: str
    # The record's page in the asker's schema, if it has one.
    translated_url: str
    remote: bool
    private: bool


def mediator_page(request: HttpRequest) -> HttpResponse:
    known, snapshot = crosswalks(), snapshot_of(request)
    links, pairs = Links(snapshot.view.world), pairs_of(request)
    if (kinds := [kind for kind, _, _ in asked_terms(pairs)]) != sorted(kinds):
        return redirect(links.page("mediator/", regrouped(pairs)))
    context: dict[str, Any] = {}
    try:
        question = question_of(request, known)
    except BadParameter as error:
        if error.parameter != "path":
            raise
        # A path is typed by hand, so the form stays for its correction.
        question, context["problem"] = Question(SCHEMA, ()), error.reason
    if question.conditions:
        page = Search.parse(pair for pair in pairs if pair[0] == "page").number("page", 1)
        offset, remote = (page - 1) * _PAGE_SIZE, wants_remote(request)
        found = answer(question, snapshot, known, offset, _PAGE_SIZE, remote=remote)
        context |= _answer(found, known, links)
        context["pager"] = pager(request, page, _PAGE_SIZE, found.total)
        context["json_url"] = links.page("api/mediate/", pairs)
    context |= _form(question, pairs, known, links)
    return render(
        request, "mediator/mediator.html", context, status=400 if "problem" in context else 200
    )


def _form(question: Question, pairs: list[Pair], known: Crosswalks, links: Links) -> dict[str, Any]:
    terms, rows = known.vocabulary, asked_terms(pairs)
    schema = question.schema if rows or question.schema_given else PREFERRED
    by_path = schema == SCHEMA
    kind, first = ("path", _TITLE_PATH) if by_path else ("attribute", DEFAULT_ATTRIBUTE)
    own = known.attributes_of(PREFERRED if by_path else schema)
    if not (by_path or first in own):
        first = next((name for name in own if name in terms.title_ranks), own[0])
    rows = [(k, term or first, words) for k, term, words in rows] or [(kind, first, "")]
    names = dict.fromkeys([*own, *(term for k, term, _ in rows if k == "attribute")])
    routes = (route for route in known[PREFERRED].own_routes if route.written)
    return {
        "rows": [*rows, (kind, "", "")],
        "choices": [(name, terms.label(name, schema)) for name in names],
        "suggested_paths": [(str(r.path), terms.label(r.attribute, PREFERRED)) for r in routes],
        "schema": terms.schemas[schema],
        "kept": [pair for pair in pairs if pair[0] in ("schema", "remote")],
        "tabs": [
            (name, links.page("mediator/", [("schema", name)]), name == schema)
            for name in (*known.by_schema, SCHEMA)
        ],
        "example_url": links.page(
            "mediator/", [("attribute", "dc:title"), ("q", "folklore music")]
        ),
    }


def _answer(found: Answer, known: Crosswalks, links: Links) -> dict[str, Any]:
    conditions = found.question.conditions
    phrases = [p for condition in conditions for p in parse_keywords(condition.words).phrases]
    highlighter = Highlighter(phrases)
    return {
        "answer": found,
        "branches": [
            {
                "schema": known.vocabulary.schemas[each.schema],
                "terms": list(zip(each.terms, conditions, strict=True)),
                "native": each.schema == SCHEMA,
                "sources": each.sources[:8],
                "more": each.sources[8:],
            }
            for each in sorted(found.rewritings, key=lambda each: not each.sources)
        ],
        "silent": [outcome for outcome in found.remote if outcome.status != OK],
        "results": [_shown(result, highlighter, known, links) for result in found.results],
    }


def _shown(result: Result, highlighter: Highlighter, known: Crosswalks, links: Links) -> Shown:
    record = result.record
    values: dict[str, list[str]] = {}
    for statement in record.statements:
        text = statement.qualifier("label") or record.label(statement)
        label = statement.qualifier("path") or known.vocabulary.label(statement[0], record.schema)
        if text != record.title and text not in values.get(label, ()):
            values.setdefault(label, []).append(text)
    joined = {label: "; ".join(texts[:50]) for label, texts in values.items()}
    matched = {label: hit for label, text in joined.items() if (hit := highlighter.snippet(text))}
    rest = {label: [(shortened(text, 160), False)] for label, text in joined.items()}
    facts = list((matched | rest | matched).items())[:_MOST_FACTS]
    view = view_for_schema(record.schema) if record.schema != result.original_schema else None
    return Shown(
        links.record(record.id) if record.id else web_address(record.iri),
        marked(highlighter.whole(shortened(record.title, 240))),
        record.title_language,
        [(label, marked(pieces)) for label, pieces in facts],
        result.sources,
        result.original_schema,
        view.url(record.id, links) if view and record.id else "",
        not record.id,
        not record.public,
    )


urlpatterns = [path("mediator/", mediator_page, name="mediator")]
