import re

from playwright.sync_api import expect

from tests.browser.checks import assert_accessible

SHEET = "No,Title,Maker,Price\n1,Spoon,Ryther/Lamerie,10\n2,Fork,Bateman,20\n3,Ladle,Storr,30,x\n"
PATIENCE = 90_000


def test_from_a_spreadsheet_to_records_and_back(browser, installation, tmp_path):
    password = installation.run("user", "edith", "--role", "editor").stdout.split()[-1]
    (sheet := tmp_path / "silver.csv").write_text(SHEET)
    with installation.serving() as address, browser.new_context(base_url=address) as context:
        context.set_default_timeout(PATIENCE)
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto("/admin/")
        page.locator("[name=username]").fill("edith")
        page.locator("[name=password]").fill(password)
        page.keyboard.press("Enter")
        page.get_by_role("link", name="Import a file").click()
        assert_accessible(page)
        _upload(page, sheet)
        page.get_by_label("Maker: Split at").fill("/")
        page.get_by_label("Price: Read as").select_option(label="Leave out")
        page.get_by_label("Key", exact=True).select_option(label="No")
        assert_accessible(page)
        _press(page, "See what would change")
        page.get_by_text("Nothing has been stored yet").wait_for()
        assert_accessible(page)
        _press(page, "Import now")
        with page.expect_download() as download:
            page.get_by_role("link", name="Download the rejected rows").click()
        assert_accessible(page)
        mended = tmp_path / download.value.suggested_filename
        mended.write_bytes(download.value.path().read_bytes().replace(b"30,x", b"30"))

        state = context.storage_state()
        with browser.new_context(
            base_url=address, storage_state=state, java_script_enabled=False
        ) as plain:
            plain.set_default_timeout(PATIENCE)
            bare = plain.new_page()
            bare.goto("/admin/jobs/upload/")
            _upload(bare, mended)
            _press(bare, "See what would change")
            _press(bare, "Import now")
            bare.get_by_role("link", name="See the records").click()
            expect(bare.locator(".cards > li")).to_have_count(3)

        page.get_by_role("link", name="Undo…").click()
        _press(page, "Undo the batch")
        page.get_by_text("Batch 1 is undone").wait_for()
        page.goto("/admin/catalogue/source/")
        expect(page.get_by_role("main")).to_contain_text(re.compile(r"silver\s+1 record"))
        page.get_by_role("link", name="silver").click()
        assert_accessible(page)
        assert not faults


def test_a_waiting_job_can_be_watched_and_stopped(page, sign_in, django_user_model, tmp_path):
    sign_in(page, django_user_model.objects.create_superuser("keeper"))
    (sheet := tmp_path / "silver.csv").write_text(SHEET)
    page.goto("/admin/jobs/upload/")
    _upload(page, sheet)
    expect(page.get_by_text("No worker is running")).to_be_visible()
    assert_accessible(page)
    _press(page, "Stop")
    expect(page.get_by_role("heading", name="Stopped")).to_be_visible()
    page.goto("/admin/jobs/job/")
    assert_accessible(page)


def _upload(page, path):
    page.get_by_label("Choose a file").set_input_files(path)
    _press(page, "Upload")


def _press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()
