import json

import pytest
from django.test import Client
from hypothesis import given, settings
from hypothesis import strategies as st

from catalogue import storage
from catalogue.editing import saving
from catalogue.models import Batch, Change
from portal.accounts.models import Token
from portal.accounts.roles import save_account
from tests.making import entry, load, record, say

RECORDS, ONE = "/api/records/", "/api/records/a/"
_PAST, _PRESENT = "[t in {start..1998}]", "[t in {1999..now}]"


def holder(role):
    secret = Token(user=save_account(role, role)).issue()
    return Client(enforce_csrf_checks=True, headers={"Authorization": f"Token {secret}"})


def send(method, address, body):
    text = body if isinstance(body, str | bytes) else json.dumps(body)
    return method(address, text, content_type="application/json")


def said():
    return [(s.value, s.context.text) for s in saving.current("a").statements]


@pytest.fixture
def api(db):
    return holder("editor")


@pytest.fixture
def moved(db):
    statements = [
        say("dc:coverage", "Museum", context=_PAST),
        say("dc:coverage", "Library", context=_PRESENT),
        say("dc:rights", "Donor's address", public=False),
        say("dc:relation", record="secret"),
        say("dc:relation", record="missing"),
    ]
    whole = entry("a", "Spoons", *statements, context="[t in {1960..now}]")
    load(whole, entry("secret", "Secret", public=False))


def test_a_record_is_created_replaced_and_deleted(api):
    created = send(api.post, RECORDS, {"statements": [say("dc:title", "Jug", context=_PAST)]})
    address, body = created["Location"], created.json()
    assert (created.status_code, address) == (201, f"http://testserver{RECORDS}{body['id']}/")
    assert (body["version"], body["statements"][0]["context"]) == (1, _PAST)
    body["statements"] = [say("dc:title", "Ewer")]
    assert send(api.put, address, body).json()["version"] == 2
    assert api.get(f"{RECORDS}?q=ewer").json()["count"] == 1
    assert send(api.put, address, body).status_code == 409
    assert send(api.post, RECORDS, body).status_code == 409
    assert api.delete(f"{address}?version=1").status_code == 409
    assert api.delete(address).status_code == 204
    gone = (api.get(address), api.delete(address), send(api.put, address, body))
    assert [response.status_code for response in gone] == [404] * 3
    assert list(Batch.objects.values_list("actor", flat=True)) == ["editor"] * 3


@pytest.mark.parametrize(
    ("role", "statuses"),
    [
        (None, [401] * 3),
        ("reader", [403] * 3),
        ("editor", [201, 200, 204]),
        ("admin", [201, 200, 204]),
    ],
)
def test_each_role_against_each_write(db, role, statuses):
    load(entry("a", "A"))
    client, body = holder(role) if role else Client(), {"statements": [say("dc:title", "B")]}
    answers = [send(client.post, RECORDS, body), send(client.put, ONE, body), client.delete(ONE)]
    assert [answer.status_code for answer in answers] == statuses
    assert Change.objects.count() == (4 if 201 in statuses else 1)


def test_a_session_cannot_write_without_its_csrf_token(db):
    client = Client(enforce_csrf_checks=True)
    client.force_login(save_account("edda", "editor"))
    assert send(client.post, RECORDS, entry("a", "A")).status_code == 403


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("{", "not JSON at character 2"),
        (b'{"id": "\xff"}', "not JSON"),
        ("[]", "one record"),
        ({}, "no “statements”"),
        (entry("b", "B"), "its address has “a”"),
        (entry("a", "A", say("dc:nothing", "x")), "no attribute “dc:nothing”"),
        (entry("a", "A", say("dc:date", "x", context="[t in")), "Statement 2"),
        (entry("a", "A", say("dcterms:title", uri="urn:x:1")), "The range of dcterms:title"),
        (entry("a", "x" * 1_000_001), "over the limit of 1,000,000 bytes"),
        (entry("a", "A", view={"at": {"t": 1}}), "“view”"),
        (entry("a", "A", view={"at": {"x": "1"}, "private": False}), "no dimension “x”"),
        ("[" * 201 + "]" * 201, "nesting is over the limit of 200"),
        ("[" * 5000 + "]" * 5000, "nesting is over the limit of 200"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_a_bad_body_is_refused_by_name(api, body, words):
    load(entry("a", "Kept"))
    response = send(api.put, ONE, body)
    assert (response.status_code, said()) == (400, [("Kept", "[]")])
    assert words in response.json()["detail"]


def test_breaks_size_and_media_type(api, settings):
    broken = send(api.post, RECORDS, entry("a", "A", say("dcterms:title", uri="urn:x:1")))
    [found] = broken.json()["breaks"]
    assert (found["rule"], found["attribute"], found["position"]) == ("range", "dcterms:title", 1)
    assert api.post(RECORDS, {"a": "form"}).status_code == 415
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 100
    assert "limit of 100 bytes" in send(api.post, RECORDS, entry("a", "A" * 99)).json()["detail"]
    assert not storage.load(["a"])


@pytest.mark.parametrize("signed_in", [False, True])
@pytest.mark.parametrize("query", ["", "?at.t=1970", "?at.t=any", "?at.t=any&at.v=1700"])
def test_read_edit_and_put_loses_nothing(api, moved, query, signed_in):
    before, body = saving.current("a"), (api if signed_in else Client()).get(ONE + query).json()
    body["statements"][0]["value"] = "Ladles"
    assert send(api.put, ONE, body).status_code == 200
    before.statements[0] = before.statements[0]._replace(value="Ladles")
    assert saving.current("a") == before


def test_a_result_of_a_search_can_be_put_back_too(api, moved, client):
    [body] = client.get(RECORDS).json()["results"]
    assert send(api.put, ONE, body).json()["version"] == 1


def test_an_edit_in_one_world_corrects_adds_and_removes(api, moved):
    body = api.get(ONE).json()
    title, place, _private, link = body["statements"]
    body["statements"] = [title, place | {"value": "Archive"}, link, say("dc:type", "Set")]
    send(api.put, ONE, body)
    assert said()[1:3] == [("Museum", _PAST), ("Archive", _PRESENT)]
    assert [value for value, _ in said()[3:]] == ["secret", "missing", "Set"]


def test_a_reduced_record_without_its_view_is_refused(api, moved):
    body = {key: api.get(ONE).json()[key] for key in ("version", "statements")}
    assert "at.t=any" in send(api.put, ONE, body).json()["detail"]
    assert len(send(api.put, f"{ONE}?replace=1", body).json()["statements"]) == 4


def test_a_record_written_whole_replaces_it(api, moved):
    send(api.put, ONE, entry("a", "New", say("dc:coverage", "Attic", context=_PAST)))
    assert said() == [("New", "[]"), ("Attic", _PAST)]


def test_a_visitor_gets_no_hint_of_private_statements(db, client):
    load(entry("a", "A", say("dc:rights", "x", public=False, context=_PAST)), entry("b", "A"))
    assert client.get(ONE).json().keys() == client.get(f"{RECORDS}b/").json().keys()


_STATEMENTS = st.builds(
    say,
    st.sampled_from(["dc:type", "dc:format"]),
    st.sampled_from("xy"),
    context=st.sampled_from(["", _PAST, _PRESENT, "[t = 1970, v = 1700]", "[v = 1800]"]),
    public=st.booleans(),
)


@settings(max_examples=40)
@given(
    st.lists(_STATEMENTS, max_size=6), st.sampled_from(["", "?at.t=1970&at.v=1700"]), st.booleans()
)
def test_putting_back_what_was_read_changes_nothing(api, statements, query, signed_in):
    before = saving.save(record("a", "A", *statements))
    body = (api if signed_in else Client()).get(ONE + query).json()
    answer = send(api.put, ONE, body)
    assert answer.json().get("version") == saving.current("a").version == body["version"]
    assert saving.current("a").statements == before.statements
