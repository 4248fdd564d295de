import pytest

from schemas.naming import Namer
from schemas.vocabulary import vocabulary

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("iri", "name"),
    [
        ("http://purl.org/dc/terms/title", "dcterms:title"),
        ("http://example.org/pottery#glaze", "pottery:glaze"),
        ("http://example.org/dc/glaze", "dc2:glaze"),
        ("http://example.org/pottery/glaze/", "pottery:glaze/"),
        ("urn:pottery:glaze", "pottery:glaze"),
        ("http://here/terms/shop/glaze", "shop:glaze"),
    ],
)
def test_a_name_gives_its_iri_back(iri, name):
    namer = Namer("http://here")
    assert namer.attribute(namer.name(iri)) == name
    namer.save()
    assert vocabulary().iri(name, "http://here") == iri


def test_nothing_is_stored_before_saving():
    namer = Namer()
    namer.schema("Shop", "shop:glaze")
    assert "Shop" not in vocabulary().schemas
    namer.save()
    assert list(vocabulary().schemas["Shop"].members) == ["shop:glaze"]


def test_a_source_never_takes_a_standard_prefix():
    assert [Namer().own_prefix(source) for source in ("DC", "2024 list")] == [
        "dc_local",
        "local_2024_list",
    ]
