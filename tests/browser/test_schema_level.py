from playwright.sync_api import expect

from portal.accounts.roles import save_account
from schemas.vocabulary import vocabulary
from tests.browser.checks import assert_accessible
from tests.making import entry, load, say


def test_the_papers_schema_queries_by_clicking_without_scripts(open_page):
    page = open_page(java_script_enabled=False)
    page.goto("/schemas/")
    page.get_by_role("link", name="BSR GILS").click()
    page.get_by_role("link", name="Filter its attributes").click()
    page.get_by_label("Range").select_option("bsrgils:Name")
    page.get_by_role("button", name="Filter").click()
    names = page.locator(".term .name").all_inner_texts()
    assert "bsrgils:InformationResource.Originator.Name" in names
    assert all(name.endswith(".Name") for name in names)
    page.goto("/schemas/DublinCore/")
    page.get_by_role("link", name="Relation", exact=True).click()
    page.get_by_role("link", name="refinements").click()
    expect(page.locator(".term", has_text="dcterms:hasPart")).to_be_visible()


def test_the_pages_are_accessible(page):
    spoons = [say("dcterms:creator", "Ryther"), say("dc:type", "Cutlery")]
    load(entry("a", "Spoons", *spoons, schema="DublinCore", types=["dcmitype:StillImage"]))
    for address in (
        "schemas/",
        "schemas/DublinCore/",
        "attributes/?refines=dc:creator",
        "attributes/dc:creator/",
        "classes/?q=image",
        "classes/dcmitype:Image/",
        "api/docs/",
    ):
        page.goto(f"/{address}")
        assert_accessible(page)


def test_an_admin_makes_a_profile_and_tightens_it(page, sign_in):
    sign_in(page, save_account("keeper", "admin"))
    page.goto("/schemas/")
    page.get_by_role("link", name="Add one").click()
    page.get_by_label("Name:").fill("Gifts")
    page.locator(".field-add_attributes .select2-search__field").press_sequentially("dc:title")
    page.get_by_role("option", name="dc:title", exact=True).click()
    page.get_by_text("Add another Attribute").click()
    with page.expect_popup() as opened:
        page.locator("#add_id_members-0-attribute").click()
    opened.value.get_by_label("Name:").fill("museum:donor")
    opened.value.get_by_role("button", name="Save").click()
    expect(page.locator("#members-0 .select2-selection")).to_contain_text("museum:donor")
    page.get_by_role("button", name="Save and continue editing").click()
    expect(page.locator("summary", has_text="dc:title")).to_be_visible()
    assert [*vocabulary().schemas["Gifts"].members] == ["museum:donor", "dc:title"]

    load(entry("a", "Spoons", schema="Gifts"))
    page.locator("summary", has_text="museum:donor").click()
    page.locator("#members-0").get_by_label("Required").check()
    assert_accessible(page)
    page.get_by_role("button", name="Save", exact=True).click()
    expect(page.get_by_text("1 existing record would no longer be valid")).to_be_visible()
    assert_accessible(page)
    page.get_by_role("button", name="Save anyway").click()
    page.get_by_role("link", name="Upload a vocabulary").click()
    assert vocabulary().member("Gifts", "museum:donor").required
    assert_accessible(page)
    for address in ("portal/site/", "catalogue/dimension/add/", "schemas/attribute/add/"):
        page.goto(f"/admin/{address}")
        assert_accessible(page)
