"""Files kept in the database, a chunk at a time."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path
from typing import IO

from django.conf import settings
from django.utils import timezone

from catalogue.database import chunks, on_primary
from catalogue.jobs.models import Chunk, StoredFile
from schemas.errors import NotFound

_CHUNK_BYTES = 1 << 20
# In one transaction: few enough that an editor never waits long for the write lock.
_CHUNKS_AT_ONCE = 8
_NAME_BYTES = 200


def store(name: str, stream: IO[bytes]) -> StoredFile:
    # What a crash left half stored.
    day_ago = timezone.now() - timedelta(days=1)
    StoredFile.objects.filter(upload=None, rejected=None, created__lt=day_ago).delete()
    file = StoredFile.objects.create(name=_usable(name))
    pieces = enumerate(iter(lambda: stream.read(_CHUNK_BYTES), b""))
    for some in chunks(pieces, _CHUNKS_AT_ONCE):
        Chunk.objects.bulk_create(Chunk(file=file, number=n, content=c) for n, c in some)
        file.size += sum(len(content) for _, content in some)
    file.save(update_fields=["size"])
    return file


def content(file: StoredFile) -> Iterator[bytes]:
    number = size = 0
    while size < file.size:
        with on_primary():
            chunk = file.chunks.filter(number=number).first()
        if chunk is None:
            raise NotFound(f"{file.name} has been deleted.")
        number, size = number + 1, size + len(chunk.content)
        yield bytes(chunk.content)


@contextmanager
def on_disk(file: StoredFile, job: int) -> Iterator[Path]:
    """Under its own name, which reports quote and the source is named after."""
    # Named for the job, so that the next attempt clears away what a killed one left.
    folder = Path(settings.STRATALOG_HOME, "jobs", f"files-{job}")
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(mode=0o700, parents=True)
    try:
        with (folder / file.name).open("wb") as copy:
            copy.writelines(content(file))
        yield folder / file.name
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _usable(name: str) -> str:
    """As one name in a folder, with its ending kept."""
    name = "".join("-" if c in "/\\" or not c.isprintable() else c for c in name)
    if len(encoded := name.encode()) > _NAME_BYTES:
        name = (encoded[: _NAME_BYTES - 20] + encoded[-20:]).decode(errors="ignore")
    return name if name.strip(". ") else "upload"
