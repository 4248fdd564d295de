import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from lxml import html

from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def page(client, address):
    response = client.get(address)
    assert response.status_code == 200
    return html.fromstring(response.content.decode())


def test_a_record_page_shows_what_is_around_it(client):
    load(
        entry("whole", "The whole", say("dcterms:hasPart", record="it")),
        entry(
            "it",
            "The thing",
            say("dc:subject", "rare"),
            say("foaf:thumbnail", uri="https://example.org/t.jpg"),
            say("foaf:page", uri="https://example.org/it"),
        ),
        entry("part", "A part", say("dcterms:isPartOf", record="it")),
        entry("citing", "A citation", say("dcterms:references", record="it")),
        entry("alike", "A likeness", say("dc:subject", "rare")),
    )
    shown = page(client, "/records/it/")
    links = set(shown.xpath("//main//a/@href"))
    assert {f"/records/{i}/" for i in ("whole", "part", "citing", "alike")} <= links
    assert shown.xpath("//a[.='See the document']/@href") == ["https://example.org/it"]
    assert shown.xpath("//figure//img/@src") == ["https://example.org/t.jpg"]


@pytest.mark.parametrize("address", ["/records/a/", "/records/?q=script", "/facet/?facet=dc:title"])
def test_users_text_stays_text(client, address):
    trap = say("foaf:page", uri="javascript:alert(1)"), say("foaf:thumbnail", uri="javascript:x")
    load(entry("a", '"><script>alert(1)</script>', *trap))
    shown = page(client, address)
    assert "<script>alert(1)</script>" in shown.xpath("string(//main)")
    assert not shown.xpath(
        "//main//script | //@*[starts-with(., 'javascript:')][name() != 'value']"
    )


def test_the_world_stays_in_every_link_and_is_said_in_words(client):
    load(*(entry(f"r{n}", "Spoons", say("dc:type", f"t{n % 2}")) for n in range(30)))
    for address in ("/records/", "/records/r1/"):
        shown = page(client, f"{address}?at.t=2002&at.v=1700")
        assert "As catalogued in 2002, about the year 1700" in shown.text_content()
        links = shown.xpath("//main//a[not(contains(@href, '/id/'))]/@href")
        assert links
        assert [link for link in links if "at.t=" not in link] == []


def test_no_results_offers_a_spelling_or_the_filter_to_drop(client):
    load(entry("a", "Castle", say("dc:type", "print")))
    assert "Did you mean castle?" in page(client, "/records/?q=castel").text_content()
    assert "Drop “Type: map”" in page(client, "/records/?q=castle&f.dc:type=map").text_content()


def test_a_bad_parameter_is_named_with_a_way_on(client):
    response = client.get("/records/?q=x&at.t=soon")
    assert response.status_code == 400
    assert "Try without at.t" in response.text


def test_the_number_of_queries_does_not_grow_with_the_results(client):
    def queries():
        client.get("/records/")
        with CaptureQueriesContext(connection) as captured:
            client.get("/records/")
        return len(captured)

    load(entry("maker", "Maker"), entry("r", "One", say("dc:creator", record="maker")))
    few = queries()
    load(*(entry(f"r{n}", "More", say("dc:creator", record=f"r{n + 1}")) for n in range(40)))
    assert queries() == few <= 5


def facts(client, record_id):
    return page(client, f"/records/{record_id}/").xpath("//dl[@class='facts']//dt/small/text()")


def test_facts_leave_out_only_what_the_page_has_said_already(client):
    part, dated = (say("dcterms:hasPart", record="p", context=c) for c in ("", "[v in {1900}]"))
    load(
        entry("p", "Part"),
        entry("plain", "Bell", say("dc:identifier", "Bell"), part),
        entry("rich", "Bell", say("dc:title", "Καμπάνα", language="el"), dated),
    )
    assert facts(client, "plain") == ["dc:identifier"]
    assert page(client, "/records/plain/").xpath("//main//a[@href='/records/p/']/text()") == [
        "Part"
    ]
    assert facts(client, "rich") == ["dc:title", "dcterms:hasPart"]
    assert "Nothing is said" not in page(client, "/records/p/").text_content()


def test_a_byline_holds_no_value_that_needs_its_label(client):
    others = say("dc:identifier", "bell.pdf"), say("dcterms:extent", "40 cm")
    load(entry("a", "Bell", *others), entry("b", "Net", *others, say("dc:contributor", "Ada")))
    assert page(client, "/records/").xpath("//p[@class='byline']/text()") == [
        "Extent: 40 cm",
        "Ada",
    ]
    assert not page(client, "/records/a/").xpath("//header/p[@class='lede']")


@pytest.mark.parametrize("address", ["/", "/records/?q=bell", "/records/a/"])
def test_a_page_has_one_search_box(client, address):
    load(entry("a", "Bell", say("dc:subject", "ships")))
    assert len(page(client, address).xpath("//input[@type='search']")) == 1


def test_other_times_are_offered_only_where_they_could_help(client):
    addresses = ("/records/x/", "/records/x/?at.t=any", "/schemas/x/", "/x")
    assert ["another time" in client.get(a).text for a in addresses] == [True, False, False, False]
