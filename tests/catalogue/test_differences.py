import random
from collections import Counter

import pytest

from catalogue.differences import differences
from tests.making import record, say

pytestmark = pytest.mark.django_db


def subjects(values):
    return record("r", None, *(say("dc:subject", value) for value in values))


def drawn(before, after):
    [attribute] = differences(before, after).attributes
    signs = {"same": "", "added": "+", "removed": "-", "changed": "~"}
    return " ".join(
        signs[line.state] + (line.after or line.before).text for line in attribute.lines
    )


@pytest.mark.parametrize(
    ("before", "after", "lines"),
    [("abc", "axc", "a -b +x c"), ("a", "x", "-a +x"), ("aa", "a", "a -a"), ("ab", "b", "-a b")],
)
def test_a_removed_value_stays_in_its_place(before, after, lines):
    assert drawn(subjects(before), subjects(after)) == lines


def test_a_value_with_a_new_context_is_changed_not_replaced():
    dated = record("r", None, say("dc:subject", "a", context="[t = 1990]"), public=False)
    assert drawn(subjects("a"), dated) == "~a"
    assert [field.name for field in differences(subjects("a"), dated).fields] == ["public"]


def test_lines_account_for_both_sides_and_only_equal_records_do_not_differ():
    chance = random.Random(1)
    for _ in range(300):
        before, after = (chance.choices("abc", k=chance.randint(1, 4)) for _ in range(2))
        found = differences(subjects(before), subjects(after))
        lines = found.attributes[0].lines
        assert [line.after.text for line in lines if line.after] == after
        assert Counter(line.before.text for line in lines if line.before) == Counter(before)
        assert bool(found) == (before != after)
