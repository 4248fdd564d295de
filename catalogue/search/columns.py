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
SCOPES = ("schema", "type", "source", "role", "kind", "media")
# With their refinements, attributes whose values seldom recur, and which make no useful facet.
_PROSE = ("dc:title", "dc:description", "dc:identifier", "rdfs:label", "dc:date", "dcterms:extent")
_ADDRESSES = ("foaf:page", "foaf:thumbnail", "foaf:depiction")


class Placement(NamedTuple):
    """When this changes for an attribute, the records that use it are indexed again."""

    own: str
    columns: tuple[str, ...]
    # Those of `columns` that also hold each value as a number.
    keyed: tuple[str, ...]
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
    def prose(self) -> frozenset[str]:
        below = self.vocabulary.refinement.below
        return self.addresses.union(*map(below, _PROSE))

    @cached_property
    def addresses(self) -> frozenset[str]:
        return frozenset().union(*map(self.vocabulary.refinement.below, _ADDRESSES))

    @cached_property
    def keyed(self) -> frozenset[str]:
        """The columns that facets are likely to count."""
        return frozenset(self.column(n) for n in self.vocabulary.attributes if n not in self.prose)

    @cached_property
    def placements(self) -> dict[str, Placement]:
        terms = self.vocabulary

        def place(name: str) -> Placement:
            own = self.column(name, exact=True)
            columns = tuple(sorted({own, *map(self.column, terms.refinement.above(name))}))
            keyed = tuple(column for column in columns if column in self.keyed)
            dated, rank = name in terms.date_attributes, terms.title_ranks.get(name)
            return Placement(own, columns, keyed, dated, rank)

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
