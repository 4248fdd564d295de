"""Another Stratalog: what it is asked, and how its answer is read."""

from typing import Any
from urllib.parse import urlencode

import orjson

from catalogue.dimensions import context_reader
from catalogue.mediator.calls import MOST_RESULTS, Caller, Found, Reply, Unanswered
from catalogue.mediator.crosswalks import PREFERRED, Crosswalks
from catalogue.mediator.questions import Condition, Question
from catalogue.mediator.translation import restate
from catalogue.record_json import from_json
from catalogue.records import RECORD, URI
from catalogue.reduction import View
from catalogue.search.state import Pair
from schemas.crosswalks import crm as terms
from schemas.errors import BadInput


class PeerSource:
    """`call` runs in a thread of its own, and touches no database."""

    def __init__(self, url: str, question: Question, view: View, known: Crosswalks) -> None:
        self.question, self.known = question, known
        # Every Stratalog knows the built-in schemas. Our own are put to it as CRM paths.
        common = known.vocabulary.schemas[question.schema].builtin
        self._schema = question.schema if common else PREFERRED
        asked = [pair for c in question.conditions for pair in self._terms(c)]
        by_attribute = any(name == "attribute" for name, _ in asked)
        if question.schema_given or not by_attribute or not common:
            asked.append(("schema", self._schema))
        # Without remote=0, two portals that name each other would ask each other for ever.
        asked += [("remote", "0"), ("page_size", str(MOST_RESULTS))]
        query = urlencode([*asked, *view.world.parameters().items()], safe=":")
        askable = all(c.routes or self._is_common(c.attribute) for c in question.conditions)
        # Readers see this, so it leaves out the address, which may hold a password.
        self.request = f"/api/mediate/?{query}" if askable else ""
        self._url = url.rstrip("/") + self.request
        self._answer = b""

    def call(self, caller: Caller) -> None:
        self._answer = caller.get(self._url, "application/json")

    def reply(self) -> Reply:
        try:
            answer = orjson.loads(self._answer)
            found = [self._found(each) for each in answer["results"][:MOST_RESULTS]]
            total = max(int(answer["count"]), len(found))
        except (BadInput, ValueError, TypeError, KeyError, AttributeError) as error:
            raise Unanswered("Its answer is not that of a Stratalog.") from error
        return Reply(found, total, more=total > len(found))

    def _terms(self, condition: Condition) -> list[Pair]:
        if self._is_common(condition.attribute) or not condition.routes:
            return [("attribute", condition.attribute), ("q", condition.words)]
        return [("path", str(condition.paths[0])), ("q", condition.words)]

    def _is_common(self, attribute: str) -> bool:
        schemas = self.known.vocabulary.schemas.values()
        return any(schema.builtin and attribute in schema.members for schema in schemas)

    def _found(self, result: dict[str, Any]) -> Found:
        entries = [self._readable(entry) for entry in result["statements"]]
        record = from_json({"statements": entries, "types": result["types"]}, context_reader())
        record.iri, record.title = _text(result["uri"]), _text(result["title"])
        record.schema = self._schema
        # Its links lead to its own records, which for us are outside resources.
        for at, (statement, entry) in enumerate(zip(record.statements, entries, strict=True)):
            if statement.kind == RECORD:
                address = f"{record.iri.rpartition('/id/')[0]}/id/{statement.value}"
                outside = statement._replace(value=address, kind=URI)
                record.statements[at] = outside.qualified(label=_text(entry.get("label", "")))
        unmapped = [_text(name) for name in result["unmapped"]]
        if self.question.schema not in (self._schema, terms.SCHEMA):
            record, more = restate(record, self.question.schema, self.known)
            unmapped += more
        return Found(record, unmapped, _text(result["original_schema"] or ""))

    @staticmethod
    def _readable(entry: dict[str, Any]) -> dict[str, Any]:
        """It may have dimensions that we lack, and a later version may say more than we know."""
        keys = ("attribute", "value", "uri", "record", "language", "role", "qualifiers", "label")
        kept = {key: entry[key] for key in keys if key in entry}
        try:
            context_reader()(_text(entry.get("context", "")))
        except BadInput:
            return kept
        return kept | {"context": entry.get("context")}


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError("expected text")
    return value
