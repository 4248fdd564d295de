import pytest

from schemas.crosswalks.files import builtin_texts, read_crosswalk, write_crosswalk
from schemas.errors import BadInput

TEXT = "schema: DCCAP\npaths:\n  DCCAP->marcel:OWN: E78 - P52(has current owner) - E39\n"


def test_every_built_in_crosswalk_reads_back_as_it_was_written(crm):
    for text in builtin_texts():
        crosswalk = read_crosswalk(text, crm)
        again = read_crosswalk(write_crosswalk(crosswalk), crm)
        assert again == crosswalk
        assert [r.path.notation for r in again.routes] == [
            r.path.notation for r in crosswalk.routes
        ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it_with_the_papers_misprint(crm, encoding):
    [route] = read_crosswalk(TEXT.replace("\n", "\r\n").encode(encoding), crm).routes
    assert (route.attribute, str(route.path)) == ("marcrel:OWN", "E78-P52-E39")


def test_refusals_name_the_line(crm):
    refusals = {
        "": "needs “schema” and “paths”",
        "- a": "Line 1: expected lines",
        "schema: [": "Line 1: this is not YAML",
        "[" * 5_000: "nested too deeply",
        b"schema: \xff": "UTF-8",
        "schema: X\npaths:\n": "“paths” is empty",
        TEXT + "pahts: x": "Line 4: “pahts” is not one of",
        TEXT + "class: P2": "Line 4: “P2” is not a CRM class",
        TEXT + "  dc:title: E78-E35": "Line 4: dc:title: E35 stands where",
        TEXT + "  dc:title: {a: b}": "Line 4: expected a line of text",
        TEXT + "  dc:type: E78-P2\n  dc:type: E78-P1": "Line 5: “dc:type” is given twice",
        TEXT.replace("DCCAP\n", "CRM\n"): "needs no crosswalk",
    }
    for text, reason in refusals.items():
        with pytest.raises(BadInput, match=reason):
            read_crosswalk(text, crm)
