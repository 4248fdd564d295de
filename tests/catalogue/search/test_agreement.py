"""Search against a plain reduction written out here, on random catalogues in random worlds."""

import random
from collections import Counter

import pytest

from catalogue.editing import saving
from catalogue.models import Dimension
from catalogue.reading import stream
from catalogue.search.facets import count_facets
from catalogue.search.following import rebuild
from catalogue.search.results import find
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from catalogue.search.usage import usage
from tests.making import entry, load, say, view

POINTS = {"t": range(2000, 2005), "v": range(1700, 1704), "region": ("Crete", "Epirus", "Thrace")}
WORDS = ("wood", "copper", "silk", "clay", "reed")
RECORDS = 12


def random_context(chance):
    """For each dimension that it constrains, the points at which it holds."""
    names = [name for name in POINTS if chance.random() < 0.25]
    return {n: set(chance.sample(POINTS[n], chance.randint(1, len(POINTS[n]) - 1))) for n in names}


def written(context):
    conditions = (f"{n} in {{{', '.join(map(str, points))}}}" for n, points in context.items())
    return f"[{', '.join(conditions)}]"


def random_record(chance, number):
    def statement(attribute, value, link=False):
        return attribute, value, link, random_context(chance), chance.random() < 0.85

    statements = [statement("dc:title", f"{word} {number}") for word in chance.sample(WORDS, 2)]
    for _ in range(chance.randint(0, 4)):
        statements.append(
            statement(chance.choice(["dc:format", "dcterms:medium"]), chance.choice(WORDS))
        )
    for _ in range(chance.randint(0, 2)):
        statements.append(statement("dc:relation", f"r{chance.randrange(RECORDS + 1)}", link=True))
    return random_context(chance), chance.random() < 0.85, statements


def as_entry(record_id, record):
    context, public, statements = record
    said = [
        say(attribute, **{"record" if link else "value": value}, context=written(c), public=p)
        for attribute, value, link, c, p in statements
    ]
    return entry(record_id, None, *said, context=written(context), public=public)


def hold_together(world, *contexts):
    return all(
        {world.get(name)} & common if name in world else common
        for name, points in POINTS.items()
        for common in [set(points).intersection(*(c[name] for c in contexts if name in c))]
    )


def plainly_reduced(catalogue, world, staff):
    """For each record that shows: its statements as (attribute, value, words found through it)."""

    def literals(record):
        context, _, statements = record
        return [
            (attribute, value, value)
            for attribute, value, link, c, public in statements
            if not link and (public or staff) and hold_together(world, context, c)
        ]

    shown = {i: r for i, r in catalogue.items() if (r[1] or staff) and hold_together(world, r[0])}
    reduced = {record_id: literals(record) for record_id, record in shown.items()}
    titles = {i: " ".join(v for a, v, _ in said if a == "dc:title") for i, said in reduced.items()}
    for record_id, (context, _, statements) in shown.items():
        reduced[record_id] += [
            (attribute, f"/id/{target}", titles[target])
            for attribute, target, link, c, public in statements
            if link and (public or staff) and target in shown
            if hold_together(world, context, c, shown[target][0])
        ]
    return reduced


def check(catalogue, chance):
    world = {n: chance.choice(points) for n, points in POINTS.items() if chance.random() < 0.7}
    staff = chance.random() < 0.3
    expected = plainly_reduced(catalogue, world, staff)
    seen = snapshot(view(staff, **{"t": "any"} | world))

    def found(*pairs):
        results = find(Search.parse(pairs), seen, 100)
        assert results.total == len(results.records)
        return sorted(record.id for record in results.records)

    def having(test):
        return sorted(i for i, said in expected.items() if any(test(*each) for each in said))

    assert found() == sorted(expected)
    if world:
        assert {r.id: len(r.statements) for r in stream(seen.view)} == {
            record_id: len(said) for record_id, said in expected.items()
        }
    for word in WORDS:
        assert found(("q", word)) == having(lambda a, v, words, w=word: w in words.split())
    families = {
        "dc:format": ("dc:format", "dcterms:medium"),
        "dcterms:medium": ("dcterms:medium",),
        "dc:relation": ("dc:relation",),
    }
    for facet, values in count_facets(Search(), seen, list(families), 100).items():
        each = ({v for a, v, _ in said if a in families[facet]} for said in expected.values())
        counts = Counter(value for record in each for value in record)
        assert sorted((v.value, v.count) for v in values) == sorted(counts.items())
        assert all(len(found((f"f.{facet}", v.value))) == v.count for v in values)
        assert usage(seen).family[facet] == len(having(lambda a, *_, f=facet: a in families[f]))


@pytest.mark.parametrize("seed", range(4))
def test_search_agrees_with_reduction_through_edits_and_a_rebuild(db, seed):
    chance = random.Random(seed)
    Dimension.objects.create(name="region", values=list(POINTS["region"]))
    catalogue = {f"r{n}": random_record(chance, n) for n in range(RECORDS)}
    load(*(as_entry(*item) for item in catalogue.items()))
    for step in range(25):
        check(catalogue, chance)
        number = chance.randrange(RECORDS + 1)
        if step == 20:
            rebuild()
        elif f"r{number}" in catalogue and step % 3 == 0:
            del catalogue[f"r{number}"]
            saving.delete(f"r{number}")
        else:
            catalogue[f"r{number}"] = random_record(chance, number)
            load(as_entry(f"r{number}", catalogue[f"r{number}"]))
