"""Sets: one for each source and each collection that the public can see today."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from urllib.parse import unquote

from django.db.models import Exists, OuterRef
from tantivy import Query

from catalogue import storage
from catalogue.database import chunks
from catalogue.editing.history import content_before
from catalogue.models import Change, Record, Source
from catalogue.reading import read_faces, read_numbered
from catalogue.records import RECORD, RecordData
from catalogue.reduction import View
from catalogue.search import relations
from catalogue.search.fields import any_term
from catalogue.search.snapshot import Snapshot, snapshot
from schemas.vocabulary import vocabulary

SOURCE, COLLECTION = "source", "collection"

_CLASS = "dcmitype:Collection"


def set_spec(kind: str, name: str) -> str:
    """A setSpec allows few characters; any other is written as ~ and its bytes in hexadecimal."""
    escaped = re.sub(
        r"[^A-Za-z0-9_.-]", lambda found: "".join(f"~{b:02X}" for b in found[0].encode()), name
    )
    return f"{kind}-{escaped}"


def named_by(spec: str) -> tuple[str, str]:
    """The kind and name of a set; both empty if no set could have this spec."""
    kind, _, escaped = spec.partition("-")
    name = unquote(escaped.replace("~", "%"))
    return (kind, name) if set_spec(kind, name) == spec and "\x00" not in name else ("", "")


def public_sources() -> list[Source]:
    shown = Record.objects.filter(source=OuterRef("pk"), public=True, deleted=False)
    return list(Source.objects.filter(Exists(shown)))


class Collections:
    """Which collections there are, and what is in them, for the length of one request."""

    def __init__(self) -> None:
        self._view = View.default()
        below = vocabulary().refinement.below
        self._up = {name for root in relations.TO_WHOLES for name in below(root)}
        self._down = {name for root in relations.TO_PARTS for name in below(root)}
        self._classes = vocabulary().subclassing.below(_CLASS)
        # The wholes of each record met so far, and which of those records the public can see.
        self._wholes: dict[str, set[str]] = {}
        self._shown: dict[str, RecordData] = {}

    @cached_property
    def _index(self) -> Snapshot:
        return snapshot(self._view)

    def after(self, number: int) -> Iterator[RecordData]:
        marks = any_term("scope", [f"class {name}" for name in self._classes])
        for numbers in chunks(self._index.walk(marks, number), 100):
            yield from read_numbered(numbers, self._view)

    def members(self, collection_id: str) -> Query | None:
        """The collection and all that lies below it; None if there is no such collection."""
        face = read_faces([collection_id], self._view).get(collection_id)
        if face is None or self._classes.isdisjoint(face.types):
            return None
        return relations.descendants(
            self._index, {face.number}, relations.TO_PARTS, relations.TO_WHOLES
        )

    def walk(self, members: Query, after: int) -> Iterator[int]:
        return self._index.walk(members, after)

    def holding(self, ids: list[str], *, formerly: bool = False) -> dict[str, list[str]]:
        """The collections that each record is in. `formerly` also follows the links that withdrawn
        records had while they were public."""
        if not any(self._index.marked(f"class {name}") for name in self._classes):
            return {}
        level = set(ids)
        while level := level - self._wholes.keys():
            self._learn(level, formerly)
            level = {whole for record_id in level for whole in self._wholes[record_id]}
        return {record_id: sorted(self._above(record_id, formerly)) for record_id in ids}

    def _above(self, record_id: str, formerly: bool) -> Iterator[str]:
        seen, waiting = {record_id}, [record_id]
        while waiting:
            record = self._shown.get(current := waiting.pop())
            if record and not self._classes.isdisjoint(record.types):
                yield current
            if record or formerly:
                waiting.extend(self._wholes.get(current, set()) - seen)
                seen.update(waiting)

    def _learn(self, ids: set[str], formerly: bool) -> None:
        stored = {i: r for i, r in storage.load(ids).items() if self._is_shown(r)}
        self._shown |= stored
        gone = ids - stored.keys() if formerly else set()
        self._wholes |= {record_id: set() for record_id in ids}
        for record in (*stored.values(), *_last_public(gone)):
            self._wholes[record.id].update(self._links(record, self._up))
        columns = relations.link_columns(self._index, relations.TO_PARTS)
        if not columns and not gone:
            return
        naming = relations.linking(columns, [record.number for record in stored.values()])
        owners = {*self._index.walk(naming), *storage.linking_to(gone)}
        for numbers in chunks(owners, 500):
            for owner in filter(self._is_shown, storage.load_numbered(numbers).values()):
                for part in ids.intersection(self._links(owner, self._down)):
                    self._wholes[part].add(owner.id)

    def _is_shown(self, record: RecordData) -> bool:
        return record.public and record.context.holds(self._view.world)

    def _links(self, record: RecordData, attributes: set[str]) -> Iterator[str]:
        for s in record.statements:
            linked = s.kind == RECORD and s.attribute in attributes
            if linked and s.public and s.context.holds(self._view.world):
                yield s.value


def _last_public(ids: Iterable[str]) -> Iterator[RecordData]:
    changes = Change.objects.filter(record__identifier__in=list(ids), hides=True)
    last = {change.record_id: change for change in changes.select_related("record").order_by("id")}
    return filter(None, map(content_before, last.values()))
