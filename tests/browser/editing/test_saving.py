import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from extent_app.drafts.models import Draft
from tests.browser.editor import Editor


def stored():
    return sorted(Draft.objects.values_list("statement", flat=True))


def notice(editor, name):
    return editor.page.locator(f"[data-notice={name}]")


def test_a_reload_straight_after_typing_loses_nothing(plain):
    plain.keys("0").page.reload()
    plain.shows("[2], 400 pages").saved()
    assert stored() == ["[2], 400 pages"]


def test_a_dropped_connection_is_told_and_the_work_saves_itself_afterwards(plain):
    plain.page.context.set_offline(True)
    plain.keys("0")
    expect(notice(plain, "offline")).to_be_visible()
    expect(plain.page.locator("#out-of-date")).to_be_visible()
    plain.keys("<Alt+c>")
    expect(plain.page.locator("#announcer")).to_contain_text("Not copied")
    plain.page.context.set_offline(False)
    plain.saved().shows("[2], 400 pages")
    assert stored() == ["[2], 400 pages"]


def test_work_typed_offline_in_a_tab_that_was_closed_comes_back(plain):
    url, context = plain.page.url, plain.page.context
    context.set_offline(True)
    plain.keys("0")
    expect(notice(plain, "offline")).to_be_visible()
    plain.page.close()
    context.set_offline(False)
    again = Editor(context.new_page())
    again.page.goto(url)
    expect(notice(again, "restored")).to_be_visible()
    again.shows("[2], 400 pages")
    assert stored() == ["[2], 400 pages"]


def test_a_save_whose_answer_was_lost_is_no_conflict(plain):
    plain.page.route("**/save/", lambda route: (route.fetch(), route.abort()), times=1)
    plain.keys("0")
    expect(notice(plain, "offline")).to_be_visible()
    plain.keys("<Backspace>").saved()
    assert stored() == ["[2], 40 pages"]


def test_an_expired_sign_in_keeps_the_work_until_the_next(plain, sign_in, cataloger):
    Session.objects.all().delete()
    plain.keys("0")
    expect(notice(plain, "signed-out")).to_be_visible()
    sign_in(plain.page.context.new_page(), cataloger)
    plain.saved().shows("[2], 400 pages")
    assert stored() == ["[2], 400 pages"]


def test_someone_else_s_sign_in_does_not_take_the_work(plain, sign_in, admin):
    sign_in(plain.page.context.new_page(), admin)
    plain.keys("0")
    expect(notice(plain, "signed-out")).to_be_visible()
    assert stored() == ["[2], 40 pages"]


@pytest.mark.parametrize(
    ("choice", "shown", "kept"),
    [
        ("Keep mine as a new draft", "[2], 400 pages", ["[2], 400 pages", "[4], 40 pages"]),
        ("Replace the saved version", "[2], 400 pages", ["[2], 400 pages"]),
        ("Discard mine", "[4], 40 pages", ["[4], 40 pages"]),
    ],
)
def test_a_second_tab_asks_before_anything_is_overwritten(plain, choice, shown, kept):
    other = Editor(plain.page.context.new_page())
    other.page.goto(plain.page.url)
    other.rows.first.get_by_label("how many").fill("6")
    other.saved()
    plain.keys("0")
    expect(notice(plain, "conflict")).to_contain_text("[4], 40 pages")
    assert stored() == ["[4], 40 pages"]
    plain.page.get_by_role("button", name=choice).click()
    plain.saved().shows(shown)
    assert stored() == kept
