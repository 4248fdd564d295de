"""Moves what proxies and aggregations say onto the object that they are about."""

import re
from collections.abc import Iterator
from itertools import chain, islice
from typing import NamedTuple
from urllib.parse import unquote

from catalogue.formats.rdf.graph import Graph, first
from catalogue.formats.rdf.quads import LABEL, TYPE, Quad, is_blank, text

EDM, ORE = "http://www.europeana.eu/schemas/edm/", "http://www.openarchives.org/ore/terms/"
OBJECT, WEB_RESOURCE = f"{EDM}ProvidedCHO", f"{EDM}WebResource"
# What a quad's graph starts with when it holds a credit instead.
CREDIT = "credit "
# The credit of what Europeana itself adds to a provider's description.
EUROPEANA = "Europeana"

_PROXY_FOR, _PROXY_IN, _AGGREGATED = f"{ORE}proxyFor", f"{ORE}proxyIn", f"{EDM}aggregatedCHO"
_AGGREGATION, _EUROPEANAS = f"{ORE}Aggregation", f"{EDM}EuropeanaAggregation"
_PROVIDERS = (f"{EDM}dataProvider", f"{EDM}provider")
_PLUMBING = {_PROXY_FOR, _PROXY_IN, _AGGREGATED, f"{EDM}europeanaProxy", f"{ORE}lineage"}
_PLUMBING_TYPES = {f"{ORE}Proxy", _AGGREGATION, _EUROPEANAS, WEB_RESOURCE}
_FORMS = (f"{EDM}isShownBy", f"{EDM}hasView")
_DC = "http://purl.org/dc/elements/1.1/"
_DATES = ("http://purl.org/dc/terms/created", "http://purl.org/dc/terms/issued")
_MIME_TYPE = "http://www.ebu.ch/metadata/ontologies/ebucore/ebucore#hasMimeType"
_FILE_TYPE = re.compile(r"(application|audio|image|model|text|video)/[\w.+-]+", re.I)
_NAMES = ("http://www.w3.org/2004/02/skos/core#prefLabel", "http://xmlns.com/foaf/0.1/name", LABEL)
_TITLES = (*_NAMES, f"{_DC}title", "http://purl.org/dc/terms/title")


def has_objects(graph: Graph) -> bool:
    return any(graph.instances(OBJECT)) or _AGGREGATED in graph.predicates


class _Part(NamedTuple):
    """A proxy or an aggregation."""

    node: str
    credit: str
    is_aggregation: bool


class Folding:
    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        objects = list(islice(dict.fromkeys(graph.instances(OBJECT)), 2))
        # A file about one object often spells its address in two ways, or leaves links out.
        self._only = objects[0] if len(objects) == 1 else ""
        graph.db.executescript("""
            CREATE TABLE part (node PRIMARY KEY, object, is_aggregation);
            CREATE INDEX by_object ON part (object);""")
        for predicate in (_PROXY_FOR, _AGGREGATED):
            for quad in graph.with_predicate(predicate):
                self._attach(quad.subject, quad.value, predicate == _AGGREGATED)
        for kind in (f"{ORE}Proxy", _AGGREGATION, _EUROPEANAS) if self._only else ():
            for node in graph.instances(kind):
                self._attach(node, self._only, kind != f"{ORE}Proxy")

    def quads(self) -> Iterator[Quad]:
        graph = self._graph
        undescribed = "SELECT DISTINCT object FROM part WHERE object NOT IN node"
        for node in chain(graph.subjects(), (each for (each,) in graph.db.execute(undescribed))):
            about = graph.about(node)
            if (parts := self._parts(node)) or _is_a(about, OBJECT):
                yield from self._object(node, about, parts)
            elif graph.db.execute("SELECT 1 FROM part WHERE node = ?", (node,)).fetchone():
                continue
            elif _is_a(about, WEB_RESOURCE):
                yield from _web_resource(node, about)
            else:
                yield from about

    def _attach(self, node: str, target: str, is_aggregation: bool) -> None:
        graph = self._graph
        if _is_a(graph.about(node), OBJECT):
            return
        if self._only and not graph.describes(target):
            target = self._only
        graph.db.execute(
            "INSERT OR IGNORE INTO part VALUES (?, ?, ?)", (node, target, is_aggregation)
        )

    def _parts(self, node: str) -> list[_Part]:
        """Providers come before Europeana, so that the title is a provider's."""
        sql = "SELECT node, is_aggregation FROM part WHERE object = ? ORDER BY rowid"
        rows = self._graph.db.execute(sql, (node,)).fetchall()
        parts = [_Part(part, self._credit(part), is_aggregation) for part, is_aggregation in rows]
        return sorted(parts, key=lambda part: part.credit == EUROPEANA)

    def _object(self, node: str, about: list[Quad], parts: list[_Part]) -> Iterator[Quad]:
        several = len({part.credit for part in parts} - {EUROPEANA}) > 1
        said = [Quad(node, TYPE, OBJECT)]
        # Its own ore:proxyFor is what an earlier import added, and stays.
        said += [q for q in about if _tells(q) or q.predicate == _PROXY_FOR]
        for part in parts:
            credited = part.credit and (several or part.credit == EUROPEANA)
            credit = CREDIT + part.credit if credited else ""
            own = list(filter(_tells, self._graph.about(part.node)))
            if part.credit == EUROPEANA:
                own = [quad for quad in own if quad.predicate not in _PROVIDERS]
            if part.is_aggregation and (rest := [q for q in own if not _is_of_the_object(q)]):
                # When an aggregation was made, and by whom, is not the object's date or creator.
                yield Quad(part.node, TYPE, _AGGREGATION)
                yield from [text(part.node, LABEL, part.credit or _last_step(part.node)), *rest]
                own = [
                    *filter(_is_of_the_object, own),
                    Quad(node, f"{ORE}isAggregatedBy", part.node),
                ]
            said += [quad._replace(subject=node, graph=credit) for quad in own]
        if node == self._only:
            files = self._graph.instances(WEB_RESOURCE)
            strays = [f for f in files if f != node and not self._graph.is_linked(f)]
            said += [Quad(node, f"{EDM}hasView", each) for each in strays]
        said = [each for quad in said for each in self._as_dated(quad)]
        # Europeana repeats much of what it was given.
        given = {quad[:6] for quad in said if quad.graph != CREDIT + EUROPEANA}
        yield from (q for q in said if q.graph != CREDIT + EUROPEANA or q[:6] not in given)
        for form in (quad for quad in said if quad.predicate in _FORMS and quad.value != node):
            for quad in self._graph.about(form.value):
                stated = quad.predicate in (_MIME_TYPE, f"{_DC}format") and quad.literal
                if stated and _FILE_TYPE.fullmatch(quad.value):
                    yield text(node, _MIME_TYPE, quad.value.lower())._replace(graph=form.graph)

    def _as_dated(self, quad: Quad) -> list[Quad]:
        """EDM lets these dates be time-spans, where Dublin Core wants text. Both are kept."""
        if quad.literal or quad.predicate not in _DATES or not (name := self._name(quad.value)):
            return [quad]
        return [quad._replace(value=name, literal=True), quad._replace(predicate=f"{EDM}hasMet")]

    def _name(self, node: str) -> str:
        names = [quad for quad in self._graph.about(node) if quad.predicate in _NAMES]
        return min(names, key=lambda name: name.language != "en").value if names else ""

    def _credit(self, node: str) -> str:
        graph = self._graph
        own = graph.about(node)
        within = [q for link in own if link.predicate == _PROXY_IN for q in graph.about(link.value)]
        about = own + within
        if first(own, f"{EDM}europeanaProxy").lower() == "true" or _is_a(about, _EUROPEANAS):
            return EUROPEANA
        for predicate in _PROVIDERS:
            for quad in about:
                if quad.predicate == predicate:
                    return quad.value if quad.literal else self._name(quad.value) or quad.value
        return ""


def _is_a(about: list[Quad], class_iri: str) -> bool:
    return any(quad.predicate == TYPE and quad.value == class_iri for quad in about)


def _tells(quad: Quad) -> bool:
    """Whether it says more than how the parts of a record hang together."""
    if quad.predicate == TYPE:
        return quad.value not in _PLUMBING_TYPES
    return quad.predicate not in _PLUMBING


def _is_of_the_object(quad: Quad) -> bool:
    return quad.predicate.startswith(EDM) or quad.predicate == f"{_DC}rights"


def _web_resource(node: str, about: list[Quad]) -> Iterator[Quad]:
    """One of which nothing is said stays a plain address. Others need a name to be linked by."""
    if any(quad.predicate != TYPE for quad in about):
        yield from about
        if not any(quad.predicate in _TITLES for quad in about) and not is_blank(node):
            yield text(node, LABEL, _last_step(node))


def _last_step(address: str) -> str:
    return unquote(address.rstrip("/").rpartition("/")[2])[:200] or address
