"""Applies an exported sheet to the records that it came from.

The sheet showed them in one view, and perhaps only some of their columns. It changes just what it
showed: private statements, other worlds and deleted columns stay as they are.
"""

from collections.abc import Iterator
from dataclasses import replace

from catalogue import storage
from catalogue.contexts import EVERYWHERE, World, parse_world
from catalogue.database import chunks
from catalogue.dimensions import dimensions
from catalogue.formats.base import Reading
from catalogue.formats.sheets.headings import FIELDS, PRIVATE
from catalogue.formats.sheets.layout import Plan
from catalogue.formats.sheets.writing import Slot
from catalogue.reading import reduce_all
from catalogue.records import LITERAL, RECORD, URI, RecordData, StatementData
from catalogue.reduction import View
from schemas.errors import BadInput


def revised(
    rows: Iterator[tuple[RecordData, str]], plan: Plan, reading: Reading
) -> Iterator[RecordData]:
    columns = list(zip(plan.layout.columns, plan.marks, strict=True))
    fields = {c.attribute.removeprefix("record.") for c, _ in columns if c.attribute in FIELDS}
    slots = {
        Slot(c.attribute, next(iter(m & {RECORD, URI}), LITERAL), c.language, PRIVATE not in m)
        for c, m in columns
    }
    for chunk in chunks(rows, 500):
        stored = storage.load([row.id for row, _ in chunk if row.id])
        shown: dict[str, dict[str, RecordData]] = {}
        for row, view_text in chunk:
            record = stored.get(row.id)
            source = reading.options.source or (row.source if "source" in fields else "")
            if record is None or source not in ("", record.source):
                yield row
                continue
            try:
                view = _view(view_text)
            except BadInput as error:
                reading.report.fail(f"record.view: {error}", row.place)
                continue
            if view_text not in shown:
                shown[view_text] = {r.id: r for r in reduce_all(list(stored.values()), view)}
            if (seen := shown[view_text].get(row.id)) is None:
                reason = "has since been made private, or is no longer in the sheet's world"
                reading.report.fail(f"The record {row.id} {reason}. Export it again.", row.place)
                continue
            edited = replace(record, place=row.place)
            edited.statements = _statements(record, seen, row, slots, view.world)
            for name in fields & {"schema", "types", "context", "public", "listed", "iri"}:
                if getattr(row, name) != getattr(seen, name):
                    setattr(edited, name, getattr(row, name))
            if edited != record and 0 < row.version < record.version:
                message = f"{row.id} has changed since the export, and now has the sheet's values."
                reading.report.warn(message, row.place, kind="records changed since the export")
            yield edited


def _view(text: str) -> View:
    """Without one, as little as an export ever shows."""
    sight, *points = (part.strip() for part in text.split("; "))
    texts = dict(point.partition("=")[::2] for point in points)
    return View(parse_world(texts, dimensions(), EVERYWHERE), staff=sight == "all")


def _statements(
    record: RecordData, seen: RecordData, row: RecordData, slots: set[Slot], world: World
) -> list[StatementData]:
    """Each column's values take the places of those that it showed, in the sheet's order."""
    before: dict[Slot, dict[int, StatementData]] = {}
    for at, statement in _positions(record, seen, world):
        before.setdefault(Slot.of(statement), {})[at] = statement
    after: dict[Slot, list[StatementData]] = {slot: [] for slot in slots & before.keys()}
    for statement in row.statements:
        after.setdefault(Slot.of(statement), []).append(statement)
    places = [[statement] for statement in record.statements] + [[]]
    for slot, typed in after.items():
        showing = before.get(slot, {}) if slot in slots else {}
        if typed == list(showing.values()):
            continue
        positions = list(showing) or [len(places) - 1]
        for at in showing:
            places[at] = []
        for count, statement in enumerate(_in_full(typed, showing, record)):
            # Importing a sheet twice must not add twice what it cannot show, such as private text.
            if showing or statement not in record.statements:
                places[positions[min(count, len(positions) - 1)]].append(statement)
    return [statement for place in places for statement in place]


def _positions(
    record: RecordData, seen: RecordData, world: World
) -> Iterator[tuple[int, StatementData]]:
    """Reduction keeps the order of statements, and changes nothing but their contexts."""
    stored = enumerate(record.statements)
    for statement in seen.statements:
        for at, each in stored:
            if each == statement or (
                each.context.holds(world)
                and each._replace(context=each.context.residual(world)) == statement
            ):
                yield at, statement
                break


def _in_full(
    typed: list[StatementData], showing: dict[int, StatementData], record: RecordData
) -> Iterator[StatementData]:
    """Gives back the part of each context that the world hid. A corrected value keeps that of the
    value that it replaces."""
    left = dict(showing)
    origins: dict[int, int] = {}
    for exact in (True, False):
        for number, statement in enumerate(typed):
            fits = (
                at
                for at, old in left.items()
                if old == statement or (not exact and old.context == statement.context)
            )
            if number not in origins and (at := next(fits, None)) is not None:
                origins[number] = at
                del left[at]
    for number, statement in enumerate(typed):
        origin = origins.get(number)
        context = statement.context if origin is None else record.statements[origin].context
        yield statement._replace(context=context)
