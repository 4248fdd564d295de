"""Finds the files to read behind a path, and their formats.

Nothing is unpacked under its own name, so the paths inside an archive are only ever labels.
"""

import bz2
import gzip
import lzma
import os
import re
import shutil
import tarfile
import tempfile
import weakref
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO, cast

from catalogue.files.strangers import refusal
from catalogue.files.streams import (
    Allowance,
    Meter,
    Opener,
    TooMuchUnpacked,
    explaining_damage,
    unpacked,
)
from catalogue.formats import formats
from catalogue.formats.base import Format, Input
from schemas.errors import BadInput, LimitExceeded

Failed = Callable[[BadInput], None]

_HEAD = 65_536
_DEEPEST = 8
# The types of member that hold a long name or other facts about the next one.
_TAR_HEADERS, _LONGEST_HEADER = b"LKxgX", 10_000_000
_COMPRESSIONS: dict[bytes, Callable[[BinaryIO], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh\d1AY&SY": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
_PACKED_ENDING = re.compile(r"\.(gz|gzip|tgz|bz2|xz|zip)$", re.I)
_JUNK = re.compile(r"(^|/)(\.[^./]|~\$|__MACOSX(/|$)|(thumbs\.db|desktop\.ini)$)", re.I)


def inputs(path: Path, failed: Failed | None = None, meter: Meter | None = None) -> Iterator[Input]:
    """Goes through folders and archives. `failed` hears of what cannot be opened, and the walk
    goes on; without it, the first such file raises."""
    meter = meter or Meter()
    for name, file in files_under(path):
        try:
            yield from _Unpacker(name, failed).unpack(name, partial(meter.open, file), 0)
        except BadInput as error:
            if failed is None:
                raise
            failed(error)
        meter.finished, meter.position = meter.finished + size_of(file), 0


def files_under(path: Path) -> list[tuple[str, Path]]:
    """The files on disk, each with the name that reports give it."""
    if not path.is_dir():
        return [(_printable(path.name), path)]
    found = {file.relative_to(path).as_posix(): file for file in path.rglob("*") if file.is_file()}
    names = sorted((name for name in found if not _JUNK.search(name)), key=_natural)
    return [(_printable(f"{path.resolve().name}/{name}"), found[name]) for name in names]


def size_of(file: Path) -> int:
    return file.stat().st_size if file.is_file() else 0


def stem(name: str) -> str:
    """`tate_artworks` for `data/tate_artworks.csv.gz`."""
    return Path(_PACKED_ENDING.sub("", _printable(name))).stem[:200]


def detect(file: Input) -> Format:
    if file.head.strip(b" \t\r\n\x00\xef\xbb\xbf\xff\xfe"):
        bids = {f: f.detect(file) for f in formats().values() if f.detect and f.read}
        best = max(bids, key=bids.__getitem__)
        if bids[best]:
            return best
    raise refusal(file)


class _TarMember(tarfile.TarInfo):
    def _proc_member(self, archive: tarfile.TarFile) -> tarfile.TarInfo:
        """The hook that tarfile leaves for subclasses. It would read a header of any size whole."""
        if self.type in _TAR_HEADERS and self.size > _LONGEST_HEADER:
            raise tarfile.TarError(f"a header of {self.size:,} bytes")
        return cast(tarfile.TarInfo, super()._proc_member(archive))  # type: ignore[misc]


class _Unpacker:
    def __init__(self, name: str, failed: Failed | None) -> None:
        self._allowance = Allowance(name)
        self._failed = failed

    def unpack(self, name: str, opener: Opener, depth: int) -> Iterator[Input]:
        if depth > _DEEPEST:
            raise LimitExceeded(f"{name} lies more than {_DEEPEST} archives deep.")
        with explaining_damage(name), opener() as stream:
            head = stream.read(_HEAD)
        for magic, decompress in _COMPRESSIONS.items():
            if re.match(magic, head):
                inner = partial(_decompressed, name, opener, decompress, self._allowance.tab())
                yield from self.unpack(_PACKED_ENDING.sub("", name), inner, depth + 1)
                return
        members = None
        if head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            members = self._zip_members(name, opener)
        elif head[257:263] in (b"ustar\x00", b"ustar "):
            members = self._tar_members(name, opener)
        if members is None:
            yield Input(name, opener, head)
            return
        for member in sorted((m for m in members if not _JUNK.search(m)), key=_natural):
            try:
                yield from self.unpack(_printable(f"{name}/{member}"), members[member], depth + 1)
            except BadInput as error:
                if self._failed is None or isinstance(error, TooMuchUnpacked):
                    raise
                self._failed(error)

    def _zip_members(self, name: str, opener: Opener) -> dict[str, Opener] | None:
        """None for an office document, which is a zip only on the inside."""
        stream = _seekable(opener)
        try:
            archive = zipfile.ZipFile(stream)
        except (zipfile.BadZipFile, NotImplementedError, ValueError, OSError) as error:
            stream.close()
            raise BadInput(f"{name} is truncated or damaged: its zip directory is lost.") from error
        weakref.finalize(archive, stream.close)
        # zipfile stops at the size that a member declares, so the sum can be trusted.
        self._allowance.spend(sum(entry.file_size for entry in archive.infolist()))
        names = set(archive.namelist())
        if "[Content_Types].xml" in names or {"content.xml", "META-INF/manifest.xml"} <= names:
            return None

        def opened(entry: zipfile.ZipInfo) -> BinaryIO:
            label = f"{name}/{entry.filename}"
            if entry.flag_bits & 1:
                raise BadInput(f"{label} is protected by a password. Unpack it first.")
            return unpacked(label, archive.open(entry))

        files = (entry for entry in archive.infolist() if not entry.filename.endswith("/"))
        return _by_name([(e.filename.replace("\\", "/"), partial(opened, e)) for e in files])

    def _tar_members(self, name: str, opener: Opener) -> dict[str, Opener]:
        stream = _seekable(opener)
        with explaining_damage(name):
            archive = tarfile.TarFile(fileobj=stream, tarinfo=_TarMember)
            weakref.finalize(archive, stream.close)
            files = [entry for entry in archive if entry.isfile()]
        self._allowance.spend(sum(entry.size for entry in files if entry.issparse()))

        def opened(entry: tarfile.TarInfo) -> BinaryIO:
            return unpacked(f"{name}/{entry.name}", cast(BinaryIO, archive.extractfile(entry)))

        return _by_name([(e.name.removeprefix("./"), partial(opened, e)) for e in files])


def _by_name(members: list[tuple[str, Opener]]) -> dict[str, Opener]:
    """An archive can hold two files of one name."""
    named: dict[str, Opener] = {}
    for at, (name, opener) in enumerate(members, 1):
        named[f"{at}/{name}" if name in named else name] = opener
    return named


def _decompressed(
    name: str, opener: Opener, decompress: Callable[[BinaryIO], Any], reached: Callable[[int], None]
) -> BinaryIO:
    packed = opener()
    return unpacked(name, decompress(packed), packed, reached=reached)


def _seekable(opener: Opener) -> BinaryIO:
    stream = opener()
    if stream.seekable():
        return stream
    copy = tempfile.TemporaryFile()  # noqa: SIM115 - it lives as long as its archive
    with stream:
        shutil.copyfileobj(stream, copy)
    copy.seek(0)
    return cast(BinaryIO, copy)


def _natural(name: str) -> list[str | int]:
    """Page 2 before page 10, as a later page may change what an earlier one said."""
    return [int(p) if at % 2 else p for at, p in enumerate(re.split(r"([0-9]{1,18})", name))]


def _printable(name: str) -> str:
    text = os.fsencode(name).decode("utf-8", "replace")
    return "".join(c if c.isprintable() else " " for c in text)
