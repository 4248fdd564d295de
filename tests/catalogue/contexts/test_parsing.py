import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalogue.contexts import (
    BUILT_IN,
    EVERYWHERE,
    ContextError,
    DimensionData,
    World,
    parse_context,
    parse_world,
)
from catalogue.dates import days
from schemas.errors import BadParameter

DIMENSIONS = {**BUILT_IN, "region": DimensionData("region", "", False, ("Greece", "Cyprus"))}


@pytest.mark.parametrize(
    ("text", "normal"),
    [
        ("[ ]", "[]"),
        ("[t in {start..now}]", "[]"),
        ("[t in{1990 .. now},region=Greece]", "[region = Greece, t in {1990..now}]"),
        ("[t in {1995..1999, 1990..1994, 1992}]", "[t in {1990..1999}]"),
        ("[t != 1998]", "[t in {start..1997, 1999..now}]"),
        ("[t NOT IN {start..1998}]", "[t in {1999..now}]"),
        ("[v in {1750..19th century}]", "[v in {1750..1899}]"),
        ("[v in {-0499..1st century BC}]", "[v in {500 BCE..1 BCE}]"),
        ("[v = 1st century]", "[v in {1..99}]"),
        ("[v = 0044-03-15 BC]", "[v = 0044-03-15 BCE]"),
        ("[t = 1998-01]", "[t = 1998-01]"),
        ("[t = 1998-12-31]", "[t = 1998-12-31]"),
        ("[t in {1998..1998-06}]", "[t in {1998-01..1998-06}]"),
        ("[t != 999999]", "[t in {start..999998}]"),
        ("[t != 999999 BC]", "[t in {999998 BCE..now}]"),
        ("[region not in {Greece}]", "[region != Greece]"),
    ],
)
def test_normal_forms(text, normal):
    assert parse_context(text, DIMENSIONS).text == normal


@pytest.mark.parametrize(
    ("text", "reason", "position"),
    [
        ("t = 1998", "Expected “[”", 0),
        ("[t 1998]", "Expected =, !=, in or not in", 3),
        ("[t in {1990..1998]", "Expected “,” or “}”", 17),
        ("[t = 1998] x", "Unexpected text", 11),
        ("[t = 2023-02-30]", "“2023-02-30” is not a date", 5),
        ("[t = -999999]", "“-999999” is not a date", 5),
        ("[t = now]", "open ends", 5),
        ("[colour = red]", "Unknown dimension “colour”", 1),
        ("[region = Mars]", "Unknown value “Mars” of “region”", 10),
        ('[region = "Greece]', "a closing quote", 10),
        ("[t in {1990..1950}]", "“1990..1950” can never hold", 7),
        ("[t = 1990, t = 1991]", "“t” can never hold", 11),
        ("[region not in {Greece, Cyprus}]", "“region” can never hold", 1),
        pytest.param("[" + "t != 1," * 101, "100 conditions at most", 701, id="too many"),
    ],
)
def test_an_error_names_its_cause_and_its_place(text, reason, position):
    with pytest.raises(ContextError, match=f"at character {position + 1} of") as raised:
        parse_context(text, DIMENSIONS)
    assert reason in raised.value.reason


def nearly_a_specifier(chance):
    """Dates at the calendar's edges, and now and then a slip of the pen."""

    def bound():
        year = chance.choice(["0", "1", "1998", "999998", "999999", "-999998", "999990s"])
        rest = chance.choice(["", "", "-01", "-12", "-01-01", "-02-29", "-12-30", "-12-31"])
        date = year + rest + chance.choice(["", "", " BC"])
        return chance.choice([date, date, date, "start", "now"])

    ranges = ["..".join(bound() for _ in range(chance.randint(1, 2))) for _ in range(2)]
    text = f"[t {chance.choice(['in', 'not in'])} {{{', '.join(ranges[: chance.randint(1, 2)])}}}]"
    if chance.random() < 0.3:
        at = chance.randrange(len(text))
        slip = chance.choice([*'[]{},="\\\x00', "", "..", " in ", "region", "٢٠٠٢", "th century"])
        text = text[:at] + slip + text[at + chance.randint(0, 2) :]
    return text


def test_any_text_is_refused_at_a_place_or_survives_being_stored():
    chance, accepted = random.Random(1), 0
    for text in (nearly_a_specifier(chance) for _ in range(10_000)):
        try:
            context = parse_context(text, DIMENSIONS)
        except ContextError as error:
            assert 0 <= error.position <= len(text)  # noqa: PT017
            continue
        assert parse_context(context.text, DIMENSIONS).constraints == context.constraints
        example = context.example(DIMENSIONS)
        assert context.holds(parse_world(example.texts(), DIMENSIONS, EVERYWHERE))
        accepted += 1
    assert accepted > 1_000


@given(st.integers(days.span(days.MIN_YEAR)[0], days.span(days.MAX_YEAR)[1]))
def test_any_day_survives_a_link(day):
    world = World({"v": day})
    texts = {name.removeprefix("at."): text for name, text in world.parameters().items()}
    assert parse_world(texts, DIMENSIONS, World.default()) == world


def test_a_year_or_a_month_as_a_point_is_its_last_day():
    world = parse_world({"t": "2002", "v": "1700-02"}, DIMENSIONS, EVERYWHERE)
    assert [days.iso(day) for day in world.points.values()] == ["2002-12-31", "1700-02-28"]


@pytest.mark.parametrize(("name", "text"), [("t", "soon"), ("region", "Mars"), ("colour", "red")])
def test_a_bad_world_names_its_parameter(name, text):
    with pytest.raises(BadParameter, match=f"^at.{name}: "):
        parse_world({name: text}, DIMENSIONS, EVERYWHERE)
