"""Two portal nodes, a primary and a streaming replica."""

import time

import httpx
import psycopg

from tests import postgres
from tests.making import entry
from tests.processes import Installation


def titles(address):
    found = httpx.get(f"{address}/api/records/?sort=title", timeout=60).raise_for_status().json()
    assert found["count"] == len(found["results"])
    return [record["title"] for record in found["results"]]


def ask(cluster, sql):
    with psycopg.connect(cluster.url, autocommit=True) as connection:
        return connection.execute(sql).fetchone()[0]


def eventually(test):
    deadline = time.monotonic() + 60
    while not test():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def test_nodes_share_one_catalogue_through_lag_crashes_and_restarts(primary, tmp_path):
    with postgres.cluster(replica_of=primary) as replica:
        databases = {"DATABASE_URL": primary.url, "DATABASE_REPLICA_URL": replica.url}
        one, two = (Installation(tmp_path / name, **databases) for name in ("one", "two"))
        token = one.run("user", "keeper", "--role", "editor", "--token").stdout.split()[-1]
        editor = httpx.Client(headers={"Authorization": f"Token {token}"}, timeout=60)

        def put(address, record_id, title, **fields):
            body = entry(record_id, title, **fields)
            editor.put(f"{address}/api/records/{record_id}/", json=body).raise_for_status()

        def post(address, record_id, title):
            editor.post(f"{address}/api/records/", json=entry(record_id, title)).raise_for_status()

        with two.serving() as second:
            with one.serving() as first:
                post(first, "a", "Adze")
                assert titles(second) == ["Adze"]
                post(second, "b", "Bowl")
                assert titles(first) == ["Adze", "Bowl"]

                reads = """SELECT coalesce(sum(seq_scan + idx_scan), 0) FROM pg_stat_user_tables
                           WHERE relname = 'catalogue_statement'"""
                eventually(lambda: titles(second) and ask(replica, reads))

                ask(replica, "SELECT pg_wal_replay_pause()")
                put(first, "a", "Adze", public=False)
                assert titles(second) == ["Bowl"]
                assert httpx.get(f"{second}/api/records/a/").status_code == 404
                post(first, "c", "Comb")

            replica.crash()
            assert titles(second) == ["Bowl", "Comb"]
            primary.crash()
            assert httpx.get(f"{second}/healthz", timeout=60).status_code == 503
            assert httpx.get(f"{second}/records/", timeout=60).status_code == 503
            primary.start()
            post(second, "d", "Drum")

        with Installation(tmp_path / "new", **databases).serving() as third:
            assert httpx.get(f"{third}/healthz").json()["status"] == "ready"
            assert titles(third) == ["Bowl", "Comb", "Drum"]
