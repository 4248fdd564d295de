import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.editing.cleaning import clean
from tests.catalogue.formats.xml.reading import read, said

pytestmark = pytest.mark.django_db

RECORD = """<gils>
<Title>
WELLS & SPRINGS
<Acronym>
W&amp;S
</Acronym>
</Title>
<Local-Subject-Index>
WATER; DEPTH < 5 M;
SALT
</Local-Subject-Index>
<Point-of-Contact><Name>A. LEE <lee@example.org></Name></Point-of-Contact>
<Use-Constraints><Status>OPEN</></Use-Constraints>
<controlIdentifier>W1</CONTROLIDENTIFIER>
<Date-of-Last-Modification>198903</Date-of-Last-Modification>
</gils>
"""


def units(record):
    return {n.removeprefix("bsrgils:InformationResource."): v for n, v in said(record).items()}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_record(encoding):
    [record], report = read(RECORD.replace("\n", "\r\n").encode(encoding), expect="gils")
    assert units(record) == {
        "Name": ["WELLS & SPRINGS"],
        "dcterms:alternative": ["W&S"],
        "Subject.Uncontrolled.Text": ["WATER", "DEPTH < 5 M", "SALT"],
        "Contact.Name": ["A. LEE <lee@example.org>"],
        "src:Use-Constraints.Status": ["OPEN"],
        "Record.Identifier": ["W1"],
        "Record.Modification.Date": ["198903"],
    }
    assert (record.key, record.schema, report.warnings) == ("W1", "BSRGILS", [])
    assert report.unmapped == {"Use-Constraints/Status": 1}


def test_a_legacy_code_page_is_recognised():
    [record], report = read("<gils><Title>Колодцы и родники</Title></gils>".encode("cp1251"))
    assert units(record) == {"Name": ["Колодцы и родники"]}
    assert "Windows-1251" in report.warnings[0]


def test_many_records_keep_their_lines():
    records, report = read(RECORD * 400 + RECORD[:30] + RECORD)
    assert [r.place for r in records[:400]] == [f"file line {1 + 16 * n}" for n in range(400)]
    assert len(records) == 401
    assert report.warnings == ["file line 6401: The record is cut short: it has no </gils>."]


def test_a_tag_left_open_does_not_swallow_the_rest():
    [record], report = read("<gils><Title>A<Originator>B</Originator></Purpose></gils>")
    assert units(record) == {"Name": ["A"], "Originator.Name": ["B"]}
    assert len(report.warnings) == 2


def test_nesting_has_a_limit():
    records, report = read(f"<gils>{'<a>' * 300}{'</a>' * 300}</gils>{RECORD}")
    assert len(records) == 1
    assert "limit of 200" in report.first_failure


TAGS = [f"<{slash}{name}>" for name in ("Title", "Abstract", "Odd", "a-") for slash in ("", "/")]
NOISE = [
    "</>",
    "<",
    ">",
    "&",
    "&#0;",
    "&#xD800;",
    "\x00",
    "\x0b",
    "\n\n",
    "<b/>",
    "<!---->",
    "\ufffe",
]


@settings(max_examples=300)
@given(st.lists(st.sampled_from([*TAGS, *NOISE, None, None, None]), max_size=25))
def test_no_word_is_lost_however_the_tags_fall(pieces):
    words = [f" w{n}. " if piece is None else piece for n, piece in enumerate(pieces)]
    [record], _ = read(f"<gils>{''.join(words)}</gils>")
    clean(record)
    text = " ".join(s.value for s in record.statements)
    assert all(f"w{n}." in text for n, piece in enumerate(pieces) if piece is None)


@settings(max_examples=100)
@given(st.binary(max_size=60))
def test_any_bytes_give_a_record_or_a_failure(junk):
    records, report = read(b"<gils><Title>" + junk + b"</Title></gils>")
    assert len(records) + report.failed >= 1
