from playwright.sync_api import expect

from portal.demo import load_demo
from tests.browser.checks import assert_accessible


def test_the_five_queries_of_the_paper_by_clicking(page):
    def ask(question):
        page.goto("/")
        page.get_by_role("link", name=question).click()

    load_demo()
    main = page.locator("main")
    page.goto("/")
    assert_accessible(page)

    ask("Which units of BSR GILS are names?")
    expect(main).to_contain_text("InformationResource.Originator.Name")
    expect(main).not_to_contain_text("InformationResource.Publication.Date")

    ask("Which attributes are specialisations of Relation?")
    expect(main.get_by_role("link", name="Replaces", exact=True)).to_be_visible()

    ask("Who are the creators?")
    main.get_by_role("link", name="D", exact=True).click()
    expect(main.get_by_role("link", name="Dan Brickley")).to_be_visible()
    assert_accessible(page)
    main.get_by_role("link", name="Dave Beckett").click()
    expect(main.locator(".cards > li")).to_have_count(2)

    ask("What did Dave Beckett create?")
    expect(page.locator("h1")).to_have_text("2 records")
    expect(main).to_contain_text("Expressing Simple Dublin Core in RDF/XML")

    ask("In which BSR GILS names does “Salton” appear?")
    expect(main.locator(".located h3 a")).to_have_text(["Originator", "Contributor", "Title"])
    assert_accessible(page)
    main.get_by_label("have values of the kind").select_option("bsrgils:Text")
    main.get_by_role("button", name="Locate").click()
    expect(main.locator(".located .name")).to_have_text(
        ["bsrgils:InformationResource.Description.Text"]
    )

    ask("What has the British Museum held, and when?")
    assert_accessible(page)
    page.locator("#when").get_by_role("link", name="Sloane Herbarium").click()
    expect(page.locator(".world")).to_contain_text("As catalogued in 1753")

    for address in ("/values/", "/search/?q=darwin", "/search/advanced/?within=cotton-library"):
        page.goto(address)
        assert_accessible(page)


def test_from_the_box_to_an_advanced_search_without_javascript(open_page):
    load_demo()
    page = open_page(java_script_enabled=False)
    page.goto("/")
    page.get_by_label("Words to find").fill("vermer")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="vermeer", exact=True).click()
    page.get_by_role("link", name="Sort and narrow these").click()
    page.locator("main").get_by_role("link", name="Advanced search").click()
    expect(page.get_by_label("Value 1")).to_have_value("vermeer")
    page.get_by_role("button", name="Add a condition").click()
    page.get_by_label("Attribute 4").select_option("cld:isLocatedAt")
    page.get_by_label("Operator 4").select_option(label="is")
    page.get_by_label("Value 4").fill("mauritshuis")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("2 records")
    assert page.url.endswith("/records/?q=vermeer&f.cld:isLocatedAt=Mauritshuis")
