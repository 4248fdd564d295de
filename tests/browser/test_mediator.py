from playwright.sync_api import expect

from catalogue.files.importing import import_files
from portal.demo import DATA
from tests.browser.checks import assert_accessible

EXAMPLES = (
    "sound-library.jsonl",
    "city-archive.xml",
    "regional-register.jsonl",
    "instrument-museum.ttl",
)


def test_folklore_music_is_found_in_four_schemas(open_page):
    import_files([DATA / name for name in EXAMPLES])
    page = open_page()
    page.goto("/mediator/")
    page.get_by_label("has the words").first.fill("folklore music")
    page.get_by_role("button", name="Ask").click()
    expect(page.locator(".branches > .tile:not(.none) h4")).to_have_text(
        ["DCCAP", "ISADG", "RSLP", "Native CRM"]
    )
    expect(page.locator(".cards > li")).to_have_count(4)
    assert_accessible(page)

    page.get_by_text("Add a condition").click()
    page.get_by_label("Attribute").last.select_option(label="Collector")
    page.get_by_label("has the words").last.fill("friends")
    page.get_by_role("button", name="Ask").click()
    page.get_by_role("link", name="View as DCCAP").click()
    expect(page.get_by_role("heading", level=1)).to_have_text(
        "Instruments of Balkan folklore music"
    )
    assert_accessible(page)

    page.get_by_role("link", name="CRM graph").click()
    page.get_by_role("link", name="Show its changes over time").click()
    expect(page.get_by_text("Move, 2004")).to_be_visible()
    assert_accessible(page)

    page.goto("/crosswalks/")
    assert_accessible(page)
    page.get_by_role("link", name="RSLP Collection Description").click()
    assert_accessible(page)
