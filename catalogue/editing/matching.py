"""Matches a source's keys to record ids, for the records of an import and for their links."""

from collections.abc import Collection, Iterable, Sequence

from catalogue.database import select
from catalogue.editing.identifiers import alternatives, identifier_for, is_identifier
from catalogue.models import Record
from catalogue.records import RECORD, RecordData

Key = tuple[str, str]


def known_ids(keys: Iterable[Key]) -> dict[Key, str]:
    """The ids of those (source, key) pairs that have ever had a record."""
    by_source: dict[str, list[str]] = {}
    for source, key in keys:
        if "\x00" not in source + key:
            by_source.setdefault(source, []).append(key)
    sql = """SELECT r.key, r.identifier FROM catalogue_record r
             WHERE r.source_id = (SELECT id FROM catalogue_source WHERE name = %s)
             AND r.key {any}"""
    return {
        (source, key): identifier
        for source, wanted in by_source.items()
        for key, identifier in select(Record, sql, source, wanted)
    }


def taken(ids: Collection[str]) -> set[str]:
    sql = "SELECT identifier FROM catalogue_record WHERE identifier {any}"
    return {identifier for (identifier,) in select(Record, sql, ids)}


class Matcher:
    """In a file, a link names its target as the file does: by key, or else by id."""

    def __init__(self) -> None:
        # Only the few records whose id could not be the one that the file calls them by.
        self._renamed: dict[Key, str] = {}
        self._given: set[str] = set()
        self._waiting: dict[Key, str] = {}

    def identify(self, records: Sequence[RecordData]) -> set[str]:
        """Set each record's id, and return the ids that are new to the catalogue."""
        known = known_ids((record.source, record.key) for record in records)
        wishes = [record.id if is_identifier(record.id) else "" for record in records]
        wishes = [wish or identifier_for(r.key) for wish, r in zip(wishes, records, strict=True)]
        used, fresh = taken(wishes) | set(known.values()), set()
        for record, wish in zip(records, wishes, strict=True):
            name = record.id
            if (record.source, record.key) in known:
                record.id = known[record.source, record.key]
            else:
                record.id = wish if wish not in used and wish not in self._given else ""
                record.id = record.id or self._alternative(record, used)
                used.add(record.id)
                fresh.add(record.id)
            if record.id != wish:
                self._renamed[record.source, name or record.key] = record.id
        return fresh

    def link(self, records: Sequence[RecordData], *, final: bool) -> list[RecordData]:
        """Point links at ids. Unless `final`, returns untouched the records that have to wait.

        One waits if it links to a name that another source's record has, since the rest of the
        file may yet bring a record of that name.
        """
        named = {(record.source, name) for record in records for name in record.linked_ids()}
        if not named:
            return []
        ids = known_ids(named) | {(record.source, record.key): record.id for record in records}
        ids |= {key: self._waiting[key] for key in named if key in self._waiting}
        # An exported record, which has a version, links by id alone: "1" may be another source's.
        by_id = {(r.source, name) for r in records if r.version for name in r.linked_ids()}
        ids = {key: id_ for key, id_ in ids.items() if key not in by_id or id_ == key[1]}
        ids |= {key: self._renamed[key] for key in named if key in self._renamed}
        unknown = {key: identifier_for(key[1]) for key in named if key not in ids}
        doubtful = set() if final else taken(set(unknown.values()))
        waiting = []
        for record in records:
            names = {(record.source, name) for name in record.linked_ids()}
            if any(unknown.get(key) in doubtful for key in names):
                waiting.append(record)
            elif names:
                record.statements = [
                    s._replace(value=ids.get((record.source, s.value)) or identifier_for(s.value))
                    if s.kind == RECORD
                    else s
                    for s in record.statements
                ]
        for record in waiting:
            # It has no row yet, so its id is reserved here.
            self._waiting[record.source, record.key] = record.id
            self._given.add(record.id)
        return waiting

    def _alternative(self, record: RecordData, used: set[str]) -> str:
        options = alternatives(record.source, record.key)
        return next(o for o in options if o not in used and o not in self._given and not taken([o]))
