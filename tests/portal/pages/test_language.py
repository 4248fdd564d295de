"""Pages in the reader's language, and the switch in the footer."""

import pytest
from django.test import Client
from django.utils import translation
from lxml import html

from catalogue.formats.sheets import headings
from catalogue.reading import read
from catalogue.search.census import Census
from catalogue.search.neighbours import related
from catalogue.search.snapshot import snapshot
from schemas.vocabulary import vocabulary
from tests.making import entry, load, say, view

# An address, with something that it says in English and in Greek.
PAGES = [
    ("/", "What can be said?", "Τι μπορεί να ειπωθεί;"),
    ("/records/", "The shadow theatre", "Το θέατρο σκιών"),
    ("/records/", "Physical object", "Φυσικό αντικείμενο"),
    ("/records/theatre/", "Collector of objects", "Συλλέκτης αντικειμένων"),
    ("/records/theatre/", "Descriptive", "Περιγραφικά"),
    ("/records/puppet/", "The shadow theatre", "Το θέατρο σκιών"),
    ("/schemas/", "Folklore collections", "Λαογραφικές συλλογές"),
    ("/schemas/Folklore/", "Who gathered the collection.", "Ποιος συγκέντρωσε τη συλλογή."),
    ("/schemas/DublinCore/", "What it is about.", "Τι πραγματεύεται."),
    ("/attributes/dc:creator/", "Collector of objects", "Συλλέκτης αντικειμένων"),
    ("/values/", "Creator", "Δημιουργός"),
    ("/search/?q=theatre", "The shadow theatre", "Το θέατρο σκιών"),
    ("/search/advanced/", "Is part of", "Είναι μέρος του"),
    ("/nowhere/", "Not found", "Δεν βρέθηκε"),
]


@pytest.fixture(autouse=True)
def _english_afterwards():
    yield
    translation.deactivate()


@pytest.fixture
def collection(db):
    load(
        entry(
            "theatre",
            None,
            say("dc:title", "The shadow theatre", language="en"),
            say("dc:title", "Το θέατρο σκιών", language="el"),
            say("dc:creator", "Spatharis"),
            schema="Folklore",
            types=["dcmitype:Collection"],
        ),
        entry(
            "puppet",
            "A puppet",
            say("dc:creator", "Spatharis"),
            say("dcterms:isPartOf", record="theatre"),
            say("dcterms:medium", "leather", language="en-GB"),
            say("dcterms:medium", "δέρμα", language="el"),
            types=["dcmitype:PhysicalObject"],
        ),
    )


def page(client, address, language):
    return html.fromstring(client.get(address, headers={"Accept-Language": language}).text)


def test_pages_answer_in_greek_and_then_in_english_again(client, collection):
    for address, english, greek in PAGES:
        for language, records, words in (("el", "Εγγραφές", greek), ("en", "Records", english)):
            found = page(client, address, language)
            assert found.get("lang") == language, address
            assert records in found.find(".//header").text_content(), address
            assert words in found.find(".//main").text_content(), address
            assert ("μηχανική" in found.find(".//footer").text_content()) == (language == "el")


@pytest.mark.parametrize(
    ("language", "own", "other"), [("en", "leather", "δέρμα"), ("el", "δέρμα", "leather")]
)
def test_values_in_the_readers_language_lead(client, collection, language, own, other):
    card = page(client, "/records/?q=puppet", language).find(".//main").text_content()
    assert f"Spatharis · {own}" in card
    assert f"· {other}" not in card
    values = page(client, "/records/puppet/", language).xpath("//main//dd//a/text()")
    assert values.index(own) < values.index(other)


def test_facets_name_a_linked_record_in_the_readers_language(client, collection):
    for language, title in (("el", "Το θέατρο σκιών"), ("en", "The shadow theatre")):
        found = client.get(
            "/records/?facet=dcterms:isPartOf", headers={"Accept-Language": language}
        )
        assert [choice.label for choice in found.context["facets"][0].choices] == [title]


def test_related_records_are_the_same_in_every_language(collection):
    link = say("dc:subject", record="theatre")
    load(entry("poster", "A poster", link), entry("ticket", "A ticket", link))
    for language in ("en", "el"):
        with translation.override(language):
            found = related(read("poster", view()), snapshot(view()), 5)
        assert [record.id for record in found] == ["ticket"]


def test_remembered_labels_are_not_served_in_another_language(collection):
    for language, label in (("el", "Συλλογή"), ("en", "Collection"), ("el", "Συλλογή")):
        with translation.override(language):
            assert label in [value.label for value in Census(snapshot(view())).values("type", 5)]


def test_headings_are_matched_alike_in_every_language(db):
    with translation.override("el"):
        members = headings._members.__wrapped__(vocabulary(), "Folklore")
    for label in ("Collector of objects", "Συλλέκτης αντικειμένων"):
        assert members[headings.folded(label)] == "dc:creator"


@pytest.mark.parametrize(
    "address",
    ["/", "/records/?q=a+puppet&at.t=2002", "/records/theatre/", "/values/dc:creator/", "/none/"],
)
def test_the_switch_keeps_the_page_and_outranks_the_browser(collection, address):
    client = Client(enforce_csrf_checks=True)
    for chosen in ("el", "en"):
        (form,) = page(client, address, "en").find_class("languages")
        assert form.xpath("button/@value") == [chosen]
        answer = client.post(form.action, {**form.fields, "language": chosen})
        assert answer["Location"] == address
        assert page(client, address, "en" if chosen == "el" else "el").get("lang") == chosen


def test_the_switch_stays_on_the_site_and_takes_only_our_languages(client, db):
    answer = client.post("/language/", {"language": "xx", "next": "https://example.org/"})
    assert (answer["Location"], list(answer.cookies)) == ("/", [])
    assert not client.get("/language/?language=el").cookies


def test_public_pages_set_no_cookie_and_are_cached_by_language(client, collection):
    def get(language, **headers):
        return client.get("/records/theatre/", headers={"Accept-Language": language, **headers})

    first = get("en")
    assert not first.cookies
    assert {"Accept-Language", "Cookie"} <= set(first["Vary"].split(", "))
    assert get("en", **{"If-None-Match": first["ETag"]}).status_code == 304
    assert get("el", **{"If-None-Match": first["ETag"]}).status_code == 200
