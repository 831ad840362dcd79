from axe_playwright_python.sync_playwright import Axe

WCAG = {
    "runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
    "resultTypes": ["violations"],
}


def assert_accessible(page):
    """axe-core finds nothing against WCAG 2.2 AA, and nobody has to scroll sideways."""
    results = Axe().run(page, options=WCAG)
    assert not results.violations_count, f"{page.url}: {results.generate_report()}"
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), page.url
