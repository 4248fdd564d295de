from playwright.sync_api import expect

from tests.browser.checks import assert_accessible
from tests.making import entry, load, say


def works():
    load(
        *(
            entry(
                f"w{n}",
                f"View of the river {n}",
                say("dc:type", "print" if n % 3 else "painting"),
                say("dc:subject", "castle" if n % 2 else "bridge"),
                say("dc:subject", "river"),
                say("dc:date", str(1800 + n)),
            )
            for n in range(30)
        )
    )


def test_facets_narrow_and_chips_widen_without_javascript(open_page):
    works()
    page = open_page(java_script_enabled=False)
    page.goto("/records/")
    page.get_by_role("link", name="painting 10").click()
    page.get_by_role("link", name="Exclude castle").click()
    expect(page.locator("h1")).to_have_text("5 records")
    page.get_by_role("link", name="Remove Type painting").click()
    expect(page.locator("h1")).to_have_text("15 records")


def test_dragging_the_histogram_sets_a_range(page):
    works()
    page.goto("/records/")
    box = page.locator(".histogram").bounding_box()
    page.mouse.move(box["x"] + 1, box["y"] + 30)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] * 9.5 / 30, box["y"] + 30)
    page.mouse.up()
    expect(page.locator("h1")).to_have_text("10 records")
    assert page.url.endswith("?from=1800&to=1809")


def test_record_pages_are_accessible(page):
    works()
    for address in (
        "/records/?q=river&f.dc:type=print",
        "/records/w1/",
        "/facet/?facet=dc:subject",
    ):
        page.goto(address)
        assert_accessible(page)
