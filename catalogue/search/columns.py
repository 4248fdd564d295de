"""Which of the index's columns hold an attribute's values.

Each attribute has a column of its own. One that has refinements also has a column for the whole
family, which is what counts a record once however many of the refinements it uses.
"""

from functools import cached_property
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

    def column(self, name: str, *, exact: bool = False) -> str:
        """For an attribute or one of `SCOPES`."""
        if name in SCOPES:
            return "own_type" if name == "type" and exact else name
        if name not in self.vocabulary.attribute_ids:
            raise NotFound(f"There is no attribute “{name}”.")
        alone = exact or len(self.vocabulary.refinement.below(name)) == 1
        return f"{'a' if alone else 'r'}{self.vocabulary.attribute_ids[name]}"

    @cached_property
    def placements(self) -> dict[str, Placement]:
        terms = self.vocabulary

        def place(name: str) -> Placement:
            own = self.column(name, exact=True)
            columns = tuple(sorted({own, *map(self.column, terms.refinement.above(name))}))
            return Placement(
                own, columns, name in terms.date_attributes, terms.title_ranks.get(name)
            )

        return {name: place(name) for name in terms.attributes}

    def signature(self, usage: str) -> str:
        """How the index treats "attribute NAME" or "class NAME"."""
        kind, _, name = usage.partition(" ")
        if kind == "class":
            return " ".join(sorted(self.vocabulary.subclassing.above(name)))
        return repr(tuple(self.placements[name])) if name in self.vocabulary.attributes else ""


@revision.cached
def columns() -> Columns:
    return Columns(vocabulary())
