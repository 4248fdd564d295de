"""Merging, renaming and promoting values, wherever they are used.

A value is named as `f.ATTR` takes it: its text, or `/id/ID` for a link.
"""

import re
import unicodedata
from array import array
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from catalogue import storage
from catalogue.cleaning.operation import Operation, Selection, rewritten
from catalogue.editing.writer import Put
from catalogue.models import Statement, Value
from catalogue.reading import read_faces
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from catalogue.reduction import EVERYTHING
from catalogue.search.terms import LINK, filter_value
from schemas.errors import NotFound
from schemas.vocabulary import vocabulary

_ADDRESS = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:\S+")
_SHORTENED = re.compile(r"(.{300})…[0-9a-f]{16}", re.DOTALL)


def one_line_end(text: str) -> str:
    """A browser sends every line end as CR LF, whatever the page held."""
    return text.replace("\r\n", "\n").replace("\r", "\n")


def label_of(value: str) -> str:
    if value.startswith(LINK):
        for face in read_faces([value.removeprefix(LINK)], EVERYTHING).values():
            return face.title[:80]
    return value[:80]


def restated(statement: StatementData, value: str) -> StatementData:
    """With another value, and the same context, role and privacy."""
    kind, text = (RECORD, value.removeprefix(LINK)) if value.startswith(LINK) else (LITERAL, value)
    if statement.kind != LITERAL and kind == LITERAL and _ADDRESS.fullmatch(text):
        kind = URI
    if (kind, text) == (statement.kind, statement.value):
        return statement
    # How the old text was to be read says nothing of the new.
    new = statement._replace(value=text, kind=kind).qualified(reads_as="")
    return new if kind == LITERAL else new._replace(language="", datatype="")


@dataclass(frozen=True)
class Wanted:
    """Some values of an attribute and, unless `exact`, of its refinements, in any language."""

    attribute: str
    values: list[str]
    exact: bool = False

    @cached_property
    def attributes(self) -> frozenset[str]:
        below = vocabulary().refinement.below
        return frozenset({self.attribute}) if self.exact else below(self.attribute)

    @cached_property
    def _keys(self) -> set[str]:
        return {one_line_end(filter_value(LITERAL, value)) for value in self.values}

    def __contains__(self, statement: StatementData) -> bool:
        ours = statement.attribute in self.attributes
        return ours and self._is(statement.kind, statement.value)

    def _is(self, kind: str, text: str) -> bool:
        return one_line_end(filter_value(kind, text)) in self._keys

    @cached_property
    def statements(self) -> QuerySet[Statement]:
        """From the database: the index has no dangling link, nor what holds in no world."""
        spellings = {
            unicodedata.normalize(form, key).replace("\n", end)
            for key in self._keys
            for form in ("NFC", "NFD")
            for end in ("\n", "\r\n", "\r")
        }
        spelt = Q(text__in={*spellings, *self.values, *(v.removeprefix(LINK) for v in self.values)})
        for shortened in filter(None, map(_SHORTENED.fullmatch, spellings)):
            spelt |= Q(text__startswith=shortened[1])
        rows = Value.objects.filter(spelt).values_list("id", "kind", "text")
        ids = vocabulary().attribute_ids
        return Statement.objects.filter(
            value__in=[number for number, kind, text in rows if self._is(kind, text)],
            attribute__in=[ids[name] for name in self.attributes if name in ids],
        )


class Replacement:
    """Puts `to` in place of the wanted values."""

    def __init__(self, wanted: Wanted, to: str) -> None:
        self.wanted, self.to = wanted, to
        linked = [v.removeprefix(LINK) for v in (*wanted.values, to) if v.startswith(LINK)]
        faces = storage.load_faces(linked)
        self._target = faces.get(to.removeprefix(LINK)) if to.startswith(LINK) else None
        # Nobody outside sees a link to a private record, and this must not reveal one.
        shows = self._target is None or self._target.public
        self._unseen = {id_ for id_, face in faces.items() if shows and not face.public}

    def __call__(self, statement: StatementData) -> StatementData:
        if statement not in self.wanted:
            return statement
        if statement.kind == RECORD and statement.value in self._unseen:
            statement = statement._replace(public=False)
        return restated(statement, self.to)

    def cautions(self) -> list[str]:
        unseen = _("Links to a private record were hidden, so what replaces them is private.")
        return [*link_cautions(self._target), *([unseen] if self._unseen else [])]


def link_cautions(target: RecordData | None) -> list[str]:
    found = []
    if target and not target.public:
        found.append(_("The record linked to is private, so visitors will not see these links."))
    if target and target.context:
        wording = _("The record linked to exists only in %(context)s. Links to it show only then.")
        found.append(wording % {"context": target.context})
    return found


def holders(statements: QuerySet[Statement]) -> Selection:
    found = statements.order_by("record_id").values_list("record_id", flat=True).distinct()
    # Eight bytes a record, and no query left open while records change.
    numbers = array("q", found.iterator())
    return Selection(len(numbers), numbers)


def quoted(values: Iterable[str]) -> str:
    return ", ".join(f"“{label_of(value)}”" for value in values)


@dataclass(frozen=True)
class MergeValues(Operation):
    """With one value it renames; with a link as `to` it promotes to an existing record."""

    attribute: str
    values: list[str]
    to: str
    exact: bool = False

    @cached_property
    def _replacement(self) -> Replacement:
        others = [value for value in self.values if value != self.to]
        return Replacement(Wanted(self.attribute, others, self.exact), self.to)

    def summary(self) -> str:
        linking = self.to.startswith(LINK)
        return (
            _("%(label)s: change %(old)s to a link to %(new)s")
            if linking
            else _("%(label)s: change %(old)s to %(new)s")
        ) % {
            "label": vocabulary().label(self.attribute),
            "old": quoted(self._replacement.wanted.values[:10] or self.values),
            "new": quoted([self.to]),
        }

    def select(self) -> Selection:
        target = self.to.removeprefix(LINK)
        if self.to.startswith(LINK) and not storage.load_faces([target]):
            raise NotFound(f"There is no record “{target}”.")
        return holders(self._replacement.wanted.statements)

    def changed(self, record: RecordData) -> RecordData:
        return rewritten(record, self._replacement)

    def cautions(self) -> list[str]:
        return self._replacement.cautions()


@dataclass(frozen=True)
class Promote(Operation):
    """Makes a record with `name` as its `naming` attribute, and links to it instead."""

    attribute: str
    values: list[str]
    name: str
    naming: str
    types: list[str]
    listed: bool = False
    exact: bool = False

    @cached_property
    def id(self) -> str:
        """The same on a second run, which then carries on with the record that the first made."""
        return sha256(repr((self.attribute, self.name, self.types)).encode()).hexdigest()[:12]

    @cached_property
    def _wanted(self) -> Wanted:
        return Wanted(self.attribute, self.values, self.exact)

    @cached_property
    def _replacement(self) -> Replacement:
        return Replacement(self._wanted, LINK + self.id)

    def summary(self) -> str:
        return _("%(label)s: make a record of %(old)s, and link to it") % {
            "label": vocabulary().label(self.attribute),
            "old": quoted(self.values[:10]),
        }

    def select(self) -> Selection:
        return holders(self._wanted.statements)

    def opening(self) -> list[Put]:
        uses = self._wanted.statements
        if storage.load_faces([self.id]) or not uses.exists():
            return []
        spelt = uses.filter(value__text=self.name).values_list("value__language", flat=True)
        languages = list(spelt.distinct()[:2])
        language = languages[0] if len(languages) == 1 else ""
        name = StatementData(self.naming, self.name, language=language)
        made = RecordData([name], self.id, types=list(self.types), listed=self.listed)
        # A name that only staff could see must not get a public page.
        made.public = (
            uses.filter(public=True, record__public=True).exclude(value__kind=RECORD).exists()
        )
        return [Put(made, 0)]

    def changed(self, record: RecordData) -> RecordData:
        return rewritten(record, self._replacement)

    def cautions(self) -> list[str]:
        private = _("The value is nowhere public, so the new record is private.")
        made = [private for put in self.opening() if not put.record.public]
        return made + self._replacement.cautions()
