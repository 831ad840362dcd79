"""The notes that a book's facts give rise to."""

from collections.abc import Sequence

from extent_app.engine.notes.blanks import blank_notes
from extent_app.engine.notes.contents import content_notes
from extent_app.engine.notes.copy import copy_notes
from extent_app.engine.notes.edits import finish_notes
from extent_app.engine.notes.errors import slips_note
from extent_app.engine.notes.numbering import numbering_notes
from extent_app.engine.notes.whole import whole_notes
from extent_app.engine.result import Note, Piece
from extent_app.engine.standard import Work


def make_notes(work: Work, pieces: Sequence[Piece]) -> tuple[Note, ...]:
    book, offers = work.book, work.offers
    if book.marked:
        offers += content_notes(work)
        offers += [each for each in blank_notes(work) if work.unnoted.isdisjoint(each.entries)]
        offers += numbering_notes(work)
    if book.slips:
        offers.append(slips_note(work, book.slips))
    if book.marked or not book.plain:
        offers += whole_notes(work)
        offers += copy_notes(work)
    return finish_notes(work, pieces) if offers or work.ready or book.description.notes else ()
