from playwright.sync_api import expect

from portal.demo import load_demo
from tests.browser.checks import assert_accessible


def test_from_the_home_page_to_layers_roles_and_providers(page):
    load_demo()
    page.goto("/")
    page.get_by_role("link", name="What shows the Colosseum").click()
    expect(page.get_by_role("heading", name="3 records")).to_be_visible()
    page.get_by_role("link", name="Scan of Helbig's photograph").click()
    expect(page.locator("#layers .tile").last).to_contain_text("Vespasian (patron) · 70/80")
    assert_accessible(page)

    page.goto("/")
    page.get_by_role("link", name="Who employed Tim Hetherington").click()
    employers = page.locator("#roles li", has_text="Employee")
    expect(employers.get_by_role("link")).to_have_text(["Vanity Fair", "Specialist Tad Donoho"])
    assert_accessible(page)
    page.get_by_label("In the year").fill("2000")
    page.get_by_role("button", name="Show", exact=True).click()
    expect(employers).to_contain_text("The Big Issue")

    page.goto("/sparql")
    page.get_by_role("link", name="Hetherington’s employers in 2008").click()
    answers = page.locator("tbody").get_by_role("link")
    expect(answers).to_have_text(["Vanity Fair", "Specialist Tad Donoho"])

    page.goto("/records/?q=cittie")
    page.get_by_role("link", name="The Cittie of London").click()
    expect(page.locator("#providers tr", has_text="1633")).to_contain_text("c.1604")
    assert_accessible(page)
    page.goto(f"{page.url}as/EDM/")
    expect(page.get_by_text("Europeana requires these")).to_be_visible()
    assert_accessible(page)
