"""The catalogue's tables. Records and statements change only through `catalogue.editing`."""

from catalogue.models.contexts import ContextSpecifier, Dimension
from catalogue.models.log import Batch, Change
from catalogue.models.records import Original, Record, Source, Statement, Value

__all__ = [
    "Batch",
    "Change",
    "ContextSpecifier",
    "Dimension",
    "Original",
    "Record",
    "Source",
    "Statement",
    "Value",
]
