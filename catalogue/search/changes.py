"""The records that differ between two worlds."""

from collections import Counter
from collections.abc import Iterator, Sequence
from heapq import merge
from itertools import groupby
from typing import NamedTuple

from catalogue import storage
from catalogue.contexts import World
from catalogue.database import chunks
from catalogue.differences import Differences, differences
from catalogue.dimensions import dimensions
from catalogue.reading import reduce_all
from catalogue.records import RecordData
from catalogue.reduction import View
from catalogue.search import worlds
from catalogue.search.fields import all_of, any_of
from catalogue.search.query import build_query
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search

APPEARED, DISAPPEARED, CHANGED = KINDS = "appeared", "disappeared", "changed"

# Only a record's reductions tell whether it differs, so one request compares this many at most.
_MOST = 1_000


class Comparison(NamedTuple):
    """A record in two worlds. It is None in a world where it does not exist."""

    before: RecordData | None
    after: RecordData | None
    differences: Differences

    @property
    def record(self) -> RecordData:
        record = self.after or self.before
        assert record is not None
        return record

    @property
    def kind(self) -> str:
        return CHANGED if self.before and self.after else APPEARED if self.after else DISAPPEARED


class Changed(NamedTuple):
    number: int
    id: str
    kind: str
    attributes: frozenset[str]


class Changes(NamedTuple):
    """In order of arrival. Unless `complete`, more follow the last."""

    records: list[Changed]
    complete: bool

    def only(self, kind: str = "", attribute: str = "") -> list[Changed]:
        found = [each for each in self.records if kind in ("", each.kind)]
        return [each for each in found if not attribute or attribute in each.attributes]

    @property
    def kinds(self) -> dict[str, int]:
        return dict.fromkeys(KINDS, 0) | Counter(each.kind for each in self.records)

    @property
    def attributes(self) -> list[tuple[str, int]]:
        counts = Counter(name for each in self.records for name in each.attributes)
        return sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))


def compare(numbers: Sequence[int], before: View, after: View) -> list[Comparison]:
    """In the order asked, leaving out records that neither view shows."""
    stored = list(storage.load_numbered(numbers).values())
    old, new = ({r.number: r for r in reduce_all(stored, view)} for view in (before, after))
    if before.world.points.keys() != after.world.points.keys():
        # That one world leaves a dimension open is no change in the record.
        fixed = World({**before.world.points, **after.world.points})
        for record in (*old.values(), *new.values()):
            record.context = record.context.residual(fixed)
            record.statements = [
                s._replace(context=s.context.residual(fixed)) for s in record.statements
            ]
    pairs = ((old.get(number), new.get(number)) for number in numbers)
    return [Comparison(a, b, differences(a, b)) for a, b in pairs if a or b]


def find_changes(search: Search, before: Snapshot, after: Snapshot, start: int = 0) -> Changes:
    """Among the records that the search finds in either world, and whose number is over `start`."""

    def work_out() -> Changes:
        found: list[Changed] = []
        for numbers in chunks(_candidates(search, before, after, start), 250):
            for each in compare(numbers, before.view, after.view):
                names = [a.attribute for a in each.differences.changed if each.kind == CHANGED]
                if each.kind != CHANGED or each.differences:
                    record = each.record
                    found.append(Changed(record.number, record.id, each.kind, frozenset(names)))
            if len(found) > _MOST:
                return Changes(found[:_MOST], complete=False)
        return Changes(found, complete=True)

    conditions = search.without("page").without("page_size")
    return after.remember(("changes", conditions, before.view, start), work_out)


def _candidates(search: Search, before: Snapshot, after: Snapshot, start: int) -> Iterator[int]:
    """A record can differ only if the two views select different documents of it."""
    walks = []
    for here, there in ((before, after), (after, before)):
        unselected = any_of(worlds.exclusions(there.view, dimensions(), here.marked))
        walks.append(here.walk(all_of([build_query(search, here), unselected]), start))
    return (number for number, _ in groupby(merge(*walks)))
