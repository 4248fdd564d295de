import pytest
from django.core.management import call_command
from jsonschema import Draft4Validator
from lxml import html

from tests.making import entry, load, say

pytestmark = pytest.mark.django_db


def test_the_description_is_valid_and_whole(client, tmp_path):
    call_command("spectacular", "--validate", "--fail-on-warn", "--file", tmp_path / "api.yaml")
    paths = client.get("/api/openapi.json").json()["paths"]
    assert {"/api/schemas/{name}/", "/api/attributes/", "/api/records/{id}/"} <= paths.keys()


@pytest.mark.parametrize(
    ("address", "shape"),
    [
        ("schemas/DCTerms/", "SchemaDetail"),
        ("attributes/dc:title/", "AttributeDetail"),
        ("classes/bsrgils:Name/", "ClassDetail"),
    ],
)
def test_answers_are_as_described(client, address, shape):
    load(entry("a", "Spoons"))
    components = client.get("/api/openapi.json").json()["components"]
    body, described = client.get(f"/api/{address}").json(), components["schemas"][shape]
    Draft4Validator(described | {"components": components}).validate(body)
    assert body.keys() == described["properties"].keys()


def test_the_manual_covers_every_route_and_its_examples_answer(client):
    load(entry("hidden", "Secret", public=False), entry("a", "Map", say("dc:creator", "Ryther")))
    page = html.fromstring(client.get("/api/docs/").content)
    paths = client.get("/api/openapi.json").json()["paths"]
    assert set(page.xpath("//*[@class='route']/code/text()")) == paths.keys()
    examples = page.xpath("//*[contains(@class, 'examples')]//a/@href")
    assert "/api/records/a/" in examples
    assert [each for each in examples if client.get(each).status_code != 200] == []
    assert {link[1:] for link in page.xpath("//a/@href") if link[0] == "#"} <= {
        *page.xpath("//@id")
    }
    assert all(each.startswith("/") for each in page.xpath("//@src | //link/@href"))
