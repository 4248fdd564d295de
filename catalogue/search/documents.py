"""Turns a record into index documents: one for each way that it can look."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from catalogue.contexts import NOW, START, Context, Periods
from catalogue.contexts.stretches import stretches
from catalogue.dates import days
from catalogue.media import media_of
from catalogue.records import LITERAL, RECORD, RecordData, StatementData
from catalogue.reduction import View, entitle, reduce
from catalogue.search import worlds
from catalogue.search.columns import Columns
from catalogue.search.fields import SAMPLINGS
from catalogue.search.terms import link_term, term_key, text_term
from catalogue.search.text import fold

Document = dict[str, Any]

_UNDATED = NOW + 1


def documents(
    record: RecordData, targets: Mapping[str, RecordData], columns: Columns
) -> Iterator[Document]:
    """Each is made by the same `reduce` that pages use, so search agrees with them in any world."""
    if record.public and not record.context and all(map(_is_plain, record.statements)):
        # Most records: there is nothing for a reduction to do but choose the title.
        entitle(record, columns.vocabulary)
        yield _document(record, [], columns)
        return
    parts = [record, *(targets[i] for i in record.linked_ids() if i in targets)]
    contexts: set[Context] = set()
    private = False
    for part in parts:
        contexts.add(part.context)
        contexts.update(s.context for s in part.statements if s.context.constraints)
        private = private or not (part.public and all(s.public for s in part.statements))
    audiences = [(True, [worlds.STAFF_ONLY]), (False, [worlds.PUBLIC_ONLY])]
    for extents, world in stretches(contexts):
        for staff, marks in audiences if private else [(True, [])]:
            shown = reduce(record, View(world, staff), targets, columns.vocabulary)
            if shown is not None:
                yield _document(shown, [*marks, *worlds.marks(extents)], columns)


def _is_plain(statement: StatementData) -> bool:
    return statement.public and statement.kind != RECORD and not statement.context.constraints


def usages(records: list[RecordData]) -> set[str]:
    """The terms on which the records' documents depend, as `Columns.signature` takes them."""
    attributes = {statement.attribute for record in records for statement in record.statements}
    classes = {name for record in records for name in record.types}
    return {f"attribute {name}" for name in attributes} | {f"class {name}" for name in classes}


_key = lru_cache(maxsize=20_000)(term_key)


@lru_cache(maxsize=30_000)
def _short_spelling(text: str) -> tuple[str, str]:
    return _spelling(text)


def _spelling(text: str) -> tuple[str, str]:
    words = fold(text)
    return words, text_term(text, words)


def _document(record: RecordData, scope: list[str], columns: Columns) -> Document:
    text: list[str] = []
    words: defaultdict[str, list[str]] = defaultdict(list)
    own: defaultdict[str, list[str]] = defaultdict(list)
    links: defaultdict[str, list[int]] = defaultdict(list)
    periods: defaultdict[str, list[tuple[int, int]]] = defaultdict(list)
    roles, placements = set(), columns.placements
    for statement in record.statements:
        attribute, value, kind = statement[:3]
        placement = placements[attribute]
        if kind != RECORD:
            folded, term = _short_spelling(value) if len(value) < 200 else _spelling(value)
            words[placement.own].append(folded)
            # The words of an address would make every record of a site match its name.
            if kind == LITERAL:
                text.append(folded)
        else:
            target = record.links[value]
            term = link_term(target.id, target.title)
            names = [fold(name.value) for name in target.statements] or [fold(target.title)]
            words[placement.own] += names
            text += names
            links[placement.own].append(target.number)
        own[attribute].append(term)
        if statement.role:
            roles.add(statement.role)
        if (placement.dated or statement.datatype) and (date := statement.date(columns.vocabulary)):
            first = START if date.earliest is None else date.earliest
            for column in placement.columns:
                periods[column].append((first, NOW if date.latest is None else date.latest))

    values: dict[str, list[str]] = {}
    keys: dict[str, list[int]] = {}
    for attribute, terms in own.items():
        for column in placements[attribute].columns:
            values[column] = values[column] + terms if column in values else terms
        for column in placements[attribute].keyed:
            keys[column] = [*keys.get(column, ()), *map(_key, terms)]
    classes = {c for name in record.types for c in columns.vocabulary.subclassing.above(name)}
    scopes = {"type": classes, "own_type": record.types, "role": roles, "source": [record.source]}
    scopes["schema"] = [record.schema] if record.schema else []
    scopes["kind"], scopes["media"] = media_of(record, columns.vocabulary)
    values |= {
        c: [_short_spelling(name)[1] for name in names] for c, names in scopes.items() if names
    }

    scope += [f"attribute {name}" for name in own] + [f"class {name}" for name in record.types]
    scope += [f"links {column}" for column in links]
    if record.number % SAMPLINGS[0] == 0:
        scope += [f"every {step}" for step in SAMPLINGS if record.number % step == 0]
    if not record.listed:
        scope.append("unlisted")
    title, number = fold(record.title), record.number
    dates, day = _dates(periods, scope, columns.column("dc:date"))
    assert record.modified is not None
    return {
        "record": number,
        "scope": scope,
        "shape": " ".join(sorted(words)),
        "title": title,
        "text": text,
        "words": words,
        "values": values,
        "keys": keys,
        "links": links,
        "dates": dates,
        # The number breaks ties, so that pages of results never overlap.
        "by_title": f"{title[:100]}\x01{number:010x}",
        "by_date": ((_UNDATED if day is None else day) << 33) + number,
        "by_date_reversed": ((_UNDATED if day is None else -day) << 33) + number,
        "by_modified": int(record.modified.timestamp() * 1_000_000),
    }


def _dates(
    periods: Mapping[str, list[tuple[int, int]]], scope: list[str], sorting: str
) -> tuple[dict[str, Any], int | None]:
    """The date columns, and the day to sort by.

    Each of a record's separate periods has a numbered pair of columns: with the ends pooled, a
    record of 1800 and 1900 would match 1850.
    """
    dates: dict[str, Any] = {}
    day = None
    for column, found in periods.items():
        ranges = found if len(found) == 1 else Periods.of(found).ranges
        for slot, (first, last) in enumerate(ranges):
            dates[f"{column}_first{slot}"], dates[f"{column}_last{slot}"] = first, last
            if slot:
                scope.append(f"periods {column} {slot}")
        years = [(_year(first), _year(last)) for first, last in ranges]
        years = years if len(years) == 1 else list(Periods.of(years).ranges)
        dates[f"{column}_from"], dates[f"{column}_to"] = zip(*years, strict=True)
        if column == sorting:
            day = ranges[0][1] if ranges[0][0] == START else ranges[0][0]
    return dates, day


@lru_cache(maxsize=10_000)
def _year(day: int) -> int:
    return day if day in (START, NOW) else days.year_of(day)
