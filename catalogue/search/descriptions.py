"""Records that describe one object, as several providers' do: they share an `ore:proxyFor` value.

Each stays its source's own record, so that an import, an undo or a deletion touches no other.
They are brought together only when they are read.
"""

from tantivy import Query

from catalogue.database import select
from catalogue.models import Statement
from catalogue.reading import read_numbered
from catalogue.records import LITERAL, RECORD, URI, RecordData
from catalogue.search.counting import every_term
from catalogue.search.fields import all_of, any_term, term
from catalogue.search.snapshot import Snapshot
from catalogue.search.terms import text_term, value_count
from catalogue.storage import value_digest

DESCRIBES = "ore:proxyFor"

_MOST_SHOWN = 12
# Only what holds for every reader in every world may hide one record behind another.
_DESCRIBING = """
SELECT s.record_id, v.id FROM catalogue_value v JOIN catalogue_statement s ON s.value_id = v.id
WHERE s.attribute_id = %s AND s.public AND s.context_id IS NULL AND v.digest {any}"""


def once_each(query: Query, snapshot: Snapshot) -> Query:
    """Of the descriptions of one object that match, only the earliest."""
    if not snapshot.marked(f"attribute {DESCRIBES}"):
        return query
    objects = snapshot.remember(DESCRIBES, lambda: _shared(snapshot))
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
    same = any_term(_field(snapshot), map(text_term, named))
    query = all_of([same], [term("record", record.number)])
    return read_numbered(snapshot.top(query, _MOST_SHOWN, by="record")[1], snapshot.view)


def _shared(snapshot: Snapshot) -> dict[int, int]:
    """The object of each record whose object has another description."""
    counts = every_term(snapshot, term("scope", f"attribute {DESCRIBES}"), _field(snapshot))
    names = [value_count(spelling, count).value for spelling, count in counts if count > 1]
    digests = [value_digest(name, kind) for name in names for kind in (URI, LITERAL)]
    return dict(
        select(Statement, _DESCRIBING, snapshot.vocabulary.attribute_ids[DESCRIBES], digests)
    )


def _field(snapshot: Snapshot) -> str:
    return f"values.{snapshot.columns.column(DESCRIBES, exact=True)}"
