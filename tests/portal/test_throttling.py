import pytest

pytestmark = pytest.mark.django_db


def statuses(client, address, times, **headers):
    return [client.get(address, headers=headers).status_code for _ in range(times)]


def test_costly_routes_are_limited_for_each_visitor(client, staff_client, settings):
    settings.STRATALOG_RATE_LIMIT = 2
    assert statuses(client, "/api/records/?q=a", 3) == [200, 200, 429]
    assert 0 < int(client.get("/records/")["Retry-After"]) <= 30
    assert statuses(client, "/healthz", 1) == [200]
    assert statuses(client, "/api/records/", 1, x_forwarded_for="192.0.2.1") == [200]
    assert statuses(staff_client, "/api/records/", 3) == [200] * 3


def test_a_forged_address_does_not_reset_the_limit(client, settings):
    settings.STRATALOG_RATE_LIMIT = 1
    assert statuses(client, "/api/records/", 1, x_forwarded_for="192.0.2.7, 192.0.2.1") == [200]
    assert statuses(client, "/api/records/", 1, x_forwarded_for="192.0.2.8, 192.0.2.1") == [429]


def test_a_node_is_not_ready_until_it_has_an_index(client):
    assert client.get("/healthz").status_code == 503
    client.get("/api/records/")
    assert client.get("/healthz").json() == {"status": "ready", "changes": 0, "indexed": 0}


def test_an_unchanged_page_is_answered_by_its_etag(client):
    tag = client.get("/records/")["ETag"]
    assert statuses(client, "/records/", 1, if_none_match=tag) == [304]
