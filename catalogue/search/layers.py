"""The chain of what shows what: a file of a photograph of a print of a building."""

from collections.abc import Callable
from typing import NamedTuple

from catalogue.reading import read_many, read_numbered
from catalogue.records import RECORD, RecordData
from catalogue.search import relations
from catalogue.search.fields import all_of, any_term
from catalogue.search.snapshot import Snapshot

# The last layer drawn is a link, from which the chain goes on.
_DEEPEST = 25
_WIDEST = 4


class Layer(NamedTuple):
    """The records at one distance from the first, of `total` that there are."""

    records: list[RecordData]
    total: int


class Chain(NamedTuple):
    """From the outermost layer to what it shows in the end, with the record itself at `own`."""

    layers: list[Layer]
    own: int
    # Whether there is more beyond the first layer, and beyond the last.
    more_before: bool
    more_after: bool
    # Whether the record, in the end, shows itself.
    circular: bool


def chain(record: RecordData, snapshot: Snapshot) -> Chain | None:
    """Each record appears once, at its least distance, so a cycle ends it."""
    columns = relations.link_columns(snapshot, relations.TO_SHOWN)
    if not columns:
        return None
    seen = {record.number}

    def shown_by(records: list[RecordData]) -> Layer:
        faces = {face.id: face for each in records for face in shown(each, snapshot)}
        fresh = [face.id for face in faces.values() if face.number not in seen]
        return Layer(read_many(fresh[:_WIDEST], snapshot.view), len(fresh))

    def showing(records: list[RecordData]) -> Layer:
        linking = relations.linking(columns, [each.number for each in records])
        query = all_of([linking], [any_term("record", seen)])
        total, numbers = snapshot.top(query, _WIDEST, by="record")
        return Layer(read_numbered(numbers, snapshot.view), total)

    def follow(step: Callable[[list[RecordData]], Layer]) -> tuple[list[Layer], bool]:
        layers: list[Layer] = []
        while (layer := step(layers[-1].records if layers else [record])).records:
            if len(layers) == _DEEPEST:
                return layers, True
            seen.update(each.number for each in layer.records)
            layers.append(layer)
        return layers, False

    (after, more_after), (before, more_before) = follow(shown_by), follow(showing)
    if not (before or after):
        return None
    inner = (each for layer in after for each in layer.records)
    circular = any(face.id == record.id for each in inner for face in shown(each, snapshot))
    layers = [*reversed(before), Layer([record], 1), *after]
    return Chain(layers, len(before), more_before, more_after, circular)


def shown(record: RecordData, snapshot: Snapshot) -> list[RecordData]:
    """The faces of what the record shows directly."""
    names = {name for root in relations.TO_SHOWN for name in snapshot.family(root)}
    ids = [s.value for s in record.statements if s.kind == RECORD and s.attribute in names]
    return [record.links[each] for each in dict.fromkeys(ids) if each in record.links]
