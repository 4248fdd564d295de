from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.crosswalks.parsing import PathError, parse_path

SPELLINGS = {
    "E78-P102-E35": "E78-P102-E35",
    " e78 → p102 → e35 ": "E78-P102-E35",
    "E78-P102": "E78-P102-E35",
    "crm:E78_Curated_Holding - crm:P4_has_time-span - crm:E52_Time-Span": "E78-P4-E52",
    "E78.Collection-P46B.forms_part_of-E78": "E78-P46i-E78",
    "E78-P104-E30[AccessRights]": "E78-P104-E30[AccessRights]",
    "E52-P82b-Literal": "E52-P82b-Literal",
    # As the paper prints them.
    "E78(Collection) - P47(is identified by) - E42(Object identifier)": "E78-P1-E42",
    "E78(Collection) - P57(has number of parts) - E60(Size)": "E78-P57-Literal",
    "E78(Collection) - P3(has note) - E62(String)": "E78-P3-Literal",
    "E78(Collection) - P3(custody transferred through) - E10(Transfer of Custody)": "E78-P30i-E10",
    "E78(Collection) - P46(forms part of) - E78(Collection)": "E78-P46i-E78",
    "E78(Collection) - P46 is composed of (forms part of) - E18": "E78-P46-E18",
    "E78 - P25 moved (moved by) - E9(Move) - P26 moved to - E53": "E78-P25i-E9-P26-E53",
    "E78 - P147(curated(was curated by) - E87 - P1 - E49": "E78-P147i-E87-P1-E41",
    "E78-P147-E87-P70-E31": "E78-P147i-E87-P70i-E31",
    "E78-P51-E39-P76-E51": "E78-P51-E39-P76-E41",
    "E78-P46-E18-P108-E12-P4-E52": "E78-P46-E18-P108i-E12-P4-E52",
    "E78-P67-E28": "E78-P67i-E28",
    'E78 - P104 - E30 - P2 has type - "AccessRights"(E55 Type)': "E78-P104-E30[AccessRights]",
    "E78 - P130 - E78 - P130.1(kind of similarity) - E55(Type)": "E78-P130-E78",
}


def test_spellings_old_and_new(crm):
    assert {text: str(parse_path(text, crm).path) for text in SPELLINGS} == SPELLINGS


def test_what_was_read_as_something_else_is_said(crm):
    assert parse_path("E78-P147-E87-P1-E49", crm).changes == [
        "P147 is followed backwards, as P147i.",
        "E49 has left the CRM, and is read as E41.",
    ]


def test_refusals_name_the_fault(crm):
    refusals = {
        "": "needs an entity",
        "E78": "needs an entity",
        "P102-E35": "P102 stands where",
        "E78-E35": "E35 stands where",
        "E78-P102-banana": "“banana” is not a CRM code",
        "title": "“title” is not a CRM code",
        "E78-P999-E35": "P999 is not among",
        "E78-P104[x]-E30": "must follow an entity",
        "E78-P104-E30[": "unmatched",
        "E78-P104-E30[]": "is not a type",
        "E78-P3-E62-P2-E55": "cannot follow plain text",
        'E78-P102-"x"': "can only be the type",
        "E78" + "-P46-E78" * 7: "6 steps at most",
    }
    for text, reason in refusals.items():
        with pytest.raises(PathError, match=reason):
            parse_path(text, crm)


def test_steps_are_checked_against_domain_and_range(crm):
    def faults(text):
        return parse_path(text, crm).path.faults(crm)

    assert faults("E78-P4-E52") == [
        "Step 1: the domain of P4 has time-span is E2 Temporal Entity, not E78 Curated Holding."
    ]
    assert faults("E78-P147i-E87-P14-E53") == [
        "Step 2: the range of P14 carried out by is E39 Actor, not E53 Place."
    ]
    moved = parse_path("E78-P25i-E9", crm).path
    assert not moved.faults(crm)
    assert "also given the class E19" in moved.additions(crm)[0]


def test_covering_follows_the_hierarchy_and_stops_at_a_fixed_type(crm):
    def covers(one, other):
        return parse_path(one, crm).path.covers(parse_path(other, crm).path, crm)

    assert covers("E1-P1-E41", "E78-P102-E35")
    assert covers("E78-P104-E30[access rights]", "E78-P104-E30[AccessRights]")
    assert not covers("E78-P102-E35", "E78-P1-E41")
    assert not covers("E78-P104-E30", "E78-P104-E30[AccessRights]")
    assert not covers("E78-P102-E35", "E78-P102-E35-P139-E41")
    assert not covers("E21-P1-E41", "E78-P1-E41")


PIECES = st.sampled_from(
    [
        *("E78", "E35", "E30", "E55", "E10", "E62", "E999", "P102", "P46", "P46i", "P2", "P3"),
        *("P130.1", "P82a", "P47B", "P3i", "Literal", "forms part of", "{x}", "[t]", '"v"', "crm:"),
        *'-- ()[]{}"_.\n',
    ]
)
CHAINS = st.lists(
    st.sampled_from(["-P46-E78", "-P104-E30[t]", "-P2-E55{x}", '-P2-"a{b"', "-P130.1-E55", "-P3"]),
    max_size=4,
).map(lambda steps: "E78" + "".join(steps))


def test_any_text_is_refused_or_read_as_a_path_that_reads_back(crm):
    @settings(max_examples=1_000)
    @given(CHAINS | st.just(""), st.lists(PIECES | st.text(max_size=3), max_size=8))
    def check(chain, pieces):
        path = None
        with suppress(PathError):
            path = parse_path(chain + "".join(pieces), crm).path
        if path and not path.faults(crm):
            assert parse_path(path.notation, crm).path.notation == path.notation

    check()
