from playwright.sync_api import expect

from catalogue.editing.saving import delete
from tests.browser.checks import assert_accessible
from tests.making import entry, load


def test_from_an_example_to_a_record_in_another_world(page):
    load(entry("old", "Old <b>map</b>", context="[t in {start..1990}]"), entry("new", "New"))
    page.goto("/sparql?at.t=1980")
    page.get_by_role("link", name="Some records and their titles").click()
    expect(page.get_by_role("heading", name="2 results")).to_be_visible()
    assert_accessible(page)

    query = page.get_by_label("Query", exact=True)
    query.fill("SELECT ?r { ?r dc:title }")
    query.press("Control+Enter")
    expect(page.get_by_role("alert")).to_contain_text("line 1")
    query.fill(f"SELECT ?r {{ ?r dc:title ?t }} #{'long ' * 2000}")
    page.get_by_role("button", name="Run the query").click()
    page.get_by_role("link", name="Old <b>map</b>").click()
    expect(page).to_have_url("/records/old/?at.t=1980")
    expect(page.get_by_text("http://testserver/id/old", exact=True)).to_be_visible()

    delete("old")
    assert page.reload().status == 410
    assert_accessible(page)
