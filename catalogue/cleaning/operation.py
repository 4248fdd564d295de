"""What every change to many records has in common."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

from catalogue.editing.writer import Delete, Put
from catalogue.records import RecordData, StatementData


class Selection(NamedTuple):
    """The numbers of the records to look at."""

    total: int
    numbers: Iterable[int]


@dataclass(frozen=True)
class Operation:
    """Doing one twice is doing it once, so a run that was cut short is simply run again.

    Its fields are JSON values, so that it can wait as a job.
    """

    kind: ClassVar[str] = "cleaning"

    def summary(self) -> str:
        raise NotImplementedError

    def select(self) -> Selection:
        raise NotImplementedError

    def changed(self, record: RecordData) -> RecordData:
        """`record` is whole, as stored, and is left as it is."""
        raise NotImplementedError

    def opening(self) -> list[Put]:
        """What must be stored before any selected record changes."""
        return []

    def closing(self) -> list[Delete]:
        """The records that go once nothing links to them."""
        return []

    def cautions(self) -> list[str]:
        """Consequences that the differences alone would not show."""
        return []


def rewritten(record: RecordData, rewrite: Callable[[StatementData], StatementData]) -> RecordData:
    """A statement that comes to repeat another in every respect goes. Earlier repeats stay."""
    pairs = [(old, rewrite(old)) for old in record.statements]
    made = {new for old, new in pairs if new != old}
    kept, seen = [], set()
    for _, new in pairs:
        if not (new in made and new in seen):
            kept.append(new)
        seen.add(new)
    return replace(record, statements=kept)
