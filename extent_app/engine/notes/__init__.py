"""The notes that a book's facts give rise to."""

from collections.abc import Sequence

from extent_app.engine.notes.edits import finish_notes
from extent_app.engine.result import Note, Piece
from extent_app.engine.standard import Work


def make_notes(work: Work, pieces: Sequence[Piece]) -> tuple[Note, ...]:
    return finish_notes(work, pieces)
