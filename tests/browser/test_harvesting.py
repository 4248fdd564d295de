from playwright.sync_api import expect

from catalogue.editing import saving
from catalogue.harvest.schedule import run_due
from tests import repository
from tests.browser.checks import assert_accessible
from tests.making import record


def test_from_an_address_to_a_settled_conflict(page, sign_in, django_user_model, settings):
    settings.STRATALOG_HARVEST_PRIVATE = True
    sign_in(page, django_user_model.objects.create_superuser("keeper"))
    with repository.serving() as remote:
        page.goto("/admin/harvest/repository/add/")
        page.get_by_label("Address").fill(remote.url)
        page.get_by_role("button", name="Ask what it offers").click()
        page.get_by_label("Set:").select_option(label="Old maps (maps)")
        for theirs in ("Kent", "Cantium"):
            remote.script = [repository.page(repository.dc("a", theirs))]
            page.get_by_role("button", name="Harvest now").click()
            expect(page.get_by_role("heading", name="Waiting to start")).to_be_visible()
            run_due()
            saving.save(record("oai:x:a", "Kent and Sussex", schema="DublinCore"))
            page.reload()
    assert_accessible(page)
    page.get_by_role("link", name="1 record was changed both here and there").click()
    page.get_by_role("link", name="Kent and Sussex").click()
    assert_accessible(page)
    page.get_by_role("button", name="Take the repository's").click()
    expect(page.get_by_text("is now ours")).to_be_visible()
    page.goto("/records/oai:x:a/")
    expect(page.get_by_role("heading", level=1)).to_have_text("Cantium")
    page.get_by_role("link", name="See the original").click()
    expect(page.locator("pre")).to_contain_text("<dc:title>Cantium</dc:title>")
    assert_accessible(page)
