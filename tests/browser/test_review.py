import pytest
from playwright.sync_api import expect

from tests.browser.accessibility import assert_accessible
from tests.browser.editor import Editor
from tests.drafts import workflow as w


def test_a_draft_is_returned_mended_approved_and_made_an_example(
    new_page, sign_in, cataloger, reviewer, admin
):
    desk, review = new_page(), new_page()
    sign_in(desk, cataloger)
    sign_in(review, reviewer)

    editor = Editor(desk).start().keys("The seasons", "<Alt+2>", "u4", "<Enter>", "n3-40")
    editor.shows("[2], 40 pages").step("Check and submit")
    desk.get_by_role("button", name="Submit for review").click()
    expect(desk.get_by_text("is submitted for review")).to_be_visible()

    review.reload()
    review.get_by_role("link", name="Review 1 waiting").click()
    expect(review.get_by_role("link", name="The seasons")).to_be_focused()
    review.keyboard.press("Enter")
    review.locator("summary", has_text="Comment on Sequence 2").press("Enter")
    expect(review.get_by_label("Your comment on Sequence 2")).to_be_focused()
    review.keyboard.type("The last page is 48.")
    review.reload()
    expect(review.get_by_label("Your comment on Sequence 2")).to_have_value("The last page is 48.")
    review.keyboard.press("Alt+r")
    review.keyboard.type("One number to check.")
    review.keyboard.press("Alt+r")
    expect(review.get_by_role("heading", name="Nothing is waiting")).to_be_visible()

    desk.goto("/drafts/")
    desk.get_by_role("link", name="The seasons").click()
    editor.at("Check and submit")
    desk.get_by_role("region", name="The review").get_by_role("link", name="Sequence 2").click()
    expect(editor.rows.nth(1)).to_contain_text("Reviewer: The last page is 48.")
    editor.rows.nth(1).get_by_label("to", exact=True).fill("48")
    editor.step("Check and submit")
    desk.get_by_role("button", name="Submit for review").click()
    expect(desk.get_by_text("is submitted for review")).to_be_visible()

    review.reload()
    review.get_by_role("link", name="The seasons").click()
    expect(review.locator(".redline del")).to_have_text("40")
    expect(review.locator(".redline ins")).to_have_text("48")
    expect(review.locator("#facts")).to_contain_text("The last page is 48.")
    review.wait_for_load_state()
    review.keyboard.press("Alt+a")
    expect(review.get_by_text("“The seasons” is approved.")).to_be_visible()

    desk.get_by_role("link", name="Approved", exact=True).click()
    desk.get_by_role("link", name="The seasons").click()
    expect(desk.locator("#statement")).to_have_text("[2], 48 pages")
    expect(desk.locator("#history")).to_contain_text("Reviewer approved revision 2")

    sign_in(review, admin)
    review.goto(desk.url)
    review.get_by_role("button", name="Make it an example").click()
    review.get_by_label("Explanation").fill("Two of the four pages count as 1 and 2.")
    review.get_by_role("button", name="Save and publish").click()
    expect(review.locator("#statement")).to_have_text("[2], 48 pages")

    desk.get_by_role("link", name="Examples", exact=True).click()
    desk.get_by_role("link", name="The seasons").click()
    desk.get_by_role("button", name="Start a draft from this").click()
    editor.shows("[2], 48 pages").step("Pagination")
    editor.rows.nth(1).get_by_label("to", exact=True).fill("64")
    editor.shows("[2], 64 pages").saved()


def test_a_reason_outlasts_a_visit_to_the_editor(page, sign_in, cataloger):
    draft = w.drafted(cataloger, w.WITH_WARNING)
    sign_in(page, cataloger)
    page.goto(f"{draft.get_absolute_url()}#check")
    submit = page.get_by_role("button", name="Submit for review")
    submit.click()
    page.wait_for_url("**/submit/")
    page.get_by_label("Warning").fill("The last page is pasted down.")
    page.get_by_role("link", name="Back to the draft").click()
    page.wait_for_url("**/#check")
    submit.click()
    expect(page.get_by_label("Warning")).to_have_value("The last page is pasted down.")
    submit.dblclick()
    expect(page.locator("#warnings")).to_contain_text("Cataloger: The last page is pasted down.")


def test_comments_follow_their_notes_and_outlast_their_rows(page, sign_in, cataloger, reviewer):
    comments = {"comment-row-c": "Is it errata?", "comment-note-0": "Say where."}
    draft = w.send_back(w.submit(w.drafted(cataloger, w.WITH_NOTE)), reviewer, comments=comments)
    sign_in(page, cataloger)
    page.goto(f"{draft.get_absolute_url()}#pagination")
    editor = Editor(page)
    editor.answer("b.last", 48)
    expect(editor.shows("[2], 48, [2] pages").note("Errata")).to_contain_text("Say where.")
    editor.rows.nth(2).get_by_role("button", name="Remove").click()
    expect(page.get_by_role("region", name="The review")).to_contain_text(
        "since removed): Is it errata?"
    )
    expect(page.locator("[data-gone]:visible")).to_have_count(2)


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_changes_warnings_and_drift_are_accessible(
    new_page, sign_in, admin, cataloger, reviewer, scheme
):
    comments = {"comment-row-c": "Is it errata?", "comment-note-0": "Say where."}
    mended = w.send_back(w.submit(w.drafted(cataloger, w.WITH_NOTE)), reviewer, comments=comments)
    w.submit(w.change(mended, w.WITH_WARNING))
    approved, warned = w.in_state("approved", admin, reviewer), w.drafted(admin, w.WITH_WARNING)
    approved.revisions.update(release="2020")
    page = new_page(color_scheme=scheme)
    sign_in(page, admin)
    for path in (
        f"/review/{mended.pk}/",
        f"/drafts/{approved.pk}/",
        f"/drafts/{warned.pk}/submit/",
    ):
        page.goto(path)
        assert_accessible(page)
