"""This catalogue's dimensions, and contexts read against them."""

from collections.abc import Callable
from functools import lru_cache, partial

from catalogue.contexts import BUILT_IN, Context, DimensionData, Dimensions, parse_context
from catalogue.models import Dimension
from schemas import revision


@revision.cached
def dimensions() -> Dimensions:
    known = dict(BUILT_IN)
    for row in Dimension.objects.all():
        temporal = row.kind == Dimension.Kind.TEMPORAL or row.name in BUILT_IN
        values = () if temporal else tuple(row.values)
        known[row.name] = DimensionData(row.name, row.label or row.name, temporal, values)
    return known


@revision.cached
def context_reader() -> Callable[[str], Context]:
    """Reads specifiers that users give."""
    return lru_cache(20_000)(partial(parse_context, dimensions=dimensions()))


@revision.cached
def stored_context_reader() -> Callable[[str], Context]:
    """Reads specifiers from our own tables and history."""
    return lru_cache(20_000)(partial(parse_context, dimensions=dimensions(), stored=True))
