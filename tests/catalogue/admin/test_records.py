import pytest

from catalogue import storage
from catalogue.editing import saving
from catalogue.models import Change
from portal.accounts.roles import save_account
from tests.making import entry, load, record, say

LIST = "/admin/catalogue/record/"
_FORM = {"row": "0", "0-attribute": "dc:title", "0-kind": "literal", "0-text": "New", "end": ""}


def listed(client, **query):
    return [each.id for each in client.get(LIST, query).context["records"]]


def test_the_list_finds_every_kind_of_record(staff_client):
    load(
        entry("open", "Oak chest"),
        entry("private", "Oak bowl", public=False),
        entry("gone", "Oak stool", context="[t in {start..1990}]"),
        entry("supporting", "Oak", listed=False),
    )
    load(entry("x:1", "Elm"), source="other")
    assert sorted(listed(staff_client, q="oak")) == ["gone", "open", "private", "supporting"]
    assert listed(staff_client, source="other") == listed(staff_client, q="x:1") == ["x:1"]
    assert listed(staff_client, page_size=3, page=2) == listed(staff_client)[3:]


def test_deleting_warns_of_links_and_of_a_later_edit(staff_client):
    load(entry("a", "A"), entry("b", "Its box", say("dc:relation", record="a")))
    assert "Its box" in staff_client.get(f"{LIST}a/delete/").text
    saving.save(record("a", "Edited"))
    assert staff_client.post(f"{LIST}a/delete/", {"version": 1}).status_code == 409
    assert staff_client.post(f"{LIST}a/delete/", {"version": 2}).status_code == 302
    assert list(storage.load(["a", "b"])) == ["b"]


@pytest.mark.parametrize("role", [None, "reader", "editor", "admin"])
def test_only_editors_and_admins_write(db, client, role):
    load(entry("a", "A"))
    if role:
        client.force_login(save_account("someone", role))
    allowed = role in ("editor", "admin")
    refusal = 403 if role else 302
    assert (f"{LIST}a/change/" in client.get("/records/a/").text) == allowed
    for route in ("", "add/", "a/change/", "a/delete/", "suggest/?for=role", "date/"):
        assert client.get(LIST + route).status_code == (200 if allowed else refusal), route
    for route, version in (("add/", 0), ("a/change/", 1), ("a/delete/", 2)):
        before = Change.objects.count()
        response = client.post(LIST + route, _FORM | {"version": version})
        assert response.status_code == (302 if allowed else refusal)
        assert Change.objects.count() == before + allowed, route
