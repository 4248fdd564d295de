from urllib.parse import parse_qsl, urlencode, urlsplit

import pytest
from lxml import html

from tests.making import entry, load, say


@pytest.fixture(autouse=True)
def _catalogue(db):
    def about(*texts):
        return [say("dc:subject", text) for text in texts]

    load(
        entry("zola", None, say("foaf:name", "Émile Zola"), listed=False),
        entry("a", "Old bridge", say("dc:creator", record="zola"), *about("river", "town")),
        entry("b", "New bridge", say("dc:date", "1900"), *about("river", "two\nlines")),
        entry("c", "Old mill", *about("town")),
    )


def submit(client, *rows, **fields):
    names = ("attribute", "operator", "text")
    pairs = [pair for row in rows for pair in zip(names, row, strict=True)]
    return client.get(f"/search/advanced/?{urlencode([*pairs, *fields.items()])}")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([("", "contains", "bridge"), ("dc:title", "contains", "old")], "a"),
        ([("dc:title", "omits", "old bridge")], "bc"),
        ([("", "omits", "bridge")], "c"),
        ([("", "is", "bridge old")], ""),
        ([("dc:subject", "is", "river"), ("dc:subject", "is", "Town")], "a"),
        ([("dc:subject", "any", "river"), ("dc:subject", "any", "town")], "abc"),
        ([("dc:subject", "not", "river")], "c"),
        ([("dc:subject", "is", "riv")], ""),
        ([("dc:creator", "is", "emile zola")], "a"),
        ([("dc:date", "has", "")], "b"),
        ([("dc:date", "lacks", ""), ("dc:title", "is", ""), ("", "has", "")], "ac"),
    ],
)
def test_rows_become_an_ordinary_search(client, rows, expected):
    address = submit(client, *rows).url
    assert address.startswith("/records/?")
    assert (
        "".join(sorted(r["id"] for r in client.get(f"/api{address}").json()["results"])) == expected
    )


@pytest.mark.parametrize(
    "query",
    [
        "q=old+OR+new&q.dc:title=-mill&sort=-title&at.t=2002",
        "q=-%22old+mill%22&from=1850&to=1950&date=dcterms:created&exact=1&listed=any",
        "f.dc:creator=/id/zola&not.dc:subject=sea&has=dc:title&lacks=dc:date",
        "f.dc:subject=river&f.dc:subject=town&all.dc:subject=town",
        "f.dc:subject=river&f.dc:subject=two%0Alines&all.dc:subject=town",
        "f.dc:subject=RIVER&within=a&source=test&source=other&schema=DCTerms&facet=dc:type",
    ],
)
def test_a_search_survives_the_form(client, query):
    form = html.fromstring(client.get(f"/search/advanced/?{query}").text).find(".//main//form")
    address = client.get(f"/search/advanced/?{urlencode(form.form_values())}").url
    assert sorted(parse_qsl(urlsplit(address).query)) == sorted(parse_qsl(query))


def test_a_fault_is_shown_with_all_that_was_typed(client):
    response = submit(client, ("dc:title", "contains", "bridge"), to="soon")
    shown = html.fromstring(response.text)
    assert response.status_code == 400
    assert "“soon” is not a date" in shown.findtext(".//*[@role='alert']")
    assert {("text", "bridge"), ("to", "soon")} <= set(shown.find(".//main//form").form_values())
