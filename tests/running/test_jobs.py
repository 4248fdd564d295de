"""A server is killed in the middle of an uploaded import."""

import shutil
import sqlite3
import time
from contextlib import closing, contextmanager

import httpx

ROWS = 9_000
AS_PROPOSED = {"c0-attribute": "dc:identifier", "c1-attribute": "dc:title"}


@contextmanager
def signed_in(address, password):
    with httpx.Client(base_url=address, follow_redirects=True, timeout=120, trust_env=False) as web:

        def post(path, files=None, **fields):
            fields["csrfmiddlewaretoken"] = web.cookies["csrftoken"]
            return web.post(path, data=fields, files=files).raise_for_status()

        web.get("/admin/login/")
        post("/admin/login/", username="edith", password=password)
        yield web, post


def wait_until(condition):
    deadline = time.monotonic() + 180
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_an_import_resumes_after_a_kill(installation):
    def ask(sql):
        with closing(sqlite3.connect(installation.home / "catalogue.sqlite3")) as database:
            return database.execute(sql).fetchall()

    password = installation.run("user", "edith", "--role", "editor").stdout.split()[-1]
    sheet = "id,Title\n" + "".join(f"w{n},Work {n}\n" for n in range(ROWS))
    with installation.serving() as address, signed_in(address, password) as (_, post):
        post("/admin/jobs/upload/", files={"file": ("works.csv", sheet)})
        wait_until(lambda: ask("SELECT state FROM jobs_job") == [("done",)])
        post("/admin/jobs/upload/1/columns/", inspection=1, **AS_PROPOSED)
        post("/admin/jobs/upload/1/import/", trial=2)
        wait_until(lambda: ask("SELECT id FROM catalogue_record LIMIT 1"))
    assert 0 < len(ask("SELECT id FROM catalogue_record")) < ROWS

    # In place of waiting for the dead worker's heartbeat to grow old.
    shutil.rmtree(installation.home / "jobs")
    with installation.serving() as address, signed_in(address, password) as (web, _):
        wait_until(lambda: ask("SELECT finished FROM jobs_job WHERE id = 3") != [(None,)])
        page = web.get("/admin/jobs/upload/1/").text
    assert "cut off on the way, and resumed" in page
    assert f"<dt>New</dt><dd>{ROWS:,}</dd>" in page
    assert ask("SELECT batch_id, COUNT(*) FROM catalogue_change GROUP BY 1") == [(1, ROWS)]
