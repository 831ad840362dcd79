import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.editor import Editor
from tests.drafts import workflow as w
from tests.site.routes import Library

# A window of 1280 by 900 pixels at 200% zoom.
ZOOMED = {"viewport": {"width": 640, "height": 450}, "device_scale_factor": 2}
LOOKS = {"light": {"color_scheme": "light"}, "dark and zoomed": {"color_scheme": "dark", **ZOOMED}}
CHECKED = (
    "/check/?statements=[2],iv,31p.,plates : ill. ; 8vo&signatures=A-B8",
    "/check/?statements=2 v. in 1%0A12 p. ??%0A[4], 40 pages",
)
RICH = w.WITH_NOTE | {
    "plates": [{"id": "p", "unit": "leaves", "unnumbered": 2, "folded": 3}],
    "lacking": ["pages 5-6"],
    "signatures": "A-C8",
}


@pytest.fixture(params=LOOKS)
def page(new_page, request):
    return new_page(**LOOKS[request.param])


def test_every_page(page, sign_in, make_user):
    library = Library(make_user)
    sign_in(page, library.people["admin"])
    for path in (*library.pages(), *CHECKED, "/nowhere/"):
        response = page.request.get(path)
        if response.headers["content-type"].startswith("text/html") and "<html" in response.text():
            page.goto(path)
            assert_accessible(page)


def test_every_step_of_the_editor_with_all_its_questions_open(page, sign_in, cataloger):
    sign_in(page, cataloger)
    page.goto(w.drafted(cataloger, RICH).get_absolute_url())
    for step in page.get_by_role("navigation", name="Steps").get_by_role("link").all():
        step.click()
        for more in page.get_by_role("button", name="More").all():
            if more.get_attribute("aria-expanded") == "false":
                more.click()
        page.evaluate("document.querySelectorAll('details').forEach(d => d.open = true)")
        Editor(page).settled()
        assert_accessible(page)


def test_the_main_job_from_the_keyboard_at_200_percent(new_page, sign_in, cataloger):
    page = new_page(**ZOOMED)
    sign_in(page, cataloger)
    editor = Editor(page).start().keys("The seasons", "<Alt+2>", "u4", "<Enter>", "n3-40")
    editor.shows("[2], 40 pages").saved()
    expect(editor.statement).to_be_in_viewport()
    submit = page.get_by_role("button", name="Submit for review")
    editor.keys("<Alt+6>").at("Check and submit")
    for _ in range(60):
        editor.keys("<Tab>")
        assert page.evaluate(UNOBSCURED), page.evaluate("document.activeElement.outerHTML")
        if submit.evaluate("button => button === document.activeElement"):
            break
    editor.keys("<Enter>")
    expect(page.get_by_text("is submitted for review")).to_be_visible()


UNOBSCURED = """() => {
  const [box] = document.activeElement.getClientRects();
  const hit = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
  return document.activeElement.contains(hit);
}"""
