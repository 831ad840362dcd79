"""From a Description to its result in one standard."""

from extent_app.engine.book import read_book
from extent_app.engine.description import Description
from extent_app.engine.english import one_line
from extent_app.engine.notes import make_notes
from extent_app.engine.physical.writer import PhysicalResult
from extent_app.engine.rest import rest_of_line, signatures_note
from extent_app.engine.result import Result
from extent_app.engine.sizes import totals
from extent_app.engine.standard import Work
from extent_app.engine.standards import STANDARDS

_GRAVITY = {"error": 0, "warning": 1, "advice": 2}
_NO_MORE = PhysicalResult()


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
    sums = totals(work.book)
    rest = rest_of_line(work, description.physical) if description.physical else _NO_MORE
    signatures = description.signatures and description.signatures.strip()
    signed = signatures_note(work, signatures, sums) if signatures else None
    notes = make_notes(work, pieces)
    for check in code.checks:
        check(work)
    if len(work.findings) > 1:
        work.findings = sorted(dict.fromkeys(work.findings), key=lambda f: _GRAVITY[f.severity])
    cited = {rule.number: rule for piece in pieces for rule in piece.rules}
    for offer in work.offers:
        if offer.kind in code.notes:
            cited.update((rule.number, rule) for rule in code.notes[offer.kind].citations[1:])
    whole = "gap" not in [piece.kind for piece in pieces]
    statement = line = "".join([piece.text for piece in pieces]) if whole else None
    if statement and rest is not _NO_MORE:
        wrong = any(finding.severity == "error" for finding in rest.findings)
        line = None if wrong else statement + rest.text
    return Result(
        standard=standard,
        statement=statement,
        pieces=tuple(pieces),
        citations=tuple(cited.values()),
        notes=notes,
        findings=tuple(work.findings),
        choices=tuple(work.choices),
        totals=sums,
        further=rest.pieces,
        line=line,
        illustrations=rest.illustrations or None,
        dimensions=rest.dimensions or None,
        accompanying=rest.accompanying or None,
        signature_leaves=signed.leaves if signed else None,
        signatures_agree=signed.agrees if signed else None,
    )
