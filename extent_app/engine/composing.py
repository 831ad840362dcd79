"""From a Description to its result in one standard."""

from extent_app.engine.book import read_book
from extent_app.engine.description import Description
from extent_app.engine.english import one_line
from extent_app.engine.notes import make_notes
from extent_app.engine.result import Result
from extent_app.engine.sizes import totals
from extent_app.engine.standard import Work
from extent_app.engine.standards import STANDARDS

_GRAVITY = {"error": 0, "warning": 1, "advice": 2}


def compose(
    description: Description, standard: str = "dcrmr", *, institution: str | None = None
) -> Result:
    """Write a Description in a standard. Whatever is wrong with the facts becomes a finding.

    Notes on the copy begin with the name of the `institution`, or else with "Library".
    """
    if standard not in STANDARDS:
        raise ValueError(f"Unknown standard {standard!r}. Known: {', '.join(STANDARDS)}.")
    code = STANDARDS[standard]
    work = Work(read_book(description), code, f"{one_line(institution) or 'Library'} copy")
    pieces = code.write(work)
    notes = make_notes(work, pieces)
    for check in code.checks:
        check(work)
    if len(work.findings) > 1:
        work.findings = sorted(dict.fromkeys(work.findings), key=lambda f: _GRAVITY[f.severity])
    cited = {rule.number: rule for piece in pieces for rule in piece.rules}
    for offer in work.offers:
        if offer.kind in code.notes:
            cited.update((rule.number, rule) for rule in code.cite(code.notes[offer.kind].topic))
    whole = "gap" not in [piece.kind for piece in pieces]
    return Result(
        standard=standard,
        statement="".join([piece.text for piece in pieces]) if whole else None,
        pieces=tuple(pieces),
        citations=tuple(cited.values()),
        notes=notes,
        findings=tuple(work.findings),
        choices=tuple(work.choices),
        totals=totals(work.book),
    )
