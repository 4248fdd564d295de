"""The page on which people write queries and read the answers."""

from contextlib import closing
from typing import Any, NamedTuple
from urllib.parse import unquote

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from pyoxigraph import Literal, NamedNode

from catalogue.contexts import World
from catalogue.formats.rdf.quads import Iris
from catalogue.formats.rdf.serialising import SYNTAXES
from catalogue.limits import limits
from catalogue.reading import read_faces
from catalogue.reduction import View
from catalogue.sparql.answers import Answer
from catalogue.sparql.querying import ask
from portal.errors import headers_of, status_of
from portal.linked_data.examples import examples
from portal.links import Links, web_address
from schemas.errors import StratalogError

_ROWS_SHOWN, _CHARACTERS_SHOWN = 200, 1_000


class Cell(NamedTuple):
    text: str = ""
    url: str = ""
    language: str = ""
    # Shown second, and small.
    name: str = ""
    number: bool = False


def query_page(
    request: HttpRequest, query: str, world: World, error: StratalogError | None = None
) -> HttpResponse:
    """Raises the query's errors; call it again with one to show it."""
    links, groups = Links(world), examples()
    context: dict[str, Any] = {
        "query": query or next(iter(groups.values()))[0].query,
        "error": error,
        "limits": limits(),
        "endpoint": f"{settings.STRATALOG_BASE_URL}/sparql",
        "prefixes": Iris(settings.STRATALOG_BASE_URL).prefixes(),
        "examples": {
            heading: [(e.title, links.page("sparql", [("query", e.query)])) for e in listed]
            for heading, listed in groups.items()
        },
    }
    if query.strip() and not error:
        with closing(ask(query, world)) as answer:
            context["answer"] = _shown(answer, world)
            context["downloads"] = [
                (
                    SYNTAXES[name].label if answer.is_graph else name.upper(),
                    links.page("sparql", [("query", query), ("format", name)]),
                )
                for name in answer.media_types
            ]
    response = render(request, "linked_data/sparql.html", context)
    if error:
        response.status_code = status_of(error)
        for name, value in headers_of(error).items():
            response[name] = value
    return response


def _shown(answer: Answer, world: World) -> dict[str, Any]:
    if answer.is_boolean:
        return {"is_boolean": True, "truth": answer.truth()}
    names, rows, total = answer.table(_ROWS_SHOWN)
    cells = _Cells({t.value for row in rows for t in row if isinstance(t, NamedNode)}, world)
    shown = [[cells.of(term) for term in row] for row in rows]
    numeric = [bool(shown) and all(row[at].number for row in shown) for at in range(len(names))]
    return {"columns": list(zip(names, numeric, strict=True)), "rows": shown, "total": total}


class _Cells:
    """Gives the catalogue's own things their labels and pages."""

    def __init__(self, iris: set[str], world: World) -> None:
        self._base, self._links = f"{settings.STRATALOG_BASE_URL}/", Links(world)
        naming, records = Iris(settings.STRATALOG_BASE_URL), f"{self._base}id/"
        self._terms = terms = naming.vocabulary
        self._names = {naming.term(name): name for name in (*terms.classes, *terms.attributes)}
        ids = [iri.removeprefix(records) for iri in iris if iri.startswith(records)]
        self._faces = {records + id_: face for id_, face in read_faces(ids, View(world)).items()}

    def of(self, term: object) -> Cell:
        if isinstance(term, Literal):
            number = term.datatype.value.endswith(("#integer", "#decimal", "#double"))
            text = term.value[:_CHARACTERS_SHOWN] + "…" * (len(term.value) > _CHARACTERS_SHOWN)
            return Cell(text, language=term.language or "", number=number)
        if not isinstance(term, NamedNode):
            return Cell(name="" if term is None else str(term))
        iri, links, terms = term.value, self._links, self._terms
        if face := self._faces.get(iri):
            return Cell(face.title[:300], links.record(face.id), face.title_language, face.id)
        if name := self._names.get(iri):
            page = links.attribute(name) if name in terms.attributes else links.resource_class(name)
            return Cell(terms.label(name), page, name=name)
        if iri.startswith(self._base) and "#" not in iri:
            address = unquote(iri.removeprefix(self._base))
            return Cell(address.rpartition("/")[2] or iri, links.page(address.lstrip("/")))
        return Cell(iri, web_address(iri))
