import random
from collections import Counter
from itertools import count

import pytest

from catalogue.search import leaders
from catalogue.search.facets import count_facets
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from tests.making import entry, load, say, view


@pytest.mark.parametrize("spread", [300, 1_500, 100_000])
def test_counts_are_exact_when_segments_disagree_on_the_leaders(db, spread, monkeypatch):
    chance, counts = random.Random(spread), Counter()
    for segment in range(4):
        # Each segment has leaders of its own, and a few values are steady in all of them.
        rows = [
            {f"v{chance.randrange(spread):06}" for _ in range(40)}
            | {f"only {segment} {chance.randrange(250)}" for _ in range(40)}
            | ({f"steady {n % 10}"} if n < 30 else set())
            for n in range(40)
        ]
        counts.update(value for row in rows for value in row)
        load(
            *(
                entry(f"r{segment}-{n}", None, *(say("dc:subject", value) for value in row))
                for n, row in enumerate(rows)
            )
        )
    expected = sorted(counts.items(), key=lambda pair: (-pair[1], pair[0]))
    for size in (1, 10, 70, 900):
        [found] = count_facets(Search(), snapshot(view()), ["dc:subject"], size).values()
        assert [(value.value, value.count) for value in found] == expected[:size]

    # Counted by number, as in a large index, ties for the last places may fall either way.
    monkeypatch.setattr(leaders, "_SMALL_INDEX", 0)
    monkeypatch.setattr(leaders, "commonest", lambda *text_counting: {})
    # In another world, so that the counts kept from above do not answer.
    for size in (1, 10, 50):
        [found] = count_facets(Search(), snapshot(view(t=2000)), ["dc:subject"], size).values()
        assert [value.count for value in found] == [count for _, count in expected[:size]]
        assert all(counts[value.value] == value.count for value in found)


def test_facets_counted_on_several_cores_are_all_there(db, monkeypatch):
    monkeypatch.setattr("catalogue.search.snapshot._MANY", 0)
    monkeypatch.setattr("catalogue.search.snapshot.CORES", 3)
    names = ["dc:subject", "dc:type", "dc:creator", "dc:language"]
    load(*(entry(f"r{n}", None, *(say(name, name) for name in names[n:])) for n in range(4)))
    seen = snapshot(view())
    assert find(Search(), seen).total == 4
    counted = count_facets(Search(), seen, names, 5)
    assert [(v.value, v.count) for [v] in counted.values()] == list(zip(names, count(1)))
