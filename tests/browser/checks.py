"""What every page must satisfy."""

from axe_playwright_python.sync_playwright import Axe


def assert_accessible(page):
    """No axe violation, light or dark, and no sideways scroll at 360 px."""
    size = page.viewport_size
    for scheme, width in (("light", 1280), ("dark", 360)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 800})
        found = Axe().run(page)
        assert not found.violations_count, f"{page.url} {scheme}\n{found.generate_report()}"
        assert page.evaluate("document.documentElement.scrollWidth") <= width, page.url
    page.set_viewport_size(size)
