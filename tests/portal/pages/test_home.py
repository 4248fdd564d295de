import pytest
from lxml import html

from portal.models import Site
from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def test_an_empty_catalogue_says_what_to_do(client):
    Site.objects.create(name="Town Archive", introduction="Deeds & <maps>")
    shown = html.fromstring(client.get("/").text)
    assert shown.findtext(".//h1") == "Town Archive"
    assert shown.findtext(".//*[@class='lede']/p") == "Deeds & <maps>"
    assert "stratalog import" in shown.findtext(".//pre")
    assert not shown.find_class("questions")
    for address in ("/values/", "/search/", "/locate/", "/search/advanced/"):
        assert client.get(address).status_code == 200


def test_questions_come_from_the_data_and_have_answers(client):
    load(
        *(
            entry(
                f"r{n}", f"Deed {n}", say("dc:type", kind), say("dc:date", "1700"), schema="DCCAP"
            )
            for n, kind in enumerate(["lease", "lease", "will"])
        ),
        entry("private", "Hidden", public=False),
    )
    shown = html.fromstring(client.get("/").text)
    assert shown.xpath("//*[@class='figure']/strong/text()")[1:] == ["3", "3"]
    questions = {a.text: a.get("href") for a in shown.xpath("//*[contains(@class,'questions')]//a")}
    assert "Which values does “Type” take?" in questions
    assert len(questions) == 6
    for address in questions.values():
        answer = client.get(f"/api{address}")
        assert answer.status_code == 200, address
        assert answer.json().get("count") != 0, address
