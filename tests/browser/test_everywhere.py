"""Every kind of page, found from the routes and by following links, and the main journeys."""

from itertools import pairwise
from urllib.parse import unquote, urldefrag, urljoin, urlsplit

from django.urls import URLResolver, get_resolver, resolve
from lxml import html
from playwright.sync_api import expect

from portal.accounts.roles import save_account
from portal.demo import load_demo
from tests.browser.checks import assert_accessible

# Pages that the other browser tests check, by template. A page that is not here is checked below.
CHECKED_ELSEWHERE = (
    "admin/index.html",
    "api/",
    "cleaning/",
    "editor/",
    "history/",
    "home/",
    "jobs/",
    "linked_data/sparql.html",
    "mediator/",
    "records/",
    "schemas/",
    "search/",
    "time/",
    "uploads/",
    "values/",
)


def plain_addresses(patterns, prefix="/"):
    """Those of the routes that take no argument."""
    for each in patterns:
        if not each.pattern.regex.groups:
            if isinstance(each, URLResolver):
                yield from plain_addresses(each.url_patterns, f"{prefix}{each.pattern}")
            elif "\\" not in str(each.pattern):
                yield f"{prefix}{each.pattern}"


def kinds_of_page(client):
    """An address for each kind. Follows one link to every route, and none may be dead."""
    waiting = [(address, "") for address in plain_addresses(get_resolver().url_patterns)]
    followed, kinds = set(), {}
    for address, linked_from in waiting:
        route = resolve(unquote(urlsplit(address).path)).route
        if route in followed or (address.startswith("/api/") and not linked_from):
            continue
        response = client.get(address, headers={"Accept": "text/html,*/*;q=0.8"}, follow=True)
        # Asked for bare, a route may want a parameter or a POST.
        assert response.status_code < (400 if linked_from else 500), (address, linked_from)
        if response.status_code != 200:
            continue
        followed.add(route)
        if "text/html" in response["Content-Type"] and "</html>" in response.text:
            drawn = pairwise(each.name or "" for each in response.templates)
            template = next(name for name, extended in drawn if "/base" in f"/{extended}")
            # One template draws many different forms.
            kinds.setdefault((template, route if route.endswith("/add/") else ""), address)
            for link in html.fromstring(response.text).xpath("//a/@href"):
                if (target := urldefrag(urljoin(address, link)).url).startswith("/"):
                    waiting.append((target, address))
    return kinds


def test_no_link_is_dead_and_every_kind_of_page_is_accessible(page, client, sign_in):
    load_demo()
    keeper = save_account("keeper", "admin")
    client.force_login(keeper)
    kinds = kinds_of_page(client)
    templates = [template for template, _ in kinds]
    assert [n for n in CHECKED_ELSEWHERE if not any(t.startswith(n) for t in templates)] == []
    for address in ("/records/nothing/", "/records/?sort=size", "/records/?q=vermer", "/admin/"):
        page.goto(address)
        assert_accessible(page)
    sign_in(page, keeper)
    rest = [at for (template, _), at in kinds.items() if not template.startswith(CHECKED_ELSEWHERE)]
    for address in ("/records/mona-lisa/", *rest):
        assert page.goto(address).ok
        assert_accessible(page)


def tab_to(page, target):
    """Press Tab until the target has the focus, which must show."""
    expect(target).to_be_visible()
    for _ in range(500):
        if target.and_(page.locator(":focus-visible")).count():
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"Tab never reaches {target} on {page.url}")


def enter(page, target, text=""):
    tab_to(page, target)
    page.keyboard.type(text)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_finding_and_editing_by_keyboard_at_360_px_without_javascript(open_page):
    load_demo()
    save_account("keeper", "editor", "a long pass phrase")
    page = open_page(java_script_enabled=False, viewport={"width": 360, "height": 700})

    def link(name):
        return page.get_by_role("link", name=name, exact=True).first

    page.goto("/")
    enter(page, page.get_by_label("Words to find"), "leonardo")
    enter(page, link("Sort and narrow these"))
    enter(page, page.get_by_role("link", name="oil on panel").first)
    enter(page, link("Mona Lisa"))

    tab_to(page, page.locator(".time > summary"))
    page.keyboard.press("Enter")
    enter(page, page.locator(".time [name='at.v']"), "1912")
    expect(page.locator(".facts")).to_contain_text("Peruggia's lodgings")
    expect(page.locator(".facts")).not_to_contain_text("Versailles")
    enter(page, link("Back to the present"))

    enter(page, link("Sign in"))
    tab_to(page, page.get_by_label("Name"))
    page.keyboard.type("keeper")
    enter(page, page.get_by_label("Password"), "a long pass phrase")
    enter(page, link("Edit"))
    tab_to(page, page.get_by_label("Title").first)
    page.keyboard.press("ControlOrMeta+a")
    page.keyboard.type("Monna Lisa")
    enter(page, page.get_by_role("button", name="Save", exact=True))
    expect(page.locator("h1")).to_have_text("Monna Lisa")
    enter(page, page.get_by_role("searchbox"), "monna")
    expect(page.locator(".cards h3")).to_have_text(["Monna Lisa"])
