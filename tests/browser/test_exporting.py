from tests.browser.checks import assert_accessible
from tests.making import entry, load, say


def test_a_record_is_cited_and_downloaded(page):
    load(entry("spoons", "Spoons", say("dc:creator", "Ann"), say("dc:date", "c.1900")))
    page.goto("/records/spoons/")
    assert page.locator(".citation").inner_text().startswith("Ann. Spoons, c.1900. http")
    page.locator("summary", has_text="Download").click()
    assert_accessible(page)
    with page.expect_download() as started:
        page.get_by_role("link", name="CSV").click()
    assert started.value.suggested_filename == "spoons.csv"
    assert "spoons,Spoons,Ann,c.1900" in started.value.path().read_text("utf-8")
