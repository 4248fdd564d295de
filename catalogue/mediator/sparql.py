"""A remote SPARQL endpoint that holds CRM: what it is asked, and how its answer is read."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import orjson

from catalogue.editing.report import Report
from catalogue.formats.base import Input
from catalogue.formats.crm.surroundings import POINTING_BACK, Surroundings
from catalogue.formats.crm.triples import Triples
from catalogue.formats.rdf.parsing import parsed
from catalogue.formats.rdf.quads import LABEL, RDF, valid_iri
from catalogue.mediator import events, patterns
from catalogue.mediator.calls import MOST_RESULTS, Caller, Found, Reply, Unanswered
from catalogue.mediator.crosswalks import Crosswalks
from catalogue.mediator.graph import Node
from catalogue.mediator.out_of_crm import read_graph
from catalogue.mediator.questions import Condition, Hop, Question
from catalogue.mediator.translation import as_paths, from_graph
from catalogue.records import RecordData
from catalogue.reduction import View
from catalogue.search.keywords import Phrase, Piece, parse_keywords
from catalogue.search.text import fold
from schemas.crosswalks import crm as terms
from schemas.crosswalks.crosswalk import Crosswalk, Route
from schemas.crosswalks.paths import Path
from schemas.errors import BadInput
from schemas.naming import Namer

_PREFIX = "PREFIX crm: <http://www.cidoc-crm.org/cidoc-crm/>\n"
_TEXT = (
    f"(crm:P190_has_symbolic_content|<{LABEL}>|<{RDF}value>|crm:P82_at_some_time_within"
    "|crm:P90_has_value|<http://www.w3.org/2004/02/skos/core#prefLabel>)"
)
_TEXT_OR_NAME = f"(crm:P102_has_title|crm:P1_is_identified_by)?/{_TEXT}"
_TRIPLES_A_RING = 5_000
_LOCAL_NAME = re.compile(r"crm:[A-Za-z0-9_-]*[A-Za-z0-9]")


class SparqlSource:
    """`call` runs in a thread of its own, and touches no database."""

    def __init__(self, url: str, question: Question, view: View, known: Crosswalks) -> None:
        self.url, self.question, self.view = url, question, view
        self.known, self.crm = known, known.crm
        self.request = self._search() if all(c.routes for c in question.conditions) else ""
        self._things: list[str] = []
        self._described = b""

    def call(self, caller: Caller) -> None:
        answer = caller.post(self.url, {"query": self.request}, "application/sparql-results+json")
        try:
            rows = orjson.loads(answer)["results"]["bindings"]
            self._things = [valid_iri(row["thing"]["value"]) for row in rows[: MOST_RESULTS + 1]]
        except (ValueError, TypeError, KeyError, AttributeError) as error:
            raise Unanswered("Its answer is not SPARQL results in JSON.") from error
        if self._things:
            accepted = "application/n-triples, text/turtle;q=0.9"
            self._described = caller.post(self.url, {"query": self._describe()}, accepted)

    def reply(self) -> Reply:
        data = self._described
        file = Input("Its description", lambda: io.BytesIO(data), data[:65_536])
        try:
            with parsed(file, Report(), syntax="turtle") as graph:
                around = Surroundings(Triples(graph, self.crm, Namer()), self.crm)
                graphs = [around.graph(iri, links=False) for iri in self._things[:MOST_RESULTS]]
        except BadInput as error:
            raise Unanswered(str(error)) from error
        found = [each for each in map(self._found, graphs) if each]
        return Reply(found, len(found), more=len(self._things) > MOST_RESULTS)

    def _found(self, graph: Node) -> Found | None:
        """An endpoint knows nothing of worlds, so its matches are checked again in ours."""
        told = replace(graph, edges=list(graph.edges))
        life = events.absorb(graph, self.crm)
        world = self.view.world
        graph.edges = [
            edge._replace(context=edge.context.residual(world))
            for edge in graph.edges
            if edge.context.holds(world)
        ]
        for condition in self.question.conditions:
            timed = any(events.long_forms(path, self.crm) for path in condition.paths)
            if not (life.holds(world) and self._meets(graph if timed else told, condition, timed)):
                return None
        title = next(iter(graph.names()), None)
        record = RecordData(types=graph.classes, context=life.residual(world), iri=graph.iri)
        record.title, record.title_language = title[:2] if title else (graph.iri, "")
        if self.question.schema == terms.SCHEMA:
            return Found(*as_paths(record, graph), terms.SCHEMA)
        return Found(*from_graph(record, graph, self.question.schema, self.known), terms.SCHEMA)

    def _meets(self, graph: Node, condition: Condition, timed: bool) -> bool:
        paths = [p for p in condition.paths if not (timed and events.shortcuts(p, self.crm))]
        routes = [*(Route("asked", p) for p in paths), *(Route("", p) for p in condition.rivals)]
        said = read_graph(graph, Crosswalk("", "", routes=tuple(routes)), self.known).statements
        texts = [statement.value for statement in said if statement.attribute == "asked"]
        return patterns.matches(parse_keywords(condition.words), texts)

    def _search(self) -> str:
        blocks = []
        for number, condition in enumerate(self.question.conditions, 1):
            paths = condition.widest_paths(self.known)
            paths += [long for path in paths for long in events.long_forms(path, self.crm)]
            arms = [self._arm(condition, path, f"?c{number}") for path in dict.fromkeys(paths)]
            blocks.append("\n  UNION\n".join(arms))
        return (
            f"{_PREFIX}SELECT DISTINCT ?thing WHERE {{\n"
            + "\n".join(blocks)
            + f"\n  FILTER(isIRI(?thing))\n}} ORDER BY ?thing LIMIT {MOST_RESULTS + 1}"
        )

    def _arm(self, condition: Condition, path: Path, stem: str) -> str:
        lines, here = [], "?thing"
        for number, hop in enumerate(condition.hops(path, self.known), 1):
            node = f"{stem}n{number}"
            lines += [
                f"{here} {self._either_way(hop.properties)} {node} .",
                *self._checks(hop, node),
            ]
            here = node
        text = f"{stem}text"
        if path.end == terms.LITERAL:
            lines.append(f"BIND({here} AS {text})")
        else:
            lines.append(f"OPTIONAL {{ {here} {_TEXT_OR_NAME} {stem}name }}")
            lines.append(f"BIND(COALESCE({stem}name, {here}) AS {text})")
        lines += _filters(condition.words, f"STR({text})")
        if path.start != self.crm["E1"]:
            lines.append(f"FILTER EXISTS {{ {self._of_class('?thing', path.start)} }}")
        return "  {\n" + "".join(f"    {line}\n" for line in lines) + "  }"

    def _checks(self, hop: Hop, node: str) -> Iterator[str]:
        step = hop.step
        if not self.crm.within(self.crm.range(step.property), step.entity):
            implied = [n for n in hop.properties if self.crm.within(self.crm.range(n), step.entity)]
            reached = f" || EXISTS {{ [] {_any(implied)} {node} }}" if implied else ""
            yield f"FILTER(EXISTS {{ {self._of_class(node, step.entity)} }}{reached})"
        if step.type:
            yield f"FILTER EXISTS {{ {_typed(node, [step.type])} }}"
        if hop.barred_types:
            yield f"FILTER NOT EXISTS {{ {_typed(node, hop.barred_types)} }}"

    def _of_class(self, node: str, entity: str) -> str:
        classes = _spelt(sorted(self.known.vocabulary.subclassing.below(entity)))
        return f"{node} a {node}Class FILTER({node}Class IN ({', '.join(classes)}))"

    def _either_way(self, properties: Sequence[str]) -> str:
        inverses = _spelt(filter(None, map(self.crm.inverse, properties)))
        return f"({'|'.join([*_spelt(properties), *(f'^{name}' for name in inverses)])})"

    def _describe(self) -> str:
        """Rings around the things, each with a limit: a collection may have a million parts."""
        routes = [r for each in self.known.given.values() for r in each.routes]
        paths = [*(r.path for r in routes), *(p for c in self.question.conditions for p in c.paths)]
        roles = (side.role for change in events.CHANGES for side in (change.gain, change.loss))
        later = {step.property for path in paths for step in path.steps[1:]}
        later |= {self.crm[name] for name in ("P1", "P102", "P2", "P4", *roles)}
        below = self.known.vocabulary.refinement.below
        onward = _any(sorted({name for each in later for name in below(each)}))
        back = _any([self.crm[name] for name in POINTING_BACK])
        first = f"(!a|^{back})"
        rings = [
            "BIND(?thing AS ?s)",
            *(f"?thing {first}{f'/{onward}' * n} ?s ." for n in range(4)),
        ]
        things = " ".join(f"<{iri}>" for iri in self._things[:MOST_RESULTS])
        arms = (
            f"{{ SELECT DISTINCT ?s ?p ?o WHERE {{ VALUES ?thing {{ {things} }} {ring} ?s ?p ?o }} "
            f"LIMIT {_TRIPLES_A_RING} }}"
            for ring in rings
        )
        return f"{_PREFIX}CONSTRUCT {{ ?s ?p ?o }} WHERE {{ {' UNION '.join(arms)} }}"


def _spelt(names: Iterable[str]) -> list[str]:
    """With the names that earlier versions gave the same terms, which endpoints still hold."""
    spellings = (each for name in names for each in (name, *terms.former_names(name)))
    return [name for name in spellings if _LOCAL_NAME.fullmatch(name)]


def _any(properties: Sequence[str]) -> str:
    return f"({'|'.join(_spelt(properties))})"


def _typed(node: str, types: Sequence[str]) -> str:
    words = (fold(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)).split() for text in types)
    either = "|".join(r"\W*".join(each) for each in words)
    regex = _regex(f"STR({node}Type)", f"^({either})$")
    return f"{node} crm:P2_has_type/{_TEXT}? {node}Type FILTER({regex})"


def _filters(words: str, text: str) -> Iterator[str]:
    keywords = parse_keywords(words)

    def occurs(piece: Piece) -> str:
        return " && ".join(map(has, piece))

    def has(phrase: Phrase) -> str:
        return _regex(text, patterns.pattern(phrase))

    if keywords.wordless:
        yield "FILTER(false)"
    yield from (f"FILTER({' || '.join(map(occurs, group))})" for group in keywords.wanted)
    yield from (f"FILTER(!({occurs(piece)}))" for piece in keywords.unwanted)


def _regex(text: str, pattern: str) -> str:
    escaped = pattern.replace("\\", "\\\\").replace('"', '\\"')
    return f'REGEX({text}, "{escaped}", "i")'
