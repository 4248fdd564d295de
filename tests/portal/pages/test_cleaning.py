import pytest
from django.test import Client
from lxml import html

from catalogue.cleaning import background
from catalogue.editing import saving
from catalogue.jobs.running import run_due
from catalogue.models import Batch
from portal.accounts.roles import save_account
from tests.making import entry, load, say

ROOT = "/admin/cleaning/"
RENAME = "values/merge/?attribute=dc:creator&value=Nash&to=Paul+Nash&preview=1"
# Each with the number of records that it selects.
WRITES = {
    RENAME: 2,
    "values/promote/?attribute=dc:creator&value=Nash&name=Nash&type=foaf:Person&preview=1": 2,
    "values/promote/?attribute=dc:creator&value=Nash&record=nash&preview=1": 2,
    "records/a/merge/?into=b&preview=1": 0,
    "results/add/?search=q%3Dsea&attribute=dc:type&value=Oil&preview=1": 2,
    "results/replace/?search=q%3Dsea&attribute=dc:creator&value=Nash&to=P.&preview=1": 2,
    "results/remove/?search=q%3Dsea&attribute=dc:creator&preview=1": 2,
    "results/publish/?search=q%3Dsea": 2,
    "results/unpublish/": 3,
}
READS = ["quality/", "quality/link/dc:relation/", "clusters/?attribute=dc:creator"]


@pytest.fixture(autouse=True)
def _catalogue(db):
    load(
        entry("a", "Sea", say("dc:creator", "Nash"), say("dc:relation", record="lost")),
        entry("b", "Dead Sea", say("dc:creator", "Nash"), public=False),
        entry("nash", "Paul Nash", say("dc:creator", "<b>nash</b>"), say("dc:creator", "b nash b")),
    )


def signed_in(role):
    client = Client()
    if role:
        client.force_login(save_account(role, role))
    return client


def links(response):
    return {
        a.text_content().strip(): a.get("href") for a in html.fromstring(response.text).iter("a")
    }


@pytest.mark.parametrize(("route", "total"), WRITES.items())
def test_only_editors_and_admins_write(route, total):
    batches = Batch.objects.count()
    for role, status in ((None, 302), ("reader", 403)):
        client = signed_in(role)
        assert client.get(ROOT + route).status_code == status
        assert client.post(ROOT + route, {"total": total}).status_code == status
    for role in ("editor", "admin"):
        client = signed_in(role)
        assert f'name="total" value="{total}"' in client.get(ROOT + route).text
        assert Batch.objects.count() == batches
        done = client.post(ROOT + route, {"total": total}, follow=True)
        assert Batch.objects.latest("id").actor == role
        client.post(links(done)["Undo this batch…"])
        assert Batch.objects.count() == (batches := batches + 2)


@pytest.mark.parametrize(("route", "total"), WRITES.items())
def test_a_long_operation_runs_as_a_job_and_ends_with_an_undo(
    staff_client, monkeypatch, route, total
):
    monkeypatch.setattr(background, "IN_A_REQUEST", -1)
    batches = Batch.objects.count()
    progress = staff_client.post(ROOT + route, {"total": total}).url
    assert Batch.objects.count() == batches
    assert run_due() == 1
    batch = Batch.objects.latest("id")
    assert (batch.actor, batch.changes.exists(), bool(batch.finished)) == ("keeper", True, True)
    assert f"/admin/catalogue/batch/{batch.pk}/undo/" in links(staff_client.get(progress)).values()


def test_a_job_does_not_publish_what_came_while_it_waited(staff_client, monkeypatch):
    monkeypatch.setattr(background, "IN_A_REQUEST", -1)
    progress = staff_client.post(ROOT + "results/publish/", {"total": 3}).url
    load(entry("late", "Secret", public=False))
    run_due()
    assert "now there are 4" in staff_client.get(progress).text
    assert not saving.current("late").public


def test_only_editors_see_the_pages_and_the_ways_to_them():
    ways = {
        "/admin/": "Near-duplicates",
        "/records/?q=sea": "Edit these records",
        "/records/a/": "Merge",
        "/attributes/dc:creator/values/": "Find near-duplicates",
        "/attributes/dc:creator/value/?value=Nash": "Promote to a record",
    }
    editor, reader = signed_in("editor"), signed_in("reader")
    for page, words in ways.items():
        assert editor.get(links(editor.get(page))[words]).status_code == 200
        assert ROOT not in reader.get(page).text
    for route in READS:
        statuses = [c.get(ROOT + route).status_code for c in (Client(), reader, editor)]
        assert statuses == [302, 403, 200]


def test_the_front_page_offers_each_role_only_what_opens():
    for role, least in (("editor", 8), ("admin", 21)):
        client = signed_in(role)
        tasks = html.fromstring(client.get("/admin/").text).xpath("//ul[@class='plain tasks']/li")
        assert len(tasks) >= least
        for task in tasks:
            assert task.find("span").text
            assert client.get(task.find("a").get("href"), follow=True).status_code == 200


def test_the_search_keeps_its_world_on_the_way_to_a_bulk_edit(staff_client):
    load(entry("gone", "Sea wall", context="[t in {1990..1999}]"))
    way = links(staff_client.get("/records/?q=sea&at.t=1995"))["Edit these records"]
    assert links(staff_client.get(way))["3 records"] == "/records/?q=sea&at.t=1995"


def test_a_preview_that_is_out_of_date_is_shown_again(staff_client):
    load(entry("c", "Late", say("dc:creator", "Nash")))
    answer = staff_client.post(ROOT + RENAME, {"total": 2})
    assert answer.status_code == 409
    assert "3 records will change" in answer.text
    assert saving.current("a").values("dc:creator") == ["Nash"]


def test_a_preview_names_the_record_that_it_would_make(staff_client):
    route = "values/promote/?attribute=dc:creator&value=Nash&name=P.+Nash&preview=1"
    page = html.fromstring(staff_client.get(ROOT + route).text)
    assert page.xpath("//ins/bdi/text()") == ["P. Nash"] * 3


def test_values_stay_text_in_clusters(staff_client):
    load(entry("c", None, say("dc:type", "<b>Oil</b>"), say("dc:type", "<B>oil</B>")))
    page = html.fromstring(staff_client.get(ROOT + "clusters/?attribute=dc:type").text)
    assert page.xpath("//bdi/text()") == ["<B>oil</B>", "<b>Oil</b>"]


def test_a_finding_leads_to_its_records_and_goes_when_mended(staff_client):
    found = links(staff_client.get(links(staff_client.get(ROOT + "quality/"))["Relation"]))
    assert found["Edit Sea"] == "/admin/catalogue/record/a/change/"
    staff_client.post(found["Change it everywhere"] + "&to=/id/nash&preview=1", {"total": 1})
    assert saving.current("a").linked_ids() == {"nash"}
    assert "Relation" not in links(staff_client.get(ROOT + "quality/"))


def test_a_record_is_offered_by_the_words_of_its_title(staff_client):
    offered = links(staff_client.get(ROOT + "values/promote/?attribute=dc:creator&value=Nash"))
    assert (
        "2 records will change"
        in staff_client.get(ROOT + "values/promote/" + offered["Paul Nash"]).text
    )


@pytest.mark.parametrize(
    ("route", "status", "words"),
    [
        ("values/merge/?attribute=dc:nothing&value=x", 400, "no attribute “dc:nothing”"),
        ("values/merge/?attribute=dc:creator", 400, "choose from 1 to 200 values"),
        ("values/merge/?attribute=dc:creator&value=%00", 400, "choose from 1 to 200 values"),
        ("values/merge/?attribute=dc:creator&value=Nash&to=+&preview=1", 400, "Give the new value"),
        ("values/merge/?attribute=dc:creator&value=Nash&to=/id/x&preview=1", 400, "the id “x”"),
        ("values/promote/?attribute=dc:creator&value=Nash&preview=1", 400, "Name the new record"),
        ("values/promote/?attribute=dc:creator&value=No&name=N&preview=1", 200, "No record would"),
        ("records/a/merge/?into=a&preview=1", 400, "into itself"),
        ("records/x/merge/", 404, "no record “x”"),
        ("results/add/?attribute=dc:type&value=x&context=[q=1]&preview=1", 400, "errorlist"),
        ("results/add/?attribute=dc:type&value=x&uri=on&preview=1", 200, "not an absolute URI"),
        ("results/publish/?search=f.dc:nothing%3Dx", 400, "no attribute “dc:nothing”"),
        ("results/burn/", 404, "nothing at this address"),
        ("clusters/?method=sound", 400, "is not one of"),
    ],
)
def test_bad_input_is_named(staff_client, route, status, words):
    answer = staff_client.get(ROOT + route)
    assert (answer.status_code, words in answer.text) == (status, True)
