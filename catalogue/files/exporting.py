"""Chooses the records and the format of an export, and writes it."""

import os
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from catalogue.formats import formats
from catalogue.formats.base import Format, Writing
from catalogue.models import Source
from catalogue.reading import read, stream, stream_rooted
from catalogue.records import RecordData
from catalogue.reduction import View
from schemas.errors import BadParameter, NotFound

DEFAULT_FORMAT = "jsonl"
# Several formats share some endings; the general one is what the ending alone means.
_ENDINGS = {
    "ttl": "turtle",
    "rdf": "rdfxml",
    "xml": "rdfxml",
    "json": "jsonld",
    "ndjson": "jsonl",
}
_PIECE = 65_536


def writable() -> dict[str, Format]:
    return {name: each for name, each in formats().items() if each.write}


def format_named(name: str) -> Format:
    if found := writable().get(name.lower()):
        return found
    known = ", ".join(sorted(writable()))
    raise BadParameter("format", f"there is no export format “{name[:80]}”; there are {known}.")


def format_of(path: Path) -> Format | None:
    """The format that a file's ending stands for."""
    ending, known = path.suffix.removeprefix(".").lower(), writable()
    named = known.get(_ENDINGS.get(ending, ending))
    return named or next((each for each in known.values() if each.extension == ending), None)


def chosen_records(view: View, roots: Sequence[str] = (), source: str = "") -> Iterator[RecordData]:
    """Raises at once, before anything is written, for a root or a source that is not there."""
    if source and not Source.objects.filter(name=source).exists():
        raise NotFound(f"There is no source “{source}”.")
    for root in roots:
        read(root, view)
    if roots:
        return (r for r in stream_rooted(roots, view) if source in ("", r.source))
    return stream(view, source=source)


def exported(records: Iterable[RecordData], format_: Format, writing: Writing) -> Iterator[bytes]:
    """In pieces large enough to be worth a write or a packet each."""
    assert format_.write is not None
    piece = bytearray()
    for data in format_.write(records, writing):
        piece += data
        if len(piece) >= _PIECE:
            yield bytes(piece)
            piece.clear()
    yield bytes(piece)


def save(pieces: Iterable[bytes], path: Path) -> None:
    """The file appears whole or not at all, and an earlier one stays until then."""
    if path.exists() and not path.is_file():
        # A pipe or a device has to be written to, not replaced.
        with path.open("wb") as device:
            device.writelines(pieces)
        return
    path = path.resolve()
    if not path.parent.is_dir():
        raise NotFound(f"There is no folder {path.parent}.")
    with tempfile.TemporaryDirectory(prefix=".stratalog-", dir=path.parent) as folder:
        draft = Path(folder, path.name)
        with draft.open("wb") as file:
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        if path.exists():
            draft.chmod(path.stat().st_mode)
        draft.replace(path)
