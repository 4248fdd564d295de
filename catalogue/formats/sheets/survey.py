"""A first pass over a table, for what only a whole column can tell."""

import re
from array import array
from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import islice, pairwise, zip_longest

from catalogue.database import chunks
from catalogue.dates.order import orders_shown
from catalogue.formats.sheets.tables import Table

_BLOCK = 1_000
_SAMPLE = 1_000
_MOST_NAMES = 50_000
_ENTITY = re.compile(r"&#?\w+;")


@dataclass
class Profile:
    """What one column holds."""

    filled: int = 0
    with_bars: int = 0
    # The first cells that are not empty.
    sample: list[str] = field(default_factory=list)
    date_orders: set[str] = field(default_factory=set)
    # Of a column that may be the key: a hash of each row's cell, with 0 for an empty one.
    hashes: "array[int]" = field(default_factory=lambda: array("q"))
    # Of a column that may hold links: its distinct cells.
    names: set[str] = field(default_factory=set)

    def repeats(self) -> tuple[int, tuple[int, int] | None]:
        """How many cells repeat an earlier one, and the positions of one such pair."""
        repeated = [a for a, b in pairwise(sorted(filter(None, self.hashes))) if a == b]
        if not repeated:
            return 0, None
        wanted = set(repeated)
        first = next(at for at, value in enumerate(self.hashes) if value in wanted)
        return len(repeated), (first, self.hashes.index(self.hashes[first], first + 1))


@dataclass
class Survey:
    profiles: list[Profile]
    # The number of each sound row.
    numbers: "array[int]" = field(default_factory=lambda: array("q"))
    faulty: int = 0


def survey(table: Table, keys: Collection[int], links: Collection[int]) -> Survey:
    """Works on a block of a column at a time, so that no Python runs for each cell."""
    found = Survey([Profile() for _ in table.headings])
    for block in chunks(table.rows(), _BLOCK):
        sound = [row for row in block if not row[2]]
        found.faulty += len(block) - len(sound)
        found.numbers.extend(row[0] for row in sound)
        columns = zip_longest(table.headings, *(row[1] for row in sound), fillvalue="")
        for at, (profile, column) in enumerate(zip(found.profiles, columns, strict=False)):
            cells = list(map(str.strip, column[1:]))
            profile.filled += len(cells) - cells.count("")
            profile.sample.extend(islice(filter(None, cells), _SAMPLE - len(profile.sample)))
            text = "\n".join(cells)
            profile.with_bars += text.count("|")
            # Prose and addresses are no dates, and would take long to search.
            if len(text) < 40 * (len(cells) - cells.count("")) and ("/" in text or "-" in text):
                profile.date_orders |= orders_shown(text)
            if at in keys:
                # The hash of the empty string is 0.
                profile.hashes.extend(map(hash, cells))
            if at in links and len(profile.names) < _MOST_NAMES:
                profile.names.update(filter(None, cells))
    return found


def list_separator(sample: list[str], *, expected: bool, tags: bool) -> str:
    """A semicolon or comma, if the column is plainly a list. `expected` is for an attribute that
    often has several values; any other needs parts that recur among different cells."""
    if any(re.fullmatch(r"https?://\S+(, +https?://\S+)+", cell) for cell in sample):
        return ", "
    mark = "," if tags and not any(";" in cell for cell in sample) else ";"
    lists = [cell for cell in sample if mark in cell.rstrip(mark) and not _ENTITY.search(cell)]
    if len(lists) < max(len(sample) * (0.05 if expected else 0.25), 1):
        return ""
    parts = [part.strip() for cell in lists for part in cell.split(mark) if part.strip()]
    wordy = sum(len(part.split()) > 7 or part.count("(") != part.count(")") for part in parts)
    if wordy > len(parts) / 20:
        return ""
    if expected:
        return mark
    uses = Counter(part.strip() for cell in set(sample) for part in cell.split(mark))
    recurring = sum(uses[part] > 1 for part in parts)
    return mark if len(set(lists)) > 1 and recurring >= len(parts) / 2 else ""
