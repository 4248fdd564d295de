"""Which of the index's columns hold an attribute's values.

Each attribute has a column of its own. One that has refinements also has a column for the whole
family, which is what counts a record once however many of the refinements it uses.
"""

from typing import NamedTuple

from schemas import revision
from schemas.errors import NotFound
from schemas.vocabulary import Vocabulary, vocabulary

# Facets that are not attributes. Each is also the name of its search parameter.
SCOPES = ("schema", "type", "source", "role")


class Placement(NamedTuple):
    """When this changes for an attribute, the records that use it are indexed again."""

    own: str
    columns: tuple[str, ...]
    dated: bool
    title_rank: int | None


class Columns:
    def __init__(self, terms: Vocabulary) -> None:
        self.vocabulary = terms
        self._placements: dict[str, Placement] = {}

    def column(self, name: str, *, exact: bool = False) -> str:
        """For an attribute or one of `SCOPES`."""
        if name in SCOPES:
            return "own_type" if name == "type" and exact else name
        if name not in self.vocabulary.attribute_ids:
            raise NotFound(f"There is no attribute “{name}”.")
        alone = exact or len(self.vocabulary.refinement.below(name)) == 1
        return f"{'a' if alone else 'r'}{self.vocabulary.attribute_ids[name]}"

    def placement(self, name: str) -> Placement:
        if (found := self._placements.get(name)) is None:
            terms, own = self.vocabulary, self.column(name, exact=True)
            columns = {own, *map(self.column, terms.refinement.above(name))}
            dated, rank = name in terms.date_attributes, terms.title_ranks.get(name)
            found = self._placements[name] = Placement(own, tuple(sorted(columns)), dated, rank)
        return found

    def signature(self, usage: str) -> str:
        """How the index treats "attribute NAME" or "class NAME"."""
        kind, _, name = usage.partition(" ")
        if kind == "class":
            return " ".join(sorted(self.vocabulary.subclassing.above(name)))
        return repr(tuple(self.placement(name))) if name in self.vocabulary.attributes else ""


@revision.cached
def columns() -> Columns:
    return Columns(vocabulary())
