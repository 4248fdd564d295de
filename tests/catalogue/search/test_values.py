"""Value lists against a count made here, over several index segments."""

import random
from collections import Counter

import pytest

from catalogue.editing import saving
from catalogue.search import values as values_module
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from catalogue.search.text import fold
from catalogue.search.values import ValueList
from tests.making import entry, load, say, view

WORDS = (
    *("ash", "Ashlar", "Émile", "emu", "oak", "oak-gall", "Straße", "1850", "10%", "?", "Βήτα"),
    *("Έψιλον", "地図", "図地", "江戸時代の地図帳", "ηλεκτροεγκεφαλογραφηματοσκοπικός", "ا١"),
)
FILTERS = (
    *(("", ""), ("ash", ""), ("OAK em", ""), ("地図", ""), ("?", ""), ("zzz", ""), ("", "a")),
    *(("", "É"), ("", "#"), ("", "oak g"), ("gall", "o"), ("", "江"), ("ash", "#"), ("", "?")),
    *(("ηλεκτροεγκεφαλογραφηματοσκοπ", ""), ("", "ηλεκτροεγκεφαλογραφηματοσκοπ"), ("地図 ash", "")),
)


def random_catalogue(chance):
    """Each load is a segment, with favourites of its own, so that no segment knows the leaders."""
    pool = sorted({" ".join(chance.choices(WORDS, k=chance.randint(1, 3))) for _ in range(900)})
    records = {}
    for part in range(4):
        favourites = chance.sample(pool, 300)
        fresh = {
            f"r{part}-{n}": [
                (chance.choice(["dc:format", "dcterms:medium"]), text)
                # Some twice, which must count once.
                for text in chance.choices(favourites, k=8) * chance.randint(1, 2)
            ]
            for n in range(120)
        }
        load(*(entry(i, None, *(say(*pair) for pair in said)) for i, said in fresh.items()))
        records |= fresh
    for gone in chance.sample(sorted(records), 2):
        saving.delete(gone)
        del records[gone]
    return records


def wanted(text, words, starts):
    key = fold(text)
    if starts == "#":
        begins = not key or key[0] in "0123456789"
    else:
        begins = key.startswith(fold(starts)) if fold(starts) or not starts else not key
    return begins and all(f" {fold(w)}" in f" {key}" if fold(w) else not key for w in words.split())


@pytest.mark.parametrize("at_once", [20_000, 37])
def test_lists_agree_with_a_plain_count(db, monkeypatch, at_once):
    monkeypatch.setattr(values_module, "_AT_ONCE", at_once)
    records = random_catalogue(random.Random(at_once))
    seen = snapshot(view())
    assert seen.commit.searcher.num_segments > 2
    for exact in ("0", "1"):
        counts = Counter(
            text
            for said in records.values()
            for text in {t for attribute, t in said if exact == "0" or attribute == "dc:format"}
        )
        search = Search((("exact", exact),))
        for words, starts in FILTERS:
            found = ValueList(seen, "dc:format", search, words, starts)
            texts = sorted(
                (t for t in counts if wanted(t, words, starts)), key=lambda t: (fold(t), t)
            )
            by_name = [(text, counts[text]) for text in texts]
            by_count = sorted(by_name, key=lambda pair: -pair[1])
            assert [value[1:3] for value in found.all()] == by_name, (words, starts)
            assert (found.total(), found.total_up_to(50)) == (len(texts), min(len(texts), 50))
            for sort, expected in (("name", by_name), ("count", by_count)):
                for offset in (0, 140):
                    page = [value[1:3] for value in found.page(sort, offset, 7)]
                    assert page == expected[offset : offset + 7], (words, starts, sort, offset)
        firsts = sorted(fold(text)[:1] for text in counts)
        letters = ["#" if first <= "9" else first.upper() for first in firsts]
        assert ValueList(seen, "dc:format", search).initials() == list(dict.fromkeys(letters))


def test_initials_that_a_sample_misses_are_found(db):
    many = [entry(f"r{n}", f"{'ab'[n % 2]}{n}") for n in range(2_400)]
    many[1], many[1_002] = entry("r1", "Ωμέγα"), entry("r1002", "…")
    many += [entry("most", None, *(say("dc:title", f"c{n}") for n in range(1_500)))]
    load(*many)
    assert ValueList(snapshot(view()), "dc:title").initials() == ["#", "A", "B", "C", "Ω"]
