"""Conditions that follow links: parts of a whole, narrower concepts, layers of depiction."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from tantivy import Query

from catalogue.database import select
from catalogue.models import Record
from catalogue.search.counting import every_term
from catalogue.search.fields import ANYTHING, NOTHING, all_of, any_of, any_term, term
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search
from catalogue.search.terms import text_term
from catalogue.search.text import fold

# Attributes that point from a whole to its parts, and those that point back.
TO_PARTS = ("dcterms:hasPart", "crm:P46_is_composed_of", "frbr:part")
TO_WHOLES = ("dcterms:isPartOf", "crm:P46i_forms_part_of", "frbr:partOf")
TO_NARROWER, TO_BROADER = ("skos:narrower",), ("skos:broader",)
# Attributes that point from a picture or copy to what it shows.
TO_SHOWN = ("frbr:subject", "edm:isRepresentationOf")


def conditions(search: Search, snapshot: Snapshot) -> Iterator[Query]:
    if ids := search.all("within"):
        yield descendants(snapshot, numbers(snapshot, ids), TO_PARTS, TO_WHOLES)
    if ids := search.all("about"):
        yield _about(snapshot, numbers(snapshot, ids))
    if ids := search.all("shows"):
        shown = numbers(snapshot, ids)
        yield all_of([descendants(snapshot, shown, (), TO_SHOWN)], [any_term("record", shown)])
    if ids := search.all("links_to"):
        yield linking(link_columns(snapshot), numbers(snapshot, ids))


def widened(words: Query, search: Search, snapshot: Snapshot) -> Query:
    """Words that name a concept also find what is about its narrower concepts."""
    if not (snapshot.marked("class skos:Concept") and (wanted := fold(search.q))):
        return words
    if search.exact or search.q.lstrip().startswith("-"):
        return words
    pattern = f"{wanted}\x01(.|\n)*"
    concepts = term("values.type", text_term("skos:Concept"))
    field = f"values.{snapshot.columns.column('rdfs:label')}"
    if len(wanted) > 100:
        return words
    request = {"labels": {"terms": {"field": field, "include": pattern, "size": 100}}}
    labels = [b["key"] for b in snapshot.aggregate(concepts, request)["labels"]["buckets"]]
    named = set(snapshot.walk(all_of([concepts, any_term(field, labels)]))) if labels else set()
    return any_of([words, _about(snapshot, named)]) if named else words


def numbers(snapshot: Snapshot, ids: Iterable[str]) -> set[int]:
    """Of those records that the snapshot shows."""
    sql = "SELECT id FROM catalogue_record WHERE identifier {any}"
    found = [number for (number,) in select(Record, sql, [i for i in ids if i.isprintable()])]
    return set(snapshot.walk(any_term("record", found))) if found else set()


def link_columns(snapshot: Snapshot, attributes: Iterable[str] | None = None) -> list[str]:
    """The columns of these attributes and their refinements, or of all attributes."""
    if attributes is None:
        uses = [use.partition(" ") for use in snapshot.commit.manifest.signatures]
        attributes = [name for kind, _, name in uses if kind == "attribute"]
    known = [name for name in attributes if name in snapshot.vocabulary.attributes]
    return sorted({column for name in known for column in snapshot.own_columns(name)})


def linking(columns: Sequence[str], targets: Collection[int]) -> Query:
    """Records that link to any of the targets."""
    return (
        any_of(any_term(f"links.{column}", targets) for column in columns) if targets else NOTHING
    )


def targets(snapshot: Snapshot, query: Query, columns: Sequence[str]) -> set[int]:
    """The records to which the matching ones link."""
    return {n for column in columns for n, _ in every_term(snapshot, query, f"links.{column}")}


def descendants(
    snapshot: Snapshot, roots: set[int], downward: Sequence[str], upward: Sequence[str]
) -> Query:
    """The roots and all that lies below them, by links in either direction. Safe in cycles."""
    down, up = link_columns(snapshot, downward), link_columns(snapshot, upward)

    def reach() -> set[int]:
        # A record that points up and has nothing below it is matched by its link, not listed, so
        # a collection of a million items costs no more than one of ten.
        parents = snapshot.remember(("parents", *up), lambda: targets(snapshot, ANYTHING, up))
        names = [n for a in downward for n in snapshot.family(a)]
        branching = any_of(
            [any_term("record", parents), any_term("scope", [f"attribute {n}" for n in names])]
        )
        found, level = set(roots), roots
        while level:
            below = targets(snapshot, any_term("record", level), down)
            below.update(snapshot.walk(all_of([linking(up, level & parents), branching])))
            level = below - found
            found |= level
        return found

    reached = snapshot.remember(("below", frozenset(roots), tuple(down), tuple(up)), reach)
    return any_of([any_term("record", reached), linking(up, reached)])


def _about(snapshot: Snapshot, concepts: set[int]) -> Query:
    narrower = set(snapshot.walk(descendants(snapshot, concepts, TO_NARROWER, TO_BROADER)))
    structure = set(link_columns(snapshot, (*TO_NARROWER, *TO_BROADER, "skos:related")))
    return linking([c for c in link_columns(snapshot) if c not in structure], narrower)
