"""The algebra against brute force: a specifier is the set of the worlds in which it holds."""

from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.contexts import BUILT_IN, ContextError, DimensionData, World, parse_context
from catalogue.contexts.overlaps import earlier_overlaps
from catalogue.contexts.stretches import stretches
from catalogue.dates.days import day_number

REGIONS = ("Greece", "Asia Minor", 'odd, "quoted" \\ {one}')
WRITTEN = ("Greece", "Asia Minor", '"odd, \\"quoted\\" \\\\ {one}"')
# No specifier names Crete: it stands for a value that staff add later.
DIMENSIONS = {**BUILT_IN, "region": DimensionData("region", "", False, (*REGIONS, "Crete"))}
# Each bound with its first and last day, worked out apart from the code under test.
BOUNDS = {
    "t": {
        "1999": ((1999, 1, 1), (1999, 12, 31)),
        "2000": ((2000, 1, 1), (2000, 12, 31)),
        "2000-02": ((2000, 2, 1), (2000, 2, 29)),
        "2000-12-31": ((2000, 12, 31), (2000, 12, 31)),
        "1990s": ((1990, 1, 1), (1999, 12, 31)),
    },
    "v": {
        "1 BC": ((0, 1, 1), (0, 12, 31)),
        "1st century": ((1, 1, 1), (99, 12, 31)),
        "1st century BCE": ((-98, 1, 1), (0, 12, 31)),
    },
}
SPANS = {
    name: {text: (day_number(*a), day_number(*b)) for text, (a, b) in bounds.items()}
    for name, bounds in BOUNDS.items()
}
POINTS = {
    name: sorted({day for a, b in spans.values() for day in (a - 1, a, b, b + 1)})
    for name, spans in SPANS.items()
} | {"region": [*REGIONS, "Crete"]}
WORLDS = [World(dict(zip(POINTS, points, strict=True))) for points in product(*POINTS.values())]
PARTIAL = [
    World({name: point for name, point in zip(POINTS, points, strict=True) if point is not None})
    for points in product(*([*points, None] for points in POINTS.values()))
]


def _items(name):
    """Pairs of a text and the points that it means, for single values and for ranges."""
    if name == "region":
        return [(text, {value}) for text, value in zip(WRITTEN, REGIONS, strict=True)], []

    def between(first, last):
        return {point for point in POINTS[name] if first <= point <= last}

    spans = SPANS[name]
    lower = {"start": -(10**9)} | {text: a for text, (a, _) in spans.items()}
    upper = {"now": 10**9} | {text: b for text, (_, b) in spans.items()}
    ranges = [(f"{a}..{b}", between(lower[a], upper[b])) for a in lower for b in upper]
    return [(text, between(*span)) for text, span in spans.items()], [r for r in ranges if r[1]]


@st.composite
def specifiers(draw):
    """A text, and the worlds that it means."""
    texts, allowed = [], {name: set(points) for name, points in POINTS.items()}
    for name in draw(st.lists(st.sampled_from(list(POINTS)), max_size=3)):
        singles, ranges = _items(name)
        operator = draw(st.sampled_from(["=", "!=", "in", "not in"]))
        if operator.endswith("in"):
            items = draw(st.lists(st.sampled_from(singles + ranges), min_size=1, max_size=3))
            written = "{" + ", ".join(text for text, _ in items) + "}"
            points = set().union(*(points for _, points in items))
        else:
            written, points = draw(st.sampled_from(singles))
        texts.append(f"{name} {operator} {written}")
        allowed[name] = (
            allowed[name] & points if operator in ("=", "in") else allowed[name] - points
        )
    worlds = {w for w in WORLDS if all(w.points[name] in allowed[name] for name in allowed)}
    return f"[{', '.join(texts)}]", worlds


contexts = specifiers().filter(lambda s: s[1]).map(lambda s: parse_context(s[0], DIMENSIONS))


def extent(context):
    return set() if context is None else set(filter(context.holds, WORLDS))


@settings(max_examples=200)
@given(specifiers())
def test_a_specifier_holds_where_it_says_and_prints_as_it_parses(specifier):
    text, worlds = specifier
    try:
        context = parse_context(text, DIMENSIONS)
    except ContextError as error:
        assert (worlds, "can never hold" in str(error)) == (set(), True)  # noqa: PT017
        return
    assert extent(context) == worlds != set()
    assert bool(context) == (len(worlds) < len(WORLDS))
    again = parse_context(context.text, DIMENSIONS)
    assert again.constraints == context.constraints
    assert context.holds(context.example(DIMENSIONS))


@settings(max_examples=150)
@given(contexts, contexts)
def test_intersection_overlap_and_equality(one, other):
    both = extent(one) & extent(other)
    assert extent(one.intersect(other)) == both
    assert one.intersect(other) == other.intersect(one)
    assert one.overlaps(other) == bool(both)
    assert (one == other) == (extent(one) == extent(other))
    assert (one.intersect(other) == one) == (extent(one) <= extent(other))


@given(contexts, st.sampled_from(PARTIAL))
def test_a_partial_world_leaves_the_rest_to_the_residual(context, partial):
    completions = [world for world in WORLDS if partial.points.items() <= world.points.items()]
    assert context.holds(partial) == any(map(context.holds, completions))
    residual = context.residual(partial)
    assert residual.constraints.keys().isdisjoint(partial.points)
    if context.holds(partial):
        assert list(map(residual.holds, completions)) == list(map(context.holds, completions))


@settings(max_examples=60)
@given(st.lists(contexts, max_size=4))
def test_each_world_lies_in_one_stretch_whose_example_is_like_it(contexts):
    def lies_in(world, stretch):
        return all(
            points is not None and world.points[name] in points if name in world.points else is_open
            for name, (points, is_open) in stretch.extents.items()
        )

    found = list(stretches(contexts))
    for world in PARTIAL:
        [stretch] = [each for each in found if lies_in(world, each)]
        assert [c.holds(world) for c in contexts] == [c.holds(stretch.example) for c in contexts]


@settings(max_examples=60)
@given(st.lists(contexts, max_size=6))
def test_overlaps_among_many(contexts):
    extents = list(map(extent, contexts))
    expected = [[i for i in range(n) if extents[i] & mine] for n, mine in enumerate(extents)]
    assert list(map(list, earlier_overlaps(contexts))) == expected
