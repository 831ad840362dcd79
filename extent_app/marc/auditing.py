"""Check every statement of a file."""

from collections.abc import Iterator
from itertools import islice

from msgspec import Struct
from msgspec.structs import replace

from extent_app.engine import Finding
from extent_app.engine.reading import Check, check
from extent_app.marc.errors import DamagedError
from extent_app.marc.facts import TAGS, facts_of
from extent_app.marc.formats.base import Part, Source
from extent_app.marc.outcome import DAMAGED, Outcome
from extent_app.marc.record import Record
from extent_app.marc.scope import record_set_aside, statement_set_aside

# It warns against converting a record that is right by its own code, so it is no fault of it.
_NO_FAULT = "unnumbered-left-out"


class Standards(Struct, frozen=True, kw_only=True):
    """`assumed` is the code of records that declare none, and `target` the one to write in."""

    assumed: str | None = None
    target: str = "dcrmr"


TO_DCRMR = Standards()


def audit(
    source: Source, standards: Standards = TO_DCRMR, *, start: int = 0
) -> Iterator[list[Outcome]]:
    """The outcomes of each record in turn, at least one for each.

    To resume, give as `start` the number of records whose outcomes were kept.
    """
    parts = (part for part in source.parts() if part.read)
    for index, part in enumerate(islice(parts, start, None), start):
        yield audit_part(source, part, index, standards)


def audit_part(source: Source, part: Part, index: int, standards: Standards) -> list[Outcome]:
    assert part.read
    place = f"record {index + 1:,} ({part.place})" if source.holds_records else part.place
    try:
        entry = part.read(TAGS)
    except DamagedError as error:
        message = f"{place[0].upper()}{place[1:]} is damaged: {error}."
        return [Outcome(index=index, place=place, findings=(Finding("error", DAMAGED, message),))]
    facts = facts_of(entry)
    kind = record_set_aside(entry) if isinstance(entry, Record) else None
    record = Outcome(
        index=index, place=place, number=facts.number, title=facts.title, declared=facts.declared
    )
    if not facts.extents:
        return [replace(record, set_aside=kind or "no-extent")]
    outcomes = []
    for occurrence, extent in enumerate(facts.extents):
        outcome = replace(
            record,
            occurrence=occurrence,
            input=extent.statement,
            signatures=extent.signatures,
            set_aside=kind or statement_set_aside(extent.statement),
        )
        if not outcome.set_aside:
            checked = check(
                extent.statement,
                source=facts.declared or standards.assumed,
                standard=standards.target,
                signatures=extent.signatures,
            )
            outcome = _with_check(outcome, checked)
        outcomes.append(outcome)
    return outcomes


def _with_check(outcome: Outcome, checked: Check) -> Outcome:
    findings, safe = checked.findings, checked.safe
    if caveats := [replace(each, severity="advice") for each in findings if each.code == _NO_FAULT]:
        findings = (*(each for each in findings if each.code != _NO_FAULT), *caveats)
    return replace(
        outcome,
        read=checked.reading.read,
        statement=checked.result.statement,
        safe=safe,
        findings=findings,
        check=replace(checked, findings=findings) if caveats else checked,
    )
