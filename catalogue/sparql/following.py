"""Keeps the store in step with the change log. One process at a time does, under a file lock.

Nothing that writes records waits for it: it catches up when a query comes, or in `keep_up`.
"""

import logging
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from copy import deepcopy
from datetime import timedelta
from typing import NamedTuple

from django.conf import settings
from django.utils import timezone
from filelock import FileLock, Timeout

from catalogue import storage
from catalogue.contexts import EVERYWHERE, World
from catalogue.database import bulk_work, chunks, next_id, on_primary, select
from catalogue.models import Change, Record
from catalogue.reading import read_numbered
from catalogue.reduction import View
from catalogue.search.following import log_head, log_stamp
from catalogue.sparql import generations
from catalogue.sparql.generations import Generation, Manifest, graphs_of
from catalogue.sparql.loading import Loader
from schemas import revision
from schemas.errors import Unavailable
from schemas.vocabulary import vocabulary

# How long a query waits for the store, and how long one generation is worked on.
_PATIENCE_SECONDS = 60
_ROUND_SECONDS = 45
_PAGE, _READ = 10_000, 500
_MOST_GRAPHS = 8
# A larger catalogue gets no store until someone asks a query: it takes minutes and gigabytes.
_UNASKED_RECORDS = 250_000
_QUIET = timedelta(seconds=10)

_PUBLIC = View(EVERYWHERE)


class _Goal(NamedTuple):
    """The catalogue at one moment."""

    position: int
    highest_record: int
    revision: str

    @classmethod
    def now(cls) -> "_Goal":
        revision.forget()
        return cls(log_head()[0], next_id(Record) - 1, revision.current())

    def is_met(self, manifest: Manifest) -> bool:
        if manifest.position < self.position or manifest.highest_record < self.highest_record:
            return False
        revision.forget()
        return manifest.revision in (self.revision, revision.current())


def current(world: World) -> tuple[Generation, list[str]]:
    """A generation with every change made before this call, and the world's graphs in it.

    An older one is never given, so nothing shows that has since been made private.
    """
    with on_primary():
        goal, deadline = _Goal.now(), time.monotonic() + _PATIENCE_SECONDS
        while not ((generation := _usable()) and goal.is_met(generation.manifest)):
            if (left := deadline - time.monotonic()) < 0:
                done = generation.manifest.highest_record if generation else 0
                raise Unavailable(
                    f"The SPARQL store is catching up, and holds {done:,} of "
                    f"{goal.highest_record:,} records. Try again shortly."
                )
            with suppress(Timeout), _lock(0.2):
                _advance(min(left, _ROUND_SECONDS))
        if len(graphs_of(generation, world)) > _MOST_GRAPHS:
            with suppress(Timeout), _lock(0.2):
                generation = _united(_usable() or generation, world)
        return generation, graphs_of(generation, world)


def keep_up() -> bool:
    """One round of upkeep, for a background worker. Returns whether it did any work.

    It keeps out of the way while records are being written.
    """
    with on_primary():
        goal, last = _Goal.now(), Change.objects.order_by("-id").first()
        wanted = generations.folder().exists() or goal.highest_record <= _UNASKED_RECORDS
        if wanted and last and last.at < timezone.now() - _QUIET:
            with suppress(Timeout, Unavailable), _lock(0):
                generations.sweep()
                return _advance(_ROUND_SECONDS)
    return False


def _lock(wait: float) -> FileLock:
    generations.folder().mkdir(parents=True, exist_ok=True)
    return FileLock(generations.folder() / "lock", timeout=wait)


def _usable() -> Generation | None:
    """The latest, unless it follows another log or names things by other IRIs."""
    if (generation := generations.latest()) is None:
        return None
    manifest, namespaces = generation.manifest, vocabulary().namespaces
    renamed = any(namespaces.get(p, iri) != iri for p, iri in manifest.namespaces.items())
    foreign = manifest.stamp != log_stamp(manifest.position)
    moved = manifest.base_url != settings.STRATALOG_BASE_URL
    return None if renamed or foreign or moved else generation


@contextmanager
def _editing(start: Generation | None, manifest: Manifest) -> Iterator[Loader]:
    try:
        with generations.drafting(start, manifest) as draft, closing(Loader(draft)) as loader:
            yield loader
    except (OSError, RuntimeError) as error:
        logging.getLogger(__name__).warning("The SPARQL store could not be written: %s", error)
        if start:
            generations.discard(start)
        raise Unavailable("The SPARQL store could not be written, and will be rebuilt.") from error


def _advance(seconds: float) -> bool:
    goal, start, deadline = _Goal.now(), _usable(), time.monotonic() + seconds
    if start and goal.is_met(start.manifest):
        return False
    if start and _is_mostly_outdated(start.manifest):
        start = None
    fresh = Manifest(settings.STRATALOG_BASE_URL, goal.position)
    manifest = deepcopy(start.manifest) if start else fresh
    with revision.pinned(), bulk_work(), _editing(start, manifest) as loader:
        if manifest.revision != goal.revision:
            loader.replace_schemas()
        # Each round takes at least one step, however little time it has.
        for _ in _steps(loader, manifest, goal):
            if time.monotonic() > deadline:
                break
        manifest.revision, manifest.stamp = goal.revision, log_stamp(manifest.position)
        manifest.namespaces = dict(vocabulary().namespaces)
        loader.finish(merge=loader.bulk_records > 0 and goal.is_met(manifest))
    return True


def _is_mostly_outdated(manifest: Manifest) -> bool:
    """Taking a record out costs several times as much as loading it."""
    pending = Change.objects.filter(
        id__gt=manifest.position, record_id__lte=manifest.highest_record
    )
    return pending.count() > max(manifest.highest_record // 5, 1_000)


def _steps(loader: Loader, manifest: Manifest, goal: _Goal) -> Iterator[None]:
    while manifest.position < goal.position:
        until = min(manifest.position + _PAGE, goal.position)
        changes = list(
            Change.objects.filter(id__gt=manifest.position, id__lte=until).values_list(
                "record_id", "record__identifier", "affects_links"
            )
        )
        touched = {number for number, _, _ in changes}
        touched |= storage.linking_to({id_ for _, id_, affects in changes if affects})
        loaded = sorted(number for number in touched if number <= manifest.highest_record)
        for numbers in chunks(loaded, _PAGE):
            sql = "SELECT identifier FROM catalogue_record WHERE id {any}"
            loader.remove(id_ for (id_,) in select(Record, sql, numbers))
            _load(loader, numbers)
        manifest.position = until
        yield
    for numbers in chunks(range(manifest.highest_record + 1, goal.highest_record + 1), _PAGE):
        _load(loader, numbers)
        manifest.highest_record = numbers[-1]
        yield


def _load(loader: Loader, numbers: list[int]) -> None:
    # The vocabulary has to be at least as new as the records.
    revision.forget()
    loader.add(r for some in chunks(numbers, _READ) for r in read_numbered(some, _PUBLIC))


def _united(start: Generation, world: World) -> Generation:
    graphs = graphs_of(start, world)
    if len(graphs) <= _MOST_GRAPHS:
        return start
    with _editing(start, deepcopy(start.manifest)) as loader:
        loader.unite(graphs)
        loader.finish(merge=False)
    return generations.latest() or start
