import pytest

from catalogue.reading import read
from catalogue.references import reference
from schemas.vocabulary import vocabulary
from tests.catalogue.files.bringing import exported
from tests.making import entry, load, say, view

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def _records(db):
    load(
        entry(
            "map=1",
            "100% {of\nER  - Kent",
            say("dc:creator", record="ryther"),
            say("dcterms:creator", "Smith and Sons"),
            say("dcterms:modified", "2020"),
            say("dcterms:created", "c.1830–41"),
            say("dc:type", "Map"),
            say("dc:subject", "Kent"),
        ),
        entry("ryther", "Ryther, Augustine"),
    )


def test_ris():
    assert exported("ris").decode().split("\r\n\r\n")[0].split("\r\n") == [
        "TY  - MAP",
        "TI  - 100% {of ER - Kent",
        "AU  - Ryther, Augustine",
        "AU  - Smith and Sons",
        "PY  - 1830",
        "N1  - Date: c.1830–41",
        "KW  - Kent",
        "ID  - map=1",
        "UR  - http://portal.test/id/map=1",
        "ER  - ",
    ]


def test_bibtex():
    opening, *fields = exported("bibtex").decode().split("\n\n")[0].split("\n")
    assert opening.startswith("@misc{map1-")
    assert fields == [
        r"  title = {{100\% \textbraceleft{}of ER - Kent}},",
        "  author = {Ryther, Augustine and {Smith and Sons}},",
        "  year = {1830},",
        "  note = {Date: c.1830–41},",
        "  keywords = {Kent},",
        "  url = {http://portal.test/id/map=1}",
        "}",
    ]


def test_a_title_that_ends_in_a_comma_is_cited_with_one():
    load(entry("letters", "Letters,", say("dc:date", "1900")))
    assert reference(read("letters", view()), vocabulary(), "").sentence() == "Letters, 1900."
