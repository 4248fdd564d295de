"""When a value was so, and of what: the contexts of the statements that hold it."""

from collections.abc import Iterator
from typing import NamedTuple

from catalogue.contexts import Context, Periods, World
from catalogue.dimensions import dimensions
from catalogue.reading import read_numbered
from catalogue.records import RECORD, RecordData
from catalogue.reduction import View
from catalogue.search.fields import all_of, any_term
from catalogue.search.occurrences import holding
from catalogue.search.query import build_query
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from catalogue.search.terms import filter_value

MOST_RECORDS = 200


class Tenure(NamedTuple):
    record: RecordData
    attribute: str
    context: Context


class Tenures(NamedTuple):
    """`records` counts all that ever had the value, those that always did included."""

    records: int
    found: list[Tenure]
    # False if more records vary than were read.
    complete: bool
    view: View
    search: Search


def tenures(view: View, attribute: str, value: str, among: Search) -> Tenures:
    """Looks at all times, whichever the view is of. Its other dimensions and privacy still hold."""
    known = dimensions()
    fixed = {name: at for name, at in view.world.points.items() if not known[name].temporal}
    always = snapshot(view.at(World(fixed)))
    held = holding(always, attribute, value, among)
    varying = any_term("scope", [f"{name} varies" for name in known])
    query = all_of([build_query(held.search, always), varying])
    total, numbers = always.top(query, MOST_RECORDS, by="record")
    family = set(always.family(attribute, exact=among.exact))
    found = [
        tenure
        for record in read_numbered(numbers, always.view)
        for tenure in _of(record, family, value)
    ]
    found.sort(key=_beginning)
    return Tenures(held.records, found, total <= MOST_RECORDS, always.view, held.search)


def _of(record: RecordData, family: set[str], value: str) -> Iterator[Tenure]:
    contexts: dict[Context, str] = {}
    for statement in record.statements:
        if statement.attribute in family and filter_value(statement.kind, statement.value) == value:
            context = statement.context.intersect(record.context)
            if context is not None and statement.kind == RECORD:
                target = record.links.get(statement.value)
                context = context.intersect(target.context) if target else None
            if context is not None:
                contexts.setdefault(context, statement.attribute)
    # One statement that always holds makes the others say nothing.
    if all(contexts):
        yield from (Tenure(record, attribute, context) for context, attribute in contexts.items())


def _beginning(tenure: Tenure) -> list[tuple[str, tuple[int, int]]]:
    constraints = tenure.context.constraints.items()
    return [(name, each.ranges[0]) for name, each in constraints if isinstance(each, Periods)]
