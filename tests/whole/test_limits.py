"""Past a limit, a real process with little memory refuses by name and carries on."""

import gzip
import json
import re
import resource
import tarfile
import zipfile
import zlib

import httpx
import pytest

from tests import repository
from tests.making import entry
from tests.whole.outsize import MEGABYTE, RECORD, open_document, outsize_files, swollen, workbook

MEMORY = 1_000 * MEGABYTE
GOOD = json.dumps(entry("good", "Good")).encode()


@pytest.fixture
def capped(installation, monkeypatch):
    def cap():
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY, MEMORY))

    start = installation.start
    monkeypatch.setattr(installation, "start", lambda *a, **o: start(*a, preexec_fn=cap, **o))
    return installation


def test_outsize_files_are_refused_and_those_beside_them_go_in(capped, tmp_path):
    folder, files = tmp_path / "files", outsize_files()
    folder.mkdir()
    for name, (content, _) in files.items():
        (folder / name).write_bytes(content)
    (folder / "roomy.xlsx").write_bytes(workbook("A100000"))
    (folder / "roomy.ods").write_bytes(open_document(100))
    (folder / "zzz.jsonl").write_bytes(GOOD)
    report = json.loads(capped.run("import", folder, "--json", check=False).stdout)
    for name, (_, cause) in files.items():
        named = re.compile(rf"files/{re.escape(name.removesuffix('.gz'))}\b")
        said = [warning for warning in report["warnings"] if named.search(warning)]
        assert any(cause in warning for warning in said), (name, said)
    assert report["created"] == 4


def test_an_archive_is_unpacked_only_so_far_and_never_by_its_paths(capped, tmp_path):
    capped.environment["STRATALOG_MAX_UNPACKED_BYTES"] = str(20 * MEGABYTE)
    folder, outside = tmp_path / "files", tmp_path / "outside.jsonl"
    folder.mkdir()
    (tmp_path / "unasked.jsonl").write_text(json.dumps(entry("unasked", "Unasked")))
    (folder / "twice.jsonl.gz.gz").write_bytes(gzip.compress(swollen(RECORD, b"a", 30_000)))
    with zipfile.ZipFile(folder / "paths.zip", "w") as archive:
        archive.writestr(str(outside), GOOD)
        archive.writestr(f"../../../../../../..{outside}", GOOD.replace(b"good", b"also"))
    with tarfile.open(folder / "links.tar", "w") as archive:
        link = tarfile.TarInfo("link.jsonl")
        link.type, link.linkname = tarfile.SYMTYPE, str(tmp_path / "unasked.jsonl")
        archive.addfile(link)
    report = json.loads(capped.run("import", folder, "--json", check=False).stdout)
    assert "more than the limit of 20,000,000 bytes" in str(report["warnings"])
    assert (report["created"], outside.exists()) == (2, False)


@pytest.mark.parametrize(("layers", "cause"), [(1, "100,000,000 bytes"), (2, "more than once")])
def test_a_huge_harvested_page_is_refused(capped, layers, cause):
    packer = zlib.compressobj(wbits=31)
    start = packer.compress(b"<OAI-PMH>") + packer.flush(zlib.Z_FULL_FLUSH)
    body = start + (packer.compress(b" " * MEGABYTE) + packer.flush(zlib.Z_FULL_FLUSH)) * 3_000
    body = body if layers == 1 else gzip.compress(body)
    with repository.serving() as remote:
        packing = ("Content-Encoding", ", ".join(["gzip"] * layers))
        remote.script = [repository.Reply(body, headers=(packing,))]
        assert cause in capped.run("harvest", remote.url, check=False).stderr


def test_the_server_refuses_outsize_requests_and_goes_on(capped):
    token = capped.run("user", "keeper", "--role", "editor", "--token").stdout.split()[-1]
    headers = {"Authorization": f"Token {token}", "Content-Type": "application/json"}
    with (
        capped.serving() as address,
        httpx.Client(base_url=address, headers=headers, timeout=60) as api,
    ):
        for body, cause in (
            (b"[" * 100_000, "200 levels"),
            (b'{"statements": [' + b"{}," * 20 * MEGABYTE + b"{}]}", "20,000 statements"),
            (RECORD + b"a" * 2 * MEGABYTE + b'"}]}', "1,000,000 bytes"),
        ):
            refused = api.post("/api/records/", content=body)
            assert (refused.status_code, cause in refused.text) == (400, True), refused.text
        for query, cause in (
            ({"q": "a" * 2_001}, "2,000"),
            ({"f.dc:type": list(range(31))}, "30"),
            ({"page": 11, "page_size": 1_000}, "10,000"),
        ):
            refused = api.get("/api/records/", params=query)
            assert (refused.status_code, cause in refused.text) == (400, True), refused.text
        assert api.post("/api/records/", content=GOOD).status_code == 201
