"""What to do when someone else has saved the record since this form was opened."""

from collections import Counter, defaultdict, deque
from dataclasses import replace
from typing import NamedTuple

from catalogue.admin.editor.draft import Draft
from catalogue.admin.editor.rows import Row
from catalogue.differences import Differences, differences
from catalogue.editing.history import versions
from catalogue.models import Change
from catalogue.reading import reduce_all
from catalogue.records import RecordData, StatementData
from catalogue.reduction import EVERYTHING


class Clash(NamedTuple):
    """`theirs` is None if the record has been deleted."""

    base: RecordData
    theirs: RecordData | None
    # Newest first.
    changes: list[Change]

    @property
    def differences(self) -> Differences:
        """What they changed, with links by their titles."""
        assert self.theirs
        return differences(*reduce_all([self.base, self.theirs], EVERYTHING))


def clash_of(draft: Draft) -> Clash:
    changes: list[Change] = []
    theirs, base = None, RecordData()
    for change, before, after in versions(draft.id):
        if change.version <= draft.version:
            break
        theirs = theirs if changes else after
        changes.append(change)
        base = before or RecordData()
    return Clash(base, theirs, changes)


def combine(draft: Draft, base: RecordData, theirs: RecordData) -> None:
    """Bring their changes into the form. Where both changed one value, both versions show."""
    old, new = Draft.of(base), Draft.of(theirs)
    for name in ("schema", "types", "private", "unlisted", "when"):
        if getattr(draft, name) == getattr(old, name):
            setattr(draft, name, getattr(new, name))
    removed = Counter(base.statements) - Counter(theirs.statements)
    places: defaultdict[StatementData, deque[int]] = defaultdict(deque)
    for at, statement in enumerate(theirs.statements):
        places[statement].append(at)
    mine: Counter[StatementData | None] = Counter()
    kept: list[Row] = []
    for row in draft.rows:
        said = None if row.blank else replace(row, errors={}).statement()
        if said and removed[said] and not places[said]:
            removed[said] -= 1
            continue
        row.position = places[said].popleft() if said and places[said] else None
        mine[said] += 1
        kept.append(row)
    known = mine | Counter(base.statements)
    for row, statement in zip(new.rows, theirs.statements, strict=True):
        known[statement] -= 1
        if known[statement] < 0:
            kept.append(replace(row, key=Row("").key))
    draft.rows, draft.version = kept, theirs.version
