import csv
import gzip
import re
from collections import Counter

from catalogue.dates import days, read_date
from catalogue.files.importing import import_files
from catalogue.files.reviewing import preview
from catalogue.formats.base import ImportOptions
from catalogue.search.facets import count_facets
from catalogue.search.snapshot import snapshot
from catalogue.search.state import Search
from tests.making import view

TATE = "tate/tate_artworks.csv.gz"
MAPPED = {
    "artists": "dc:creator",
    "subjects": "dc:subject",
    "dateText": "dc:date",
    "medium": "dcterms:medium",
    "classification": "dc:type",
}
LISTS = {"artists": "|", "subjects": "|"}


def tate_rows(corpus):
    with gzip.open(corpus / TATE, "rt", encoding="utf-8", newline="") as text:
        yield from csv.DictReader(text)


def test_every_sheet_imports_with_its_count(corpus, db):
    listed = [line.split("\t") for line in (corpus / "sources.tsv").read_text().splitlines()]
    sheets = {row[0]: row[-1] for row in listed if row[0].startswith("sheets/")}
    assert len(sheets) == len([path for path in (corpus / "sheets").rglob("*") if path.is_file()])
    for name, contents in sheets.items():
        report = import_files([corpus / name], dry_run=True)
        # The list gives no count for the one ods file.
        rows = int(found[1]) if (found := re.search(r"(\d+) rows", contents)) else 20
        assert (report.created, report.failed) == (rows, 0), name


def test_tate_needs_no_options(corpus, db):
    [layout] = preview([corpus / TATE]).layouts
    attributes = {column.heading: column.attribute for column in layout.columns}
    pictures = {"title": "dc:title", "url": "foaf:page", "thumbnailUrl": "foaf:thumbnail"}
    assert attributes.items() >= (MAPPED | pictures).items()
    assert {c.heading for c in layout.columns if c.separator} == {"artists", "roles", "subjects"}
    assert layout.key == "id"


def test_every_facet_count_of_tate_equals_the_files(corpus, db):
    report = import_files([corpus / TATE], ImportOptions(key="acno", map=MAPPED, split=LISTS))
    assert (report.created, report.failed) == (69_202, 0)
    expected = {attribute: Counter() for attribute in MAPPED.values()}
    for row in tate_rows(corpus):
        for column, attribute in MAPPED.items():
            cells = row[column].split("|") if column in LISTS else [row[column]]
            expected[attribute].update({cell.strip() for cell in cells} - {""})
    facets = count_facets(Search(), snapshot(view()), list(expected), 100_000)
    found = {name: {each.label: each.count for each in values} for name, values in facets.items()}
    assert (found["dc:type"]["painting"], found["dc:subject"]["castle"]) == (4_828, 5_404)
    assert found == expected


def test_tates_dates_are_read_and_hold_their_first_year(corpus):
    texts = [row["dateText"] for row in tate_rows(corpus) if re.search(r"\d{4}", row["dateText"])]

    def is_right(text):
        date, year = read_date(text), int(re.search(r"\d{4}", text)[0])
        return date and year == days.year_of(date.earliest or date.latest)

    assert len(texts) == 63_207
    assert sum(map(bool, map(is_right, texts))) >= 0.999 * len(texts)
