"""The things that have URIs here: where each one's page is, and what its data says."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from operator import attrgetter

from django.conf import settings
from django.http import HttpRequest

from catalogue.contexts import ContextError
from catalogue.dimensions import context_reader, dimensions
from catalogue.formats.rdf.bookkeeping import context_quads
from catalogue.formats.rdf.describing import Describer
from catalogue.formats.rdf.parsing import from_rdflib
from catalogue.formats.rdf.quads import Iris, Quad
from catalogue.formats.rdf.roles import role_description
from catalogue.formats.rdf.serialising import SYNTAXES
from catalogue.reading import read
from catalogue.records import StatementData
from catalogue.search.results import find
from catalogue.search.state import Search
from portal.links import Links
from portal.requests import snapshot_of, view_of, world_of
from schemas.errors import NotFound
from schemas.publishing import describe
from schemas.vocabulary import vocabulary


@dataclass
class Thing:
    page: str
    # Given the name of a syntax.
    quads: Callable[[str], Iterable[Quad]]
    notes: list[str] = field(default_factory=list)


def record(request: HttpRequest, name: str) -> Thing:
    view = view_of(request)
    found, iris = read(name, view), Iris(settings.STRATALOG_BASE_URL)

    def quads(syntax: str) -> list[Quad]:
        describer = Describer(iris, SYNTAXES[syntax].has_graphs, link_schemas=True)
        described = list(describer.document([found]))
        if note := describer.flattening_note():
            thing.notes.append(note)
        return described

    thing = Thing(Links(view.world).record(name), quads)
    return thing


def schema(request: HttpRequest, name: str) -> Thing:
    if name not in vocabulary().schemas:
        raise NotFound(f"There is no schema “{name}”.")
    return Thing(Links(world_of(request)).schema(name), lambda _: _described(name))


def term(request: HttpRequest, name: str) -> Thing:
    """`name` is PREFIX/NAME. A standard's terms have their own URIs, so only coined ones count."""
    prefix, _, local = name.partition("/")
    terms, links, name = vocabulary(), Links(world_of(request)), f"{prefix}:{local}"
    if terms.namespaces.get(prefix) == "" and (name in terms.attributes or name in terms.classes):
        page = links.attribute(name) if name in terms.attributes else links.resource_class(name)
        return Thing(page, lambda _: _described(name))
    if prefix == "role" and local.strip():
        search = Search.parse([("role", local), ("listed", "any")])
        if find(search, snapshot_of(request), 1).total:
            played = StatementData("", "", role=local)
            iris = Iris(settings.STRATALOG_BASE_URL)
            return Thing(links.records(search), lambda _: role_description(played, iris))
    raise NotFound(f"This catalogue has coined no term “{name}”.")


def context(request: HttpRequest, name: str) -> Thing:
    """Any specifier names a context, whether or not something holds in it."""
    try:
        found = context_reader()(f"[{name}]")
    except ContextError as error:
        raise NotFound(f"There is no such context. {error}") from error
    if not found or (world := found.example(dimensions())) is None:
        raise NotFound("There is no such context.")
    iris = Iris(settings.STRATALOG_BASE_URL)
    return Thing(Links(world).records(), lambda _: context_quads(found, iris))


def _described(name: str) -> list[Quad]:
    graph = describe(settings.STRATALOG_BASE_URL, name)
    return sorted(
        (from_rdflib(*triple) for triple in graph), key=attrgetter("subject", "predicate")
    )


# By the first part of their URIs' paths.
KINDS: dict[str, Callable[[HttpRequest, str], Thing]] = {
    "id": record,
    "schemas": schema,
    "terms": term,
    "contexts": context,
}
