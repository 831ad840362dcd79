import pytest
from playwright.sync_api import expect


@pytest.fixture
def advertised(plain):
    return plain.keys("<Enter>", "u2", "<Tab>", "a").shows("[2], 40, [2] pages").settled()


def reword(editor, old, new):
    editor.note(old).get_by_role("button", name="Reword").click()
    editor.keys("<ControlOrMeta+a>", new, "<Enter>")
    expect(editor.note(new)).to_contain_text("reworded")


def pasted(editor):
    editor.keys("<Alt+1>", "<ControlOrMeta+a>", "<ControlOrMeta+v>")
    return editor.page.get_by_label("Title", exact=True)


def test_an_optional_note_is_offered_and_can_be_included(advertised):
    advertised.note("advertisements").get_by_label("Include").check()
    advertised.saved().page.reload()
    expect(advertised.note("advertisements").get_by_label("Include")).to_be_checked()


def test_a_rewording_is_kept_and_marked_when_the_facts_change(advertised):
    reword(advertised, "advertisements", "Dodsley's list at end")
    advertised.rows.last.get_by_label("how many").fill("4")
    note = advertised.note("Dodsley's list at end")
    expect(note).to_contain_text("The facts have changed")
    note.get_by_role("button", name="Keep my wording").click()
    expect(note).not_to_contain_text("The facts have changed")


def test_a_rewording_outlives_the_row_that_called_for_it(advertised):
    reword(advertised, "advertisements", "Dodsley's list at end")
    advertised.rows.last.get_by_role("button", name="Remove").click()
    note = advertised.note("Dodsley's list at end")
    expect(note).to_contain_text("no longer call for")
    note.get_by_role("button", name="Keep my wording").click()
    expect(note).not_to_contain_text("no longer call for")


def test_a_note_of_one_s_own(plain):
    plain.page.get_by_role("button", name="Add a note of your own").click()
    plain.keys("Pages 17-20 <b>repeated</b>", "<Enter>").saved().page.reload()
    assert plain.notes() == ["Pages 17-20 <b>repeated</b>"]
    plain.page.once("dialog", lambda dialog: dialog.accept())
    plain.note("repeated").get_by_role("button", name="Remove").click()
    assert plain.notes() == []


@pytest.mark.parametrize("plain_http", [False, True])
def test_the_statement_and_a_note_are_copied(advertised, plain_http):
    if plain_http:
        advertised.page.evaluate("delete Navigator.prototype.clipboard")
    advertised.note("advertisements").get_by_role("button", name="Copy").click()
    expect(advertised.note("advertisements")).to_contain_text("Copied")
    expect(pasted(advertised)).to_have_value("Publisher's advertisements on [2] pages at end")
    advertised.step("Pagination")
    advertised.rows.last.get_by_label("how many").fill("4")
    advertised.keys("<Alt+c>")
    expect(advertised.page.locator("#announcer")).to_have_text("Copied: [2], 40, [4] pages")
    expect(pasted(advertised)).to_have_value("[2], 40, [4] pages")
