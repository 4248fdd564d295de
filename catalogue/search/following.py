"""Keeps the index in step with the change log. One process at a time does, under a file lock."""

import threading
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from copy import deepcopy
from datetime import timedelta

import orjson
from django.db import connection
from django.utils import timezone
from filelock import FileLock, Timeout
from tantivy import Document

from catalogue import storage
from catalogue.database import aware, bulk_work, chunks, next_id, on_primary, select
from catalogue.models import Batch, Change, Record
from catalogue.search import worlds
from catalogue.search.columns import columns
from catalogue.search.documents import documents, usages
from catalogue.search.fields import any_term
from catalogue.search.index import (
    Commit,
    Manifest,
    create_index,
    folder,
    is_writing_a_segment,
    latest_commit,
    long_merge_possible,
    open_index,
)
from schemas import revision
from schemas.errors import Unavailable

_PAGE = 2_000
# Small enough that segments are written on the other core as an import goes, not at its end.
_HEAP_BYTES = 96_000_000
# How stale a long import lets the index get. The import stands still during each commit.
_COMMIT_SECONDS = 30
_IMPORT_PAUSE_SECONDS = 5
_POLL_SECONDS = 0.03

_CHANGES = f"""
SELECT c.id, c.record_id, r.identifier, c.affects_links, c.batch_id
FROM catalogue_change c
JOIN catalogue_record r ON r.id = c.record_id
WHERE c.id > %s AND c.id <= %s ORDER BY c.id LIMIT {_PAGE}
"""  # noqa: S608 - a constant

Progress = Callable[[int], None]


def log_head() -> tuple[int, str]:
    """The last change, as a manifest's position and stamp."""
    return _logged("ORDER BY id DESC LIMIT 1")


def log_stamp(position: int) -> str:
    """The time of a change, which tells this log from that of another catalogue or a restore."""
    return _logged("WHERE id = %s", position)[1]


def batch_is_running(pause: float) -> bool:
    """One that has written nothing for `pause` seconds may have been killed."""
    last = Change.objects.order_by("-id").values_list("at", "batch__finished").first()
    return bool(last and last[1] is None and last[0] > timezone.now() - timedelta(seconds=pause))


def is_current(commit: Commit, head: tuple[int, str]) -> bool:
    manifest = commit.manifest
    return (manifest.position, manifest.stamp) == head and manifest.revision == revision.current()


def follows_this_log(commit: Commit) -> bool:
    """False after a restore, or if the index came from another catalogue."""
    return log_stamp(commit.manifest.position) == commit.manifest.stamp


def keep_up() -> None:
    """Cheap when there is nothing to do. It leaves a running import to index its own records."""
    commit = latest_commit()
    if commit and is_current(commit, log_head()):
        return
    if not (commit and batch_is_running(_IMPORT_PAUSE_SECONDS)):
        catch_up()


def catch_up(wait: float = 0) -> bool:
    """False if another process kept the lock for `wait` seconds; it follows the log for us."""
    with following(wait) as follower:
        return follower is not None


def rebuild(progress: Progress | None = None, wait: float = 600, *, discard: bool = False) -> None:
    """Index everything anew. Readers keep the old index meanwhile, unless it is to be discarded."""
    if discard:
        (folder() / "meta.json").unlink(missing_ok=True)
    with following(wait, anew=True, progress=progress) as follower:
        if follower is None:
            raise Unavailable("Another process is writing to the index. Try again when it is done.")


@contextmanager
def following(
    wait: float = 2, *, anew: bool = False, progress: Progress | None = None
) -> Iterator["Follower | None"]:
    """Hold the index, caught up on entry and on exit. Gives None if another process holds it.

    While segments merge, a thread holds it on after the exit, and follows the log.
    """
    folder().parent.mkdir(parents=True, exist_ok=True)
    lock = FileLock(folder().parent / "lock", thread_local=False)
    try:
        lock.acquire(timeout=wait)
    except Timeout:
        yield None
        return
    with ExitStack() as held, on_primary(), revision.pinned(), bulk_work():
        held.callback(lock.release)
        follower = held.enter_context(closing(Follower(anew, progress)))
        follower.advance()
        yield follower
        follower.advance()
        follower.commit()
        # Another thread cannot see into an open transaction.
        if long_merge_possible() and not connection.in_atomic_block:
            threading.Thread(target=_see_merges_out, args=(follower, held.pop_all())).start()


def _see_merges_out(follower: "Follower", held: ExitStack) -> None:
    """A merge needs its writer, and can take a minute. No edit should have to wait for that."""
    # The index may be discarded meanwhile, or the catalogue restored.
    with suppress(FileNotFoundError), closing(connection), held, on_primary(), revision.pinned():
        time.sleep(_POLL_SECONDS)
        while is_writing_a_segment() and (commit := latest_commit()) and follows_this_log(commit):
            follower.advance()
            follower.commit()
            time.sleep(_POLL_SECONDS)


class Follower:
    def __init__(self, anew: bool, progress: Progress | None) -> None:
        commit = latest_commit()
        self._index = open_index() if commit else create_index()
        self._writer = self._index.writer(_HEAP_BYTES, 1)
        self._committed_at = time.monotonic()
        self._committed: Manifest | None = None
        self._manifest = Manifest()
        self._uncommitted: set[int] = set()
        self._progress = progress
        if commit and not follows_this_log(commit):
            # It followed another log. Nobody may read it while the new one is built.
            self._writer.delete_all_documents()
            self._writer.commit()
        elif commit and not anew:
            self._committed, self._manifest = commit.manifest, deepcopy(commit.manifest)
            return
        self._index_everything()

    def advance(self) -> None:
        """Index the changes so far. Those of a batch still running may be left uncommitted."""
        head = log_head()[0]
        # The vocabulary has to be at least as new as the changes.
        revision.forget()
        self._follow_schema()
        while changes := select(Change, _CHANGES, self._manifest.position, head):
            linked = storage.linking_to({id_ for _, _, id_, affects, _ in changes if affects})
            self._index_records({number for _, number, *_ in changes} | linked)
            self._manifest.position = changes[-1][0]
            self._uncommitted.update(batch for *_, batch in changes)
            if len(self._uncommitted) > _PAGE:
                self.commit()
            self._commit_if_due()
        if Batch.objects.filter(id__in=self._uncommitted).exclude(finished=None).exists():
            # Someone is waiting to see their edit.
            self.commit()

    def commit(self) -> None:
        self._manifest.stamp = log_stamp(self._manifest.position)
        if self._manifest == self._committed:
            return
        self._delete([0])
        manifest = Document()
        manifest.add_unsigned("record", 0)
        manifest.add_bytes("manifest", orjson.dumps(self._manifest))
        # Each view excludes one of these marks, so no search finds the manifest.
        manifest.add_text("scope", worlds.PUBLIC_ONLY)
        manifest.add_text("scope", worlds.STAFF_ONLY)
        self._writer.add_document(manifest)
        self._writer.commit()
        self._uncommitted.clear()
        self._committed, self._committed_at = deepcopy(self._manifest), time.monotonic()

    def close(self) -> None:
        """Drops anything uncommitted, which the next follower then finds in the log."""
        self._writer.wait_merging_threads()

    def _delete(self, numbers: list[int]) -> None:
        # Deleting by term would take a Python int for a signed one, and match nothing.
        if numbers:
            self._writer.delete_documents_by_query(any_term("record", numbers))

    def _commit_if_due(self) -> None:
        if time.monotonic() - self._committed_at > _COMMIT_SECONDS:
            self.commit()

    def _index_everything(self) -> None:
        self._writer.delete_all_documents()
        self._manifest = Manifest(log_head()[0], revision=revision.current())
        # Records that arrive meanwhile are in the log, and would be indexed twice.
        existing = Record.objects.filter(deleted=False, id__lt=next_id(Record))
        numbers = existing.order_by("id").values_list("id", flat=True)
        while page := list(numbers.filter(id__gt=self._manifest.highest_record)[:_PAGE]):
            self._index_records(page)
        self.commit()

    def _follow_schema(self) -> None:
        """Index again the records whose attributes or classes have moved in their hierarchies."""
        manifest, current = self._manifest, columns()
        if manifest.revision == current.vocabulary.revision:
            return
        moved = [use for use, was in manifest.signatures.items() if current.signature(use) != was]
        if moved:
            self.commit()
            self._index.reload()
            searcher, query = self._index.searcher(), any_term("scope", moved)
            found = searcher.search(query, searcher.num_docs, order_by_field="record", count=False)
            for numbers in chunks(sorted({number for number, _ in found.hits}), _PAGE):
                sql = "SELECT identifier FROM catalogue_record WHERE id {any}"
                ids = [identifier for (identifier,) in select(Record, sql, numbers)]
                self._index_records({*numbers, *storage.linking_to(ids)})
            manifest.signatures |= {use: current.signature(use) for use in moved}
        manifest.revision = current.vocabulary.revision

    def _index_records(self, numbers: Collection[int]) -> None:
        manifest, add = self._manifest, self._writer.add_json
        for some in chunks(sorted(numbers), _PAGE):
            records = list(storage.load_numbered(some).values())
            targets = storage.load_faces({i for record in records for i in record.linked_ids()})
            layout = columns()
            self._delete([number for number in some if number <= manifest.highest_record])
            for record in records:
                for document in documents(record, targets, layout):
                    add(orjson.dumps(document).decode())
            for use in usages(records) - manifest.signatures.keys():
                manifest.signatures[use] = layout.signature(use)
            manifest.highest_record = max(manifest.highest_record, some[-1])
            if self._progress:
                self._progress(len(some))


def _logged(choice: str, *parameters: int) -> tuple[int, str]:
    # Every request asks, and building a queryset would cost more than the answer.
    with on_primary():
        rows = select(Change, f"SELECT id, at FROM catalogue_change {choice}", *parameters)  # noqa: S608
    return (rows[0][0], aware(rows[0][1]).isoformat()) if rows else (0, "")
