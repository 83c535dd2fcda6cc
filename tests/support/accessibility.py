"""Checking a Playwright page with axe-core, and for content that is wider than the screen."""

from pathlib import Path

_AXE = Path(__file__).parents[2] / "extension" / "node_modules" / "axe-core" / "axe.min.js"
_RUN = """async () => (await axe.run({preload: false, resultTypes: ["violations"]})).violations
    .filter((found) => ["serious", "critical"].includes(found.impact))
    .flatMap((found) => found.nodes.map((node) => `${found.id}: ${node.html.slice(0, 160)}`))"""


def serious_findings(page):
    """axe-core's serious and critical findings on the page as it is now."""
    assert _AXE.is_file(), "axe-core is missing. Run `npm --prefix extension ci`."
    # Evaluated through the debugger, since the page's Content-Security-Policy refuses a script element.
    page.evaluate(f"() => {{ if (!window.axe) {{ {_AXE.read_text('utf-8')} }} }}")
    return page.evaluate(_RUN)


def assert_accessible(page):
    """No serious finding and no sideways scrolling, in light at 1280 px and in dark at 360 px."""
    for scheme, width in (("dark", 360), ("light", 1280)):
        page.emulate_media(color_scheme=scheme)
        page.set_viewport_size({"width": width, "height": 800})
        where = f"{page.url}, {scheme}, {width} px"
        assert not (findings := serious_findings(page)), f"{where}: {findings}"
        assert page.evaluate("document.documentElement.scrollWidth") <= width, f"{where} scrolls sideways"
