"""How each numbered run stands to those before it.

`starts` at 1; `follows` with the very next number; `bridged` by unnumbered leaves that hold the
numbers between; `counts back` to 1 over unnumbered leaves; `resumes` an earlier sequence; `skips`
or `repeats` numbers; starts `late` for no reason seen; is `inserted`, with stars.
"""

from collections.abc import Sequence

from extent_app.engine.description import Term
from extent_app.engine.entries import Entry

# A new part may begin as late as this, after a gathering of unnumbered or lost preliminaries.
LATEST_START = 9


def link_runs(entries: Sequence[Entry]) -> None:
    before: Entry | None = None
    previous: Entry | None = None
    between: list[Entry] = []
    ends: set[int] = set()
    after_gap = False
    for entry in entries:
        if entry.fault:
            before, previous, between, after_gap = None, None, [], True
            continue
        if entry.first is None:
            between.append(entry)
            continue
        if entry.stars:
            if previous and previous.stars == entry.stars:
                link_to(entry, previous, between)
            if entry.link not in ("follows", "bridged"):
                entry.link, entry.before = "inserted", None
        else:
            if entry.first.value > 1:
                link_to(entry, before, between)
                unexplained = entry.link in ("skips", "repeats", "late")
                inserted = previous is not before and previous and previous.end == entry.start - 1
                resumed = entry.link == "late" and (after_gap or entry.start - 1 in ends)
                if unexplained and (inserted or resumed):
                    entry.link = "resumes"
            before = entry
        ends.add(entry.end)
        previous, between = entry, []


def link_to(entry: Entry, before: Entry | None, between: Sequence[Entry]) -> None:
    """Say how `entry` stands to `before`, across the unnumbered runs `between`."""
    room = room_in(between, entry.term)
    reaches_one = room >= entry.start - 1
    entry.before = before
    if before is None or before.first is None or entry.first is None:
        entry.link = "counts back" if reaches_one else "late"
        return
    entry.missing = missing = entry.start - 1 - before.end
    alike = before.first.kind == entry.first.kind
    comparable = alike and before.term == entry.term and not before.cut_short
    if missing == 0:
        entry.link = "follows"
    elif before.actual and 0 <= entry.start - 1 - before.actual.value <= room:
        entry.link = "resumes"
    elif missing > 0 and alike:
        entry.link = "bridged" if missing <= room else "skips" if comparable else "resumes"
    elif reaches_one:
        entry.link = "counts back"
    elif 0 < missing <= room:
        entry.link = "bridged"
    elif comparable and _is_a_slip(entry, before):
        entry.link = "repeats"
    else:
        entry.link = "late"


def _is_a_slip(entry: Entry, before: Entry) -> bool:
    """Whether falling back to this number is a printer's slip, and not a new sequence."""
    if entry.start > before.end // 2:
        return True
    return entry.start > LATEST_START and entry.end >= before.end


def room_in(unnumbered: Sequence[Entry], term: Term) -> int:
    """How many numbers of `term` these unnumbered runs could hold."""
    room = 0
    for entry in unnumbered:
        if entry.term == term:
            room += entry.count
        elif term == "leaves":
            room += entry.count // 2
        else:
            room += entry.count * (2 if entry.term == "leaves" else 1) * (1 + (term == "columns"))
    return room
