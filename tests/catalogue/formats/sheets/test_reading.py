import csv
import io
import zipfile
from contextlib import suppress
from datetime import date, datetime

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue.dates import read_date
from catalogue.formats.sheets.headings import marked, meaning
from catalogue.models import Source
from schemas.errors import BadInput
from schemas.vocabulary import vocabulary
from tests.catalogue.files.bringing import bring, counts, said, stored, values

pytestmark = pytest.mark.django_db

ROWS = [
    ["id", "Title", "creator", "Shelf"],
    ["007", "Café “Émile”; a study", "Hemingway, E.", "A"],
    ["8", 'Two\nlines, "quoted"', "Müller|Núñez", ""],
]


def saved(rows=ROWS, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


def workbook(**sheets):
    buffer = io.BytesIO()
    with xlsxwriter.Workbook(buffer, {"default_date_format": "dd/mm/yyyy"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
    return buffer.getvalue()


def test_every_way_of_saving_gives_the_records_of_the_clean_file():
    assert counts(bring(saved())) == {"created": 2}
    assert values("dc:creator") == [["Hemingway, E."], ["Müller", "Núñez"]]
    assert values("dc:title") == [[ROWS[1][1]], [ROWS[2][1]]]
    assert values("items:Shelf") == [["A"], []]
    forms = {
        **{c: saved().encode(c) for c in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")},
        "Macintosh": saved(lineterminator="\r", quoting=csv.QUOTE_ALL).encode("mac_roman"),
        "mixed": saved().encode().replace("ü".encode(), b"\xfc"),
        "semicolons": saved(delimiter=";"),
        "tabs": saved(delimiter="\t").encode("utf-16"),
        "declared": "sep=;\r\n" + saved(delimiter=";"),
        "title": "Our spoons, 2024\n\n" + saved(delimiter=";"),
        "padded title": saved([["Spoons", "", "", ""], ["Date:", "3 May", "", ""], *ROWS]),
        "empty and ragged": saved([[], ROWS[0], [""] * 4, [*ROWS[1], "", " "], [], ROWS[2][:3]]),
        "totals": saved([*ROWS, ["Total", "", "", "2"]]),
        "capitals": saved([[heading.upper() for heading in ROWS[0]], *ROWS[1:]]),
        "joined": saved([*ROWS[:2], ROWS[0], ROWS[2]]),
        "spaces": saved([[f" {cell} " for cell in row] for row in ROWS]),
        "line ends in cells": saved(lineterminator="\n").replace("\n", "\r\n"),
        "workbook": workbook(One=[["Spoons"], [], *ROWS]),
    }
    results = {name: counts(bring(content)) for name, content in forms.items()}
    assert results == {name: {"unchanged": 2} for name in forms}


@pytest.mark.parametrize(
    ("codec", "title"),
    [
        ("cp1251", "Фёдор Михайлович Матвеев"),
        ("koi8_r", "Вид на старый город с реки"),
        ("cp1253", "Κουτάλια από την Ήπειρο"),
        ("cp1250", "Zażółć gęślą jaźń, Łódź"),
        ("cp1252", "São João"),
        ("cp1252", "It’s £5"),
        ("cp932", "江戸時代の地図帳とその歴史について"),
    ],
)
def test_a_legacy_encoding_is_found_even_late_in_the_file_and_reported(codec, title):
    report = bring(("id,title\n" + " \n" * 40_000 + f'1,"{title}"\n').encode(codec))
    assert values("dc:title") == [[title]]
    assert "--option encoding=" in said(report)


def test_an_option_names_the_encoding_the_delimiter_and_the_header():
    extra = {"encoding": "cp437", "delimiter": "!", "header": "0"}
    bring("1!Café\n2!Tea\n".encode("cp437"), extra=extra, map={"Column B": "dc:title"})
    assert values("dc:title") == [["Café"], ["Tea"]]


def test_headings_are_understood():
    expected = {
        "dc:title": ["Title", "Dublin Core:Title", "Dublin Core : Title", "dc_title", "TITEL"],
        "dc:title en": ["dc.title[en]", "Title [en]", "title@en", "title_en", "Title (en)"],
        "dc:title en-US": ["dc.title[en_US]"],
        "dcterms:title": ["dcterms:title", "dcterms.title"],
        "dc:description": ["field_description", "dc.description[]"],
        "dc:creator": ["artists", "dc.contributor.author", "dc:creator"],
        "dcterms:issued": ["dc.date.issued", "Dublin Core:Date Issued"],
        "dcterms:spatial": ["dc.coverage.spatial", "Dublin Core : Spatial Coverage"],
        "": ["creditLine", "creator_id", "dc.date.accessioned", "what:ever", "Dimensions [cm]"],
    }
    for wanted, headings in expected.items():
        for heading in headings:
            found = meaning(marked(heading).name, vocabulary())
            language = marked(heading).language or found.language
            assert f"{found.attribute} {language}".strip() == wanted, heading


def test_columns_of_the_source_join_a_schema_named_for_it():
    report = bring(
        "id,title,subject,subject,Credit line,dc.subject.lcsh,url,Year bought,Unused\n"
        "1,A,x,y,Gift,Boats,https://example.org/1,1922,\n"
    )
    record, terms = stored()["1"], vocabulary()
    assert record.values("dc:subject") == ["x", "y"]
    assert [s.kind for s in record.statements if s.attribute == "foaf:page"] == ["uri"]
    assert record.schema == "items"
    assert "items:Credit_line" in terms.schemas["items"].members
    assert terms.attributes["items:dc.subject.lcsh"].refines == ["dc:subject"]
    assert "items:Year_bought" in terms.date_attributes - terms.refinement.below("dc:date")
    assert "items:Unused" not in terms.attributes
    assert report.unmapped["Credit line"] == 1


def test_a_guess_gives_way_to_a_better_column():
    bring("id,title,name,artist,by\n1,A,B,C,D\n", map={"by": "dc:creator"})
    assert [(s.attribute, s.value) for s in stored()["1"].statements[1:]] == [
        ("dc:title", "A"),
        ("items:name", "B"),
        ("items:artist", "C"),
        ("dc:creator", "D"),
    ]


def test_lists():
    report = bring(
        "id,creator,subject,title,roles,Size,Colours\n"
        '1,"Hemingway, E.",boats; sea,War; and peace,a|a,h 3; w 4,red; blue\n'
        "2,a||b,sea,Other,b,h 5; w 6,blue; green\n"
    )
    assert values("dc:creator") == [["Hemingway, E."], ["a", "b"]]
    assert values("dc:subject") == [["boats", "sea"], ["sea"]]
    assert values("dc:title")[0] == ["War; and peace"]
    assert values("items:roles")[0] == ["a", "a"]
    assert values("items:Size")[0] == ["h 3; w 4"]
    assert values("items:Colours")[0] == ["red", "blue"]
    assert "“subject” looks like a list, and is split at “;”" in said(report)


def test_one_column_keeps_its_commas():
    bring("title\nRome, a history\nAthens, a guide\n")
    assert values("dc:title") == [["Rome, a history"], ["Athens, a guide"]]


def test_a_column_settles_its_ambiguous_dates():
    report = bring(
        "id,date,issued,dc:date\n1,12/04/1985,12/04/1985,12/04/1985\n2,25/12/1990,12/25/1990,2023-02-30"
    )
    dates = stored()["1"].statements[1:]
    assert {s.value for s in dates} == {"12/04/1985"}
    expected = ["1985-04-12", "1985-12-04", "1985"]
    assert [s.date(vocabulary()) for s in dates] == list(map(read_date, expected))
    assert [w[:42] for w in report.warnings] == [
        "items.csv line 2: “12/04/1985” could have ",
        "items.csv line 3: “2023-02-30” names a day",
    ]
    assert not bring("id,date\n1,12/04/1985", extra={"dates": "month"}).warnings
    assert stored()["1"].statements[1].qualifier("reads_as") == "1985-12-04"


def test_a_bad_row_is_reported_by_line_and_the_rest_go_in():
    sheet = (
        'id,title,note\n1,"Two\nlines",x\n2,"Open,x\n3,Fine,x\n4,"Also fine",x\n'
        '5,One, too many,x\n1,Again,x\n6,"Ariel" and others,5" wide\n7,"Cut'
    )
    with pytest.raises(BadInput, match="Nothing was imported"):
        bring(sheet, strict=True)
    assert not stored()
    report = bring(sheet)
    assert values("dc:title") == [["Two\nlines"], ["Fine"], ["Also fine"], ['"Ariel" and others']]
    reasons = {place.split()[-1]: reason for place, reason in report.failures.items()}
    assert reasons.keys() == {"4", "7", "8", "10"}
    assert "quotation mark" in reasons["4"]
    assert "4 cells" in reasons["7"]
    assert "items.csv line 2" in reasons["8"]


_PIECES = [*',,;\t"\n\n\r| é\x00', "id", "title", "parent", "date", "1", "3/4/1999", "record.view"]


@settings(max_examples=120)
@given(st.lists(st.sampled_from(_PIECES), max_size=40), st.sampled_from(["utf-8", "cp1252"]))
def test_any_text_is_read_or_refused_in_words(pieces, codec):
    with suppress(BadInput):
        report = bring("".join(pieces).encode(codec), dry_run=True)
        assert report.created + report.failed == report.layouts[0].rows


def test_an_id_that_often_repeats_is_not_the_key():
    report = bring("ObjectID,Title\n4,A\n4,B\n5,C\n5,D\n")
    assert counts(report) == {"created": 4}
    assert "line 2 and line 3 have the same one" in said(report)


def test_parents_become_links_even_before_their_rows():
    bring("id,title\n2,Another source's\n", "other.csv")
    report = bring("legacyId,parentId,title\n1,2,Letter\n2,,Fonds\n3,9,Stray\n")
    letter = next(record for record in stored().values() if record.title == "Letter")
    assert [target.title for target in letter.links.values()] == ["Fonds"]
    assert "such as “9”" in said(report)


def test_privacy_of_rows_and_columns():
    sheet = "id,public,donor,status\n1,yes,Ann,Draft\n2,,Bo,\n3,no,Cy,\n"
    report = bring(sheet, map={"donor": "dcterms:provenance[private]", "id": ""})
    assert [record.public for record in stored().values()] == [True, False, False]
    assert [(s.value, s.public) for s in stored()["1"].statements] == [
        ("Ann", False),
        ("Draft", True),
    ]
    assert "--map 'status=record.public'" in said(report)


def test_a_source_remembers_its_options():
    sheet = "no,who,what\n1,A/B,x|y\n"
    options = {"key": "no", "map": {"WHO": "dc:creator"}, "split": {"who": "/", "what": ""}}
    bring(sheet, dry_run=True, **options)
    assert not Source.objects.exists()
    bring(sheet, **options)
    assert counts(bring(sheet)) == {"unchanged": 1}
    assert (values("dc:creator"), values("items:what")) == ([["A", "B"]], [["x|y"]])
    report = bring(sheet, extra={"remembered": "no"})
    assert values("items:who") == [[], ["A/B"]]
    assert "were told apart by “no”, and now are by their content" in said(report)


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ({"key": "acno"}, "no column “acno”. Its columns are: id, Title"),
        ({"map": {"artist": "dc:creator"}}, "no column “artist”"),
        ({"split": {"tags": ";"}}, "no column “tags”"),
        ({"map": {"Shelf": "dc:craetor"}}, "no attribute “dc:craetor”.*mean dc:creator"),
        ({"schema": "Nope"}, "no schema “Nope”"),
        ({"extra": {"encoding": "rot13"}}, "no encoding “rot13”"),
        ({"extra": {"encoding": "ascii"}}, "not in the encoding ascii"),
        ({"extra": {"dates": "us"}}, "dates=us"),
        ({"extra": {"header": "99"}}, "header=99"),
    ],
)
def test_an_option_that_names_nothing_is_refused(options, named):
    with pytest.raises(BadInput, match=named):
        bring(saved(), **options)
    assert not stored()


def test_rows_without_a_key_are_known_again_after_an_edit():
    sheet = "title,creator,date\nSpoon,Ann,1900\nFork,Bo,1901\nCup,Cy,1902\nCup,Cy,1902\n"
    assert "No column tells the rows apart" in said(bring(sheet))
    ids = list(stored())
    edited = sheet.replace("Ann", "Anne").replace("Fork", "Toasting fork") + "Jug,Di,1903\n"
    assert counts(bring(edited)) == {"created": 1, "updated": 2, "unchanged": 2}
    assert [stored()[i].title for i in ids[:2]] == ["Spoon", "Toasting fork"]
    assert counts(bring(edited)) == {"unchanged": 5}
    assert counts(bring(edited, map={"creator": "dc:contributor"})) == {"updated": 5}
    report = bring(edited.replace("Jug,Di", "Ewer,Ed"))
    assert counts(report) == {"created": 1, "unchanged": 4}
    assert "may now be in the catalogue twice" in said(report)


def test_a_renamed_file_is_noticed():
    bring(saved())
    assert not bring("id,title\n007,Other\n8,Things\n", "other.csv").warnings
    assert "repeat it with --source 'items'" in said(bring(saved(), "items (1).csv"))


def test_another_keyless_file_of_the_source_replaces_nothing():
    bring("title,type,rights\nSpoon,Object,Free\n", "first.csv", source="s")
    report = bring("title,type,rights\nFork,Object,Free\n", "second.csv", source="s")
    assert counts(report) == {"created": 1}


def test_the_cells_of_a_workbook_become_the_text_that_was_meant():
    row = ["00123", 1922.0, date(1819 + 100, 12, 14), datetime(2001, 2, 3, 4, 5), 0.1 + 0.2, True]
    bring(workbook(One=[["id", "a", "b", "c", "d", "e"], row]), "items.xlsx")
    expected = ["00123", "1922", "1919-12-14", "2001-02-03T04:05:00", "0.3", "TRUE"]
    assert [s.value for s in stored()["00123"].statements] == expected


def test_a_workbook_gives_its_sheets_of_one_layout_and_names_the_others():
    head = ["id", "title"]
    content = workbook(
        Cover=[["Our list"]],
        A=[[], [], head, [1, "Spoon"], [1, "Twice"]],
        B=[head, [2, "Fork"]],
        People=[["id", "name"], [1, "Ann"]],
    )
    report = bring(content, "items.xlsx")
    assert values("dc:title") == [["Spoon"], ["Fork"]]
    assert list(report.failures) == ["items.xlsx sheet A row 5"]
    assert "--option sheet='People'" in said(report)
    assert counts(bring(content, "items.xlsx", extra={"sheet": "People"})) == {"created": 1}
    with pytest.raises(BadInput, match="no sheet “C”"):
        bring(content, "items.xlsx", extra={"sheet": "C"})


def test_opendocument():
    def row(*cells):
        cell = '<table:table-cell office:value-type="string"><text:p>{}</text:p></table:table-cell>'
        return f"<table:table-row>{''.join(map(cell.format, cells))}</table:table-row>"

    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        rows = row("id", "title") + row("1", "Spoon")
        archive.writestr("content.xml", f'<table:table table:name="A">{rows}</table:table>')
    bring(buffer.getvalue(), "items")
    assert values("dc:title") == [["Spoon"]]
