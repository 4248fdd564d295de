"""A seeded catalogue of any size: long-tailed values, about 15 statements a record, and three
periods of location on a tenth of the records."""

import random
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

import orjson

FACETS = (
    *("dc:creator", "dc:subject", "dc:type", "dcterms:medium", "dcterms:spatial"),
    *("dc:language", "dc:publisher", "folklore:location"),
)

_SYLLABLES = [c + v for c in "bcdfghjklmnprstvwz" for v in "aeiou"]


@lru_cache(maxsize=300_000)
def word(rank: int) -> str:
    """A pronounceable word, different for each rank, with initials spread over the alphabet."""
    number, parts = rank + len(_SYLLABLES), []
    while number:
        number, digit = divmod(number, len(_SYLLABLES))
        parts.append(_SYLLABLES[digit * 37 % len(_SYLLABLES)])
    return "".join(parts)


def long_tailed(chance: random.Random, size: int) -> int:
    """A rank below `size`, with chances that fall as 1/rank."""
    return int((size + 1) ** chance.random()) - 1


def value(attribute: str, rank: int) -> str:
    if attribute == "dc:creator":
        return f"{word(rank + 1000).title()}, {word(rank % 300).title()}"
    return word(rank * 3 + len(attribute))


def records(count: int, seed: int = 1) -> Iterator[dict[str, Any]]:
    chance = random.Random(seed)

    def drawn(attribute: str, size: int, **more: str) -> dict[str, str]:
        return {
            "attribute": attribute,
            "value": value(attribute, long_tailed(chance, size)),
            **more,
        }

    def text(least: int, most: int) -> str:
        words = (word(long_tailed(chance, 100_000)) for _ in range(chance.randint(least, most)))
        return " ".join(words).capitalize()

    for number in range(count):
        year = int(chance.triangular(1450, 2020, 1900))
        date = chance.choice([f"{year}", f"{year}", f"c.{year}", f"{year}–{year + 4}"])
        statements = [
            {"attribute": "dc:title", "value": text(2, 7)},
            {"attribute": "dc:identifier", "value": f"N{number:08}"},
            {"attribute": "dc:description", "value": text(6, 20)},
            {"attribute": "dc:date", "value": date},
            drawn("dc:creator", max(count // 10, 10)),
            drawn("dc:type", 12),
            drawn("dcterms:medium", 3_000),
            drawn("dcterms:spatial", 8_000),
            drawn("dc:language", 40),
            drawn("dc:publisher", 5_000),
            *(drawn("dc:subject", 30_000) for _ in range(chance.randint(1, 7))),
        ]
        periods = [""]
        if chance.random() < 0.1:
            first, second = sorted(chance.sample(range(1950, 2020), 2))
            spans = (f"start..{first}", f"{first + 1}..{second}", f"{second + 1}..now")
            periods = [f"[t in {{{span}}}]" for span in spans]
        statements += [drawn("folklore:location", 300, context=period) for period in periods]
        yield {"id": f"n{number}", "schema": "DublinCore", "statements": statements}


def write(path: Path, count: int) -> None:
    with path.open("wb") as file:
        file.writelines(orjson.dumps(record) + b"\n" for record in records(count))
