import pytest

from schemas.crosswalks.crm import Crm
from schemas.vocabulary import vocabulary


@pytest.fixture
def crm(db):
    return Crm(vocabulary())
