"""Chromium against a live server. Ask for `page`; addresses are relative to the server."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright


@pytest.fixture(scope="package")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = os.environ.get("STRATALOG_CHROMIUM") or next(
        filter(None, map(shutil.which, names)), None
    )
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not on the PATH.")
    quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
    # Nothing may leave the machine, not even for a record's picture.
    offline = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=[*quiet, offline])
        yield launched
        launched.close()


@pytest.fixture
def open_page(browser, live_server, transactional_db):
    """Opens a page with Playwright's context options, such as `java_script_enabled=False`."""
    contexts, faults = [], []

    def opened(**options):
        contexts.append(browser.new_context(base_url=live_server.url, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", lambda m: "Content Security Policy" in m.text and faults.append(m.text))
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(open_page):
    return open_page()


@pytest.fixture
def sign_in(live_server, settings):
    """sign_in(page, user) without going through the form."""
    from django.test import Client

    def signed_in(page, user):
        client = Client()
        client.force_login(user)
        name = settings.SESSION_COOKIE_NAME
        cookie = {"name": name, "value": client.cookies[name].value, "url": live_server.url}
        page.context.add_cookies([cookie])

    return signed_in
