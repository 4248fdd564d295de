import pytest

from schemas.errors import BadParameter
from schemas.filters import find_attributes
from tests.schemas.vocabularies import load_turtle

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("parameters", "names"),
    [
        ({}, "spout threw thrownBy"),
        ({"domain": "pot:Vessel"}, "spout thrownBy"),
        ({"domain": "pot:Vessel", "exact": "1"}, "thrownBy"),
        ({"range": "pot:Potter", "page": "7"}, "thrownBy"),
        ({"refines": "dc:creator"}, "thrownBy"),
        ({"refines": "dc:creator", "exact": "1"}, ""),
        ({"refines": "pot:thrownBy"}, ""),
        ({"q": "TOURNE shaped"}, "thrownBy"),
        ({"q": "spout", "range": "pot:Potter"}, ""),
        ({"q": "%", "domain": ""}, ""),
    ],
)
def test_filters(parameters, names):
    load_turtle()
    assert find_attributes({"schema": "POT", **parameters}) == [f"pot:{n}" for n in names.split()]


def test_a_hint_counts_as_a_range():
    assert "dcterms:creator" in find_attributes({"range": "dcterms:Agent"})


@pytest.mark.parametrize("parameter", ["schema", "domain", "range", "refines", "exact"])
@pytest.mark.parametrize("value", ["no:such%s", "a\x00"])
def test_a_bad_value_names_its_parameter(parameter, value):
    with pytest.raises(BadParameter) as refusal:
        find_attributes({parameter: value})
    assert refusal.value.parameter == parameter
