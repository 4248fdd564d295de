import pytest

from schemas.definitions import Definitions, Member, SchemaDefinition
from schemas.installing import install


@pytest.fixture
def strict(db):
    """A schema with a required title and one format, of two that are allowed."""
    members = {
        "dc:title": Member(required=True),
        "dc:format": Member(single_valued=True, value_list=["Oil", "Ink"]),
    }
    install(Definitions(schemas={"Strict": SchemaDefinition("Strict", members=members)}))
