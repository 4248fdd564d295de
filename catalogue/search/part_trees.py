"""A record's parts, their parts and so on, as one world has them."""

from collections import deque
from dataclasses import dataclass, field

from catalogue.records import RecordData
from catalogue.search.neighbours import parts
from catalogue.search.snapshot import Snapshot
from catalogue.search.state import Search

_MOST, _WIDEST, _DEEPEST = 300, 50, 20


@dataclass
class Branch:
    """`total` counts all its parts, of which `parts` may hold only the first."""

    record: RecordData
    # It stands elsewhere in the tree too, and its parts are there.
    repeated: bool = False
    total: int = 0
    parts: list["Branch"] = field(default_factory=list)

    @property
    def left_out(self) -> int:
        return self.total - len(self.parts)

    @property
    def within(self) -> Search:
        """The search that finds all that lies below it."""
        return Search((("within", self.record.id),))

    def ids(self) -> set[str]:
        return {self.record.id}.union(*(part.ids() for part in self.parts))


def part_tree(root: RecordData, snapshot: Snapshot) -> Branch:
    """Level by level, so that a tree too large to show loses its depths rather than its top."""
    top = Branch(root)
    waiting, seen, room = deque([(top, 0)]), {root.id}, _MOST
    while waiting:
        branch, depth = waiting.popleft()
        wanted = min(room, _WIDEST) if depth < _DEEPEST else 0
        branch.total, found = parts(branch.record, snapshot, max(wanted, 1))
        for record in found[:wanted]:
            part = Branch(record, repeated=record.id in seen)
            branch.parts.append(part)
            if not part.repeated:
                seen.add(record.id)
                waiting.append((part, depth + 1))
        room -= len(branch.parts)
    return top
