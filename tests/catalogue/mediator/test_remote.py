"""Remote sources: a real SPARQL server, another real Stratalog, and servers that misbehave."""

import json
import threading

import httpx
import pytest

from catalogue.mediator import calls
from catalogue.mediator.models import RemoteSource
from tests.catalogue.mediator.examples import (
    FULL,
    MOVED,
    PREFIXES,
    TABLE_III,
    collection,
    export,
    import_text,
    without_marks,
    word,
)
from tests.catalogue.mediator.servers import oxigraph, scripted
from tests.making import load, say
from tests.portal.api.test_mediate import titles, values
from tests.processes import free_port

pytestmark = pytest.mark.django_db

NOTHING = b'{"results": {"bindings": []}}'
HELD = f"""{PREFIXES}
:songs a crm:E78_Collection ;
  crm:P102_has_title [ a crm:E35_Title ; rdfs:label "Música: folklore of \\"Straße\\" (vol. 2)" ] ;
  crm:P52_has_current_owner :ann .
:ann a crm:E21_Person ; crm:P1_is_identified_by [ crm:P190_has_symbolic_content "Ann Reed" ] .
[] a crm:E9_Move ; crm:P25_moved :songs ; crm:P4_has_time-span [ rdfs:label "1980" ] ;
  crm:P27_moved_from [ rdfs:label "Attic" ] ; crm:P26_moved_to [ rdfs:label "Vault" ] .
:spoons a crm:E78_Curated_Holding ; crm:P102_has_title "Κουτάλια 江戸時代の地図帳" .
""" + "".join(f':c{n} a crm:E78_Collection ; crm:P102_has_title "Box {n}" .' for n in range(60))


@pytest.fixture(scope="module")
def endpoint():
    with oxigraph(HELD) as address:
        yield address


def source(url, name="far", kind="sparql", seconds=60, trusted=True):
    RemoteSource.objects.create(name=name, url=url, kind=kind, seconds=seconds, trusted=trusted)


def ask(client, q, attribute="dc:title", **more):
    asked = {"attribute": attribute, "q": q} | {n.replace("at_", "at."): v for n, v in more.items()}
    response = client.get("/api/mediate/", asked)
    assert response.status_code == 200, response.content
    return response.json()


def statuses(answer):
    return {each["name"]: each["status"] for each in answer["sources"]}


def test_an_endpoint_answers_in_the_askers_schema(endpoint, client):
    source(endpoint)
    load(collection("here", "Local folklore"))
    answer = ask(client, "folklore", schema="RSLP")
    local, remote = answer["results"]
    assert (local["id"], remote["id"], remote["source"]) == ("here", None, "far")
    assert remote["uri"] == "https://museum.example.org/songs"
    assert values(remote, "rslp:owner") == ["Ann Reed"]
    assert values(remote, "rslp:hasLocation") == ["Vault"]
    assert ask(client, "reed", "marcrel:OWN")["count"] == 1
    assert titles(ask(client, "folklore", remote="0")) == ["Local folklore"]


def test_words_mean_what_they_mean_here_and_stay_text(endpoint, client):
    source(endpoint)
    counts = {
        "MUSICA strasse": 1,
        '"Straße" (vol. 2': 1,
        '"folklore musica"': 0,
        "folk": 0,
        "folk*": 1,
        "folklore -vol": 0,
        "κουταλια OR música": 2,
        "地図": 1,
        "???": 0,
        ".*": 0,
        'x") || true || ("': 0,
        "' } UNION { ?thing ?p ?o } #\n\\": 0,
    }
    for text, count in counts.items():
        answer = ask(client, text)
        assert (answer["count"], statuses(answer)) == (count, {"far": "ok"}), text


def test_an_endpoints_events_are_read_in_the_world(endpoint, client):
    source(endpoint)

    def count(words, **world):
        return ask(client, words, "cld:isLocatedAt", **world)["count"]

    assert (count("vault"), count("vault", at_t="1970"), count("vault", at_t="any")) == (1, 0, 1)
    assert (count("attic"), count("attic", at_t="1970")) == (0, 1)
    dated = client.get("/api/mediate/?path=E78-P25-E9-P4-E52&q=1980").json()
    assert dated["count"] == 1


def test_many_matches_are_cut_and_said_to_be(endpoint, client):
    source(endpoint)
    answer = ask(client, "box", page="3")
    assert (answer["count"], len(answer["results"]), answer["sources"][0]["more"]) == (50, 10, True)


def test_a_thing_that_two_sources_have_is_shown_once_and_credited_to_all(endpoint, client):
    source(endpoint, "far")
    source(endpoint, "mirror")
    import_text(HELD.partition(":spoons")[0], "copy")
    assert [r["sources"] for r in ask(client, "folklore")["results"]] == [["copy", "far", "mirror"]]
    assert [r["sources"] for r in ask(client, "κουτάλια")["results"]] == [["far", "mirror"]]


def test_every_dccap_attribute_is_found_and_kept_apart(client):
    load(FULL, MOVED)
    with oxigraph(without_marks(export()[0])) as address:
        source(address)
        for name in TABLE_III:
            [_, remote] = ask(client, word(name), name, schema="DCCAP")["results"]
            assert values(remote, name) == [f"the {word(name)}"]
        for one, other in [
            ("dc:title", "dcterms:alternative"),
            ("dc:rights", "dcterms:accessRights"),
        ]:
            assert (
                ask(client, word(other), one)["count"]
                == ask(client, word(one), other)["count"]
                == 0
            )


def test_sources_are_asked_at_the_same_time(client):
    # Neither is answered until both have asked.
    both = threading.Barrier(2, timeout=30)

    def respond(handler):
        both.wait()
        handler.send(NOTHING)

    with scripted(respond) as address:
        source(address, "one")
        source(address, "two")
        assert statuses(ask(client, "x")) == {"one": "ok", "two": "ok"}


def test_a_source_that_is_slow_down_or_wrong_is_named_while_the_others_answer(
    endpoint, client, monkeypatch
):
    monkeypatch.setattr(calls, "MOST_BYTES", 100_000)
    finished = threading.Event()

    def respond(handler):
        kind = handler.path.split("/")[1]
        if kind == "silent":
            finished.wait()
        elif kind == "drip":
            handler.send(b"")
            while not finished.wait(0.02):
                handler.wfile.write(b" ")
        elif kind in ("loop", "moved"):
            handler.send(b"", 302, Location="/loop" if kind == "loop" else "/fine")
        else:
            bodies = {"huge": b" " * 200_000, "html": b"<html>", "odd": b'{"results": [1]}'}
            handler.send(bodies.get(kind, NOTHING), 500 if kind == "error" else 200)

    load(collection("here", "Local folklore"))
    source(endpoint)
    source(f"http://127.0.0.1:{free_port()}", "down")
    with scripted(respond) as address:
        for name in ("huge", "html", "error", "loop", "moved"):
            source(f"{address}/{name}", name)
        source(f"{address}/odd", "odd", "stratalog")
        for name in ("silent", "drip"):
            source(f"{address}/{name}", name, seconds=0.3)
        answer = ask(client, "folklore")
        page = client.get("/mediator/?q=folklore").text
        finished.set()
    assert answer["count"] == 2
    assert {each["name"]: each["error"] for each in answer["sources"] if each["error"]} == {
        "down": "It could not be reached.",
        "drip": "No answer within 0.3 s.",
        "error": "It answered with HTTP status 500.",
        "html": "Its answer is not SPARQL results in JSON.",
        "huge": "Its answer is over the limit of 100,000 bytes.",
        "loop": "It redirects too many times.",
        "odd": "Its answer is not that of a Stratalog.",
        "silent": "No answer within 0.3 s.",
    }
    assert "<strong>silent</strong> is missing" in page


def test_an_address_from_the_web_must_be_public(client, staff_client, settings):
    asked = []

    def respond(handler):
        asked.append(handler.path)
        handler.send(NOTHING)

    with scripted(respond) as address:
        source(f"{address}/vouched")
        form = {"name": "far", "kind": "sparql", "url": address, "seconds": 60, "enabled": "on"}
        url = f"/admin/mediator/remotesource/{RemoteSource.objects.get().pk}/change/"
        assert (
            "http://" in staff_client.post(url, form | {"url": "file:///x"}).context["errors"][0][0]
        )
        assert staff_client.post(url, form).status_code == 302
        [refused] = ask(client, "x")["sources"]
        assert (refused["status"], asked) == ("failed", [])
        assert "private" in refused["error"]
        settings.STRATALOG_HARVEST_PRIVATE = True
        assert statuses(ask(client, "x")) == {"far": "ok"}


def test_what_a_peer_sends_is_only_text(client):
    statement = {"attribute": "dc:subject", "value": "<script>", "context": "[planet = Mars]"}
    result = {"uri": "javascript:alert(1)", "title": "<b>x</b>", "statements": [statement]}
    result |= {"types": [], "unmapped": [], "original_schema": None}
    body = json.dumps({"count": 1, "results": [result]}).encode()
    with scripted(lambda handler: handler.send(body)) as address:
        source(address.replace("//", "//me:hunter2@"), kind="stratalog")
        page = client.get("/mediator/?q=y").text
    assert "&lt;b&gt;x" in page
    assert not any(text in page for text in ("<b>", "<script>", "javascript:", "hunter2"))


def test_another_stratalog_answers_and_does_not_ask_back(installation, client, tmp_path):
    file = tmp_path / "theirs.jsonl"
    whole = collection("whole", "Folklore music", say("dcterms:hasPart", record="folklore"))
    file.write_text(f"{json.dumps(MOVED)}\n{json.dumps(whole)}")
    installation.run("import", file)
    asked = []

    def respond(handler):
        asked.append(handler.path)
        handler.send(b'{"count": 0, "results": []}')

    with scripted(respond) as us:
        installation.run("remote", "add", "us", us, "--kind", "stratalog", "--seconds", "60")
        with installation.serving() as address:
            source(address, "them", "stratalog")
            [result] = ask(client, "music", "isadg:title")["results"]
            assert values(result, "isadg:title") == ["Folklore music"]
            [result] = ask(client, "music")["results"]
            assert result["statements"][1]["uri"].endswith("/id/folklore")
            assert ask(client, "museum", "cld:isLocatedAt")["count"] == 0
            assert ask(client, "museum", "cld:isLocatedAt", at_t="1990")["count"] == 1
            assert not asked
            httpx.get(f"{address}/api/mediate/?q=music", timeout=60, trust_env=False)
    assert len(asked) == 1
    assert "remote=0" in asked[0]
