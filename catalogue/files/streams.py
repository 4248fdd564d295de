"""Byte streams that count what passes, and that say in words how an archive is broken."""

import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, BinaryIO, cast

from catalogue.limits import limits
from schemas.errors import BadInput, LimitExceeded

Opener = Callable[[], BinaryIO]

_BUFFER = 65_536
_DAMAGE = (zlib.error, lzma.LZMAError, zipfile.BadZipFile, gzip.BadGzipFile, tarfile.TarError)


class TooMuchUnpacked(LimitExceeded):
    """Unlike the fault of one member, this ends the reading of its whole archive."""


@dataclass
class Meter:
    """How far into the files on disk the reading has come, in bytes."""

    finished: int = 0
    position: int = 0

    def open(self, path: Path) -> BinaryIO:
        return io.BufferedReader(_Metered(path, self), _BUFFER)


class _Metered(io.FileIO):
    def __init__(self, path: Path, meter: Meter) -> None:
        super().__init__(path)
        self._meter = meter

    def readinto(self, buffer: Any) -> int:
        count = super().readinto(buffer) or 0
        self._meter.position = self.tell()
        return count


class Allowance:
    """What one file on disk may unpack to, over all of its layers."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._left = limits().unpacked_bytes

    def spend(self, size: int) -> None:
        self._left -= size
        if self._left < 0:
            most = limits().unpacked_bytes
            raise TooMuchUnpacked(f"{self._name} unpacks to more than the limit of {most:,} bytes.")

    def tab(self) -> Callable[[int], None]:
        """Spends for a stream of unknown length: once, however often it is read."""
        furthest = 0

        def reached(position: int) -> None:
            nonlocal furthest
            if position > furthest:
                self.spend(position - furthest)
                furthest = position

        return reached


@contextmanager
def explaining_damage(name: str) -> Iterator[None]:
    try:
        yield
    except EOFError as error:
        raise BadInput(f"{name} is truncated: it ends in the middle of its data.") from error
    except (*_DAMAGE, OSError, NotImplementedError, UnicodeError) as error:
        # bz2 reports damage as an OSError, but without the number that the system's errors have.
        if isinstance(error, OSError) and error.errno:
            raise BadInput(f"{name} cannot be read: {error.strerror}.") from error
        raise BadInput(f"{name} is truncated or damaged ({error}).") from error


def unpacked(
    name: str, *streams: IO[bytes], reached: Callable[[int], None] | None = None
) -> BinaryIO:
    """Reads the first of the streams, and closes them all."""
    return cast(BinaryIO, io.BufferedReader(_Unpacked(name, streams, reached), _BUFFER))


class _Unpacked(io.RawIOBase):
    def __init__(
        self, name: str, streams: tuple[IO[bytes], ...], reached: Callable[[int], None] | None
    ) -> None:
        self._name, self._streams, self._reached = name, streams, reached
        self._position = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        with explaining_damage(self._name):
            data = self._streams[0].read(len(buffer))
        buffer[: len(data)] = data
        self._position += len(data)
        if self._reached:
            self._reached(self._position)
        return len(data)

    def close(self) -> None:
        for stream in self._streams:
            stream.close()
        super().close()
