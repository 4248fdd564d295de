import pytest

from tests.folklore import FIGURE_4
from tests.making import load


@pytest.fixture
def folklore(db):
    load(*FIGURE_4)


@pytest.fixture
def api(client, db):
    """api("records/spoons/?at.t=2002") gives the JSON of a request that has to succeed."""

    def answer(address):
        response = client.get(address if "://" in address else f"/api/{address}")
        assert response.status_code == 200, response.text
        return response.json()

    return answer
