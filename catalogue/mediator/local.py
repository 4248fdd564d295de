"""The second rewriting, into each local schema's own terms, and its answer from the index."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from tantivy import Query

from catalogue.mediator.crosswalks import FALLBACK, Crosswalks
from catalogue.mediator.into_crm import TEXTS
from catalogue.mediator.questions import Condition, Hop, Question
from catalogue.search.counting import commonest
from catalogue.search.fields import NOTHING, all_of, any_of, any_term, unscored
from catalogue.search.keywords import keywords_query, parse_keywords
from catalogue.search.relations import linking, targets
from catalogue.search.snapshot import Snapshot
from catalogue.search.terms import text_term, value_count
from schemas.crosswalks import crm as terms
from schemas.crosswalks.crosswalk import Crosswalk, nearest

_MOST_SOURCES = 200


class Rewriting(NamedTuple):
    """The question as the records of one schema are asked it."""

    schema: str
    # For each condition, the attributes (for native records, the paths) of which any will do.
    # An empty list means that the schema has no equivalent, and is not asked.
    terms: list[list[str]]
    # Each source with matches, and how many.
    sources: list[tuple[str, int]]

    @property
    def total(self) -> int:
        return sum(count for _, count in self.sources)


def ask_locally(
    question: Question, snapshot: Snapshot, known: Crosswalks
) -> tuple[Query, list[Rewriting]]:
    """The query for all local matches, and what each schema was asked."""
    index = _Index(snapshot, known)
    matches, rewritings = [], []
    for schema in (*known.by_schema, terms.SCHEMA):
        if schema == terms.SCHEMA:
            names = [[str(path) for path in c.widest_paths(known)] for c in question.conditions]
            parts = [index.native(condition) for condition in question.conditions]
        else:
            names = [_rewritten(c, known[schema], index) for c in question.conditions]
            parts = [
                index.having([*own, *_borrowed(condition)], condition.words)
                for own, condition in zip(names, question.conditions, strict=True)
            ]
        sources = []
        if all(part is not NOTHING for part in parts):
            query = all_of([*parts, unscored(all_of([index.scope(schema), snapshot.listed()]))])
            counts = commonest(snapshot, query, ["values.source"], _MOST_SOURCES)["values.source"]
            sources = [(value_count(term, count).value, count) for term, count in counts]
            matches += [query] if sources else []
        if schema != terms.SCHEMA:
            names = [index.heads(each, known[schema]) for each in names]
        rewritings.append(Rewriting(schema, names, sources))
    return any_of(matches), rewritings


def _rewritten(condition: Condition, crosswalk: Crosswalk, index: "_Index") -> list[str]:
    """The attributes that answer, with those of their refinements that have no path of their own.

    A record that uses the very attribute asked for is an answer too, path or no path.
    """
    vocabulary = index.known.vocabulary
    mapped = {*(route.attribute for route in crosswalk.routes), *crosswalk.no_path}
    routes = [route for route in crosswalk.routes if condition.answered_by(route.path, index.known)]
    found = []
    for head in dict.fromkeys([*(r.attribute for r in routes), condition.attribute]):
        home = nearest(head, mapped, vocabulary)
        for name in (head, *index.snapshot.family(head)) if head else ():
            own = nearest(name, mapped, vocabulary)
            found += [name] if own == home or own in crosswalk.no_path else []
    return list(dict.fromkeys(found))


def _borrowed(condition: Condition) -> list[str]:
    """A record of any schema may use a CRM property as it is, such as for its keeper."""
    steps = (path.steps[0] for path in condition.shown_paths if len(path.steps) == 1)
    return [step.property for step in steps if not step.type]


class _Index:
    def __init__(self, snapshot: Snapshot, known: Crosswalks) -> None:
        self.snapshot, self.known, self.crm = snapshot, known, known.crm

    def heads(self, names: list[str], crosswalk: Crosswalk) -> list[str]:
        """What to show of a rewriting: the schema's own attributes, if it has any that answer.

        The refinements in use are not named, as only private records may use them.
        """
        own = self.known.attributes_of(crosswalk.schema)
        mapped = {*(route.attribute for route in crosswalk.routes), *crosswalk.no_path}
        return [name for name in names if name in own and name in mapped] or names[:1]

    def scope(self, schema: str) -> Query:
        if schema != FALLBACK:
            return _among("schema", [schema])
        others = {*self.known.by_schema, terms.SCHEMA} - {FALLBACK}
        return all_of([], [_among("schema", others)])

    def having(self, attributes: Iterable[str], words: str) -> Query:
        used = [n for name in attributes for n in self.snapshot.family(name, exact=True)]
        if not used:
            return NOTHING
        keywords = parse_keywords(words)
        found = keywords_query(keywords, [f"words.{column}" for column in self._columns(used)])
        if keywords.wanted:
            return found
        return all_of([found, unscored(any_term("scope", [f"attribute {n}" for n in used]))])

    def native(self, condition: Condition) -> Query:
        return _either(self._along(condition))

    def _along(self, condition: Condition) -> Iterator[Query]:
        """From the end of each path back to its start, one join for each node between."""
        for path in condition.widest_paths(self.known):
            *before, last = hops = list(condition.hops(path, self.known))
            if not all(self._columns(h.properties) or self._backward(h) for h in hops):
                continue
            query = self._ending(last, condition.words)
            for hop in reversed(before):
                query = self._joined(hop, hop.properties, query)
            if query is not NOTHING:
                yield all_of([query, unscored(_among("type", [path.start]))])

    def _ending(self, hop: Hop, words: str) -> Query:
        """The index holds a link's title under the link, so the last step seldom needs a join."""
        step, named = hop.step, self.having((*TEXTS, self.crm["P102"]), words)
        implied = [n for n in hop.properties if self.crm.within(self.crm.range(n), step.entity)]
        direct = NOTHING if step.type else self.having(implied, words)
        joined = [name for name in hop.properties if step.type or name not in implied]
        barred = self._barred(hop)
        wrong = set() if NOTHING in (direct, barred) else self._numbers([named, barred])
        if wrong:
            direct = all_of([direct], [linking(self._columns(implied), wrong)])
            joined = hop.properties
        return _either([direct, self._joined(hop, joined, named)])

    def _joined(self, hop: Hop, properties: Sequence[str], nodes: Query) -> Query:
        """The records that lead to such nodes, or that such nodes point back to."""
        if nodes is NOTHING:
            return NOTHING
        wanted = [nodes, _among("type", [hop.step.entity]), all_of([], [self._barred(hop)])]
        if hop.step.type:
            wanted.append(self._typed([hop.step.type]))
        forward, backward = self._columns(properties), self._backward(hop)
        leading = linking(forward, self._numbers(wanted)) if forward else NOTHING
        led = targets(self.snapshot, all_of(wanted), backward)
        return _either([leading, any_term("record", led)])

    def _numbers(self, conditions: list[Query]) -> set[int]:
        return set(self.snapshot.walk(all_of(conditions)))

    def _barred(self, hop: Hop) -> Query:
        return _either([_among("type", hop.barred_entities), self._typed(hop.barred_types)])

    def _typed(self, types: Sequence[str]) -> Query:
        spellings = {s for t in types for s in (t, re.sub(r"(?<=[a-z])(?=[A-Z])", " ", t))}
        return _either(self.having([self.crm["P2"]], f'"{text}"') for text in sorted(spellings))

    def _backward(self, hop: Hop) -> list[str]:
        return self._columns(filter(None, map(self.crm.inverse, hop.properties)))

    def _columns(self, attributes: Iterable[str]) -> list[str]:
        return [c for name in attributes for c in self.snapshot.own_columns(name, exact=True)]


def _among(scope: str, names: Iterable[str]) -> Query:
    return any_term(f"values.{scope}", map(text_term, names))


def _either(queries: Iterable[Query]) -> Query:
    return any_of(query for query in queries if query is not NOTHING)
