"""Paging that is summed up, not recorded sequence by sequence."""

from collections.abc import Sequence

from extent_app.engine.english import noun, spell
from extent_app.engine.paging import GAP, SPACE, joined, offer_choices, write_spans
from extent_app.engine.result import Piece
from extent_app.engine.spans import Span
from extent_app.engine.standard import Work

_VARIOUS = {"pages": "various pagings", "leaves": "various foliations"}


def main_spans(spans: Sequence[Span]) -> list[Span]:
    """Those marked as main or, if none is, the longest numbered one."""
    marked = [span for span in spans if any(entry.run.main for entry, _ in span.parts)]
    numbered = [span for span in spans if span.last]
    return marked or ([max(numbered, key=lambda span: span.size)] if numbered else [])


def write_totals(work: Work, spans: Sequence[Span]) -> list[Piece]:
    """`384 pages in various pagings`, after the main sequences if those are to stand."""
    main = main_spans(spans) if work.book.description.summary == "main" else []
    offer_choices(work, main)
    by_term: dict[str, list[Span]] = {}
    for span in spans:
        if span not in main:
            by_term.setdefault(span.term, []).append(span)
    totals = [_total(work, term, rest, bool(main)) for term, rest in by_term.items()]
    return joined([write_spans(work, main), *totals])


def in_place_of_paging(work: Work) -> Piece:
    """What stands in parentheses after the unit: `various pagings`, `unpaged`, `loose-leaf`."""
    description, cite = work.book.description, work.standard.cite
    text = work.book.text
    names = tuple(entry.name for entry in text)
    terms = {entry.term for entry in text} or {description.summary_unit or "pages"}
    term = terms.pop() if len(terms) == 1 else "pages" if terms == {"pages", "leaves"} else ""
    if description.summary == "loose-leaf":
        reason = "Leaves are added and replaced, so there is no fixed count."
        return Piece("loose-leaf", "qualifier", names, cite("units"), reason)
    if description.summary == "unpaged":
        word = "unfoliated" if term == "leaves" else "unpaged"
        reason = "Nothing is numbered, and counting could harm the book."
        return Piece(word, "qualifier", names, cite("unpaged"), reason)
    reason = "The sequences are too many to record or to total, so only the unit is given."
    return Piece(_various(term), "qualifier", names, cite("many sequences"), reason)


def _various(term: str) -> str:
    return _VARIOUS.get(term, "various numberings")


def _total(work: Work, term: str, spans: list[Span], rest: bool) -> list[Piece]:
    wording, rules = work.standard.wording, work.standard.cite("many sequences")
    names = tuple({name: None for span in spans for name in span.names})
    total = sum(span.size for span in spans)
    if any(span.gap for span in spans):
        number = Piece(GAP, "gap", names, rules, "The total waits for every sequence's count.")
    else:
        text = str(total)
        if any(span.approximate for span in spans):
            text = wording.approximate.format(total)
        these = f"The {spell(len(spans))} {'other ' * rest}sequences" if len(spans) > 1 else ""
        these = these or f"The {'remaining ' * rest}sequences"
        number = Piece(text, "run", names, rules, f"{these} come to {text} {noun(term, total)}.")
    word = noun(term, total)
    word = wording.abbreviations.get(word, word)
    reason = "The sequences are too many to record one by one, so their total is given."
    return [
        number,
        SPACE,
        Piece(word, "term", names, rules, f"These sequences are counted in {term}."),
        SPACE,
        Piece(f"in {_various(term)}", "qualifier", names, rules, reason),
    ]
