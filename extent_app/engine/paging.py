"""Spans, grouped under their terms and put into words: `[2], 40 pages, [3] leaves of plates`."""

from collections.abc import Sequence

from extent_app.engine.english import SINGULAR, be, capital, spell
from extent_app.engine.reasons import explain
from extent_app.engine.result import Piece
from extent_app.engine.spans import Span
from extent_app.engine.standard import Work
from extent_app.engine.topics import Topic

COMMA, SEMICOLON, SPACE = Piece(", ", "joint"), Piece("; ", "joint"), Piece(" ", "joint")
OPEN, CLOSE = Piece(" (", "joint"), Piece(")", "joint")
GAP = "…"

_CHOICE_TOPICS: dict[str, Topic] = {
    "count_back": "count back",
    "corrections": "correction",
    "mixed_plates": "mixed plates",
}


def text_of(pieces: Sequence[Piece]) -> str:
    return "".join([piece.text for piece in pieces])


def joined(parts: Sequence[list[Piece]], joint: Piece = COMMA) -> list[Piece]:
    """The parts that are not empty, with the joint between them."""
    pieces: list[Piece] = []
    for part in parts:
        if part and pieces:
            pieces.append(joint)
        pieces += part
    return pieces


def offer_choices(work: Work, spans: Sequence[Span]) -> None:
    """Offer the choices that would change these spans, which stand in the statement."""
    for span in spans:
        for key, run in span.choices:
            work.offer_choice(key, _CHOICE_TOPICS[key], run)


def group_spans(spans: Sequence[Span]) -> list[list[Span]]:
    """Neighbours that share one term. What is folded keeps its own, which the word goes with."""
    groups: list[list[Span]] = []
    shared = None
    for span in spans:
        key = None if span.folded or span.some_folded else (span.term, span.parts[0][0].open_start)
        if key and key == shared:
            groups[-1].append(span)
        else:
            groups.append([span])
        shared = key
    return groups


def write_spans(work: Work, spans: Sequence[Span], *, term: bool = True) -> list[Piece]:
    """The text, or the plates, of one unit. Without `term`, a later unit names it for both."""
    pieces: list[Piece] = []
    groups = group_spans(spans)
    whole: tuple[Topic, ...] = ()
    if len(spans) > 2 and not spans[0].plate and sum([bool(span.last) for span in spans]) > 2:
        whole = ("many sequences",)
    for group in groups:
        if pieces:
            pieces.append(COMMA)
        ranges = leads_with_term(group)
        numbers = _numbers(work, group, ranges, alone=len(spans) == 1)
        if ranges:
            pieces += (term_piece(work, group, whole), SPACE, *numbers)
        elif term:
            pieces += numbers
            pieces.append(SPACE)
            if group[0].folded or group[0].some_folded:
                pieces += _folded(work, group[0], term_piece(work, group, whole))
            else:
                pieces.append(term_piece(work, group, whole))
        else:
            pieces += numbers
        if ranges and (group[0].folded or group[0].some_folded):
            pieces += (SPACE, _how_many_folded(work, group[0]))
    return pieces


def incomplete_mark(work: Work, spans: Sequence[Span]) -> list[Piece]:
    """`(incomplete)`, if any of these spans has lost its end."""
    names = tuple([entry.name for span in spans for entry, _ in span.parts if entry.cut_short])
    return [SPACE, incomplete_piece(work, names)] if names else []


def incomplete_piece(work: Work, names: tuple[str, ...]) -> Piece:
    reason = "The copy is imperfect, and the extent of a complete one is not known."
    standard = work.standard
    return Piece(
        standard.wording.incomplete, "qualifier", names, standard.cite("incomplete"), reason
    )


def leads_with_term(group: Sequence[Span]) -> bool:
    """`pages 713-797`: what is present does not start where the numbering does."""
    return group[0].parts[0][0].open_start and any(span.last for span in group)


def term_piece(work: Work, group: Sequence[Span], topics: tuple[Topic, ...] = ()) -> Piece:
    span, book = group[0], work.book
    term: str = span.term
    ranges = leads_with_term(group)
    # A lone leaf numbered 21 is written `21 leaves`, but `leaf 21` where the term leads.
    one = len(group) == 1 and span.size == 1 and (ranges or not span.last or span.last.value == 1)
    word = SINGULAR[term] if one else term
    word = work.standard.wording.abbreviations.get(word, word)
    names = tuple({entry.name: None for each in group for entry, _ in each.parts})
    if span.plate:
        word += " of plates"
        topics = ("plates",)
        reason = f"Plates follow the text, wherever they are bound; these are counted in {term}."
    elif term == "panels":
        topics = ("panels",)
        reason = "The panels on one side of the unfolded sheet are counted, blank ones too."
    elif book.carrier == "sheet":
        topics = ("sheet",)
        reason = f"Only the printed {term} of a sheet are counted."
    else:
        topics = ("terms", *topics)
        numbered = span.last or group[-1].last or any(each.last for each in group)
        reason = f"This is {'numbered' if numbered else 'counted'} in {term}."
        if book.marked or book.carrier == "bifolium":
            topics, reason = _term_in_this_book(work, group, topics, reason)
        elif not numbered and span.parts[0][0].run.unit is None:
            reason = f"Unnumbered matter is counted like the rest of the book, here in {term}."
    if book.description.non_letterpress and not span.plate:
        topics += ("non-letterpress",)
        reason = f"The book is chiefly not letterpress, so these are ordinary {term}, not plates."
    if ranges:
        fragment = book.description.fragment
        topics = ("fragment" if fragment else "incomplete", *topics)
        cause = "This is part of a larger sequence" if fragment else "Both ends are wanting"
        reason = f"{cause}, so the term comes before the first and last numbers."
    return Piece(word, "term", names, work.standard.cite(*topics), reason)


def _term_in_this_book(
    work: Work, group: Sequence[Span], topics: tuple[Topic, ...], reason: str
) -> tuple[tuple[Topic, ...], str]:
    if work.book.carrier == "bifolium":
        reason = (
            "A sheet folded once is recorded like a volume: all four pages count, blank or not."
        )
        return ("bifolium", *topics), reason
    if group[0].term == "leaves":
        sides = {entry.run.printed for span in group for entry, _ in span.parts}
        if "both sides" in sides and any(span.last for span in group):
            return topics, "Numbered leaves are recorded as leaves, though printed on both sides."
        if sides == {"one side"}:
            return topics, "These are printed on one side only, so they are recorded as leaves."
    return topics, reason


def _numbers(work: Work, group: Sequence[Span], ranges: bool, alone: bool) -> list[Piece]:
    pieces: list[Piece] = []
    standard = work.standard
    last = len(group) - 1
    for place, span in enumerate(group):
        if place:
            pieces.append(COMMA)
        if span.gap:
            entry = span.parts[0][0]
            reason = capital(entry.fault.message) if entry.fault else ""
            rules = standard.cite("plates" if span.plate else "as issued")
            pieces.append(Piece(GAP, "gap", span.names, rules, reason))
            continue
        topics, reason = explain(span, group[place + 1] if place < last else None)
        if span.last is None and not span.plate:
            if span.term == "panels" or work.book.carrier == "sheet":
                topics = ("panels" if span.term == "panels" else "sheet",)
            elif alone and work.book.carrier == "volume":
                topics = ("no numbering", *topics)
        piece = Piece(
            _number(work, span, ranges), "run", span.names, standard.cite(*topics), reason
        )
        pieces += (piece, COMMA, piece) if span.duplicate else (piece,)
    return pieces


def _number(work: Work, span: Span, ranges: bool) -> str:
    wording = work.standard.wording
    first, last = span.first, span.last
    if first is None or last is None:
        return (wording.approximate if span.approximate else wording.unnumbered).format(span.count)
    text, correction = last.text, span.correction
    implied = first.value == 1 and not (ranges or first.stars or first.kind == "letters")
    if span.count > 1 and not implied:
        text = f"{first.text}-{text}"
    return wording.correction.format(text, correction) if correction else text


def _folded(work: Work, span: Span, term: Piece) -> list[Piece]:
    if span.some_folded or span.folded < span.count:
        return [term, SPACE, _how_many_folded(work, span)]
    these = "It is" if span.count == 1 else "All of them are"
    reason = f"{these} folded{' and attached at an edge, so each counts once' * span.plate}."
    reason = reason.replace("each", "it") if span.count == 1 else reason
    return [
        Piece("folded", "qualifier", span.names, work.standard.cite("folded"), reason),
        SPACE,
        term,
    ]


def _how_many_folded(work: Work, span: Span) -> Piece:
    count = span.folded
    text = "(some folded)" if span.some_folded else f"({count} folded)"
    these = (
        "Some of them are" if span.some_folded else f"{capital(spell(count))} of them {be(count)}"
    )
    reason = f"{these} folded{' and attached at an edge, and counted once' * span.plate}."
    return Piece(text, "qualifier", span.names, work.standard.cite("folded"), reason)
