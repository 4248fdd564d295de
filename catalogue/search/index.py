"""The index on disk, and this process's reader of its latest commit."""

import shutil
import threading
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import orjson
from django.conf import settings
from tantivy import Index, Searcher

from catalogue.search.backlog import Backlog
from catalogue.search.fields import FORMAT, SCHEMA, term
from catalogue.search.memory import Memory

# Tantivy merges segments when this many are of a like size.
_MERGED_AT_ONCE = 8
_QUICKLY_MERGED = 3_000
_STILL_SECONDS = 20


@dataclass
class Manifest:
    """What a commit holds. It is a document of the index, so the two cannot fall out of step."""

    # The last change that it includes, and that change's time, which tells one catalogue's log
    # from another's after a restore.
    position: int = 0
    stamp: str = ""
    highest_record: int = 0
    revision: str = ""
    signatures: dict[str, str] = field(default_factory=dict)


class Commit:
    """One unchanging state of the index, with whatever has been worked out from it."""

    def __init__(self, index: Index, searcher: Searcher, manifest: Manifest) -> None:
        self.index = index
        self.searcher = searcher
        self.manifest = manifest
        self.remember = Memory().get
        self.backlog = Backlog(manifest.position)


_latest: dict[Path, tuple[bytes, Commit]] = {}
_loading = threading.Lock()


def folder() -> Path:
    return Path(settings.STRATALOG_HOME) / "index" / f"format-{FORMAT}"


def latest_commit() -> Commit | None:
    """None if the index is missing or cannot be read."""
    path = folder()
    try:
        # Small, and different for every commit, which a file's time need not be.
        meta = (path / "meta.json").read_bytes()
    except OSError:
        return None
    with _loading:
        held = _latest.get(path)
        if held is None or held[0] != meta:
            _latest.clear()
            if (commit := _read()) is None:
                return None
            held = _latest[path] = meta, commit
        return held[1]


def open_index() -> Index:
    index = Index.open(str(folder()))
    index.config_reader("manual")
    return index


def create_index() -> Index:
    """Discards whatever is there. Needs the index lock."""
    shutil.rmtree(folder(), ignore_errors=True)
    folder().mkdir(parents=True, exist_ok=True)
    index = Index(SCHEMA, str(folder()), reuse=False)
    index.config_reader("manual")
    return index


def long_merge_possible() -> bool:
    sizes = _segments().values()
    return len(sizes) >= _MERGED_AT_ONCE and sum(sizes) >= _QUICKLY_MERGED


def is_writing_a_segment() -> bool:
    """Files that no commit lists and that have long been still are only left over."""
    listed, lately = _segments(), time.time() - _STILL_SECONDS
    for file in folder().glob("[0-9a-f]*.*"):
        with suppress(FileNotFoundError):
            if file.name.partition(".")[0] not in listed and file.stat().st_mtime > lately:
                return True
    return False


def _segments() -> dict[str, int]:
    """The number of documents in each segment of the last commit, by the name of its files."""
    meta = orjson.loads((folder() / "meta.json").read_bytes())
    return {each["segment_id"].replace("-", ""): each["max_doc"] for each in meta["segments"]}


def _read() -> Commit | None:
    try:
        index = open_index()
        searcher = index.searcher()
        for _, address in searcher.search(term("record", 0), 1, count=False).hits:
            stored = searcher.doc(address).get_first("manifest")
            return Commit(index, searcher, Manifest(**orjson.loads(stored or b"")))
    except (ValueError, OSError, TypeError):
        return None
    except BaseException as error:
        # Tantivy panics on some damaged files, and a panic is no Exception.
        if type(error).__name__ != "PanicException":
            raise
    return None
