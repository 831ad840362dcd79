from playwright.sync_api import expect

from extent_app.drafts.models import Draft


def test_rows_are_inserted_moved_and_removed_and_a_removal_is_undone(plain):
    plain.keys("<Shift+Enter>", "i-viii").shows("[4], viii, 3-40 pages")
    plain.keys("<Alt+ArrowUp>").shows("viii, [2], 40 pages")
    plain.keys("<Alt+x>").shows("[2], 40 pages")
    expect(plain.rows.first.get_by_label("Numbered or not")).to_be_focused()
    plain.keys("<Alt+z>").shows("viii, [2], 40 pages")


def test_the_same_with_the_mouse(plain):
    plain.rows.first.get_by_role("button", name="Move down").click()
    plain.shows("3-40, [4] pages")
    plain.rows.last.get_by_role("button", name="Remove").click()
    plain.shows("3-40 pages")
    plain.page.get_by_role("button", name="Undo").click()
    plain.shows("3-40, [4] pages")


def test_a_rare_answer_shows_once_it_is_set(plain):
    row = plain.rows.last
    row.get_by_role("button", name="More").click()
    row.get_by_label("The last number should be").fill("42")
    row.get_by_role("button", name="More").click()
    plain.shows("[2], 40 [that is, 42] pages").saved()
    for _ in ("now", "after a reload"):
        expect(row.get_by_label("The last number should be")).to_have_value("42")
        expect(row.get_by_label("Printed on")).to_have_count(0)
        plain.page.reload()


def test_a_piece_shows_its_reason_and_marks_its_row_and_its_note(plain):
    plain.keys("<Enter>", "u2", "<Tab>", "e").shows("[2], 40, [2] pages").settled()
    pieces, page = plain.statement.locator(".piece"), plain.page
    pieces.first.hover()
    expect(page.locator(".reason:visible")).to_contain_text("6.21.4225.2")
    expect(page.locator(".row.marked > legend")).to_have_text(["Sequence 1"])
    pieces.nth(1).focus()
    plain.keys("<Tab>")
    expect(page.locator(".row.marked > legend")).to_have_text(["Sequence 3"])
    expect(page.locator(".note.marked")).to_contain_text("Errata on last leaf")


def test_the_other_choice_is_shown_and_can_be_taken(plain):
    expect(plain.page.locator(".alternatives")).to_contain_text("[4], 3-40 pages")
    plain.page.get_by_role("button", name="Do not count back").click()
    plain.shows("[4], 3-40 pages")
    expect(plain.rows.last.get_by_label("Keep apart")).to_be_checked()


def test_a_bad_answer_waits_until_its_row_is_left_and_is_kept(plain):
    page, count = plain.page, plain.rows.first.get_by_label("how many")
    count.fill("four")
    plain.settled()
    expect(page.locator(".field-error")).to_have_count(0)
    page.get_by_role("button", name="Next").click()
    expect(page.locator("#error-summary")).to_be_focused()
    expect(plain.rows.first).to_contain_text("Enter a whole number")
    page.locator("#error-summary").get_by_role("button", name="Sequence 1").click()
    expect(count).to_be_focused()
    expect(count).to_have_attribute("aria-invalid", "true")
    plain.saved().page.reload()
    expect(count).to_have_value("four")
    assert Draft.objects.get().statement == ""


def test_a_change_link_leads_to_its_row_and_straight_back(plain):
    plain.step("Check and submit")
    plain.page.get_by_role("link", name="Change Sequence 2").click()
    plain.keys("3-42")
    plain.page.get_by_role("button", name="Next: Check and submit").click()
    expect(plain.page.locator("#summary")).to_contain_text("pages numbered 3 to 42")
