import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from tests.conftest import PASSWORD

NO_CHROMIUM = (
    "The browser tests need Chromium, Chrome or Edge. Install one (on Debian: apt install "
    "chromium), or name its program in EXTENT_CHROMIUM."
)
REPORT_VIOLATIONS = """
document.addEventListener("securitypolicyviolation", (event) =>
  console.error(`CSP violation: ${event.violatedDirective} ${event.blockedURI}`));
"""


def find_chromium():
    if named := os.environ.get("EXTENT_CHROMIUM"):
        return shutil.which(named)
    # The headless shell is much the quickest.
    places = ["chromium-headless-shell", "chromium", "chromium-browser"]
    places += ["google-chrome", "google-chrome-stable", "chrome"]
    for app in ("Chromium", "Google Chrome", "Microsoft Edge"):
        places.append(f"/Applications/{app}.app/Contents/MacOS/{app}")
    for variable in ("PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"):
        if root := os.environ.get(variable):
            places.append(str(Path(root, "Google/Chrome/Application/chrome.exe")))
            places.append(str(Path(root, "Microsoft/Edge/Application/msedge.exe")))
    return next(filter(None, map(shutil.which, places)), None)


@pytest.fixture(scope="session")
def browser():
    program = find_chromium()
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_CHROMIUM)
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        # Playwright runs an event loop in this thread, which Django takes for async code.
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        browser = playwright.chromium.launch(executable_path=program)
        yield browser
        browser.close()


@pytest.fixture
def new_page(browser, live_server, transactional_db):
    """Opens pages that share no cookies. A script error or CSP violation fails the test."""
    contexts, faults = [], []

    def note_violation(message):
        if message.text.startswith("CSP violation"):
            faults.append(message.text)

    def open_page(**options):
        options = {"viewport": {"width": 1440, "height": 900}, **options}
        context = browser.new_context(base_url=live_server.url, **options)
        context.set_default_timeout(15_000)
        context.add_init_script(REPORT_VIOLATIONS)
        context.on("weberror", lambda fault: faults.append(str(fault.error)))
        context.on("console", note_violation)
        contexts.append(context)
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def page(new_page):
    return new_page()


@pytest.fixture
def sign_in():
    def sign_in(page, user):
        page.context.clear_cookies()
        page.goto("/accounts/login/")
        page.get_by_label("Username").fill(user.username)
        page.get_by_label("Password").fill(PASSWORD)
        page.get_by_role("button", name="Sign in").click()
        page.wait_for_url(lambda url: "/accounts/login/" not in url)

    return sign_in
