import pytest
from playwright.sync_api import expect

from catalogue.editing import saving
from catalogue.reading import stream
from catalogue.reduction import EVERYTHING
from portal.accounts.roles import save_account
from tests.browser.checks import assert_accessible
from tests.making import entry, load, say

EDITOR = "/admin/catalogue/record/"


@pytest.fixture
def editing(open_page, sign_in):
    def opened(address, **options):
        page = open_page(**options)
        sign_in(page, save_account("edda", "editor"))
        page.goto(EDITOR + address)
        return page

    return opened


def box(page, name):
    return page.get_by_label(name, exact=True)


def row(page, name):
    return page.locator(".value", has=box(page, name))


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def enter(page, label, *texts):
    """By keyboard: Ctrl+Enter adds a value, and puts the cursor in it."""
    for number, text in enumerate(texts, 1):
        if number > 1:
            page.keyboard.press("Control+Enter")
            expect(box(page, f"{label} {number}")).to_be_focused()
        box(page, f"{label} {number}" if number > 1 else label).fill(text)


def create_parts(page, *titles):
    for number, title in enumerate(titles, 1):
        if number > 1:
            press(page, "+ Add another : Sub-collection")
        box(page, f"Sub-collection {number}" if number > 1 else "Sub-collection").fill(title)
        page.get_by_role("option", name="Create it").click()


def period(scope, dimension, first, last=""):
    fields = scope.get_by_role("group", name=dimension)
    fields.get_by_label("from").fill(first)
    fields.get_by_label("to").fill(last)


def when(page, name, *arguments):
    row(page, name).locator("summary", has_text="When").click()
    period(row(page, name), *arguments)


def changed(page, name, year, successor):
    row(page, name).get_by_text("It changed in…").click()
    row(page, name).get_by_label("It changed in").fill(year)
    row(page, name).get_by_label("and became").fill(successor)
    page.keyboard.press("Enter")
    expect(box(page, f"{name} 2")).to_have_value(successor)


def save_and_edit(page, part):
    press(page, "Save")
    # By its place among the record's links, not in the timeline, where a click moves the world.
    page.locator(".cards, .trail").get_by_role("link", name=part).first.click()
    expect(page.get_by_role("heading", level=1)).to_have_text(part)
    page.get_by_role("link", name="Edit", exact=True).click()


def test_figure_4_of_the_time_paper_through_the_forms_alone(editing):
    page = editing("add/")
    box(page, "Schema").select_option("Folklore")
    enter(page, "Collector of objects", "G. K. Spyridakis")
    enter(page, "Title", "Folklore collection")
    enter(page, "Accumulation date range", "1960 - today")
    expect(row(page, "Accumulation date range")).to_contain_text("Read as from 1960")
    enter(page, "Location", "Museum of University")
    changed(page, "Location", "1999", "Library of Folklore Department")
    enter(page, "Metadata schema", "DC", "MARC", "NISO", "CIMI")
    when(page, "Metadata schema 4", "In the catalogue", "2001")
    row(page, "Metadata schema 4").locator("summary", has_text="When").click()
    expect(row(page, "Metadata schema 4").locator(".tag")).to_have_text(
        "In the catalogue from 2001"
    )
    create_parts(page, "Photographs", "Essays", "Music records", "Cultural objects")
    save_and_edit(page, "Cultural objects")

    enter(page, "Size", "1000 objects")
    changed(page, "Size", "2001", "1050 objects")
    create_parts(page, "Dressings", "Spoons")
    when(page, "Sub-collection 2", "In the catalogue", "2001")
    save_and_edit(page, "Spoons")

    enter(page, "Medium", "Wood", "Copper")
    when(page, "Medium", "In history", "1650", "1880")
    when(page, "Medium 2", "In history", "1790")
    period(page.locator("#record-when"), "In the catalogue", "2001")
    press(page, "Save")
    expect(page.get_by_role("status")).to_contain_text("Saved “Spoons”")

    records = {record.title: record for record in stream(EVERYTHING)}
    assert {(r.schema, *r.types) for r in records.values()} == {("Folklore", "dcmitype:Collection")}
    assert records["Spoons"].context.text == "[t in {2001..now}]"
    found = {
        title: [f"{s.attribute} {r.label(s)} {s.context or ''}".strip() for s in r.statements[1:]]
        for title, r in records.items()
    }
    assert found == {
        "Folklore collection": [
            "dcterms:created 1960 - today",
            "dc:creator G. K. Spyridakis",
            "folklore:location Museum of University [t in {start..1998}]",
            "folklore:location Library of Folklore Department [t in {1999..now}]",
            *(f"folklore:metadataSchema {name}" for name in ("DC", "MARC", "NISO")),
            "folklore:metadataSchema CIMI [t in {2001..now}]",
            *(f"dcterms:hasPart {name}" for name in ("Photographs", "Essays", "Music records")),
            "dcterms:hasPart Cultural objects",
        ],
        "Cultural objects": [
            "dcterms:extent 1000 objects [t in {start..2000}]",
            "dcterms:extent 1050 objects [t in {2001..now}]",
            "dcterms:hasPart Dressings",
            "dcterms:hasPart Spoons [t in {2001..now}]",
        ],
        "Spoons": [
            "dcterms:medium Wood [v in {1650..1880}]",
            "dcterms:medium Copper [v in {1790..now}]",
        ],
        **{title: [] for title in ("Photographs", "Essays", "Music records", "Dressings")},
    }


def test_two_open_forms_one_of_them_without_scripts(editing):
    awkward = say("dc:description", "\nOne\r\ntwo\rthree \x0b\x85 ")
    load(entry("a", "Jug", say("dc:format", "Clay"), awkward, say("dc:type", "Pot\tlid")))
    load(entry("b", "Bowl", say("dc:format", "Stoneware")))
    plain, page = editing("a/change/", java_script_enabled=False), editing("a/change/")
    press(plain, "+ Add another : Format")
    box(plain, "Format 2").fill("Glaze")
    press(plain, "Move Format 2 up")

    box(page, "Format").fill("sto")
    expect(page.get_by_role("option", name="Stoneware 1")).to_be_visible()
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    press(plain, "Save")
    expect(plain.get_by_role("status")).to_contain_text("Saved")
    page.keyboard.press("Control+s")
    expect(page.get_by_role("alert")).to_contain_text("Glaze")
    expect(box(page, "Format")).to_have_value("Stoneware")
    row(page, "Title").get_by_text("Details").click()
    row(page, "Title").get_by_text("It changed in…").click()
    assert_accessible(page)
    press(page, "Bring their changes into my form")
    expect(box(page, "Format 2")).to_have_value("Glaze")

    page.context.set_offline(True)
    press(page, "Save")
    expect(page.get_by_role("alert")).to_contain_text("What you typed is still here")
    page.context.set_offline(False)
    press(page, "Save")
    page.wait_for_url("**/records/a/")
    record = saving.current("a")
    assert record.values("dc:format") == ["Stoneware", "Glaze"]
    assert record.values("dc:description") + record.values("dc:type") == [
        awkward["value"],
        "Pot\tlid",
    ]


def test_signing_in_and_the_staff_pages_are_accessible(page):
    load(entry("a", "Jug"))
    other, _ = save_account("rae", "reader"), save_account("ada", "admin", "a long phrase")
    page.goto("/admin/")
    assert_accessible(page)
    page.get_by_label("Name").fill("ada")
    page.get_by_label("Password").fill("a long phrase")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Cataloguing")
    accounts = ("auth/user/", f"auth/user/{other.pk}/change/", "accounts/token/add/")
    for address in ("", "catalogue/record/", "catalogue/record/a/delete/", *accounts):
        assert page.goto(f"/admin/{address}").ok
        assert_accessible(page)
