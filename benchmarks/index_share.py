"""How much of a results page is the index's own work. Runs inside the catalogue's environment."""

import random
import time
from statistics import median

from benchmarks.scale import results_page
from portal import startup

startup.configure()

from django.test import Client  # noqa: E402

from catalogue.search.snapshot import Snapshot  # noqa: E402

in_index = 0.0


def timing(call):
    def timed(*arguments, **options):
        global in_index
        start = time.perf_counter()
        result = call(*arguments, **options)
        in_index += time.perf_counter() - start
        return result

    return timed


Snapshot.top, Snapshot.aggregate = timing(Snapshot.top), timing(Snapshot.aggregate)
client, chance, pairs = Client(headers={"host": "localhost"}), random.Random(1), []
for _ in range(110):
    in_index, began = 0.0, time.perf_counter()
    assert client.get(results_page(chance)).status_code == 200
    pairs.append(((time.perf_counter() - began) * 1000, in_index * 1000))
whole, bare = (median(column) for column in zip(*pairs[10:], strict=True))
print(f"median {whole:.0f} ms, index calls on all threads {bare:.0f} ms")
