import pytest
from django.db import connection
from django.test import Client

from catalogue import storage
from catalogue.editing import saving
from catalogue.harvest import discovery
from catalogue.harvest.models import HarvestConflict, Repository
from catalogue.harvest.schedule import run_due
from portal.accounts.roles import save_account
from tests.making import record
from tests.repository import dc, item, page

ADD = "/admin/harvest/repository/add/"


def test_a_repository_is_added_asked_and_harvested(remote, staff_client, settings):
    assert "private network" in staff_client.post(ADD, {"url": remote.url}).text
    assert not Repository.objects.exists()
    settings.STRATALOG_HARVEST_PRIVATE = True
    shown = staff_client.post(ADD, {"url": remote.url}, follow=True)
    assert all(text in shown.text for text in ("Far Library", "Old maps (maps)", '"mods"'))
    assert "already harvested" in staff_client.post(ADD, {"url": remote.url}).text
    address = shown.request["PATH_INFO"]
    form = {"url": remote.url, "source": "far", "set_spec": "maps", "hours": 0, "_harvest": ""}
    assert "Waiting to start" in staff_client.post(address, form, follow=True).text
    remote.script = [page(dc("a"))]
    assert (run_due(), run_due()) == (1, 0)
    assert remote.asked == [{"metadataPrefix": "oai_dc", "set": "maps"}]
    assert "1 created" in staff_client.get(address).text
    staff_client.post(address, form | {"source": "renamed"})
    assert Repository.objects.get().source == "far"
    staff_client.post(address.replace("change", "delete"), {"post": "yes"})
    assert not Repository.objects.exists()
    assert storage.load(["oai:x:a"])


def test_an_address_changed_on_the_web_loses_its_trust(remote, staff_client, settings):
    remote.harvest(page())
    settings.STRATALOG_HARVEST_PRIVATE = True
    row = Repository.objects.get()
    form = {"url": f"{remote.url}2", "source": "far", "hours": 0}
    staff_client.post(f"/admin/harvest/repository/{row.pk}/change/", form)
    assert (row.trusted, Repository.objects.get().trusted) == (True, False)


def test_no_transaction_is_open_while_a_repository_is_asked(staff_client, monkeypatch):
    depths, usual = [], len(connection.atomic_blocks)

    def offers(client):
        depths.append(len(connection.atomic_blocks))
        return {}

    monkeypatch.setattr(discovery, "offers", offers)
    staff_client.post(ADD, {"url": "https://far.example/oai"})
    assert depths == [usual]


@pytest.mark.parametrize(("role", "status"), [("editor", 200), ("reader", 403)])
def test_editors_settle_conflicts(remote, role, status):
    remote.harvest(page(dc("a")))
    saving.save(record("oai:x:a", "Ours", schema="DublinCore"))
    remote.harvest(page(dc("a", "&lt;b&gt;Theirs")))
    client = Client()
    client.force_login(save_account("someone", role))
    address = f"/admin/harvest/harvestconflict/{HarvestConflict.objects.get().pk}/change/"
    shown, allowed = client.get(address), status == 200
    assert (shown.status_code, "&lt;b&gt;Theirs" in shown.text) == (status, allowed)
    assert client.get("/admin/harvest/harvestconflict/").status_code == status
    assert client.get(ADD).status_code == 403
    client.post(address, {"theirs": ""})
    titles = storage.load(["oai:x:a"])["oai:x:a"].values("dc:title")
    assert titles == ["<b>Theirs" if allowed else "Ours"]


def test_the_original_is_inert_and_for_staff_alone(remote, staff_client, client):
    remote.harvest(page(item("a", "<thing><title>T</title><script>alert(1)</script></thing>")))
    address = "/records/oai:x:a/original/"
    assert address in staff_client.get("/records/oai:x:a/").text
    shown = staff_client.get(address).text
    assert "&lt;script&gt;alert(1)" in shown
    assert remote.url in shown
    download = staff_client.get(address, {"download": 1})
    assert download["Content-Disposition"].startswith("attachment")
    assert download["Content-Type"] == "application/octet-stream"
    assert address not in client.get("/records/oai:x:a/").text
    assert client.get(address).status_code == client.get(f"{address}?download").status_code == 404
