"""How much a catalogue uses each schema, attribute and class, as one snapshot sees it."""

from collections import Counter
from functools import cached_property, partial

from catalogue.search.facets import count_facets, default_facets
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Pair, Search
from catalogue.search.terms import ValueCount
from catalogue.search.usage import Usage, usage

_EVERY = 10_000


class Census:
    """Supporting records count too: without them, nothing would seem to be a person or a place."""

    def __init__(self, snapshot: Snapshot, *, exact: bool = False) -> None:
        self.snapshot = snapshot
        self.exact = exact

    def search(self, *conditions: Pair) -> Search:
        """The search that finds just the records counted under these conditions."""
        return Search((*conditions, *self._scope))

    def usage(self, *conditions: Pair) -> Usage:
        return usage(self.snapshot, self.search(*conditions))

    def attributes(self, *conditions: Pair) -> Counter[str]:
        used = self.usage(*conditions)
        return used.own if self.exact else used.family

    def schemas(self, *conditions: Pair) -> Counter[str]:
        return Counter({v.value: v.count for v in self.values("schema", _EVERY, *conditions)})

    def classes(self) -> Counter[str]:
        return Counter({v.value: v.count for v in self.values("type", _EVERY)})

    def values(self, attribute: str, size: int, *conditions: Pair) -> list[ValueCount]:
        return self._counted((attribute,), size, conditions)[attribute]

    def telling_values(self, size: int, *conditions: Pair) -> dict[str, list[ValueCount]]:
        """The commonest values of the attributes that best divide these records."""
        used = self.attributes(*conditions)
        names = default_facets(self.snapshot, self.search(*conditions))
        return self._counted(tuple(name for name in names if used[name]), size, conditions)

    def by_use(self, attributes: list[str]) -> list[str]:
        used = self.attributes()
        return sorted(attributes, key=lambda name: -used[name])

    def _counted(
        self, names: tuple[str, ...], size: int, conditions: tuple[Pair, ...]
    ) -> dict[str, list[ValueCount]]:
        search = self.search(*conditions)
        count = partial(count_facets, search, self.snapshot, names, size)
        return self.snapshot.remember(("census", names, size, search), count)

    @cached_property
    def _scope(self) -> tuple[Pair, ...]:
        everything = Search((("listed", "any"),))
        supporting = usage(self.snapshot, everything).records > usage(self.snapshot).records
        return everything.pairs * supporting + (("exact", "1"),) * self.exact
