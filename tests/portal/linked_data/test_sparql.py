import io
import json
import socket
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import httpx
import pytest
import rdflib
from lxml import html
from SPARQLWrapper import JSON, POST, POSTDIRECTLY, SPARQLWrapper

from catalogue.files.importing import import_files
from portal.linked_data.examples import examples
from tests.catalogue.formats.rdf.exchange import PREFIXES
from tests.making import entry, load, say

TITLES = "SELECT ?title { ?record dc:title ?title } ORDER BY ?title"
ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"


def ask(client, query, accept="*/*", **more):
    return client.get("/sparql", {"query": query, **more}, headers={"accept": accept})


def column(response):
    assert response.status_code == 200, response.getvalue()
    rows = json.loads(response.getvalue())["results"]["bindings"]
    return [cell["value"] for row in rows for cell in row.values()]


def test_the_protocol(client, staff_client):
    load(
        entry("a", "Ä\x0b\t<b>", say("dc:date", "1900")),
        entry("old", "Old", context="[t in {start..1990}]"),
        entry("hidden", "Hidden", public=False),
    )
    title = "Ä\x0b\t<b>"
    assert column(ask(staff_client, TITLES)) == [title]
    assert column(client.post("/sparql", {"query": TITLES, "at.t": "1980"})) == ["Old", title]
    direct = client.post("/sparql?at.t=any", TITLES, content_type="application/sparql-query")
    assert column(direct) == ["Old", title]
    assert direct["Access-Control-Allow-Origin"] == "*"
    xml = io.BytesIO(ask(client, TITLES, "application/sparql-results+xml").getvalue())
    assert [str(row.title) for row in rdflib.query.Result.parse(xml, "xml")] == ["Ä\ufffd\t<b>"]
    sheet = ask(client, TITLES, "text/csv, application/json;q=0.5").getvalue()
    assert sheet.decode() == f"title\r\n{title}\r\n"
    assert json.loads(ask(client, 'ASK { ?r dc:date "1900" }').getvalue())["boolean"] is True
    described = ask(client, "DESCRIBE <id/a>", "application/ld+json").getvalue()
    assert len(rdflib.Graph().parse(data=described, format="json-ld")) == 2
    assert ask(client, TITLES, "text/turtle").status_code == 406
    assert client.post("/sparql", TITLES, content_type="text/plain").status_code == 415
    assert b"SPARQL11Query" in client.get("/sparql", headers={"accept": "text/turtle"}).content
    page = html.fromstring(ask(client, "SELECT * { ?r dc:date ?d }", "text/html").text)
    assert page.xpath("//td/a/@href") == ["/records/a/"]


def test_errors_name_their_cause(client, db):
    for query, more, cause in (
        ("SELECT ?x {\n ?x ?y }", {}, "line 2"),
        ("SELECT * { ?x nope:y ?z }", {}, "prefix"),
        ("SELECT ?x { ?x ?y ?z } GROUP BY ?y", {}, "unbound"),
        ("ASK {}", {"at.t": "soon"}, "at.t"),
        ("", {}, "query"),
        ("ASK " + "{" * 100_000 + "}" * 100_000, {}, "nested"),
    ):
        response = ask(client, query, **more)
        assert (response.status_code, cause in response.text) == (400, True), response.text


def test_nothing_is_changed_and_nothing_is_fetched(client, db):
    load(entry("a", "Service from afar"))
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        there = f"http://127.0.0.1:{listener.getsockname()[1]}/"
        for query in (
            f"SELECT * {{ SERVICE <{there}> {{ ?s ?p ?o }} }}",
            f"ASK {{ ?s ?p 1.sErViCe#\nSILENT<{there}>{{}} }}",
            f"PREFIX : <{there}> ASK {{ FILTER(1<2)SERVICE:x#>\n{{}} }}",
            f"ASK {{ \\u0053ERVICE <{there}> {{}} }}",
            f"SELECT * FROM <{there}> {{ ?s ?p ?o }}",
            f"SELECT * FROM NAMED <{there}> {{ GRAPH ?g {{ ?s ?p ?o }} }}",
            f"LOAD <{there}>",
            "PREFIX x: <x:> DELETE WHERE { ?s ?p ?o }",
        ):
            response = ask(client, query)
            assert response.status_code == 400, query
            assert "refused" in response.text or "only answers" in response.text, query
        assert ask(client, TITLES, **{"default-graph-uri": there}).status_code == 400
        assert client.post("/sparql", {"update": "CLEAR ALL"}).status_code == 400
        with pytest.raises(BlockingIOError):
            listener.accept()
    innocent = 'SELECT ?from { ?service dc:title ?from FILTER(?from = "Service from afar") } # FROM'
    assert column(ask(client, innocent)) == ["Service from afar"]


def test_limits_on_rows_and_memory(client, db, settings):
    limits = replace(settings.STRATALOG_LIMITS, sparql_rows=5, sparql_bytes=50_000_000)
    settings.STRATALOG_LIMITS = limits
    assert len(column(ask(client, "SELECT ?s { ?s ?p ?o } LIMIT 5"))) == 5
    assert "5 rows" in ask(client, "SELECT ?s { ?s ?p ?o } LIMIT 6").text
    assert "5 rows" in ask(client, "CONSTRUCT WHERE { ?s ?p ?o }").text
    doubling = " ".join(f"BIND(CONCAT(?v{n}, ?v{n}) AS ?v{n + 1})" for n in range(28))
    assert "memory" in ask(client, f'ASK {{ BIND("x" AS ?v0) {doubling} FILTER(?v28 = "") }}').text


def test_the_five_questions_of_the_hypertext_paper(client, db):
    load(
        entry("dcq", "Qualified DC", say("dc:creator", record="dave"), say("dc:creator", "Dan")),
        entry("dave", None, say("foaf:name", "Dave Beckett")),
        entry(
            "smart",
            None,
            say("bsrgils:InformationResource.Originator.Name", "Salton"),
            say("bsrgils:InformationResource.Description.Text", "Salton"),
        ),
    )
    answers = {
        heading: [column(ask(client, each.query)) for each in listed]
        for heading, listed in examples().items()
    }
    names, refinements, creators, created, units = answers["Through the three levels"]
    unit = "http://testserver/terms/bsrgils/InformationResource."
    assert f"{unit}Name" in names
    assert f"{unit}Description.Text" not in names
    assert "http://purl.org/dc/terms/replaces" in refinements
    assert set(creators) == {"Dan", "http://testserver/id/dave"}
    assert created == ["http://testserver/id/dcq"]
    assert units == [f"{unit}Originator.Name"]


def test_the_employers_of_a_photographer(client, db, tmp_path):
    job = """[ a pro:RoleInTime ; pro:withRole :employee ; pro:relatesToOrganization :{} ;
        pro:relatesToDocument :{} ; tvc:atTime [ a ti:TimeInterval ;
        ti:hasIntervalStartDate "{}" ; ti:hasIntervalEndDate "{}" ] ]"""
    (tmp_path / "tim.ttl").write_text(
        f"""{PREFIXES} :tim foaf:familyName "Hetherington" ; pro:holdsRoleInTime
        {job.format("issue", "ward", 1996, 2007)}, {job.format("fair", "soldier", 2007, 2011)} ."""
    )
    import_files([tmp_path / "tim.ttl"])
    answer = column(ask(client, examples()["Roles in time"][1].query))
    assert answer == ["http://example.org/fair", "http://example.org/soldier"]


def test_a_real_server_with_a_real_client(installation, tmp_path):
    def put(title):
        (tmp_path / "a.jsonl").write_text(json.dumps(entry("a", title)))
        installation.run("import", tmp_path / "a.jsonl")

    installation.environment["STRATALOG_MAX_SPARQL_SECONDS"] = "3"
    put("One")
    with installation.serving("serve", "--workers", "2") as address, ThreadPoolExecutor() as pool:
        wrapper = SPARQLWrapper(f"{address}/sparql")
        wrapper.setQuery(TITLES)
        assert wrapper.queryAndConvert().getElementsByTagName("literal")[0].firstChild.data == "One"
        put("Two")
        wrapper.setReturnFormat(JSON)
        wrapper.setMethod(POST)
        assert wrapper.queryAndConvert()["results"]["bindings"][0]["title"]["value"] == "Two"
        wrapper.resetQuery()
        wrapper.setMethod(POST)
        wrapper.setRequestMethod(POSTDIRECTLY)
        wrapper.setQuery("CONSTRUCT WHERE { ?r dc:title ?t }")
        assert list(wrapper.queryAndConvert().objects()) == [rdflib.Literal("Two")]

        with httpx.Client(base_url=address, timeout=60, trust_env=False) as http:
            slow = pool.submit(http.get, "/sparql", params={"query": ENDLESS})
            served = 0
            while not slow.done():
                served += http.get("/data/id/a.ttl").is_success
        assert served > 3
        assert "stopped at the limit of 3 s" in slow.result().text
