"""Whether the day or the month comes first in dates such as 12/04/1985."""

import re

DAY, MONTH = "day", "month"

_NUMERIC = re.compile(r"(?<![\d/.-])(\d\d?)([/-])(\d\d?)\2(\d{4}|\d\d)(?!\d)", re.A)


def orders_shown(text: str) -> set[str]:
    """The orders that dates in the text prove, by a number too large to be a month."""
    shown = set()
    for one, _, other, _ in _NUMERIC.findall(text):
        if 12 < max(int(one), int(other)) <= 31 and min(int(one), int(other)) <= 12:
            shown.add(DAY if int(one) > 12 else MONTH)
    return shown


def settled(text: str, order: str) -> str:
    """The text with its ambiguous dates as ISO 8601; empty if it has none."""

    def in_iso(found: re.Match[str]) -> str:
        one, other = int(found[1]), int(found[3])
        if len(found[4]) < 4 or one == other or max(one, other) > 12:
            return found[0]
        day, month = (one, other) if order == DAY else (other, one)
        return f"{found[4]}-{month:02}-{day:02}"

    plain = _NUMERIC.sub(in_iso, text)
    return "" if plain == text else plain
