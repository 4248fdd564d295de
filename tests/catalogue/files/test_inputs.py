import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
from dataclasses import replace

import pytest

from catalogue.files.importing import import_files
from catalogue.files.reviewing import preview, rejected_rows
from catalogue.formats.base import ImportOptions
from catalogue.models import Batch
from schemas.errors import BadInput, LimitExceeded
from schemas.vocabulary import vocabulary
from tests.catalogue.files.bringing import bring, counts, said, stored, values, written

pytestmark = pytest.mark.django_db

SHEET = b"id,title\n1,Spoon\n2,Ladle\n"


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(name, content):
    buffer, entry = io.BytesIO(), tarfile.TarInfo(name)
    entry.size = len(content)
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("items.csv.gz", gzip.compress(SHEET)),
        ("items.csv.bz2", bz2.compress(SHEET)),
        ("items.csv.xz", lzma.compress(SHEET)),
        ("items", gzip.compress(SHEET)),
        ("all.tar.gz", tarred("./items.csv", SHEET)),
        ("all.zip", zipped({"a/items.csv": SHEET, "__MACOSX/a/._items.csv": "x", ".DS_Store": ""})),
        (
            "all.zip.gz",
            gzip.compress(zipped({"b.zip": zipped({"items.gz": gzip.compress(SHEET)})})),
        ),
        ("all.zip", zipped({"../../items.csv": SHEET})),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_containers_give_the_records_of_the_plain_file(name, content):
    report = bring(content, name)
    assert (counts(report), report.warnings) == ({"created": 2}, [])
    assert [(r.source, r.title) for r in stored().values()] == [
        ("items", "Spoon"),
        ("items", "Ladle"),
    ]


def test_a_bad_file_among_many_is_reported_and_the_rest_go_in():
    line = '{"id": "%s", "statements": []}'
    files = {
        "page10.jsonl": line % "late",
        "page2.jsonl": line % "early",
        "a/list.csv": SHEET,
        "b/list.csv": SHEET,
        "cut.zip": zipped({"x.csv": SHEET})[:40],
        "error.xml": "<!DOCTYPE html><html><body>Moved</body></html>",
        "photo.jpg": b"\xff\xd8\xff\xe0" + bytes(100),
        "README.md": "About, these files",
        ".git/config": "x",
    }
    paths = [written(f"gift/{name}", content) for name, content in files.items()]
    report = import_files([paths[0].parent])
    assert counts(report) == {"created": 6, "failed": 2}
    assert "gift/cut.zip is truncated" in report.failed_files[0]
    assert re.match(r"gift/error\.xml is .*HTML", report.failed_files[1])
    assert "Skipped: gift/photo.jpg is an image" in said(report)
    sources = [record.source for record in stored().values()]
    assert sources == ["list", "list", "gift-b-list", "gift-b-list", "gift", "gift"]
    assert list(stored())[-2:] == ["early", "late"]


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.csv", b"", "a.csv is empty"),
        ("a.csv", b"\xef\xbb\xbf\r\n", "a.csv is empty"),
        ("a.csv", b",,\n,,\n", "a.csv is empty"),
        ("a.csv", b"id,title\n", "no rows under it"),
        ("a.csv", b"<html><body>a,b</body></html>", "an HTML page"),
        ("a.xsd", b'<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema"/>', "an XML Schema"),
        ("a.xml", b"<!-- <b> --><invoice/>", "root element is <invoice>"),
        ("a.json", b'{"a": 1, "b": 2}', "JSON, but"),
        ("a.csv", b"%PDF-1.4 a,b", "a PDF document"),
        ("a.csv", bytes(range(256)) * 9, "a binary file"),
        ("a.txt", b"Dear Sir,\nthank you.\nYours\n", "text in no format"),
        ("a.csv.gz", gzip.compress(SHEET)[:-12], "a.csv.gz is truncated"),
        ("a.xlsx", zipped({"[Content_Types].xml": "", "xl/a": ""}), "damaged, or not a workbook"),
        ("a.docx", zipped({"[Content_Types].xml": "", "word/a": ""}), "an office document"),
        ("a.zip", zipped({"a.png": b"\x89PNG\r\n"}), "no data files in a.zip"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_unreadable_file_fails_with_its_cause(name, content, cause):
    with pytest.raises(BadInput, match=cause):
        bring(content, name)
    assert not Batch.objects.exists()


def test_a_file_that_breaks_off_keeps_its_whole_records_in_a_batch():
    lines = "".join(f'{{"id": "r{n}", "statements": []}}{" " * 2000}\n' for n in range(150))
    packed = gzip.compress(lines.encode(), 0)
    report = bring(packed[: len(packed) * 3 // 4], "cut.jsonl.gz")
    assert 0 < report.created == len(stored()) < 150
    assert "is truncated" in report.failed_files[0]
    assert Batch.objects.get().finished


@pytest.mark.parametrize("pack", [gzip.compress, lambda data: zipped({"a.csv": data})])
def test_the_limit_on_unpacking_counts_each_byte_once(settings, pack):
    content = SHEET + b"\n" * 200_000
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, unpacked_bytes=len(content) - 1)
    with pytest.raises(BadInput, match="unpacks to more than the limit of 200,024 bytes"):
        bring(pack(content))
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, unpacked_bytes=len(content))
    assert bring(pack(content)).created == 2


def test_archives_nest_only_so_deep():
    content = SHEET
    for _ in range(9):
        content = gzip.compress(content)
    with pytest.raises(BadInput, match="more than 8 archives deep"):
        bring(content)


def test_the_limit_on_uploads_spares_local_files(settings):
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, upload_bytes=10)
    path = written("items.csv", SHEET)
    with pytest.raises(LimitExceeded, match="upload limit of 10 bytes"):
        import_files([path], uploaded=True)
    assert import_files([path]).created == 2


def test_progress_and_outcomes_are_told():
    steps, outcomes = [], []
    import_files([written("a.csv", SHEET)], progress=steps.append, observe=outcomes.extend)
    assert steps[-1] == (2, len(SHEET), len(SHEET))
    assert [(each.id, each.action) for each in outcomes] == [("1", "created"), ("2", "created")]


def test_a_preview_proposes_attributes_and_stores_nothing():
    [layout] = preview([written("a.csv", "id,Artist,Shelf\n1,A|B,x\n2,C,x\n")]).layouts
    assert (layout.key, layout.rows) == ("id", 2)
    assert [(c.attribute, c.separator, c.samples) for c in layout.columns[1:]] == [
        ("dc:creator", "|", ["A|B", "C"]),
        ("a:Shelf", "", ["x"]),
    ]
    assert "a:Shelf" not in vocabulary().attributes


def test_rejected_rows_can_be_mended_and_imported():
    path = written("items.csv", "id,title\n1,Spoon\n1,=Fork\n3,Knife, old\n")
    failures = import_files([path]).failures
    rejects = b"".join(rejected_rows([path], ImportOptions(), failures)).decode()
    assert [line[:17] for line in rejects.splitlines()[1:]] == [
        '"items.csv line 3',
        '"items.csv line 4',
    ]
    mended = rejects.replace(",1,'=Fork", ",2,'=Fork").replace("Knife,old", '"Knife, old"')
    assert counts(bring(mended, "mended.csv", source="items")) == {"created": 2}
    assert values("dc:title") == [["Spoon"], ["=Fork"], ["Knife, old"]]
