import pytest
from playwright.sync_api import expect

from extent_app.accounts.models import Institution
from extent_app.drafts.models import Draft
from extent_app.engine import compose, load_description
from tests.cases import DCRMR_CASES

BATCHES = 4


def survives_a_reload(editor, statement):
    editor.shows(statement).saved()
    editor.page.reload()
    editor.shows(statement)
    assert Draft.objects.get().statement == statement


@pytest.mark.parametrize("batch", range(BATCHES))
def test_every_case_entered_through_the_forms_gives_its_statement_and_notes(editor, batch):
    for case in DCRMR_CASES[batch::BATCHES]:
        editor.enter(case["description"]).shows(case["statement"])
        notes = compose(load_description(case["description"])).notes
        assert editor.notes() == [note.text for note in notes], case["statement"]
        editor.saved().start()


def test_a_plain_book_by_keyboard(editor):
    editor.keys("The seasons", "<Alt+2>", "u4", "<Enter>", "n3-40", "<Enter>", "u2", "<Tab>", "e")
    survives_a_reload(editor, "[2], 40, [2] pages")
    assert editor.notes() == ["Errata on last leaf"]
    expect(editor.page.get_by_role("heading", level=1)).to_have_text("The seasons")


def test_a_book_with_plates_by_keyboard(editor):
    editor.keys("<Alt+2>", "1-183", "<Enter>", "u1", "<Enter>", "<Enter>").at("Plates")
    editor.keys("<Enter>", "9", "<Tab>", "<Tab>", "7")
    survives_a_reload(editor, "183, [1] pages, [9] leaves of plates (7 folded)")


def test_an_incomplete_copy_by_keyboard(editor):
    editor.keys("<Alt+2>", "1-142", "<Alt+4>", "<ArrowDown>")
    survives_a_reload(editor, "142 pages (incomplete)")
    assert "Extent based on incomplete copy" in editor.notes()


def test_a_known_extent_stays_whole_and_the_loss_is_an_item_note(editor):
    Institution(name="Example College Library", short_name="ECL").save()
    editor.page.reload()
    editor.keys("<Alt+2>", "1-142", "<Alt+4>", "<Tab>", "title leaf")
    expect(editor.note("title leaf")).to_contain_text("ECL copy imperfect")
    survives_a_reload(editor, "142 pages")
    expect(editor.note("title leaf")).to_contain_text("ECL copy imperfect")
    expect(editor.note("title leaf")).to_contain_text("Note on extent of item")


def test_a_sheet_by_keyboard(editor):
    editor.keys("A ballad", "<Enter>", "<Enter>", "<Enter>", "<ArrowDown>", "<ArrowDown>")
    editor.keys("<Enter>").at("Pagination").keys("u1")
    survives_a_reload(editor, "1 sheet ([1] page)")
    expect(editor.page.get_by_role("link", name="Plates")).to_be_hidden()


def test_a_set_by_keyboard(editor):
    editor.keys("<Alt+5>", "<ArrowDown>", "<Enter>", "i-xx", "<Enter>", "1-400")
    editor.keys("<Enter>", "<Enter>", "401-804")
    survives_a_reload(editor, "2 volumes (xx, 804 pages)")


def test_what_was_entered_becomes_the_first_volume_of_a_set_and_comes_back(editor):
    editor.keys("<Alt+2>", "i-xx", "<Enter>", "1-400", "<Alt+5>", "<ArrowDown>")
    expect(editor.page.get_by_role("group", name="Volume 1").locator(".run")).to_have_count(2)
    editor.keys("<ArrowUp>")
    survives_a_reload(editor, "xx, 400 pages")


@pytest.mark.parametrize("links", ["#summary a", "#preview a"])
def test_a_link_keeps_the_focus_when_a_late_preview_arrives(editor, links):
    editor.keys("<Alt+2>", "n1-40", "<Enter>", "u2", "<Tab>", "e", "<Alt+6>").settled()
    held = []
    editor.page.route("**/preview/", lambda route: held.append(route), times=1)
    with editor.page.expect_request("**/preview/"):
        editor.keys("<Alt+1>", "<Alt+6>")
    link = editor.page.locator(f"{links}:visible").last
    link.focus()
    held[0].continue_()
    editor.settled()
    expect(link).to_be_focused()
