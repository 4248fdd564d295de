"""Changes to every result of a search.

The search, in its world, chooses the records. The change then reaches all that they say.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar
from urllib.parse import parse_qsl

from django.utils.translation import gettext as _

from catalogue import storage
from catalogue.cleaning.operation import Operation, Selection, rewritten
from catalogue.cleaning.values import Replacement, Wanted, link_cautions, quoted, restated
from catalogue.contexts import World, parse_world
from catalogue.dimensions import context_reader, dimensions
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from catalogue.reduction import View
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot, snapshot
from catalogue.search.state import Search
from schemas.vocabulary import vocabulary


def searched(query_string: str) -> tuple[Search, Snapshot]:
    """The search of a results page, as staff see it."""
    search = Search.parse(parse_qsl(query_string))
    at = {name: texts[-1] for name, texts in search.by_attribute("at").items()}
    return search, snapshot(View(parse_world(at, dimensions(), World.default()), staff=True))


@dataclass(frozen=True)
class BulkEdit(Operation):
    kind: ClassVar[str] = "bulk edit"

    search: str

    def select(self) -> Selection:
        # A snapshot stays as it is, so the edits do not change which records are found.
        search, index = searched(self.search)
        query = build_query(search, index)
        return Selection(index.count(query), index.walk(query))


@dataclass(frozen=True)
class Add(BulkEdit):
    attribute: str
    value: str
    uri: bool = False
    language: str = ""
    context: str = ""
    role: str = ""
    private: bool = False

    @cached_property
    def statement(self) -> StatementData:
        blank = StatementData(self.attribute, "", URI if self.uri else LITERAL, self.language)
        said = blank._replace(value=self.value) if self.uri else restated(blank, self.value)
        context = context_reader()(self.context)
        return said._replace(context=context, role=self.role, public=not self.private)

    def summary(self) -> str:
        names = {"label": vocabulary().label(self.attribute), "new": quoted([self.value])}
        return _("%(label)s: add %(new)s") % names

    def changed(self, record: RecordData) -> RecordData:
        said = record.statements
        if self.statement in said:
            return record
        siblings = (at for at, s in enumerate(said, 1) if s.attribute == self.attribute)
        end = max(siblings, default=len(said))
        return replace(record, statements=[*said[:end], self.statement, *said[end:]])

    def cautions(self) -> list[str]:
        ids = [self.statement.value] if self.statement.kind == RECORD else []
        return [text for face in storage.load_faces(ids).values() for text in link_cautions(face)]


@dataclass(frozen=True)
class Replace(BulkEdit):
    """With `within`, `value` is a piece of text to replace inside values."""

    attribute: str
    value: str
    to: str
    within: bool = False
    exact: bool = False

    @cached_property
    def _replacement(self) -> Replacement:
        return Replacement(Wanted(self.attribute, [self.value], self.exact), self.to)

    def summary(self) -> str:
        return (
            _("%(label)s: replace %(old)s with %(new)s inside values")
            if self.within
            else _("%(label)s: replace %(old)s with %(new)s")
        ) % {
            "label": vocabulary().label(self.attribute),
            "old": quoted([self.value]),
            "new": quoted([self.to]),
        }

    def changed(self, record: RecordData) -> RecordData:
        return rewritten(record, self._inside if self.within else self._replacement)

    def cautions(self) -> list[str]:
        return [] if self.within else self._replacement.cautions()

    def _inside(self, statement: StatementData) -> StatementData:
        if (
            statement.kind == RECORD
            or statement.attribute not in self._replacement.wanted.attributes
        ):
            return statement
        pieces = [statement.value]
        if self.value in self.to:
            # Text that already reads as it should is left, or a second run would grow it again.
            pieces = statement.value.split(self.to)
        text = self.to.join(piece.replace(self.value, self.to) for piece in pieces)
        if text == statement.value or not text.strip():
            return statement
        return statement._replace(value=text).qualified(reads_as="")


@dataclass(frozen=True)
class Remove(BulkEdit):
    """Without a `value`, every value of the attribute."""

    attribute: str
    value: str = ""
    exact: bool = False

    @cached_property
    def _wanted(self) -> Wanted:
        return Wanted(self.attribute, [self.value], self.exact)

    def summary(self) -> str:
        wording = (
            _("%(label)s: remove %(old)s") if self.value else _("%(label)s: remove every value")
        )
        return wording % {"label": vocabulary().label(self.attribute), "old": quoted([self.value])}

    def changed(self, record: RecordData) -> RecordData:
        def goes(statement: StatementData) -> bool:
            wanted = self._wanted
            return statement in wanted if self.value else statement.attribute in wanted.attributes

        return replace(record, statements=[s for s in record.statements if not goes(s)])


@dataclass(frozen=True)
class Publish(BulkEdit):
    """Private statements stay private."""

    def summary(self) -> str:
        return _("Publish records")

    def changed(self, record: RecordData) -> RecordData:
        return replace(record, public=True)


@dataclass(frozen=True)
class Unpublish(BulkEdit):
    def summary(self) -> str:
        return _("Make records private")

    def changed(self, record: RecordData) -> RecordData:
        return replace(record, public=False)
