import pytest

from catalogue import reading
from catalogue.admin import batches
from catalogue.editing import saving, undoing
from catalogue.models import Change
from catalogue.reduction import EVERYTHING
from portal.accounts.roles import save_account
from tests.making import entry, load, record, say

pytestmark = pytest.mark.django_db

ROOT = "/admin/catalogue/batch/"


def titles():
    return {each.id: each.title for each in reading.stream(EVERYTHING)}


@pytest.fixture
def imported():
    """The number of an import of three records, of which one was then edited and one deleted."""
    number = load(entry("a", "Anvil"), entry("b", "Bellows"), entry("c", "Chisel")).batch
    saving.save(record("a", "<b>Axe</b>"), actor="ann")
    saving.delete("b", actor="bob")
    return number


def test_a_history_says_who_changed_what(staff_client, imported):
    page = staff_client.get(f"{ROOT}record/a/").text
    assert "by ann" in page
    assert "<del><bdi>Anvil</bdi>" in page
    assert "<ins><bdi>&lt;b&gt;Axe&lt;/b&gt;</bdi>" in page
    assert "<b>Axe" not in page


def test_batches_are_filtered_and_name_their_few_records(staff_client, imported):
    page = staff_client.get(ROOT, {"actor": "bob"}).text
    assert ("Bellows" in page, "Axe" in page) == (True, False)
    assert "3 created" in staff_client.get(f"{ROOT}{imported}/").text


def test_a_deleted_record_is_found_and_restored(staff_client, imported):
    assert "Bellows" not in staff_client.get(f"{ROOT}deleted/", {"q": "anvil"}).text
    assert f"{ROOT}record/b/1/restore/" in staff_client.get(f"{ROOT}deleted/", {"q": "bell"}).text
    staff_client.post(f"{ROOT}record/b/1/restore/", {"expected": 0})
    assert titles()["b"] == "Bellows"
    assert "Bellows" not in staff_client.get(f"{ROOT}deleted/").text


def test_restoring_from_a_stale_page_overwrites_nothing(staff_client, imported):
    assert staff_client.post(f"{ROOT}record/a/1/restore/", {"expected": 1}).status_code == 409
    assert titles()["a"] == "<b>Axe</b>"


def test_restoring_warns_before_it_publishes(staff_client):
    saving.save(record("a", "A", say("dc:rights", "Donor")))
    saving.save(record("a", "A", say("dc:rights", "Donor", public=False)))
    assert "private now" in staff_client.get(f"{ROOT}record/a/1/restore/").text
    assert "private now" not in staff_client.get(f"{ROOT}record/a/2/restore/").text


def test_undo_is_previewed_and_reports_what_it_kept(staff_client, imported):
    preview = staff_client.get(f"{ROOT}{imported}/undo/")
    listed = [[step.id for step, _ in group["examples"]] for group in preview.context["groups"]]
    assert (listed, len(titles())) == ([["a"], ["c"], ["b"]], 2)
    done = staff_client.post(f"{ROOT}{imported}/undo/", follow=True).text
    assert "a: It was changed since" in done
    assert titles() == {"a": "<b>Axe</b>"}
    assert "Nothing could be" in staff_client.post(f"{ROOT}{imported}/undo/", follow=True).text


def test_the_preview_of_a_large_batch_says_how_far_it_looked(staff_client, imported, monkeypatch):
    monkeypatch.setattr(batches, "_PREVIEWED", 2)
    monkeypatch.setattr(undoing, "_WINDOW", 2)
    assert "the first 2 records" in staff_client.get(f"{ROOT}{imported}/undo/").text


@pytest.mark.parametrize(("role", "status"), [(None, 302), ("reader", 403), ("editor", 200)])
def test_history_is_for_editors(client, imported, role, status):
    if role:
        client.force_login(save_account("someone", role))
    writes = [f"{imported}/undo/", "record/a/1/restore/"]
    for address in ("", "deleted/", "record/a/", f"{imported}/", *writes):
        assert client.get(ROOT + address).status_code == status
    logged = Change.objects.count()
    for address in writes:
        client.post(ROOT + address, {"expected": 2})
    assert Change.objects.count() - logged == (2 if role == "editor" else 0)


def test_what_never_existed_is_not_found(staff_client, imported):
    huge = "9" * 30
    for address in ("record/x/", "record/%00/", f"{huge}/", f"record/a/{huge}/restore/"):
        assert staff_client.get(ROOT + address).status_code == 404
