"""The whole statement: the units, and the paging that stands in or after them."""

from collections.abc import Sequence

from extent_app.engine.book import Volume
from extent_app.engine.carriers import carrier_piece, shows_both_counts
from extent_app.engine.paging import (
    CLOSE,
    COMMA,
    GAP,
    OPEN,
    SEMICOLON,
    SPACE,
    group_spans,
    incomplete_mark,
    incomplete_piece,
    joined,
    offer_choices,
    write_spans,
)
from extent_app.engine.recasting.preliminaries import without_preliminaries
from extent_app.engine.result import Piece
from extent_app.engine.spans import Span
from extent_app.engine.standard import Placement, Work
from extent_app.engine.summaries import in_place_of_paging, write_plates_total, write_totals
from extent_app.engine.terms import leads_with_term, term_piece
from extent_app.engine.topics import Topic

UNIT_ONLY = ("unit", "unpaged", "loose-leaf")
TOTALLED = ("total", "main")


def write_statement(work: Work) -> list[Piece]:
    book = work.book
    description = book.description
    if description.summary in UNIT_ONLY:
        return _unit_only(work)
    if work.standard.without_paging and (why := work.standard.without_paging(book)):
        return _without_paging(work, why)
    if book.is_set:
        return _set(work)
    volume = book.volumes[0]
    paging = _through(work, work.text_of(volume), work.arrange(volume.plates))
    named = book.carrier in work.standard.wording.designations or shows_both_counts(work)
    if book.carrier in ("volume", "bifolium") and not named:
        return paging or [_no_paging(work, volume), *_incomplete(work)]
    if paging:
        return [carrier_piece(work), OPEN, *paging, CLOSE]
    return [carrier_piece(work), *_incomplete(work)]


def placement(work: Work) -> Placement:
    """Where the paging of a set goes."""
    book = work.book
    description = book.description
    if work.standard.without_paging and work.standard.without_paging(book):
        return "note" if description.unit_paging == "note" and book.text else "omit"
    if not book.text:
        if not book.all_plates or description.open or description.summary:
            return "omit"
        # Plates alone fill a portfolio, but are not the paging of a set of volumes.
        asked = description.unit_paging or ("omit" if book.carrier == "volume" else "statement")
        return "statement" if asked == "statement" else "omit"
    if description.open or description.summary in UNIT_ONLY:
        return "omit" if description.unit_paging == "omit" else "note"
    if description.summary in TOTALLED:
        return description.unit_paging or "statement"
    return description.unit_paging or work.standard.unit_paging[book.continuity]


def runs_through(work: Work) -> bool:
    """Whether a set's paging is written as one, not unit by unit."""
    book = work.book
    entered = [bool(volume.text or volume.plates) for volume in book.volumes]
    if len(entered) == 1 or not any(entered):
        return True
    return all(entered) and book.continuity == "continuous"


def passes_over_preliminaries(work: Work) -> bool:
    """Whether a set is written as one paging, though later units have preliminaries."""
    book = work.book
    if book.continuity != "interrupted" or work.standard.preliminaries == "each":
        return False
    return not book.description.summary and all(volume.text for volume in book.volumes)


def write_in_full(work: Work, *, stated: bool = False) -> list[Piece]:
    """Every sequence, without the designation of the units or the plates of a whole set.

    What is `stated` stands in the statement, and not in a note.
    """
    book, wording = work.book, work.standard.wording
    if runs_through(work):
        parts = [(book.volumes[0], work.arrange(book.text), work.arrange(book.all_plates))]
    else:
        parts = [(each, work.text_of(each), work.arrange(each.plates)) for each in book.volumes]
    if stated:
        parts = [(each, work.recast(text), work.recast(plates)) for each, text, plates in parts]
        for _, text, plates in parts:
            offer_choices(work, (*text, *plates))
    if len(parts) > 1 and not any(plates for _, _, plates in parts):
        texts = [text for _, text, _ in parts]
        spans = [span for text in texts for span in text]
        shared = all(texts) and len(group_spans(spans, wording)) == 1 and not leads_with_term(spans)
        folded = any(span.folded or span.some_folded for span in spans)
        if shared and not folded and not incomplete_mark(work, spans):
            units = [write_spans(work, text, term=False) for text in texts]
            plain = all(len(unit) == 1 and unit[0].text.isdigit() for unit in units)
            commas = plain and wording.commas_between_units and not book.plates
            numbers = joined(units, COMMA if commas else SEMICOLON)
            return [*numbers, SPACE, term_piece(work, spans)]
    units = [
        joined([_marked(work, text), _marked(work, plates)]) or [_no_paging(work, volume)]
        for volume, text, plates in parts
    ]
    return joined(units, SEMICOLON)


def _through(work: Work, text: list[Span], plates: list[Span]) -> list[Piece]:
    """One paging for the whole, and then its plates."""
    description = work.book.description
    if description.summary in TOTALLED:
        pieces = write_totals(work, text) + incomplete_mark(work, text)
        pieces = pieces or [_no_paging(work, work.book.volumes[0])]
    else:
        text = work.recast(text)
        offer_choices(work, text)
        pieces = _marked(work, text)
    return joined([pieces, _plates(work, plates)]) if plates else pieces


def _plates(work: Work, plates: list[Span], *, marked: bool = True) -> list[Piece]:
    if total := write_plates_total(work, plates):
        return total + incomplete_mark(work, plates) * marked
    plates = work.recast(plates)
    offer_choices(work, plates)
    return _marked(work, plates) if marked else write_spans(work, plates)


def _marked(work: Work, spans: Sequence[Span]) -> list[Piece]:
    pieces = write_spans(work, spans)
    return (
        pieces
        if work.book.plain and not work.book.marked
        else pieces + incomplete_mark(work, spans)
    )


def _set(work: Work) -> list[Piece]:
    book = work.book
    description = book.description
    place = placement(work)
    if book.text and not description.open:
        if book.continuity != "continuous" or description.unit_paging in ("note", "omit"):
            later = book.continuity == "interrupted"
            topic: Topic = "later preliminaries in full" if later else "not continuous"
            work.offer_choice("unit_paging", topic)
        if len(book.volumes) > 1 and (
            book.seen_continuity != "separate" or description.continuous is not None
        ):
            work.offer_choice("continuous", "continuous")
    carrier = carrier_piece(work, place)
    if place != "statement":
        return [carrier, *_incomplete(work)]
    passes_over = passes_over_preliminaries(work)
    if passes_over or description.summary in TOTALLED or (book.text and runs_through(work)):
        text = work.arrange(book.text)
        text = without_preliminaries(text, work) if passes_over else text
        return [carrier, OPEN, *_through(work, text, work.arrange(book.all_plates)), CLOSE]
    pieces = [carrier, OPEN, *write_in_full(work, stated=True), CLOSE]
    if runs_through(work):
        return pieces
    # Inside the parentheses these would read as the last unit's.
    return joined([pieces, _plates(work, work.arrange(book.plates))])


def _without_paging(work: Work, why: str) -> list[Piece]:
    book = work.book
    if names := tuple(entry.name for entry in book.text + book.all_plates):
        topic: Topic = "sheet" if book.carrier == "sheet" else "folded sheet"
        work.find(
            "advice", "paging-left-out", f"{work.standard.title} {why}", topic, "sequences", names
        )
    return [carrier_piece(work), *_incomplete(work)]


def _unit_only(work: Work) -> list[Piece]:
    book = work.book
    pieces = [carrier_piece(work), OPEN, in_place_of_paging(work), CLOSE]
    pieces += _incomplete(work) or incomplete_mark(work, work.arrange(book.text))
    if book.is_set:
        return pieces
    plates = work.arrange(book.all_plates)
    return joined([pieces, _plates(work, plates, marked=not book.description.incomplete)])


def _incomplete(work: Work) -> list[Piece]:
    if not work.book.description.incomplete:
        return []
    if work.standard.wording.incomplete:
        return [SPACE, incomplete_piece(work, ())]
    message = (
        f"{work.standard.title} marks a loss on the last number, and this statement has none, "
        "so only the note says that the copy is imperfect."
    )
    work.find("advice", "loss-not-shown", message, "incomplete", "incomplete")
    return []


def _no_paging(work: Work, volume: Volume) -> Piece:
    names = (volume.name,) if volume.name else ()
    whose = f"{work.book.unit_name} {volume.number}" if volume.number else "the book"
    reason = f"The pages or leaves of {whose} have not been entered yet."
    message = f"Enter the pages or leaves of {whose}, from the front."
    work.find("warning", "missing-paging", message, "as issued", "sequences", names)
    return Piece(GAP, "gap", names, work.standard.cite("as issued"), reason)
