"""What the extent does not give: the rest of the line, and the Signatures note."""

from __future__ import annotations

from typing import TYPE_CHECKING

from msgspec.structs import replace

from extent_app.engine.physical.writer import PhysicalResult, write_physical
from extent_app.engine.result import Totals
from extent_app.engine.standard import Work

if TYPE_CHECKING:
    from extent_app.engine.physical.facts import Physical
    from extent_app.engine.signatures import SignatureCheck


def rest_of_line(work: Work, physical: Physical) -> PhysicalResult:
    book = work.book
    units = 0 if book.description.open else book.count
    rest = write_physical(
        physical, work.standard.name, carrier=book.carrier, units=units, copy=work.copy
    )
    work.ready += rest.notes
    work.findings += rest.findings
    return rest


def signatures_note(work: Work, text: str, totals: Totals) -> SignatureCheck:
    # Slow to import, and most descriptions have no signatures.
    from extent_app.engine.signatures import check_signatures

    signed = check_signatures(text, work.book.description, totals)
    note, findings = signed.note, signed.findings
    if not work.standard.rules_on_signatures:
        note = replace(note, citations=())
        findings = tuple(replace(finding, citations=()) for finding in findings)
    work.ready.append(note)
    work.findings += findings
    return signed
