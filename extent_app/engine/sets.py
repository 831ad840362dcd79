"""Whether the paging of a set runs on from one unit to the next."""

from collections.abc import Sequence
from itertools import pairwise, takewhile
from typing import Literal

from extent_app.engine.entries import Entry
from extent_app.engine.links import link_to, room_in

# `interrupted`: it runs on, but a later unit has preliminaries outside the numbering.
# `partly`: it runs on into some units, and starts anew in others.
Continuity = Literal["continuous", "interrupted", "partly", "separate"]


def link_volumes(
    texts: Sequence[list[Entry]], continuous: bool | None
) -> tuple[Continuity, Continuity]:
    """Link each unit's paging to the last one's. Gives what was seen, and what is to hold."""
    joins = [_link(earlier, later) for earlier, later in pairwise(filter(None, texts))]
    running: Continuity = "interrupted" if "interrupted" in joins else "continuous"
    if joins and "separate" not in joins:
        seen = running
    else:
        seen = "partly" if set(joins) - {"separate"} else "separate"
    if continuous is None:
        return seen, seen
    return seen, running if continuous else "separate"


def _link(earlier: list[Entry], later: list[Entry]) -> Continuity:
    numbered = [entry for entry in earlier if entry.last and not entry.stars]
    if not numbered:
        return "separate"
    main = max(reversed(numbered), key=lambda entry: entry.end)
    after_main = earlier[earlier.index(main) + 1 :]
    trailing = list(takewhile(lambda entry: entry.last is None, after_main))
    for place, entry in enumerate(later):
        if entry.link not in ("late", "counts back", "skips") or not _alike(main, entry):
            continue
        leading = [other for other in later[:place] if other.last is None]
        missing = entry.start - 1 - main.end
        exact = 0 <= missing <= room_in(trailing + leading, entry.term)
        if exact or (entry.link != "counts back" and entry.start > main.end // 2):
            link_to(entry, main, trailing + leading)
            outside = len(leading) < place or room_in(leading, entry.term) > max(missing, 0)
            return "interrupted" if outside else "continuous"
    return "separate"


def _alike(main: Entry, entry: Entry) -> bool:
    if main.last is None or entry.first is None:
        return False
    return main.term == entry.term and main.last.kind == entry.first.kind
