from playwright.sync_api import expect

from portal.accounts.roles import save_account
from tests.browser.checks import assert_accessible
from tests.making import entry, load, say


def test_an_editor_merges_near_duplicates_and_undoes_it(page, sign_in):
    spellings = ["J. M. W. Turner", "J. M. W. Turner", "Turner, J.M.W.", "J. M. W. Turner\n"]
    load(*(entry(f"w{n}", f"Sea {n}", say("dc:creator", s)) for n, s in enumerate(spellings)))
    sign_in(page, save_account("keeper", "editor"))

    def creators():
        found = page.request.get("/api/attributes/dc:creator/values/").json()["results"]
        return {value["value"]: value["count"] for value in found}

    before = creators()
    page.goto("/attributes/dc:creator/values/")
    page.get_by_role("link", name="Find near-duplicates").click()
    assert_accessible(page)
    page.get_by_label("Keep Turner, J.M.W.").check()
    page.get_by_role("button", name="Preview the merge").click()
    expect(page.get_by_role("heading", name="3 records will change")).to_be_visible()
    assert_accessible(page)
    assert creators() == before
    page.get_by_role("button", name="Apply").click()
    expect(page.get_by_role("link", name="Back to the near-duplicates")).to_be_visible()
    assert creators() == {"Turner, J.M.W.": 4}

    page.get_by_role("link", name="Undo this batch").click()
    page.get_by_role("button", name="Undo the batch").click()
    expect(page.get_by_role("status")).to_contain_text("is undone")
    assert creators() == before


def test_quality_and_bulk_editing_work_without_scripts(open_page, sign_in):
    load(entry("a", "Sea", say("dc:relation", record="lost")), entry("b", "Sky"))
    editor, page, checked = (
        save_account("keeper", "editor"),
        open_page(java_script_enabled=False),
        open_page(),
    )
    sign_in(page, editor)
    sign_in(checked, editor)

    def check():
        checked.goto(page.url)
        assert_accessible(checked)

    page.goto("/admin/cleaning/quality/")
    check()
    page.get_by_role("link", name="Relation").click()
    expect(page.get_by_text("There is no record “lost”.")).to_be_visible()
    check()
    page.goto("/records/?q=sea")
    page.get_by_role("link", name="Edit these records").click()
    page.get_by_role("link", name="Remove a value").click()
    page.get_by_label("Attribute", exact=True).select_option("dc:relation")
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("heading", name="1 record will change")).to_be_visible()
    check()
    page.get_by_role("button", name="Apply").click()
    page.get_by_role("link", name="Quality").click()
    expect(page.get_by_text("None", exact=True)).to_have_count(6)
