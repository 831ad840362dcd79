"""What a reviewer can comment on in a revision: each row and each note."""

from typing import NamedTuple

from extent_app.drafts.models import Revision

FIELD_PREFIX = "comment-"


class Subject(NamedTuple):
    row: str
    note: str
    label: str
    quote: str


def subjects(revision: Revision) -> dict[str, Subject]:
    """By the name of the field that takes the comment."""
    found = {
        row_field(fact.row): Subject(fact.row, "", fact.label, fact.text)
        for fact in revision.stored_facts
        if fact.is_row
    }
    for place, note in enumerate(revision.stored_result.notes):
        found[note_field(place)] = Subject("", note.key, "Note", note.text)
    return found


def row_field(row: str) -> str:
    return f"{FIELD_PREFIX}row-{row}"


def note_field(place: int) -> str:
    return f"{FIELD_PREFIX}note-{place}"
