"""Details in parentheses after the extent: `124 p. (p. 119-124 advertisements)`.

Only what can be said in a few words, and found in the book without doubt, goes here.
The rest is left to the notes.
"""

from extent_app.engine.carriers import carrier_piece
from extent_app.engine.entries import Entry
from extent_app.engine.paging import CLOSE, OPEN
from extent_app.engine.result import Piece
from extent_app.engine.sizes import count_pages
from extent_app.engine.standard import Work
from extent_app.engine.statement import write_statement
from extent_app.engine.topics import Topic


def write_expanded(work: Work) -> list[Piece]:
    book = work.book
    if not book.marked:
        return write_statement(work)
    if _are_broadsides(work):
        work.unnoted.update(book.text)
        piece = _piece(work, "versos blank", book.text, "set", "Each is printed on one side only.")
        return [carrier_piece(work), OPEN, piece, CLOSE]
    pieces = write_statement(work)
    volume = book.carrier == "volume" and not book.is_set and not book.description.summary
    if not volume or pieces[-1].kind != "term" or any(entry.cut_short for entry in book.entries):
        return pieces
    for content in ("advertisements", "blank"):
        held = [entry for entry in book.text if entry.run.content == content]
        if len(held) == 1 and (words := _inside(work, held[0]) or _last_leaf(work, held[0])):
            work.unnoted.update(held)
            topic: Topic = "details" if content == "blank" else "advertisements"
            reason = "This can be said briefly, so it stands here and not in a note."
            return [*pieces, OPEN, _piece(work, f"{words} {content}", held, topic, reason), CLOSE]
    return pieces


def _piece(work: Work, text: str, entries: list[Entry], topic: Topic, reason: str) -> Piece:
    names = tuple(entry.name for entry in entries)
    return Piece(text, "qualifier", names, work.standard.cite(topic), reason)


def _are_broadsides(work: Work) -> bool:
    book, description = work.book, work.book.description
    if book.carrier != "sheet" or book.count < 2 or book.all_plates or description.open:
        return False
    if description.summary or description.incomplete or description.unit_paging:
        return False
    one_sided = all(entry.run.printed == "one side" and not entry.last for entry in book.text)
    return one_sided and sum(entry.count for entry in book.text) == book.count


def _inside(work: Work, entry: Entry) -> str:
    """`p. 119-124` or `p. [205]-[206]`, within the only arabic sequence of pages."""
    spans = work.text_of(work.book.volumes[0])
    arabic = [s for s in spans if s.term == "pages" and s.last and s.last.kind == "arabic"]
    if len(arabic) != 1 or entry.fault:
        return ""
    span = arabic[0]
    parts = [part for part, _ in span.parts]
    simple = span.last and span.last.text == str(span.count) and not span.duplicate
    if not simple or entry not in parts or len(parts) == 1 or span.lead.open_start:
        return ""
    at = parts.index(entry)
    start, count = sum(size for _, size in span.parts[:at]) + 1, span.parts[at][1]
    if count != entry.count or any(part.actual for part in parts):
        return ""
    numbers = dict.fromkeys((start, start + count - 1))
    return "p. " + "-".join(str(number) if entry.last else f"[{number}]" for number in numbers)


def _last_leaf(work: Work, entry: Entry) -> str:
    book = work.book
    closes = entry is book.text[-1] and len(book.text) > 1 and not book.all_plates
    blank_leaf = entry.run.content == "blank" and not entry.last and count_pages([entry]) == 2
    return "the last leaf" if closes and blank_leaf else ""
