"""The records around a record: its wholes and parts, those that link to it, and similar ones."""

from dataclasses import replace
from typing import NamedTuple

from tantivy import Query

from catalogue.reading import read_many, read_numbered
from catalogue.records import RECORD, RecordData
from catalogue.reduction import entitle
from catalogue.search import relations
from catalogue.search.descriptions import once_each
from catalogue.search.fields import SCHEMA, all_of, any_of, any_term, term
from catalogue.search.snapshot import Snapshot
from catalogue.search.terms import link_term, text_term
from catalogue.search.usage import usage_among

_DEEPEST = 20
_MOST_CLUES = 25
# A value that this many records share says little about any two of them, and is slow to score.
_TOO_COMMON = 20_000


class Some(NamedTuple):
    total: int
    records: list[RecordData]


def parts(record: RecordData, snapshot: Snapshot, limit: int) -> Some:
    """Those that the record names come first, in its order; then those that name it."""
    named = _linked(record, snapshot, relations.TO_PARTS)
    naming = relations.linking(
        relations.link_columns(snapshot, relations.TO_WHOLES), [record.number]
    )
    others = all_of([naming], [any_term("record", [record.links[i].number for i in named])])
    total, numbers = snapshot.top(others, limit, by="record")
    found = read_many(named[:limit], snapshot.view) + read_numbered(numbers, snapshot.view)
    return Some(len(named) + total, found[:limit])


def wholes(record: RecordData, snapshot: Snapshot, limit: int = 20) -> list[RecordData]:
    naming = relations.linking(
        relations.link_columns(snapshot, relations.TO_PARTS), [record.number]
    )
    numbers = [record.links[i].number for i in _linked(record, snapshot, relations.TO_WHOLES)]
    numbers += snapshot.top(naming, limit, by="record")[1]
    return read_numbered(list(dict.fromkeys(numbers))[:limit], snapshot.view)


def ancestry(record: RecordData, snapshot: Snapshot) -> list[RecordData]:
    """The chain of first wholes, outermost first. A cycle ends it."""
    chain = [record]
    while len(chain) <= _DEEPEST and (above := wholes(chain[0], snapshot, 1)):
        if any(above[0].id == link.id for link in chain):
            break
        chain.insert(0, above[0])
    return chain[:-1]


def incoming(record: RecordData, snapshot: Snapshot, limit: int) -> dict[str, Some]:
    """By attribute, leaving out links between parts and wholes."""
    structure = relations.link_columns(snapshot, (*relations.TO_PARTS, *relations.TO_WHOLES))
    columns = [c for c in relations.link_columns(snapshot) if c not in structure]
    found = {}
    for name in usage_among(snapshot, relations.linking(columns, [record.number])).own:
        if (column := snapshot.columns.column(name, exact=True)) in columns:
            found[name] = snapshot.top(term(f"links.{column}", record.number), limit, by="by_title")
    numbers = list({number for _, some in found.values() for number in some})
    read = {each.number: each for each in read_numbered(numbers, snapshot.view)}
    return {
        name: Some(total, [read[number] for number in some if number in read])
        for name, (total, some) in sorted(found.items())
        if total
    }


def related(record: RecordData, snapshot: Snapshot, limit: int) -> list[RecordData]:
    """Those that share the most values with it, a rare value counting for more."""
    searcher, clues = snapshot.commit.searcher, {}
    for statement in record.statements[:200]:
        field = f"values.{snapshot.columns.column(statement.attribute, exact=True)}"
        if statement.kind != RECORD:
            spelling = text_term(statement.value)
        else:
            spelling = link_term(statement.value, _indexed_title(record, statement.value, snapshot))
        if 1 < (sharing := searcher.doc_freq(field, spelling)) < _TOO_COMMON:
            clues[field, spelling] = sharing
    rarest = sorted(clues, key=clues.__getitem__)[:_MOST_CLUES]
    alike = any_of(Query.term_query(SCHEMA, field, spelling, "basic") for field, spelling in rarest)
    query = all_of([alike, snapshot.listed()], [term("record", record.number)])
    return read_numbered(snapshot.top(once_each(query, snapshot), limit)[1], snapshot.view)


def _indexed_title(record: RecordData, target: str, snapshot: Snapshot) -> str:
    """The index holds one title for a link, which need not be the one in the reader's language."""
    if target not in record.links:
        return target
    entitle(face := replace(record.links[target]), snapshot.vocabulary)
    return face.title


def _linked(record: RecordData, snapshot: Snapshot, attributes: tuple[str, ...]) -> list[str]:
    names = {name for root in attributes for name in snapshot.vocabulary.refinement.below(root)}
    links = (s.value for s in record.statements if s.kind == RECORD and s.attribute in names)
    return [target for target in dict.fromkeys(links) if target in record.links]
