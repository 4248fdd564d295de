"""Dimensions, context specifiers and worlds. Plain Python, without Django."""

from catalogue.contexts.constraints import NOW, START, Choices, Constraint, Periods
from catalogue.contexts.dimensions import BUILT_IN, DimensionData, Dimensions
from catalogue.contexts.parsing import ContextError, parse_context
from catalogue.contexts.specifiers import ALWAYS, Context
from catalogue.contexts.worlds import EVERYWHERE, World, parse_world

__all__ = [
    "ALWAYS",
    "BUILT_IN",
    "EVERYWHERE",
    "NOW",
    "START",
    "Choices",
    "Constraint",
    "Context",
    "ContextError",
    "DimensionData",
    "Dimensions",
    "Periods",
    "World",
    "parse_context",
    "parse_world",
]
