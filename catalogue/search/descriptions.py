"""Records that describe one object, as several providers' do: they share an `ore:proxyFor` value.

Each stays its source's own record, so that an import, an undo or a deletion touches no other.
They are brought together only when they are read.
"""

from typing import NamedTuple

from tantivy import Query

from catalogue.database import on_primary, select
from catalogue.models import Statement
from catalogue.reading import read_numbered
from catalogue.records import RECORD, RecordData
from catalogue.search.fields import all_of, any_term, term
from catalogue.search.following import log_stamp
from catalogue.search.snapshot import Snapshot
from catalogue.search.terms import text_term

DESCRIBES = "ore:proxyFor"

_MOST_SHOWN = 12
# Past this many changes, reading every statement once is quicker than looking each record up.
_MOST_CHANGES = 50_000
_EVERY_SHARED = """
SELECT value_id FROM catalogue_statement WHERE attribute_id = %s
GROUP BY value_id HAVING count(*) > 1"""
_NEWLY_SHARED = """
SELECT s.value_id FROM catalogue_change c
CROSS JOIN catalogue_statement s
WHERE c.id > %s AND s.record_id = c.record_id AND s.attribute_id = %s AND EXISTS (
    SELECT 1 FROM catalogue_statement o WHERE o.value_id = s.value_id
    AND o.attribute_id = s.attribute_id AND o.record_id != s.record_id)"""
# Only what holds for every reader in every world may hide one record behind another.
_DESCRIBING = """
SELECT record_id, value_id FROM catalogue_statement
WHERE attribute_id = %s AND public AND context_id IS NULL AND value_id {any}"""


class _Known(NamedTuple):
    """The values that several records have had, as of one change of the log."""

    position: int
    stamp: str
    values: frozenset[int]


# Kept from one edit to the next, since finding them afresh reads the whole catalogue.
_known: dict[str, _Known] = {}


def once_each(query: Query, snapshot: Snapshot) -> Query:
    """Of the descriptions of one object that match, only the earliest."""
    if not snapshot.marked(f"attribute {DESCRIBES}"):
        return query
    objects = snapshot.commit.remember(DESCRIBES, lambda: _shared(snapshot))
    if not objects:
        return query
    matching = snapshot.walk(all_of([query, any_term("record", objects)]))
    first: dict[int, int] = {}
    later = [each for each in matching if first.setdefault(objects[each], each) != each]
    return all_of([query], [any_term("record", later)])


def other_descriptions(record: RecordData, snapshot: Snapshot) -> list[RecordData]:
    named = [s.value for s in record.statements if s.attribute == DESCRIBES and s.kind != RECORD]
    if not named:
        return []
    field = f"values.{snapshot.columns.column(DESCRIBES, exact=True)}"
    same = any_term(field, map(text_term, named))
    query = all_of([same], [term("record", record.number)])
    return read_numbered(snapshot.top(query, _MOST_SHOWN, by="record")[1], snapshot.view)


def _shared(snapshot: Snapshot) -> dict[int, int]:
    """The object of each record whose object may have another description."""
    attribute, position = (
        snapshot.vocabulary.attribute_ids[DESCRIBES],
        snapshot.commit.manifest.position,
    )
    with on_primary():
        last = _known.get(DESCRIBES)
        if (
            last
            and last.stamp
            and last.stamp == log_stamp(last.position)
            and position - last.position < _MOST_CHANGES
        ):
            values, rows = last.values, select(Statement, _NEWLY_SHARED, last.position, attribute)
        else:
            values, rows = frozenset(), select(Statement, _EVERY_SHARED, attribute)
        values |= {value for (value,) in rows}
        _known[DESCRIBES] = _Known(position, log_stamp(position), values)
        return dict(select(Statement, _DESCRIBING, attribute, values))
