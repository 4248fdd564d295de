"""The store on disk, as a series of generations that never change once they are published.

Oxigraph lets no process read a store while another writes it. So the writer works on a copy, made
of hard links and therefore cheap, and publishes it by renaming. A crash leaves the last one whole.
"""

import os
import secrets
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import lru_cache
from hashlib import blake2b
from itertools import pairwise
from pathlib import Path

import orjson
from django.conf import settings

from catalogue.contexts import World
from catalogue.dimensions import stored_context_reader
from catalogue.limits import limits

# Raise it when the quads of a record change, so that every store is built anew.
FORMAT = 1


@dataclass
class Manifest:
    base_url: str
    # The last change that it includes, and that change's time, which tells one log from another.
    position: int = 0
    stamp: str = ""
    # It holds the records up to this number; later ones are still to be loaded.
    highest_record: int = 0
    revision: str = ""
    namespaces: dict[str, str] = field(default_factory=dict)
    # A named graph's triples hold wherever any of its specifiers does.
    graphs: dict[str, list[str]] = field(default_factory=dict)
    # Graphs that are the union of many of those, oldest first.
    unions: list[str] = field(default_factory=list)

    def holding(self, world: World) -> list[str]:
        read = stored_context_reader()
        return [g for g, texts in self.graphs.items() if any(read(t).holds(world) for t in texts)]


def graph_name(parts: list[str]) -> str:
    return f"urn:graph:{blake2b(orjson.dumps(parts), digest_size=12).hexdigest()}"


@dataclass(frozen=True)
class Generation:
    path: Path
    manifest: Manifest = field(compare=False)

    @property
    def store(self) -> Path:
        return self.path / "store"


@lru_cache(16)
def graphs_of(generation: Generation, world: World) -> list[str]:
    """The named graphs that, with the default graph, make up a world."""
    holding = generation.manifest.holding(world)
    union = graph_name(holding)
    return [union] if union in generation.manifest.unions else holding


def folder() -> Path:
    return Path(settings.STRATALOG_HOME) / "sparql"


def latest() -> Generation | None:
    """None if there is none that can be read."""
    try:
        return _read(max(folder().glob(f"format-{FORMAT}-*")))
    except (ValueError, OSError, TypeError):
        return None


@lru_cache(2)
def _read(path: Path) -> Generation:
    return Generation(path, Manifest(**orjson.loads((path / "manifest.json").read_bytes())))


def discard(generation: Generation) -> None:
    """Give up a damaged generation, and the earlier ones that share its files."""
    for path in sorted(folder().glob("format-*")):
        if path <= generation.path:
            shutil.rmtree(path, ignore_errors=True)


@contextmanager
def drafting(start: Generation | None, manifest: Manifest) -> Iterator[Generation]:
    """A copy of `start`, published with `manifest` at the end of the block. Needs the lock."""
    for abandoned in folder().glob("draft-*"):
        shutil.rmtree(abandoned, ignore_errors=True)
    token = secrets.token_hex(4)
    draft = Generation(folder() / f"draft-{token}", manifest)
    if start:
        ignored = shutil.ignore_patterns("LOG*", "LOCK")
        shutil.copytree(start.path, draft.path, ignore=ignored, copy_function=_share)
    else:
        draft.path.mkdir(parents=True)
    yield draft
    (draft.path / "manifest.json").write_bytes(orjson.dumps(manifest))
    numbers = [int(path.name.split("-")[2]) for path in folder().glob("format-*")]
    name = f"format-{FORMAT}-{max(numbers, default=0) + 1:012}-{token}"
    draft.path.rename(folder() / name)
    sweep()


def sweep() -> None:
    """Remove the generations that no query can still be reading."""
    paths = sorted(folder().glob("format-*"), key=lambda path: path.name.split("-")[2])
    long_ago = time.time() - limits().sparql_seconds - 10
    for path, successor in pairwise(paths):
        published = successor / "manifest.json"
        if published.exists() and published.stat().st_mtime < long_ago:
            shutil.rmtree(path, ignore_errors=True)


def _share(source: str, target: str) -> None:
    """RocksDB never rewrites its data files, which are nearly all of a store."""
    # Some file systems have no hard links.
    with suppress(OSError):
        if source.endswith(".sst"):
            os.link(source, target)
            return
    shutil.copyfile(source, target)
