"""Merging one record into another."""

from dataclasses import dataclass, replace
from functools import cached_property

from django.utils.translation import gettext as _

from catalogue import storage
from catalogue.cleaning.operation import Operation, Selection, rewritten
from catalogue.cleaning.values import Replacement, Wanted, holders, label_of
from catalogue.editing import saving
from catalogue.editing.writer import Delete, Put
from catalogue.models import Statement
from catalogue.records import RECORD, RecordData, StatementData
from catalogue.search.terms import LINK

_PREFERRED, _OTHER = "skos:prefLabel", "skos:altLabel"


class _Links(Wanted):
    """Links to one record, through any attribute."""

    def __contains__(self, statement: StatementData) -> bool:
        return statement.kind == RECORD and LINK + statement.value in self.values


@dataclass(frozen=True)
class MergeRecords(Operation):
    """`record` goes. With `carry`, what it said is added to `into`."""

    record: str
    into: str
    carry: bool = True

    @cached_property
    def _replacement(self) -> Replacement:
        return Replacement(_Links("", [LINK + self.record]), LINK + self.into)

    def summary(self) -> str:
        return _("Merge “%(title)s” (%(id)s) into “%(other)s” (%(into)s)") % {
            "title": label_of(LINK + self.record),
            "id": self.record,
            "other": label_of(LINK + self.into),
            "into": self.into,
        }

    def select(self) -> Selection:
        digest = storage.value_digest(self.record, RECORD)
        links = Statement.objects.filter(value__digest=digest, value__kind=RECORD)
        return holders(links.exclude(record__identifier__in=(self.record, self.into)))

    def opening(self) -> list[Put]:
        kept = saving.current(self.into)
        if (going := storage.load([self.record]).get(self.record)) is None:
            return []
        # A link between the two would become a link from the record to itself.
        said = [s for s in kept.statements if (s.kind, s.value) != (RECORD, going.id)]
        merged = replace(kept, statements=said)
        if self.carry:
            merged.types = list(dict.fromkeys([*kept.types, *going.types]))
            known = set(said)
            for statement in going.statements:
                if statement.kind == RECORD and statement.value in (kept.id, going.id):
                    continue
                if known.isdisjoint((statement, moved := _moved(statement, going, kept))):
                    said.append(moved)
                    known.add(moved)
        return [Put(merged, kept.version)]

    def changed(self, record: RecordData) -> RecordData:
        return rewritten(record, self._replacement)

    def closing(self) -> list[Delete]:
        going = storage.load_faces([self.record]).values()
        return [Delete(face.id, face.version, merged_into=self.into) for face in going]

    def cautions(self) -> list[str]:
        return self._replacement.cautions()


def _moved(statement: StatementData, going: RecordData, kept: RecordData) -> StatementData:
    """It shows to no more readers, and in no more worlds, than it did."""
    context = statement.context
    if going.context != kept.context:
        within = context.intersect(going.context)
        statement = (
            statement._replace(public=False)
            if within is None
            else statement._replace(context=within)
        )
    if kept.public and not going.public:
        statement = statement._replace(public=False)
    # A concept has one preferred label in a language.
    if statement.attribute == _PREFERRED and statement not in kept.statements:
        rivals = (s for s in kept.statements if s.attribute == _PREFERRED)
        if any(s.language == statement.language for s in rivals):
            return statement._replace(attribute=_OTHER)
    return statement
