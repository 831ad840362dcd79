import pytest
from playwright.sync_api import expect

from extent_app.accounts import links
from tests.browser.accessibility import assert_accessible


def choose_password(page, again="quires and quartos"):
    page.get_by_label("New password").fill("quires and quartos")
    page.get_by_label("The same again").fill(again)
    page.keyboard.press("Enter")


def test_from_the_first_link_to_a_colleague_who_comes_and_goes(page, new_page):
    page.goto(links.issue(user=None))
    page.get_by_label("Name of your library").fill("Athenaeum")
    page.get_by_label("Your name").fill("Ada Ward")
    page.get_by_label("Username").fill("ada")
    choose_password(page, again="a slip")
    expect(page.get_by_role("alert")).to_be_focused()
    expect(page.get_by_label("Your name")).to_have_value("Ada Ward")
    choose_password(page)
    page.wait_for_url("**/drafts/")

    page.goto("/admin/")
    page.get_by_role("link", name="Invite someone").click()
    page.get_by_label("Name", exact=True).fill("Ben Cole")
    page.get_by_label("Username").fill("ben")
    page.get_by_label("Reviewer").check()
    page.get_by_role("button", name="Make the link").click()
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.get_by_role("button", name="Copy the link").click()
    expect(page.get_by_role("button", name="Copied")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    assert link == page.locator("#one-time-link").inner_text()

    ben = new_page()
    ben.goto(link)
    choose_password(ben)
    ben.wait_for_url("**/drafts/")
    ben.goto("/accounts/password/")
    expect(ben.get_by_role("main")).to_contain_text("Reviewer")

    page.get_by_role("link", name="Back to Admin").click()
    page.get_by_role("link", name="Ben Cole").click()
    page.get_by_role("button", name="Deactivate").click()
    expect(page.get_by_role("link", name="Hand on their drafts")).to_be_visible()
    ben.reload()
    expect(ben.get_by_role("heading", name="Sign in")).to_be_visible()


@pytest.mark.parametrize("scheme", ["light", "dark"])
def test_what_the_forms_answer_is_accessible(new_page, sign_in, admin, cataloger, scheme):
    page = new_page(color_scheme=scheme)

    def check(path, press=None):
        page.goto(path)
        if press:
            with page.expect_navigation():
                page.get_by_role("button", name=press).click()
        assert_accessible(page)

    check("/accounts/login/", press="Sign in")
    check(links.issue(user=cataloger), press="Set password")
    sign_in(page, admin)
    check("/admin/invite/", press="Make the link")
    check(f"/admin/people/{cataloger.pk}/", press="Make a password link")
