import re

import httpx

from catalogue.reading import read, stream
from catalogue.reduction import EVERYTHING
from portal.demo import load_demo
from portal.demo.notation import read_notation
from schemas.vocabulary import vocabulary
from tests.making import record, say, view

UNIT = "bsrgils:InformationResource"


def test_the_notation(db, tmp_path):
    file = tmp_path / "sample.yaml"
    file.write_text(
        "_short: {by: dc:creator}\n_each: {schema: DCTerms, dc:date: 1893}\n"
        "one:\n  by: =munch (as painter) | Skrik (copy) @no [v in {1893..now}] | <urn:x:1>\n"
        "---\ntwo: {by: no, listed: no, types: foaf:Person}\n"
    )
    one = [
        say("dc:creator", record="munch", role="painter"),
        say("dc:creator", "Skrik (copy)", language="no", context="[v in {1893..now}]"),
        say("dc:creator", uri="urn:x:1"),
        say("dc:date", "1893"),
    ]
    two = {"listed": False, "types": ["foaf:Person"]}
    assert list(read_notation(file)) == [
        record("one", None, *one, schema="DCTerms", source="sample"),
        record("two", None, say("dc:creator", "no"), source="sample", **two),
    ]


def test_the_demo_loads_cleanly(db):
    assert [w for report in load_demo() for w in report.warnings] == []
    records, terms = list(stream(EVERYTHING)), vocabulary()
    assert sum(each.listed for each in records) >= 150
    schemas = {"DublinCore", "DCTerms", "BSRGILS", "Folklore", "DCCAP", "ISADG", "RSLP"}
    assert schemas <= {each.schema for each in records}
    assert {target for each in records for target in each.linked_ids()} <= {r.id for r in records}
    dates = [s for each in records for s in each.statements if s.attribute in terms.date_attributes]
    assert [s.value for s in dates if s.kind == "literal" and not s.date(terms)] == []
    assert read("folklore", view(t=1970)).values("folklore:location") == ["Museum of University"]
    assert read("spoons", view(t=2002, v=1700)).values("dcterms:medium") == ["Wood"]
    [place] = read("mona-lisa", view(v=1912)).values("cld:isLocatedAt")
    assert "Peruggia" in place


def test_the_five_queries_of_the_paper(db, client):
    def answers(address, key):
        return {
            each[key] for each in client.get(f"/api/{address}&page_size=1000").json()["results"]
        }

    load_demo()
    names = answers("attributes/?schema=BSRGILS&range=bsrgils:Name", "name")
    assert {f"{UNIT}.Name", f"{UNIT}.Originator.Name"} <= names
    assert names == {n for n in vocabulary().schemas["BSRGILS"].members if n.endswith(".Name")}
    special = answers("attributes/?refines=dc:relation", "name")
    assert {"dcterms:replaces", "dcterms:hasPart"} <= special
    assert not special & {"dc:relation", "dc:creator"}
    assert {"Dave Beckett", "Dan Brickley"} <= answers("attributes/dc:creator/values/?", "value")
    assert answers("records/?f.dc:creator=Dave+Beckett", "id") == {"dcmes-xml", "rdf-xml-syntax"}
    in_names = {f"{UNIT}.Name", f"{UNIT}.Originator.Name", f"{UNIT}.Contributor.Name"}
    assert answers("locate/?q=Salton&schema=BSRGILS&range=bsrgils:Name", "attribute") == in_names
    anywhere = answers("locate/?q=Salton&schema=BSRGILS", "attribute")
    assert anywhere == {*in_names, f"{UNIT}.Description.Text"}


def test_the_command_loads_once_and_tells_how_to_sign_in_each_time(installation, capfd):
    runs = []
    for _ in range(2):
        with installation.serving("demo") as address, httpx.Client(trust_env=False) as browser:
            said = capfd.readouterr()
            told = re.search(rf"{address}/admin/ as (\S+) with the password (\S+)", said.out)
            form = browser.get(f"{address}/admin/", follow_redirects=True)
            fields = {"username": told[1], "password": told[2]}
            fields["csrfmiddlewaretoken"] = browser.cookies["csrftoken"]
            browser.post(form.url, data=fields)
            assert browser.get(f"{address}/admin/").status_code == 200
            count = browser.get(f"{address}/api/records/").json()["count"]
            runs.append((count, told[2], "Loading" in said.err))
    assert runs == [(count, told[2], True), (count, told[2], False)]
    assert count >= 150
