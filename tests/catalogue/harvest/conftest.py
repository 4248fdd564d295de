import pytest

from tests.repository import serving


@pytest.fixture
def remote(db):
    with serving() as served:
        yield served
