"""Requests about two worlds: `at.DIM` is the later, as everywhere, and `was.DIM` the earlier."""

from itertools import pairwise
from typing import NamedTuple

from catalogue.contexts import NOW, START, World, parse_world
from catalogue.contexts.worlds import OPEN, point_within
from catalogue.dates import days
from catalogue.differences import differences
from catalogue.dimensions import dimensions
from catalogue.reading import read_many
from catalogue.reduction import View
from catalogue.search.changes import KINDS, Changed, Changes, Comparison, find_changes
from catalogue.search.snapshot import Snapshot, snapshot
from catalogue.search.state import Pair, Search
from catalogue.timelines import Lifetime
from portal.requests import AnyRequest, search_of, view_of
from schemas.errors import BadParameter
from schemas.vocabulary import vocabulary

_YEARS_BACK = 10


class AskedChanges(NamedTuple):
    search: Search
    before: View
    after: Snapshot
    changes: Changes
    # Those of the kind and the attribute that were asked for.
    chosen: list[Changed]


class AskedComparison(NamedTuple):
    lifetime: Lifetime
    before: View
    after: View
    comparison: Comparison


def asked_changes(request: AnyRequest) -> AskedChanges:
    search, after = search_of(request), view_of(request)
    kind, attribute = request.GET.get("change", ""), request.GET.get("attribute", "")
    if kind not in ("", *KINDS):
        raise BadParameter("change", f"“{kind[:80]}” is not one of {', '.join(KINDS)}.")
    if attribute and attribute not in vocabulary().attributes:
        raise BadParameter("attribute", f"there is no attribute “{attribute[:80]}”.")
    before = after.at(_earlier_world(request, after.world) or _years_before(after.world))
    earlier, later = snapshot(before), snapshot(after)
    changes = find_changes(search, earlier, later, _start(request, before, after))
    return AskedChanges(search, before, later, changes, changes.only(kind, attribute))


def asked_comparison(request: AnyRequest, record_id: str) -> AskedComparison:
    after = view_of(request)
    lifetime = Lifetime(record_id, after)
    before = after.at(_earlier_world(request, after.world) or _neighbour(lifetime, after.world))
    old, new = (next(iter(read_many([record_id], view)), None) for view in (before, after))
    return AskedComparison(lifetime, before, after, Comparison(old, new, differences(old, new)))


def earlier_parameters(before: World, after: World) -> list[Pair]:
    """The `was.` parameters that name `before`. Two equal worlds still need one."""
    texts = before.texts()
    names = [n for n in dimensions() if before.points.get(n) != after.points.get(n)]
    return [(f"was.{name}", texts.get(name, OPEN)) for name in names or ["t"]]


def _earlier_world(request: AnyRequest, after: World) -> World | None:
    """It agrees with the later one on every dimension that the request leaves out."""
    texts = {name[4:]: request.GET[name] for name in request.GET if name.startswith("was.")}
    if not any(text.strip() for text in texts.values()):
        return None
    return parse_world(texts, dimensions(), after, prefix="was")


def _years_before(world: World) -> World:
    point = world.points.get("t", days.today())
    assert isinstance(point, int)
    year = max(days.year_of(point) - _YEARS_BACK, days.MIN_YEAR)
    return world.moved("t", days.span(year)[1])


def _neighbour(lifetime: Lifetime, world: World) -> World:
    """The nearest world in which the record may look different, an earlier one if there is one."""
    for name, dimension in dimensions().items():
        point = world.points.get(name)
        if name not in lifetime.varies_on:
            continue
        if not dimension.temporal:
            return world.moved(name, next((v for v in dimension.values if v != point), None))
        periods = [(first, after - 1) for first, after in pairwise(lifetime.edges(name))]
        if not isinstance(point, int):
            return world.moved(name, point_within(*periods[1]))
        # A record that has not changed since it came is better compared along another dimension.
        own = lifetime.record.context
        if lifetime.changing((name,), world) or lifetime.varies_on == set(own.constraints):
            first, last = next(period for period in periods if point <= period[1])
            if first != START:
                return world.moved(name, first - 1)
            if last != NOW:
                return world.moved(name, point_within(*periods[1]))
    return _years_before(world)


def _start(request: AnyRequest, *views: View) -> int:
    """`after` names a record rather than a number, which would tell how many are private."""
    if not (record_id := request.GET.get("after", "")):
        return 0
    for view in views:
        for record in read_many([record_id], view):
            return record.number
    raise BadParameter("after", f"there is no record “{record_id[:80]}” in either world.")
