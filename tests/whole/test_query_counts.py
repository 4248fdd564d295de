"""The pages that the benchmarks time ask the database no more as the catalogue grows."""

import random

from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks import generating
from benchmarks.scale import kinds_of_page
from tests.making import load

_FIRST, _ALL = 100, 800


def most_queries(client):
    most = {}
    for name, path in kinds_of_page(_FIRST).items():
        chance = random.Random(1)
        for _ in range(8):
            with CaptureQueriesContext(connection) as asked:
                assert client.get(path(chance)).status_code == 200
            most[name] = max(most.get(name, 0), len(asked))
    return most


def test_the_number_of_queries_is_small_and_does_not_grow(client, db):
    records = list(generating.records(_ALL))
    load(*records[:_FIRST])
    client.get("/")
    before = most_queries(client)
    load(*records[_FIRST:])
    after = most_queries(client)
    assert {name: count for name, count in after.items() if count > before[name]} == {}
    assert max(after.values()) <= 12, after
