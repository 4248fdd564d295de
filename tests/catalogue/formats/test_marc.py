import pymarc
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from schemas.errors import BadInput
from tests.catalogue.formats.xml.reading import read, said

pytestmark = pytest.mark.django_db


def marc(*lines, leader="00000nam a2200000 a 4500"):
    """Lines such as `245 10|aTitle`, written out by pymarc."""
    record = pymarc.Record(leader=leader)
    for line in lines:
        tag, (first, *parts) = line[:3], line[4:].split("|")
        subfields = [pymarc.Subfield(part[0], part[1:]) for part in parts]
        field = (
            pymarc.Field(tag, list(first), subfields) if parts else pymarc.Field(tag, data=first)
        )
        record.add_field(field)
    return record


BOOK = marc(
    "001 b1",
    "008 990101s1998    enk           000 0 eng d",
    "100 1 |aLee, Ann J.,|eauthor.",
    "245 14|6880-01|aThe mill :|ba history /|cby Ann Lee.",
    "260   |aLeeds :|bPenny Press,|c[1998?]",
    "541 0 |aGift of a neighbour.",
    "650  0|aMills|zYorkshire.|0http://example.org/mills",
    "700 1 |aRoy, Émile,|4ill|4trl",
    "700 12|aRoy, Émile.|tWheels.",
    "852   |aStack 2|xDamp",
    "880 14|6245-01|aΟ μύλος",
)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (BOOK.as_marc(), "marc"),
        (pymarc.record_to_xml(BOOK, namespace=True), "marcxml"),
        (pymarc.record_to_xml(BOOK), "marcxml"),
    ],
)
def test_both_syntaxes_give_one_record(content, name):
    [record], report = read(content, expect=name)
    assert said(record) == {
        "src:marc001": ["b1"],
        "src:marc008": ["990101s1998    enk           000 0 eng d"],
        "dcterms:creator": ["Lee, Ann J. [author]"],
        "dcterms:title": ["The mill : a history", "Ο μύλος"],
        "src:marc245c": ["by Ann Lee."],
        "dcterms:publisher": ["Penny Press"],
        "dcterms:issued": ["[1998?]"],
        "src:marc260a": ["Leeds"],
        "dcterms:provenance": ["!Gift of a neighbour."],
        "dcterms:subject": ["Mills -- Yorkshire"],
        "dcterms:contributor": ["Roy, Émile [illustrator]", "Roy, Émile [translator]"],
        "dcterms:relation": ["Roy, Émile. Wheels"],
        "src:marc852": ["Stack 2"],
        "src:marc852x": ["!Damp"],
        "dcterms:language": ["eng"],
        "dcterms:type": ["Text"],
    }
    assert (record.key, report.unmapped["marc245c"], report.warnings) == ("b1", 1, [])


@pytest.mark.parametrize(
    ("coding", "raw", "title", "warning"),
    [
        (b" ", b"Caf\xe2e \xb2l &#x4E2D;", "Café øl 中", None),
        (b" ", b"\x1b(NLOVKI\x1b(B", "ложки", None),
        (b" ", "Café".encode(), "Café", None),
        (b"a", b"Caf\xe2e", "Café", "MARC-8"),
        (b" ", b"\x93Caf\xe9\x94", "“Café”", "Windows-1252"),
    ],
)
def test_the_bytes_decide_the_encoding(coding, raw, title, warning):
    data = marc("245 00|a@", "500   |aNote").as_marc().replace(b"@", raw)
    [record], report = read(data[:9] + coding + data[10:])
    assert record.values("dcterms:title") == [title]
    assert record.values("dcterms:description") == ["Note"]
    assert warning in report.warnings[0] if warning else not report.warnings


def test_a_bad_record_is_reported_and_the_rest_go_in():
    good = BOOK.as_marc()
    authority = marc("100 1 |aLee", leader="00000nz  a2200000n  4500").as_marc()
    deleted = marc("001 b2", leader="00000dam a2200000 a 4500").as_marc()
    records, report = read(good + b"\r\n" + good[40:] + authority + deleted + good[:99])
    assert [record.key for record in records] == ["b1", "b2"]
    causes = (
        "record 2: This is not a MARC",
        "record 3: This is a MARC authority",
        "record 4: Its leader marks it as deleted",
        "record 5: The file ends",
    )
    assert all(cause in warning for cause, warning in zip(causes, report.warnings, strict=True))


def test_unimarc_is_refused_by_name():
    record = marc("100   |a19990101d1998", "200 1 |aLe moulin")
    with pytest.raises(BadInput, match="file is UNIMARC"):
        read(record.as_marc())
    assert "UNIMARC" in read(pymarc.record_to_xml(record))[1].first_failure


@settings(max_examples=150)
@given(st.integers(24, 500), st.binary(max_size=4), st.sampled_from(b" a"))
def test_damage_costs_at_most_the_damaged_record(at, junk, coding):
    good = BOOK.as_marc()
    damaged = good[:9] + bytes([coding]) + good[10:at] + junk + good[at + 1 : -1] + b"\x1d"
    records, _ = read(good + damaged + good)
    assert records[0] == records[-1]
    assert len(records) >= 2
