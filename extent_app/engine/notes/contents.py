"""Notes on what the leaves hold: blanks, errata, advertisements, title pages and tables."""

from collections.abc import Iterable, Iterator
from itertools import takewhile

from extent_app.engine.book import Volume
from extent_app.engine.english import amount, be, capital, listing, noun, ordinal, spell
from extent_app.engine.entries import Entry
from extent_app.engine.notes.places import locate, locate_all, of_volume, volume_of
from extent_app.engine.sizes import count_pages
from extent_app.engine.standard import Offer, Work
from extent_app.engine.topics import NoteKind


def content_notes(work: Work) -> Iterator[Offer]:
    holding = [entry for entry in work.book.marked if entry.run.content]
    for entry in holding:
        content = entry.run.content
        if content == "errata":
            text = (
                "With errata" if entry.fault else f"Errata on {locate(work, entry, by_leaf=True)}"
            )
            yield Offer("errata", text, (entry,), entry.name)
        elif content == "advertisements" and entry.counted:
            text = f"Publisher's advertisements on {locate(work, entry)}"
            yield Offer("advertisements", text, (entry,), entry.name)
        elif content == "advertisements":
            yield Offer("added advertisements", _bound_in(work, entry), (entry,), entry.name)
        elif content == "letterpress tables":
            yield Offer("folded", _tables(work, entry), (entry,), entry.name)
        elif content != "blank" and entry.plate:
            yield Offer("title plate", _title_plate(work, entry), (entry,), entry.name)
    if blanks := [entry for entry in holding if entry.run.content == "blank" and entry.counted]:
        yield from _blank_notes(work, blanks)


def _bound_in(work: Work, entry: Entry) -> str:
    these = "" if entry.fault else f"{entry.size} {noun(entry.term, entry.size)} of "
    rows = [other.row for other in volume_of(work, entry).text]
    where = ""
    if rows and not entry.plate and not rows[0] < entry.row < rows[-1]:
        where = " at end" if entry.row > rows[-1] else " at front"
    volume = of_volume(work, entry.volume, "of" if where else "to")
    bound = "bound into" + volume.removeprefix(" to") if volume and not where else ""
    return f"{work.copy} has {these}advertisements {bound or f'bound in{where}{volume}'}"


def _title_plate(work: Work, entry: Entry) -> str:
    several = count_pages([entry]) not in (None, 1, 2)
    alone = count_pages(work.book.all_plates) in (1, 2)
    counted = "have been counted as plates" if several else "has been counted as a plate"
    counted = "has been counted as the plate" if alone else counted
    if entry.run.content == "added title page":
        these = "added title pages" if several else "an added title page"
        return f"With {these}{of_volume(work, entry.volume, 'in')}, which {counted}"
    return f"The title page{'s' * several}{of_volume(work, entry.volume)} {counted}"


def _tables(work: Work, entry: Entry) -> str:
    run, plates = entry.run, work.book.all_plates
    one = entry.count == 1
    folded = run.folded == entry.count
    tables = "a {}letterpress table" if one else "{}letterpress tables"
    if not entry.plate or entry.last or entry.fault:
        return (
            f"{capital(locate(work, entry))} {be(entry.count)} {tables.format('folded ' * folded)}"
        )
    if folded and not any(other.run.folded for other in plates if other is not entry):
        return f"The folded {noun(entry.term, entry.count)} {be(entry.count)} {tables.format('')}"
    these = f"The plate{'s' * (not one)}"
    if len(plates) > 1:
        these = f"{capital(spell(entry.count))} of the {entry.term} of plates"
    volume = of_volume(work, entry.volume, "in")
    return f"{these}{volume} {be(entry.count)} {tables.format('folded ' * folded)}"


def _blank_notes(work: Work, blanks: list[Entry]) -> Iterator[Offer]:
    book = work.book
    noted: list[Entry] = []
    for volume in book.volumes:
        one_sheet = book.carrier == "bifolium" and count_pages(volume.text) == 4
        offer = _blank_pages(work, volume) if one_sheet else _blank_leaves(work, volume)
        if offer:
            noted += offer.entries
            yield offer
    if rest := [entry for entry in blanks if entry not in noted]:
        one = len(rest) == 1 and rest[0].count == 1
        places = locate(work, rest[0], by_leaf=one) if len(rest) == 1 else locate_all(work, rest)
        of_sheet = book.carrier == "bifolium" and not noted
        kind: NoteKind = "bifolium blanks" if of_sheet else "blank"
        yield Offer(kind, f"{capital(places)} {'is' if one else 'are'} blank", rest)


def _blank_pages(work: Work, volume: Volume) -> Offer | None:
    pages = [entry for entry in volume.text for _ in range(count_pages([entry]) or 0)]
    blank = [page for page, entry in enumerate(pages, 1) if entry.run.content == "blank"]
    if not blank:
        return None
    count = len(blank)
    if blank[0] == 5 - count or blank[-1] == count:
        these = f"{'last' if blank[-1] == 4 else 'first'} {amount(count, 'pages')}"
    else:
        these = f"{listing([ordinal(page) for page in blank])} {noun('pages', count)}"
    text = f"{these.replace(' one ', ' ')}{of_volume(work, volume.number)} {be(count)} blank"
    if not any(entry.last for entry in volume.text) and not work.book.is_set:
        # `[4] pages` alone does not show that this is one sheet.
        text = f"folded single sheet; {text}"
    entries = list(dict.fromkeys([pages[page - 1] for page in blank]))
    return Offer("bifolium blanks", capital(text), entries, _about(volume))


def _blank_leaves(work: Work, volume: Volume) -> Offer | None:
    front = _blank_run(volume.text)
    back = _blank_run(reversed(volume.text[len(front) :]))
    first, last = ((count_pages(run) or 0) // 2 for run in (front, back))
    if not first and not last:
        return None
    if first == last == 1:
        these = "first and last leaves"
    else:
        ends = [("first", first), ("last", last)]
        these = listing([f"{end} {amount(count, 'leaves')}" for end, count in ends if count])
    text = f"The {these.replace(' one ', ' ')}{of_volume(work, volume.number)}"
    entries = front * bool(first) + back * bool(last)
    return Offer("blank leaves", f"{text} {be(first + last)} blank", entries, _about(volume))


def _blank_run(entries: Iterable[Entry]) -> list[Entry]:
    return list(takewhile(lambda entry: entry.run.content == "blank", entries))


def _about(volume: Volume) -> str:
    return volume.name or "" if volume.number else ""
