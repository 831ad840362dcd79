import pytest

from tests.engine.books import book, composed

KEY = "advertisements:ads"
TWO = "Publisher's advertisements on [2] pages at end"


def edited(*edits, ads="[2] advertisements id=ads"):
    result = composed(book(f"40, {ads}", notes=list(edits)))
    return result.notes, [finding.code for finding in result.findings]


@pytest.mark.parametrize(
    ("edit", "text", "included"),
    [
        ({}, TWO, False),
        ({"include": True}, TWO, True),
        ({"text": " "}, TWO, False),
        ({"text": "Book list at end.", "based_on": TWO}, "Book list at end", True),
        ({"text": "Lists maps, etc.", "include": False}, "Lists maps, etc.", False),
    ],
)
def test_an_optional_note_is_included_on_the_catalogers_word(edit, text, included):
    (note,), codes = edited({"key": KEY, **edit})
    assert (note.text, note.included, note.suggested, note.stale) == (text, included, TWO, False)
    assert not codes


def test_a_required_note_cannot_be_left_out():
    (note,), codes = edited({"key": "errata:e", "include": False}, ads="[2] errata id=e")
    assert (note.included, codes) == (True, ["no-effect"])


def test_a_rewording_is_kept_and_marked_when_the_facts_change():
    edit = {"key": KEY, "text": "Book list at end", "based_on": TWO}
    (note,), codes = edited(edit, ads="[4] advertisements id=ads")
    assert (note.text, note.stale, codes) == ("Book list at end", True, ["stale-note"])
    assert note.suggested == TWO.replace("2", "4")


def test_a_rewording_outlives_its_cause():
    edit = {"key": KEY, "element": "supplementary content", "text": "Book list", "based_on": TWO}
    (note,), codes = edited(edit, {"key": "double", "include": True}, ads="[2]")
    assert (note.key, note.element, note.text) == (KEY, "supplementary content", "Book list")
    assert (note.stale, note.suggested, note.included) == (True, None, True)
    assert codes == ["note-not-called-for"]


def test_own_notes_come_last():
    notes, _ = edited({"id": "n1", "text": "Title in red"}, {"key": KEY, "include": True})
    assert [(note.key, note.included) for note in notes] == [(KEY, True), ("own:n1", True)]
    assert notes[1].element == "note on extent of manifestation"


def test_the_paging_note_keeps_its_key_when_the_continuity_changes():
    keys = {
        composed(book(text, unit_paging="note")).notes[0].key
        for text in ("200; 300", "200; 201-300", "200; iv, 201-300")
    }
    assert keys == {"unit-paging"}
