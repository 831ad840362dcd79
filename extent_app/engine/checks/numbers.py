"""Checks on the numbers: can they be read, do they run on, do they make whole leaves?"""

from extent_app.engine.book import Volume
from extent_app.engine.english import SINGULAR, amount, capital
from extent_app.engine.entries import Entry, Fault
from extent_app.engine.reasons import slip
from extent_app.engine.sizes import count_pages
from extent_app.engine.standard import Work
from extent_app.engine.topics import Topic

_FAULT_TOPICS: dict[str, Topic] = {
    "mixed-numerals": "change of numerals",
    "backward-range": "correction",
    "too-many-folded": "folded",
}


def check_numbers(work: Work) -> None:
    for entry in work.book.entries:
        if entry.fault:
            if not entry.excused:
                _unreadable(work, entry, entry.fault)
        elif entry.link in ("skips", "repeats"):
            _slip(work, entry)
        elif entry.link == "late" and not entry.open_start:
            _late(work, entry)


def check_page_count(work: Work) -> None:
    book = work.book
    if book.description.summary or book.carrier.endswith("sheet"):
        return
    for volume in book.volumes:
        pages = count_pages(volume.text)
        if not pages or (pages % 2 == 0 and book.carrier != "bifolium"):
            continue
        if any(entry.cut_short for entry in volume.text):
            continue
        expected = 4 * (book.count if len(book.volumes) == 1 else 1)
        if book.carrier != "bifolium":
            _odd(work, volume, pages)
        elif pages != expected:
            message = (
                f"A sheet folded once has four pages, but these add up to {pages}"
                f"{f', not {expected}' * (expected != 4)}. Count the blank ones too."
            )
            runs = (volume.text[-1].name,)
            work.find("warning", "not-four-pages", message, "bifolium", None, runs)


def _unreadable(work: Work, entry: Entry, fault: Fault) -> None:
    if fault.key == "unnumbered":
        topic: Topic = "plates" if entry.plate else "unnumbered"
    else:
        topic = _FAULT_TOPICS.get(fault.code, "numbered")
    # What is still to be typed, or was never counted, is not wrong.
    if fault.code == "missing-number":
        work.find_in(entry, "warning", fault.code, fault.message, topic, fault.key)
    else:
        work.find_in(entry, "error", fault.code, fault.message, topic, fault.key)


def _slip(work: Work, entry: Entry) -> None:
    before = entry.before
    if entry.mended or "correction" in work.included:
        return
    assert before
    assert before.last
    assert entry.first
    skips = entry.link == "skips"
    look = "no leaves are missing" if skips else "both numbers are read rightly"
    if "correction" in work.standard.notes:
        look += "; if the book is so numbered, include the note that says so"
    message = (
        f"{entry.label}: {entry.first.text} comes after {before.last.text}, with {slip(entry)}. "
        f"Check that {look}."
    )
    code = "numbering-gap" if skips else "numbering-overlap"
    work.find("warning", code, message, "correction", "first", (entry.name, before.name))


def _late(work: Work, entry: Entry) -> None:
    assert entry.first
    if entry.before and entry.before.term != entry.term and entry.start > entry.before.start:
        return
    these = "plates" if entry.plate else entry.term
    if entry.count == 1 and not entry.stray:
        message = (
            f"one {SINGULAR[these]} numbered {entry.first.text} will read as "
            f"{amount(entry.start, these)}. Check the first number; if it is right, add a note."
        )
        work.find_in(entry, "warning", "lone-number", message, "numbered", "first")
        return
    message = (
        f"the numbering starts at {entry.first.text}, and the {these} before it do not account "
        "for that. Check whether leaves are missing, or it is part of a larger sequence."
    )
    work.find_in(entry, "warning", "late-start", message, "count back", "first")


def _odd(work: Work, volume: Volume, pages: int) -> None:
    """Point at the first run that would start on a verso, or else at the end."""
    so_far, suspect = 0, volume.text[-1]
    where = "Look for an uncounted blank page at the end."
    for place, entry in enumerate(volume.text):
        on_recto = entry.term == "leaves" or (entry.start % 2 and not entry.run.duplicate)
        if so_far % 2 and on_recto:
            suspect = volume.text[place - 1]
            where = f"Look for an uncounted page after sequence {suspect.row}."
            break
        so_far += count_pages([entry]) or 0
    whose = f" of {work.book.unit_name} {volume.number}" if volume.number else ""
    these = f"the pages{whose} add up to {pages}, an odd number"
    these = these if pages > 1 else f"only one page{whose} is counted"
    message = f"{capital(these)}, but every leaf has two. {where}"
    work.find("warning", "odd-pages", message, "as issued", None, (suspect.name,))
