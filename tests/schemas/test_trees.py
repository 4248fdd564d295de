from hypothesis import given
from hypothesis import strategies as st

from schemas.trees import tree
from schemas.vocabulary import Hierarchy

NAMES = "abcdef"
PARENTS = st.fixed_dictionaries(dict.fromkeys(NAMES, st.sets(st.sampled_from(NAMES), max_size=3)))


def test_an_implied_arc_is_left_out_and_a_second_parent_is_not():
    hierarchy = Hierarchy({"b": "a", "c": "ab", "d": "a", "e": "cd"})
    drawn = [
        " " * each.depth + each.name + "*" * each.repeated for each in tree(hierarchy, "abcde")
    ]
    assert drawn == ["a", " b", "  c", "   e", " d", "  e*"]


@given(PARENTS)
def test_every_name_is_drawn_in_full_once_and_only_under_a_parent(parents):
    branches, path = tree(Hierarchy(parents), NAMES), []
    assert sorted(each.name for each in branches if not each.repeated) == list(NAMES)
    for each in branches:
        assert not each.depth or path[each.depth - 1] in parents[each.name]
        path[each.depth :] = [each.name]


@given(PARENTS)
def test_closures_agree_with_repeated_steps(parents):
    hierarchy = Hierarchy(parents)
    for name in NAMES:
        above = {name}
        for _ in NAMES:
            above |= {parent for each in above for parent in parents[each]}
        assert hierarchy.above(name) == above
        assert all((name in hierarchy.below(other)) == (other in above) for other in NAMES)
