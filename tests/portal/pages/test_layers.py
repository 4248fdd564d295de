import pytest
from lxml import html

from tests.catalogue.formats.edm.files import facet, titles
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def layer(name, creator, date, shows="", by="frbr:subject", **more):
    links = [say(by, record=shows)] if shows else []
    return entry(
        name.lower(), name, say("dc:creator", creator), say("dc:date", date), *links, **more
    )


def panel(client, record_id):
    [found] = html.fromstring(client.get(f"/records/{record_id}/").text).xpath("//*[@id='layers']")
    return found


def drawn(found):
    return [
        " ".join(tile.text_content().split())
        for tile in found.xpath(".//h3 | .//h3/following-sibling::p[1][bdi]")
    ]


def test_each_layer_keeps_its_own_creator_and_date(client):
    load(
        layer("JPEG", "Scanner", "2005", "photo", listed=False),
        layer("Photo", "Helbig", "1956", "print", by="edm:isRepresentationOf"),
        layer("Print", "Piranesi", "1756", "colosseum"),
        layer("Colosseum", "Vespasian", "70/80"),
        layer("Secret", "Nobody", "1900", "colosseum", public=False),
    )
    chain = [
        *("JPEG", "Scanner · 2005", "Photo", "Helbig · 1956"),
        *("Print", "Piranesi · 1756", "Colosseum", "Vespasian · 70/80"),
    ]
    assert drawn(panel(client, "photo")) == drawn(panel(client, "colosseum")) == chain
    everything = panel(client, "photo").xpath(".//a[contains(@href, 'shows=')]/@href")[-1]
    assert titles(everything.partition("?")[2]) == ["JPEG", "Photo", "Print"]
    for query in ("f.dc:creator=Vespasian", "q.dc:creator=vespasian", "q=vespasian", "to=100"):
        assert titles(query) == ["Colosseum"]
    assert facet("dc:creator", "shows=colosseum") == {"Helbig": 1, "Piranesi": 1}
    assert facet("dc:subject") == {"/id/print": 1}
    assert facet("dc:relation") == {}


def test_a_cycle_ends_the_chain(client):
    load(layer("A", "a", "1", "b"), layer("B", "b", "2", "c"), layer("C", "c", "3", "a"))
    found = panel(client, "a")
    assert drawn(found)[::2] == ["A", "B", "C"]
    assert "comes back to this record" in found.text_content()
    assert titles("shows=a") == ["B", "C"]


def test_a_long_chain_is_searched_whole_and_drawn_in_part(client):
    load(*(layer(f"L{n}", "x", "1900", f"l{n + 1}" if n < 59 else "") for n in range(60)))
    assert titles("shows=l59&page_size=100") == [f"L{n}" for n in range(59)]
    found = panel(client, "l0")
    assert drawn(found)[-2] == "L25"
    assert "The chain goes on" in found.text_content()
