import pytest

from catalogue.dimensions import dimensions
from catalogue.models import Dimension
from tests.catalogue.admin.submitting import submit, words
from tests.making import entry, load, say

ROOT = "/admin/catalogue/dimension/"


@pytest.fixture
def region(staff_client):
    submit(staff_client, f"{ROOT}add/", {"name": "region", "values": "Crete\r\nEpirus\r\nThrace"})
    load(
        entry("a", "A", say("dc:subject", "Lyra", context="[region = Crete]")),
        entry("b", "B", context="[region != Crete]"),
    )
    return f"{ROOT}{Dimension.objects.get().pk}/"


def test_unused_values_come_and_go(staff_client, region):
    submit(staff_client, f"{region}change/", {"values": "Crete\r\nAttica"})
    assert dimensions()["region"].values == ("Crete", "Attica")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"values": "Epirus"}, "“Crete” cannot be removed. Records that use it: 2."),
        ({"kind": "temporal"}, "Its kind cannot change. Records that use it: 2."),
        ({"values": ""}, "at least one value"),
    ],
)
def test_what_records_use_stays(staff_client, region, changes, message):
    assert message in words(submit(staff_client, f"{region}change/", changes))
    assert dimensions()["region"].values == ("Crete", "Epirus", "Thrace")


def test_a_dimension_that_history_uses_cannot_be_deleted(staff_client, region):
    def deleting():
        return words(staff_client.post(f"{region}delete/", {"post": "yes"}))

    assert "Records that use it: 2" in deleting()
    load(entry("a", "A"), entry("b", "B"))
    assert "Earlier versions" in deleting()


def test_an_unused_dimension_can_be_deleted(staff_client, region):
    submit(staff_client, f"{ROOT}add/", {"name": "reg", "kind": "temporal"})
    assert dimensions()["reg"].temporal
    submit(staff_client, f"{ROOT}{Dimension.objects.get(name='reg').pk}/delete/")
    assert "reg" not in dimensions()


def test_t_and_v_are_taken(staff_client):
    assert "built in" in words(submit(staff_client, f"{ROOT}add/", {"name": "t", "values": "a"}))
