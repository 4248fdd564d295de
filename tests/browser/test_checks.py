import pytest
from django.db import connection

from tests.browser.checks import assert_accessible


@pytest.mark.skipif(connection.vendor != "sqlite", reason="axe runs with SQLite only.")
def test_the_check_finds_a_picture_without_a_description(page):
    page.goto("/")
    page.evaluate("document.querySelector('.brand img').removeAttribute('alt')")
    with pytest.raises(AssertionError, match="image-alt"):
        assert_accessible(page)
