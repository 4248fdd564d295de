import pytest
from lxml import html

from catalogue.models import Dimension
from catalogue.search import overview
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db

AWKWARD = [
    *("Smith & Sons", "10%", "a/b?c#d", '"quoted"', "C++", "C", "<script>alert(1)</script>"),
    *("=SUM(A1)", "two\nlines", "?", "/id/nobody", "long " * 400, "form\x0bfeed"),
]


def page(client, address):
    response = client.get(address)
    assert response.status_code == 200, address
    return html.fromstring(response.text)


def assert_counts_lead_to_as_many(client, address):
    links = page(client, address).xpath("//main//a[@class='count']")
    assert links, address
    for link in links:
        assert client.get(f"/api{link.get('href')}").json()["count"] == int(link.text), link.attrib
    return links


def test_awkward_values_stay_text_and_lead_to_their_records(client):
    load(
        *(
            entry(f"r{n}", None, *(say("dc:subject", text) for text in AWKWARD[n:]))
            for n in range(len(AWKWARD))
        )
    )
    counts = assert_counts_lead_to_as_many(client, "/attributes/dc:subject/values/")
    assert [int(link.text) for link in counts] == list(range(len(AWKWARD), 0, -1))
    for count in counts:
        shown = page(client, count.getprevious().get("href"))
        assert shown.xpath("//main//h2")[0].text.split()[0] == count.text
        assert not shown.xpath("//main//script")


@pytest.mark.parametrize("world", ["", "&at.t=1990", "&at.t=any&listed=any", "&f.dc:type=map"])
def test_every_count_is_what_its_link_finds(client, monkeypatch, world):
    monkeypatch.setattr(overview, "_READ_WHOLE", 5)
    load(
        entry("p", None, say("foaf:name", "Sea"), say("dc:subject", "sea"), listed=False),
        *(
            entry(
                f"r{n}",
                f"Sea piece {n}",
                say("dc:type", "map" if n % 3 else "print"),
                say("dc:type", "sea" if n % 4 else "plan"),
                say("dcterms:subject" if n % 2 else "dc:subject", "sea"),
                say("dc:subject", "ships", context=f"[t in {{{1985 + n}..now}}]"),
                say("dc:creator", record="p") if n % 5 else say("dc:creator", "Sea"),
            )
            for n in range(12)
        ),
    )
    for address in (
        *("/?", "/values/?", "/locate/?q=sea", "/search/?q=sea", "/attributes/dc:type/values/?"),
        *("/attributes/dc:subject/values/?exact=1", "/attributes/dc:subject/value/?value=sea"),
        *("/attributes/dc:type/value/?value=sea", "/attributes/dc:creator/value/?value=/id/p"),
    ):
        links = assert_counts_lead_to_as_many(client, address + world)
        assert all(("at.t" in link.get("href")) == ("at.t" in world) for link in links)


def test_periods_are_drawn_and_lead_to_their_worlds(client):
    Dimension.objects.create(name="region", values=["Crete", "Thrace"])
    contexts = {
        "old": "[v in {500 BC..100}]",
        "new": "[v in {101..700}]",
        "gone": "[t in {start..1998}]",
        "local": "[region = Crete]",
    }
    load(*(entry(i, i, say("dc:format", "clay", context=c)) for i, c in contexts.items()))
    shown = page(client, "/attributes/dc:format/value/?value=clay")
    rows = {row.findtext(".//a"): row for row in shown.xpath("//*[@id='when']//li")}
    words = {name: row.findtext(".//span") for name, row in rows.items()}
    assert words == {
        "gone": "until 1998",
        "old": "500 BCE–100",
        "new": "101–700",
        "local": "region: Crete",
    }
    old, new = (
        [float(rows[name].find(".//rect").get(key).rstrip("%")) for key in ("x", "width")]
        for name in ("old", "new")
    )
    assert old == pytest.approx([10, 40], abs=0.1)
    assert new == pytest.approx([50, 40], abs=0.1)
    assert "500 BCE" in shown.xpath("//*[@class='axis']/text/text()")
    for row in rows.values():
        record = client.get(f"/api{row.find('.//a').get('href')}").json()
        assert record["statements"][-1]["value"] == "clay"


def test_a_list_offers_only_the_switches_that_change_it(client):
    load(
        entry("a", "A", say("dc:format", "oak"), say("dcterms:medium", "ash")),
        entry("p", None, say("dc:format", "elm"), listed=False),
    )

    def switched(attribute):
        switches = page(client, f"/attributes/{attribute}/values/").xpath("//main/div[last()]//a")
        return [page(client, a.get("href")).xpath("//main//li/a[1]/text()") for a in switches]

    assert switched("dc:format") == [["oak"], ["ash", "elm", "oak"]]
    assert switched("dc:title") == []
