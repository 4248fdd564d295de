import base64
import io
import json
import random
import zipfile
from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from catalogue import storage
from catalogue.admin import batches
from catalogue.admin.uploads.advice import for_the_browser
from catalogue.care.backups import back_up
from catalogue.jobs import files
from catalogue.jobs.models import Chunk, Job, StoredFile, Upload
from catalogue.jobs.running import run_due
from catalogue.models import Batch, Record, Source
from portal.accounts.roles import save_account
from tests.catalogue.admin.submitting import submit, words

HOME = "/admin/jobs/upload/"
WORKS = "id,Title,Maker,Price,Notes\nw1,Spoon,Ryther/Lamerie,10,old\nw2,Fork,Bateman,20,bent\n"
FAULTY = f"{WORKS}w3,=Ladle,Storr,30,deep,wide\n"


@pytest.fixture
def editor(db):
    client = Client()
    client.force_login(save_account("edith", "editor"))
    return client


def follow(client, response):
    assert response.status_code == 302, words(response)
    run_due()
    return client.get(response.url)


def upload(client, content=WORKS, name="works.csv"):
    content = content.encode() if isinstance(content, str) else content
    return follow(client, client.post(HOME, {"file": SimpleUploadedFile(name, content)}))


def adjust(client, page, **changes):
    return follow(
        client, submit(client, page, {k.replace("_", "-"): v for k, v in changes.items()})
    )


def run(client):
    last = Upload.objects.latest("pk")
    return follow(client, client.post(f"{HOME}{last.pk}/import/", {"trial": last.trial_id}))


def bring(client, content=WORKS, name="works.csv", **changes):
    adjust(client, upload(client, content, name), **changes)
    return run(client)


def said(key):
    identifier = Record.objects.get(key=key).identifier
    found = storage.load([identifier])[identifier].statements
    return {(s.attribute, s.value, s.language, s.public) for s in found}


def attributes(key):
    return {attribute for attribute, *_ in said(key)}


def zipped(**members):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, text in members.items():
            archive.writestr(f"{name}.csv", text)
    return packed.getvalue()


def rejected(client):
    response = client.get(f"{HOME}{Upload.objects.latest('pk').pk}/rejected/")
    assert response["Content-Disposition"].startswith("attachment")
    return b"".join(response.streaming_content)


def test_a_dry_run_stores_nothing_and_shows_what_would_change(editor):
    page = upload(editor)
    assert "CSV · 2 rows" in words(page)
    assert "Ryther/Lamerie" in words(page)
    assert "New2" in words(adjust(editor, page))
    assert not any(m.objects.exists() for m in (Record, Batch, Source))
    run(editor)
    trial = words(adjust(editor, upload(editor, WORKS.replace("Fork", "<b>Knife"))))
    assert "Changed1 Unchanged1" in trial
    assert "Removed: Fork" in trial
    assert "Added: <b>Knife" in trial


def test_each_adjustment_takes_effect_and_is_remembered(editor):
    changes = {"c1_language": "en", "c2_attribute": "dc:contributor", "c2_separator": "/"}
    changes |= {"c3_private": "on", "c4_attribute": "out", "source": "silver"}
    bring(editor, **changes)
    expected = {
        ("dc:identifier", "w1", "", True),
        ("dc:title", "Spoon", "en", True),
        ("dc:contributor", "Ryther", "", True),
        ("dc:contributor", "Lamerie", "", True),
        ("silver:Price", "10", "", False),
    }
    assert said("w1") == expected
    page = adjust(editor, upload(editor, name="later.csv"), source="silver")
    assert "imported before" in words(page)
    assert "Unchanged2" in words(adjust(editor, page))
    page = adjust(editor, page, remembered=None)
    assert "Changed2" in words(adjust(editor, page))


def test_what_the_form_shows_is_what_is_imported(editor):
    content = "id,Name,Caption,Title (el)\nw1,Spoon,A spoon,Κουτάλι\n"
    bring(editor, content, c1_attribute="dc:title", c2_other="dcterms:abstract", c3_attribute="own")
    assert {"dc:title", "dcterms:abstract"} < attributes("w1")
    assert next(a for a, value, *_ in said("w1") if value == "Κουτάλι").startswith("works:")


def test_a_choice_can_be_taken_back_after_the_import_has_remembered_it(editor):
    bring(editor, c3_attribute="out", c2_separator="/")
    assert "works:Price" not in attributes("w1")
    page = f"{HOME}{Upload.objects.get().pk}/columns/"
    adjust(editor, page, c3_attribute="own", c2_separator="")
    run(editor)
    assert {"10", "Ryther/Lamerie"} < {value for _, value, *_ in said("w1")}


def test_the_key_and_the_row_of_headings_can_be_chosen(editor):
    page = adjust(editor, upload(editor, "a,b\nTitle,Shelf\nSpoon,s1\n"), header="2")
    adjust(editor, page, key="1")
    run(editor)
    assert said("s1") >= {("dc:title", "Spoon", "", True)}


@pytest.mark.parametrize(
    "change", [{"c1-language": "English!"}, {"c1-other": "dc:nothing"}, {"source": "a\tb"}]
)
def test_a_bad_setting_is_marked_and_starts_nothing(editor, change):
    answer = submit(editor, upload(editor), change)
    assert (answer.status_code, Job.objects.count()) == (400, 1)
    assert "errorlist" in answer.text


def test_rejected_rows_come_back_to_their_source_under_any_name(editor):
    assert "Rejected1" in words(bring(editor, FAULTY, source="silver", c3_attribute="out"))
    mended = rejected(editor).replace(b"deep,wide", b"deep")
    assert b",=Ladle" not in mended
    bring(editor, mended, "Copy of mended (1).csv")
    assert [source.name for source in Source.objects.all()] == ["silver"]
    assert ("dc:title", "=Ladle", "", True) in said("w3")
    assert attributes("w3") == attributes("w2")


def test_an_archive_of_different_sheets_gives_back_an_archive(editor):
    packed = zipped(works=FAULTY, maps="id,Title\nm1,Kent\nm2,Sussex\nm3,Essex,wide\n")
    assert "CSV (2 files)" in words(upload(editor, packed, "all.zip"))
    bring(editor, packed, "all.zip")
    with zipfile.ZipFile(io.BytesIO(rejected(editor))) as archive:
        texts = {n[2:-4]: archive.read(n).replace(b",wide", b"") for n in archive.namelist()}
    bring(editor, zipped(**texts), "mended.zip")
    assert {s.name: s.records.count() for s in Source.objects.all()} == {"works": 3, "maps": 3}


def test_all_or_nothing(editor):
    assert "line 4" in words(adjust(editor, upload(editor, FAULTY), strict="on"))
    assert "No record was changed" in words(run(editor))
    assert not any(m.objects.exists() for m in (Record, Batch))


def test_a_nul_in_a_sample_does_not_fail_the_job(editor):
    assert "New2" in words(bring(editor, WORKS.replace("Spoon", "Sp\x00oon")))


def test_another_format_needs_no_columns(editor):
    triple = '<http://example.org/a> <http://purl.org/dc/elements/1.1/title> "Spoon" .'
    page = upload(editor, triple, "things.txt")
    assert "N-Triples" in words(page)
    assert "Spoon" in words(adjust(editor, page))
    assert "New1" in words(run(editor))


def test_a_file_that_is_not_data_says_so(editor):
    assert "PDF" in words(upload(editor, b"%PDF-1.7\n\x00\x01", "scan.csv"))


@pytest.mark.parametrize(("size", "status"), [(0, 400), (101, 413), (50_000, 413)])
def test_an_empty_or_oversized_file_is_refused(editor, settings, size, status):
    settings.STRATALOG_LIMITS = replace(settings.STRATALOG_LIMITS, upload_bytes=100)
    answer = editor.post(HOME, {"file": SimpleUploadedFile("a.csv", b"a" * size)})
    assert (answer.status_code, StoredFile.objects.count()) == (status, 0)


def test_an_upload_needs_its_csrf_token(db):
    client = Client(enforce_csrf_checks=True)
    client.force_login(save_account("edith", "editor"))
    assert client.post(HOME, {"file": SimpleUploadedFile("a.csv", b"a")}).status_code == 403


@pytest.mark.parametrize("name", ["..", "../a/b.csv", "ω" * 200 + ".csv"])
def test_a_stored_file_comes_back_whole_inside_its_folder(db, monkeypatch, settings, name):
    monkeypatch.setattr(files, "_CHUNK_BYTES", 7)
    content = random.Random(1).randbytes(200)
    with files.on_disk(files.store(name, io.BytesIO(content)), 1) as path:
        assert path.read_bytes() == content
        assert path.resolve().parent == settings.STRATALOG_HOME / "jobs" / "files-1"
    assert not path.parent.exists()


def test_a_backup_holds_the_upload(transactional_db, tmp_path):
    files.store("works.csv", io.BytesIO(WORKS.encode()))
    back_up(tmp_path / "backup.zip")
    row = json.loads(zipfile.Path(tmp_path / "backup.zip", "jobs_chunk.jsonl").read_bytes())
    assert base64.b64decode(row[-1]).decode() == WORKS


def test_a_second_click_or_an_old_page_imports_nothing_more(editor):
    page = upload(editor)
    adjust(editor, page)
    old = Upload.objects.get()
    adjust(editor, page, c1_attribute="out")
    address = f"{HOME}{old.pk}/import/"
    assert editor.post(address, {"trial": old.trial_id}).status_code == 409
    for _ in range(2):
        editor.post(address, {"trial": Upload.objects.get().trial_id})
    assert editor.post(f"{HOME}{old.pk}/delete/").status_code == 409
    assert run_due() == 1


def test_deleting_an_upload_keeps_its_records(editor):
    bring(editor, FAULTY)
    assert "2 created" in words(editor.get(HOME))
    submit(editor, f"{HOME}{Upload.objects.get().pk}/delete/")
    assert not any(m.objects.exists() for m in (Chunk, Job, Upload))
    assert (Record.objects.count(), Batch.objects.count()) == (2, 1)


def test_a_long_undo_is_a_job(editor, monkeypatch):
    monkeypatch.setattr(batches, "_UNDONE_AT_ONCE", 1)
    bring(editor)
    address = f"/admin/catalogue/batch/{Batch.objects.get().pk}/undo/"
    asked = editor.post(address)
    assert editor.post(address).url == asked.url
    assert Record.objects.filter(deleted=False).count() == 2
    assert "2 deleted" in words(follow(editor, asked))
    assert "Nothing could be undone" in words(follow(editor, editor.post(address)))
    assert Batch.objects.count() == 2


def test_a_source_has_its_imports_a_label_and_a_mapping_to_forget(editor):
    bring(editor, c4_attribute="out")
    bring(editor, "id,Title\nm1,Kent\n", "maps.csv")
    address = f"/admin/catalogue/source/{Source.objects.get(name='works').pk}/"
    page = words(editor.get(address))
    assert ("works.csv" in page, "maps.csv" in page, "Notes Left out" in page) == (
        True,
        False,
        True,
    )
    editor.post(address, {"label": "Silver"})
    editor.post(f"{address}forget/")
    assert "Silver works 2 records" in words(editor.get("/admin/catalogue/source/"))
    assert Source.objects.get(name="works").mapping == {}


@pytest.mark.parametrize("role", [None, "reader", "editor", "admin"])
def test_only_editors_and_admins_reach_these_pages(editor, role):
    bring(editor, FAULTY)
    row, source, client = Upload.objects.get(), Source.objects.get().pk, Client()
    if role:
        client.force_login(save_account("someone", role))
    steps = ("", "columns/", "dry-run/", "import/", "rejected/")
    addresses = [HOME, *(f"{HOME}{row.pk}/{step}" for step in steps)]
    addresses += [
        f"/admin/jobs/job/{end}" for end in ("", f"{row.run_id}/", f"{row.run_id}/cancel/")
    ]
    addresses += [
        f"/admin/catalogue/source/{end}" for end in ("", f"{source}/", f"{source}/forget/")
    ]
    allowed = role in ("editor", "admin")
    for address in [*addresses, f"{HOME}{row.pk}/delete/"]:
        for answer in (client.get(address), client.post(address)):
            refused = answer.status_code == 403 or "login" in answer.get("Location", "")
            assert refused != allowed, address
    assert Upload.objects.exists() != allowed
    assert bool(Source.objects.get().mapping) != allowed


@pytest.mark.parametrize(
    ("flag", "field"),
    [
        ("use --option header=0.", "use the setting “Row of headings: 0”."),
        ("use --option sheet='Tom's maps'.", "use the setting “Sheet: Tom's maps”."),
        ("with --option encoding=NAME.", "with the setting “Encoding”."),
        ("with --key.", "with the setting “Key”."),
        ("with --source 'old silver'.", "with the setting “Source: old silver”."),
        ("use --split 'Tags='.", "empty its “Split at”."),
        ("use --map 'Status=record.public'.", "read the column as “Whether the record is public”."),
    ],
)
def test_advice_names_fields_in_place_of_flags(flag, field):
    assert for_the_browser(f"Or {flag}") == f"Or {field}"
