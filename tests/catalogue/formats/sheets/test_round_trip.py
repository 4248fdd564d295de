import csv
import io
from dataclasses import replace

import pytest
from django.db import transaction
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from catalogue.formats.sheets import writing
from catalogue.formats.sheets.cells import guarded, read_cell, write_cell
from catalogue.records import StatementData
from tests.catalogue.files.bringing import bring, counts, exported, said, stored
from tests.making import PUBLIC_EVERYWHERE, entry, load, say, view

pytestmark = pytest.mark.django_db

AWKWARD = [
    *("=SUM(A1)", "-1", "'=x", "@a", "a|b", "a\\|b\\", "a; b", "two\nlines\r\nand\r", " padded\t"),
    *("\x0b\ufffe\x85", "", "\\e", '{"role": "x"}', "<r>x</r>", "_x000B_", "00123", "C:\\u0041"),
    *("https://example.org/text", "😀" * 17_000 + " |" * 9_000),
]


def fill():
    load(
        entry(
            "spoons",
            "Spoons",
            say("dc:title", "Κουτάλια", language="el"),
            say("dcterms:medium", "Wood", context="[v in {1650..1880}]"),
            say("dcterms:medium", "Copper", context="[t in {1990..now}, v in {1800..1950}]"),
            say("dcterms:medium", "Tin", context="[t in {start..1989}]"),
            say("dc:creator", record="ryther", role="maker | seller"),
            say("dc:subject", uri="https://example.org/concept/7"),
            say("dc:date", "12/04/1985", qualifiers={"reads_as": "1985-04-12"}),
            say("dcterms:extent", "3", datatype="xsd:integer"),
            say("dcterms:provenance", "Donor's address", public=False),
            say("dc:relation", record="secret"),
            schema="DublinCore",
            types=["dcmitype:Collection"],
            context="[t in {1950..now}]",
        ),
        entry("ryther", "Ryther", listed=False, iri="https://example.org/r", key="oai:x/1"),
        entry("secret", "Secret", public=False),
    )
    load(entry("odd", None, *(say("own:note", text) for text in AWKWARD)), source="=other")


def edited(content, change):
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))
    rows = [change(row) if row["id"] == "spoons" else row for row in rows]
    text = io.StringIO()
    writer = csv.DictWriter(text, rows[0], extrasaction="ignore")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


@pytest.mark.parametrize("name", ["jsonl", "csv", "xlsx"])
def test_an_export_rebuilds_the_catalogue(name):
    with transaction.atomic():
        fill()
        before, content, lines = stored(), exported(name), exported("jsonl")
        assert counts(bring(content, f"out.{name}")) == {"unchanged": 4}
        transaction.set_rollback(True)
    assert counts(bring(content, f"out.{name}")) == {"created": 4}
    assert stored() == before
    assert exported("jsonl") == lines


def test_a_partial_view_imports_unchanged():
    fill()
    for partial in (PUBLIC_EVERYWHERE, view(), view(t=1980, v=1700), view(staff=True, v=1900)):
        report = bring(exported("csv", partial))
        assert (list(counts(report)), report.warnings) == (["unchanged"], [])


def test_an_edit_changes_only_what_the_sheet_showed():
    fill()
    before = stored()["spoons"]

    def change(row):
        del row["dc:title[el]"]
        medium = row["dcterms:medium"].replace("Copper", "Brass")
        return row | {
            "dc:title": "Ladles|Scoops",
            "dcterms:medium": medium,
            "dc:date": "",
            "Tags": "x",
        }

    sheet = edited(exported("csv", view()), change)
    assert counts(bring(sheet)) == {"updated": 1, "unchanged": 2}
    title, greek, wood, copper, *rest = before.statements
    expected = [
        *(title._replace(value=text) for text in ("Ladles", "Scoops")),
        *(greek, wood, copper._replace(value="Brass")),
        *(s for s in rest if s.attribute != "dc:date"),
        StatementData("dc:subject", "x"),
    ]
    assert stored()["spoons"] == replace(before, statements=expected)
    assert counts(bring(sheet)) == {"unchanged": 3}


def test_a_sheet_can_withdraw_a_record_but_an_old_one_cannot_publish_it_again():
    fill()
    old = exported("csv", PUBLIC_EVERYWHERE)
    assert bring(edited(old, lambda row: row | {"record.public": "No"})).updated == 1
    assert "has since been made private" in said(bring(old))
    assert not stored()["spoons"].public


def test_an_old_sheet_warns_that_it_overwrites():
    load(entry("a", "First"))
    old = exported("csv")
    load(entry("a", "Second"))
    assert "a has changed since the export" in said(bring(old))


@pytest.mark.parametrize("cell", ['Wood {"context": "[v in', 'Wood {"context": "[x = 1]"}'])
def test_bad_remarks_fail_their_row(cell):
    fill()
    report = bring(edited(exported("csv"), lambda row: row | {"dcterms:medium": cell}))
    assert counts(report) == {"unchanged": 3, "failed": 1}
    assert "line 2: dcterms:medium" in said(report)


def test_no_cell_is_a_formula():
    fill()
    cells = [c for row in csv.reader(io.StringIO(exported("csv").decode())) for c in row]
    assert "'=other" in cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@", "\t", "\r"))]
    book = CalamineWorkbook.from_filelike(io.BytesIO(exported("xlsx")))
    assert "=other" in book.get_sheet_by_index(0).to_python()[-1]


def test_rows_past_the_limit_of_a_worksheet_go_on_the_next(monkeypatch):
    monkeypatch.setattr(writing, "_XLSX_ROWS", 3)
    load(*(entry(f"r{n}", "Title") for n in range(5)))
    content = exported("xlsx")
    assert len(CalamineWorkbook.from_filelike(io.BytesIO(content)).sheet_names) == 3
    assert counts(bring(content, "out.xlsx")) == {"unchanged": 5}


_TEXT = st.lists(st.sampled_from([*"\\|{}\"' =-\n\teu", "u0041"]) | st.text(max_size=2)).map(
    "".join
)


@settings(max_examples=300)
@given(st.lists(st.tuples(_TEXT, _TEXT), max_size=4))
def test_any_values_survive_a_cell(pairs):
    model = StatementData("dc:title", "")
    statements = [model._replace(value=value, role=role) for value, role in pairs]
    assert read_cell(guarded(write_cell(statements, "")), model) == statements
