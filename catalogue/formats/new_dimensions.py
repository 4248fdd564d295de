"""Takes in the dimensions that another catalogue's records bring with them."""

import re

from catalogue.contexts import DimensionData
from catalogue.dimensions import dimensions
from catalogue.formats.base import Reading
from catalogue.models import Dimension
from schemas.errors import BadInput


def adopt(carried: DimensionData, reading: Reading) -> DimensionData:
    """The dimension as it is here once it has all the carried values. A dry run stores nothing."""
    name, known = carried.name, dimensions().get(carried.name)
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", name):
        raise BadInput(f"“{name[:80]}” cannot be the name of a dimension.")
    if known and known.temporal != carried.temporal:
        raise BadInput(f"The dimension “{name}” is of one kind here and another at its source.")
    if known and set(carried.values) <= set(known.values):
        return known
    label = known.label if known else carried.label[:200]
    values = tuple(dict.fromkeys((*(known.values if known else ()), *carried.values)))
    reading.report.warn(f"The dimension {name} is new here, or has new values.")
    if not reading.dry_run:
        kind = Dimension.Kind.TEMPORAL if carried.temporal else Dimension.Kind.ENUMERATED
        stored = {"label": label, "kind": kind, "values": list(values)}
        Dimension.objects.update_or_create(name=name, defaults=stored)
    return DimensionData(name, label, carried.temporal, values)
