from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class DimensionData:
    name: str
    label: str = ""
    temporal: bool = True
    values: tuple[str, ...] = ()


Dimensions = Mapping[str, DimensionData]

BUILT_IN: Dimensions = {
    "t": DimensionData("t", "Collection management"),
    "v": DimensionData("v", "Content history"),
}
