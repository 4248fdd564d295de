"""The changes that a commit of the index has yet to take in."""

import threading

from catalogue import storage
from catalogue.models import Batch, Change


class Backlog:
    """During an import it runs to tens of thousands of changes, so each is read only once."""

    def __init__(self, position: int) -> None:
        self._read_to = position
        self._batches: set[int] = set()
        self._hiding: dict[str, int] = {}
        self._lock = threading.Lock()

    def holds_a_finished_batch(self, head: int) -> bool:
        batches, _ = self._through(head)
        return Batch.objects.using("default").filter(id__in=batches).exclude(finished=None).exists()

    def hidden(self, head: int) -> frozenset[int]:
        """Every record whose documents may hold something since taken from public view."""
        _, hiding = self._through(head)
        return frozenset({*hiding.values(), *storage.linking_to(hiding)})

    def _through(self, head: int) -> tuple[set[int], dict[str, int]]:
        with self._lock:
            if head > self._read_to:
                fresh = Change.objects.using("default").filter(id__gt=self._read_to, id__lte=head)
                self._batches.update(fresh.values_list("batch_id", flat=True).distinct())
                hiding = fresh.filter(hides=True).values_list("record__identifier", "record_id")
                self._hiding.update(hiding)
                self._read_to = head
            return set(self._batches), dict(self._hiding)
