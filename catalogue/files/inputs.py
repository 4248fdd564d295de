"""Finds the files to read behind a path, and their formats."""

import gzip
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, cast

from catalogue.formats import formats
from catalogue.formats.base import Format, Input
from schemas.errors import BadInput

_HEAD = 65_536


def inputs(path: Path) -> Iterator[Input]:
    with path.open("rb") as file:
        zipped = file.read(2) == b"\x1f\x8b"

    def opened() -> BinaryIO:
        return cast(BinaryIO, gzip.open(path)) if zipped else path.open("rb")

    with opened() as stream:
        head = stream.read(_HEAD)
    yield Input(path.name.removesuffix(".gz"), opened, head)


def detect(file: Input) -> Format:
    bids = {each: each.detect(file) for each in formats().values() if each.detect and each.read}
    best = max(bids, key=bids.__getitem__)
    if not bids[best]:
        raise BadInput(f"{file.name} is in no format that can be imported.")
    return best
