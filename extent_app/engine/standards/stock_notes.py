"""The notes that other standards phrase otherwise than DCRMR."""

import re
from collections.abc import Callable

from extent_app.engine.english import capital, noun
from extent_app.engine.entries import Entry
from extent_app.engine.notes.places import volume_of
from extent_app.engine.numerals import number_range
from extent_app.engine.paging import joined, text_of, write_spans
from extent_app.engine.standard import Offer, Work
from extent_app.engine.statement import runs_through
from extent_app.engine.topics import NoteKind

# A term beside a number. One that opens the note has a capital, and stays in full.
_PAGES = re.compile(r"\bpages?(?= (?:[\[*\d]|[ivxlcdmj]+\b|[IVXLCDMJ]+\b))|(?<=[\d\]] )pages?\b")
_VOLUME = re.compile(r"\bvolume(?= \d)")
_COUNT = re.compile(r"\[(\d+)\](?= (?:page|lea|column|sheet|panel))")


def _in_words(work: Work, offer: Offer) -> str:
    return _COUNT.sub(r"\1 unnumbered", offer.text)


def abbreviate(text: str) -> str:
    return _VOLUME.sub("v.", _PAGES.sub("p.", text))


def pages_also_numbered(work: Work, offer: Offer) -> str:
    """`Pages also numbered 501-828`, where that is true of all that are numbered."""
    entry = offer.entries[0]
    if [other for other in work.book.text if other.last] != [entry] or work.book.is_set:
        return offer.text
    return capital(entry.term) + offer.text[offer.text.index(" also numbered ") :]


def errata_by_page(work: Work, offer: Offer) -> str:
    """`Errata on page [137]`, where the page can be counted on from the last number."""
    entry = offer.entries[0]
    before = _numbered_before(work, entry)
    if before is None or before.last is None or entry.count > 2 or len(offer.entries) > 1:
        return offer.text
    numbers = number_range(before.end + 1, before.end + entry.count, before.last)
    return f"Errata on {noun(entry.term, entry.count)} [{numbers}]"


def _numbered_before(work: Work, entry: Entry) -> Entry | None:
    """The run that an unnumbered one follows directly, if that is the book's last numbered one."""
    text = volume_of(work, entry).text
    numbered = [other for other in text if other.last]
    if work.book.is_set or entry.last or entry.fault or not numbered or entry not in text[1:]:
        return None
    before = text[text.index(entry) - 1]
    plain = before.term == entry.term and not (before.actual or before.run.duplicate)
    return before if before is numbered[-1] and plain else None


def _advertisements(work: Work, offer: Offer) -> str:
    entry = offer.entries[0]
    text = volume_of(work, entry).text
    if work.book.is_set or entry.last or not _numbered_before(work, entry) or entry is not text[-1]:
        return abbreviate(offer.text.replace("Publisher's advertisements", "Advertisements"))
    numbers = "1" if entry.count == 1 else f"1-{entry.count}"
    return abbreviate(f"Advertisements on {noun(entry.term, entry.count)} [{numbers}] at end")


def _imperfection(work: Work, offer: Offer) -> str:
    losses = offer.text.removeprefix(f"{work.copy} incomplete; ")
    return f"{work.copy} imperfect: {abbreviate(losses)}"


def _double(work: Work, offer: Offer) -> str:
    entries = offer.entries
    if entries == work.book.entries and all(e.term == "leaves" and not e.fault for e in entries):
        count = sum(entry.size for entry in entries)
        return f"Printed on {count} double {noun('leaves', count)}"
    return abbreviate(offer.text)


def _by_volume(work: Work, offer: Offer) -> str:
    """`Vol. 1: xx, 202 p.; v. 2: xx, 203-512 p.`"""
    if runs_through(work) or work.book.carrier != "volume":
        return offer.text
    clauses: list[str] = []
    for volume in work.book.volumes:
        parts = work.text_of(volume), work.arrange(volume.plates)
        paging = text_of(joined([write_spans(work, spans) for spans in parts]))
        clauses.append(f"{'v.' if clauses else 'Vol.'} {volume.number}: {paging}")
    return "; ".join(clauses)


UNBRACKETED: dict[NoteKind, Callable[[Work, Offer], str]] = {
    **dict.fromkeys(
        ("errata", "advertisements", "blank", "reversed", "folded", "double"), _in_words
    ),
    "also numbered": pages_also_numbered,
}
ABBREVIATED: dict[NoteKind, Callable[[Work, Offer], str]] = {
    **dict.fromkeys(
        (
            "blank",
            "correction",
            "misnumbered",
            "reversed",
            "folded",
            "tables",
            "numbering",
            "set plates",
        ),
        lambda work, offer: abbreviate(offer.text),
    ),
    **dict.fromkeys(("unit paging", "interrupted paging"), _by_volume),
    "errata": lambda work, offer: abbreviate(errata_by_page(work, offer)),
    "advertisements": _advertisements,
    "also numbered": pages_also_numbered,
    "double": _double,
    "imperfection": _imperfection,
    "bound in": lambda work, offer: f"{work.copy} bound in {work.book.description.bound_in} v.",
}
