"""The number and kind of the physical units."""

from extent_app.engine.english import plural, spell
from extent_app.engine.paging import GAP
from extent_app.engine.result import Piece
from extent_app.engine.standard import Placement, Work
from extent_app.engine.topics import Topic


def carrier_piece(work: Work, place: Placement | None = None) -> Piece:
    """`1 sheet`, `4 volumes`. `place` is where the paging of a set goes."""
    book, standard = work.book, work.standard
    carrier = book.unit_name
    names = tuple(volume.name for volume in book.volumes if volume.name)
    names = names or tuple(entry.name for entry in book.entries)
    word = carrier if book.count == 1 and not book.description.open else plural(carrier)
    short = standard.wording.abbreviations.get(word, word)
    if book.description.open:
        reason = f"More {word} are to come, so no number is given yet."
        return Piece(short, "carrier", names, standard.cite("set", "units"), reason)
    if book.count < 1:
        reason = f"Say how many {word} were issued."
        return Piece(f"{GAP} {short}", "gap", names, standard.cite("set"), reason)
    own: tuple[Topic, ...]
    if book.is_set:
        how = (
            f"in {spell(book.count)} physical" if carrier == "volume" else f"as {spell(book.count)}"
        )
        own, reason = ("set",), f"It was issued {how} {word}."
        if book.description.bibliographic_volumes not in (None, 0, book.count):
            own += ("bibliographic volumes",)
    elif carrier == "sheet":
        own, reason = ("sheet", "carrier"), "It is a single sheet, made to be used unfolded."
    elif carrier == "folded sheet":
        own, reason = ("panels", "carrier"), "It is a single sheet, folded into panels."
    elif carrier == "volume":
        own, reason = ("units",), "The paging is not given in full, so the volume itself is named."
    else:
        own, reason = ("carrier",), f"It was issued as one {carrier}, not as a volume."
    topics, more = _why_set(work, place) if place else ((), "")
    rules = standard.cite(*own, *topics)
    return Piece(f"{book.count} {short}", "carrier", names, rules, f"{reason} {more}".rstrip())


def _why_set(work: Work, place: Placement) -> tuple[tuple[Topic, ...], str]:
    book = work.book
    if not book.text or book.description.open or book.description.summary:
        return (), ""
    if book.continuity == "interrupted":
        cause = f"The paging runs on, but a later {book.unit_name} has preliminaries of its own"
        if place == "statement":
            topics: tuple[Topic, ...] = ("later preliminaries in full", "not continuous")
            return topics, f"{cause}, so each is recorded by itself."
        return ("later preliminaries",), f"{cause}, so the paging is left out."
    if place != "statement":
        where = "is left to a note" if place == "note" else "is not recorded"
        running = book.continuity == "continuous"
        return () if running else ("not continuous",), f"Their paging {where}."
    if book.continuity == "continuous":
        return ("continuous",), "The paging runs through them, so it is given once."
    return ("not continuous",), "The paging does not run through them, so each has its own."
