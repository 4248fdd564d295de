from urllib.parse import urlencode

import pytest
from django.http import QueryDict
from hypothesis import given
from hypothesis import strategies as st

from catalogue.admin.editor.when import When, split
from catalogue.contexts import NOW, START, Context, Periods, World
from catalogue.dates.periods import write_bound
from schemas.errors import BadInput

_DAYS = st.integers(-800_000, 800_000)
_RANGES = st.tuples(st.just(START) | _DAYS, _DAYS | st.just(NOW)).map(sorted).map(tuple)
_PERIODS = st.lists(_RANGES, min_size=1, max_size=2).map(Periods.of)
_CONTEXTS = st.dictionaries(st.sampled_from("tv"), _PERIODS).map(Context)

pytestmark = pytest.mark.django_db


@given(_CONTEXTS)
def test_any_context_survives_the_form(context):
    sent = QueryDict(urlencode(list(When.of(context).fields())))
    assert When.posted(sent, "").context() == context


@given(_CONTEXTS, _DAYS, _DAYS, _DAYS)
def test_a_change_divides_the_worlds_at_its_day(context, day, t, v):
    try:
        before, after = split(context, "t", write_bound(day, upper=False))
    except BadInput:
        ranges = context.constraints["t"].ranges
        assert day <= ranges[0][0] or day > ranges[-1][1]
        return
    for world in (World({"t": at, "v": v}) for at in (t, day - 1, day)):
        assert before.holds(world) == (context.holds(world) and world.points["t"] < day)
        assert after.holds(world) == (context.holds(world) and world.points["t"] >= day)
