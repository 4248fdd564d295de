"""What every page must satisfy."""

from axe_playwright_python.base import AXE_SCRIPT
from django.db import connection

# Sending all that axe found back to Python takes longer than finding it.
_VIOLATIONS = """async () => (await axe.run({resultTypes: ["violations"]})).violations.map(
    each => `${each.id}: ${each.nodes.map(node => node.html + node.failureSummary)}`)"""


def assert_accessible(page):
    """No axe violation, light or dark, and no sideways scroll at 360 px."""
    if connection.vendor != "sqlite":
        # The markup does not depend on the database, and axe takes half of these tests' time.
        return
    size = page.viewport_size
    page.evaluate(f"() => {{ {AXE_SCRIPT}\n}}")
    for scheme, width in (("light", 1280), ("dark", 360)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 800})
        violations = page.evaluate(_VIOLATIONS)
        assert not violations, f"{page.url} {scheme}: {violations}"
        assert page.evaluate("document.documentElement.scrollWidth") <= width, page.url
    page.set_viewport_size(size)
