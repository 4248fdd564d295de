"""Tells apart the rows of a sheet that has no key column, and knows them again after an edit."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator
from hashlib import blake2b

from catalogue import storage
from catalogue.database import chunks
from catalogue.editing.report import Report
from catalogue.formats.sheets.layout import Plan
from catalogue.models import Record
from catalogue.records import RecordData
from schemas.vocabulary import vocabulary

# Rows held in memory to be compared with the records that no row has claimed.
_MOST_HELD = 20_000


class RowKeys:
    """From the cells alone, so that neither the order of columns nor their mapping changes it."""

    def __init__(self) -> None:
        self._seen: Counter[int] = Counter()

    def of(self, cells: list[str]) -> str:
        content = "\x1f".join(sorted(filter(None, map(str.strip, cells))))
        key = blake2b(content.encode("utf-8", "replace"), digest_size=6).hexdigest()
        self._seen[int(key, 16)] += 1
        return key if (copy := self._seen[int(key, 16)]) == 1 else f"{key}-{copy}"


def matched(records: Iterator[RecordData], plan: Plan, report: Report) -> Iterator[RecordData]:
    """Gives an edited row the key of its record, where only one record can be meant."""
    name, source = plan.layout.name, plan.layout.source
    rows = Record.objects.filter(source__name=source, deleted=False)
    unclaimed = dict(rows.values_list("key", "id").iterator())
    if not (stored := len(unclaimed)):
        report.warn(
            "No column tells the rows apart, so they are known by their content, and a row that is "
            "much edited may later be added again. Add an “id” column, or name one with --key.",
            name,
        )
        yield from records
        return
    held: list[RecordData] = []
    added = 0
    for record in records:
        if unclaimed.pop(record.key, None) is None:
            added += 1
            if len(held) < _MOST_HELD:
                held.append(record)
                continue
        yield record
    same_sheet = len(unclaimed) < stored or name == plan.earlier_file
    if same_sheet and added == len(held) and len(unclaimed) <= _MOST_HELD:
        for record, earlier in _pairs(held, list(unclaimed.values()) if held else []):
            if record.statements != earlier.statements:
                message = f"It has no key, and is taken for an edit of the record {earlier.id}."
                report.warn(message, record.place, kind="edited rows")
            record.key = earlier.key
            del unclaimed[earlier.key]
            added -= 1
    if added and unclaimed:
        examples = ", ".join(list(unclaimed)[:3])
        report.warn(
            f"Rows added as new: {added:,}. Records of {source} that match no row: "
            f"{len(unclaimed):,} (such as {examples}). With no key column, edited rows may now be "
            "in the catalogue twice. If so, undo this import and edit an export instead.",
            name,
        )
    yield from held


def _pairs(rows: list[RecordData], numbers: list[int]) -> Iterator[tuple[RecordData, RecordData]]:
    """The same title and half of the values, or else everything but the title."""
    titles = vocabulary().title_ranks
    records = [r for some in chunks(numbers, 500) for r in storage.load_numbered(some).values()]

    def values(record: RecordData) -> frozenset[tuple[str, str]]:
        return frozenset((s.attribute, s.value) for s in record.statements)

    def title(record: RecordData) -> Hashable:
        return frozenset(said for said in values(record) if said[0] in titles)

    def rest(record: RecordData) -> Hashable:
        others = frozenset(said for said in values(record) if said[0] not in titles)
        return others if len(others) > 1 else None

    for sign in (values, title, rest):
        old, paired = _unique(records, sign), set()
        for mark, row in _unique(rows, sign).items():
            if mark in old and 2 * len(values(row) & values(old[mark])) >= len(values(old[mark])):
                paired |= {id(row), id(old[mark])}
                yield row, old[mark]
        rows, records = ([r for r in side if id(r) not in paired] for side in (rows, records))


def _unique(
    records: list[RecordData], sign: Callable[[RecordData], Hashable]
) -> dict[Hashable, RecordData]:
    signs = [sign(record) for record in records]
    counts = Counter(signs)
    return {s: record for s, record in zip(signs, records, strict=True) if s and counts[s] == 1}
