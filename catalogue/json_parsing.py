"""Parses the JSON of records, once its shape is known to be within the limits."""

import re
from itertools import accumulate
from typing import Any

import orjson

from catalogue.limits import limits
from schemas.errors import LimitExceeded

# In characters: the most that one record may take.
LONGEST_RECORD = 64_000_000

_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_BRACKET = re.compile(r"[\[\]{}]")
_ITEMS_IN_A_STATEMENT = 50
# In characters, on average, even in a list of empty records.
_SHORTEST_ITEM = 5


def parse_json(text: str, *, many: bool = False) -> Any:
    """One record, or `many`. Raises LimitExceeded, or orjson.JSONDecodeError.

    Parsed, a list of small things takes thirty times the room of its text, so they are counted
    first.
    """
    limit = limits()
    items = max(limit.statements * _ITEMS_IN_A_STATEMENT, len(text) // _SHORTEST_ITEM * many)
    if text.count("{") + text.count("[") > limit.nesting or len(text) > items:
        bare = _STRING.sub("", text)
        if sum(map(bare.count, ",{[")) > items:
            raise LimitExceeded(
                f"A record holds more than fits the limit of {limit.statements:,} statements."
            )
        steps = (1 if mark in "{[" else -1 for mark in _BRACKET.findall(bare))
        if max(accumulate(steps), default=0) > limit.nesting:
            raise LimitExceeded(f"The nesting is over the limit of {limit.nesting} levels.")
    return orjson.loads(text)
