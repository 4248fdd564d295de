from playwright.sync_api import expect

from portal.accounts.roles import save_account
from tests.browser.checks import assert_accessible
from tests.folklore import FIGURE_4, LIBRARY, MUSEUM
from tests.making import entry, load


def test_a_visitor_travels_in_time(page):
    load(*FIGURE_4)
    page.set_viewport_size({"width": 360, "height": 800})
    page.goto("/records/folklore/")
    page.get_by_role("link", name=f"{MUSEUM} until 1998").click()
    expect(page.locator(".world")).to_contain_text("As catalogued in 1998")
    expect(page.locator("dl.facts", has_text="Location")).to_contain_text(MUSEUM)
    page.get_by_role("link", name="Compare side by side").click()
    expect(page.locator("del")).to_have_text(LIBRARY)
    assert_accessible(page)

    page.get_by_role("contentinfo").get_by_role("link", name="What changed").click()
    page.get_by_role("group", name="Before").get_by_label("As catalogued in").fill("1998")
    page.get_by_role("group", name="After").get_by_label("As catalogued in").fill("2002")
    page.get_by_role("button", name="Compare").click()
    expect(page.locator("h1")).to_have_text("What changed between 1998 and 2002")
    assert_accessible(page)

    page.get_by_role("link", name="Cultural objects").click()
    page.get_by_role("link", name="Tree of parts").click()
    assert_accessible(page)
    page.get_by_role("link", name="Spoons").click()
    page.get_by_role("link", name="Wood 1650–1789").click()
    expect(page.locator(".world")).to_contain_text("about the year 1650")
    assert_accessible(page)


def test_an_editor_undoes_an_import_and_restores_a_record(page, sign_in):
    load(entry("a", "Anvil"))
    number = load(entry("a", "Axe"), entry("b", "Bellows")).batch
    sign_in(page, save_account("ann", "editor"))
    page.goto("/admin/catalogue/batch/")
    assert_accessible(page)
    page.get_by_role("link", name=f"Import batch {number}").click()
    page.get_by_role("link", name="Undo this batch").click()
    assert_accessible(page)
    page.get_by_role("button", name="Undo the batch").click()
    expect(page.locator(".log ins").first).to_have_text("Anvil")
    assert_accessible(page)

    page.goto("/admin/catalogue/batch/deleted/")
    assert_accessible(page)
    page.get_by_role("link", name="Restore").click()
    page.get_by_role("button", name="Restore").click()
    assert_accessible(page)
    page.get_by_role("link", name="View", exact=True).click()
    expect(page.locator("h1")).to_have_text("Bellows")
