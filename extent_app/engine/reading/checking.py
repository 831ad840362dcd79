"""Check an existing statement: read it, write it again, and say what is wrong with it."""

from collections.abc import Mapping
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from extent_app.engine import STANDARDS, compose, dump_description, result_json
from extent_app.engine.description import Description
from extent_app.engine.limits import MAX_STATEMENT
from extent_app.engine.reading.describing import count_runs
from extent_app.engine.reading.forms import OMIT_UNNUMBERED
from extent_app.engine.reading.model import Change, Reading, Span
from extent_app.engine.reading.reader import NO_ANSWERS, read_statement
from extent_app.engine.result import Finding, Result, Rule
from extent_app.engine.signatures import SignatureCheck, check_signatures

_GRAVITY = {"error": 0, "warning": 1, "advice": 2}
_WRONG_EVERYWHERE = frozenset({"punctuation", "number-agreement", "idle-correction"})
# Changes that take something out of the statement, which only a note then says.
_TO_NOTES = frozenset({"moved-to-note", "volumes-in", "issued-in-parts", "pages-for-leaves"})


class Check(Struct, frozen=True, kw_only=True):
    """`findings` are those of the reading, the result and the signatures, the gravest first."""

    reading: Reading
    # The reading's Description, with the Signatures note if one was given.
    description: Description
    result: Result
    findings: tuple[Finding, ...]
    changes: tuple[Change, ...]
    signatures: SignatureCheck | None = None

    @property
    def safe(self) -> bool:
        """Whether the new statement can replace the old extent with no look at the book."""
        reading = self.reading
        return (
            reading.read == "whole"
            and self.result.statement is not None
            and all(finding.severity == "advice" for finding in self.findings)
            and all(question.answered for question in reading.questions)
            and not any(change.code in _TO_NOTES for change in reading.changes)
            and _writes_every_run(self.result, reading.description)
        )


def _writes_every_run(result: Result, description: Description) -> bool:
    written = {name for piece in result.pieces if piece.kind == "run" for name in piece.runs}
    return len(written) == count_runs(description)


def check(
    text: str,
    *,
    source: str | None = None,
    standard: str = "dcrmr",
    signatures: str | None = None,
    answers: Mapping[str, str] = NO_ANSWERS,
    institution: str | None = None,
) -> Check:
    """Read a statement that follows `source`, if that is known, and write it in `standard`."""
    reading = read_statement(text, source, answers)
    return check_reading(reading, standard=standard, signatures=signatures, institution=institution)


def check_reading(
    reading: Reading,
    *,
    standard: str = "dcrmr",
    signatures: str | None = None,
    institution: str | None = None,
) -> Check:
    """The second half of `check`, for a text that has been read already."""
    if standard not in STANDARDS:
        raise ValueError(f"Unknown standard {standard!r}. Known: {', '.join(STANDARDS)}.")
    description = reading.description
    if reading.read == "none":
        result = Result(standard=standard, statement=None)
    else:
        result = compose(description, standard, institution=institution)
    findings = _reading_findings(reading, standard) + _result_findings(result, reading)
    if result.statement == reading.text:
        findings = [finding for finding in findings if finding.code != "single-number"]
    changes = reading.changes if standard == "dcrmr" else ()
    signed = None
    if signatures and not signatures.isspace():
        signed = check_signatures(signatures, description, result.totals)
        findings += signed.findings
        result = replace(result, notes=(*result.notes, signed.note))
        if len(signatures) <= MAX_STATEMENT:
            description = replace(description, signatures=signatures.strip())
    findings.sort(key=_gravity)
    return Check(
        reading=reading,
        description=description,
        result=result,
        findings=tuple(findings),
        changes=changes or _rewritten(reading, result),
        signatures=signed,
    )


def _gravity(finding: Finding) -> int:
    return _GRAVITY[finding.severity]


def _reading_findings(reading: Reading, standard: str) -> list[Finding]:
    """The reading's advice on form leads to DCRMR. Its doubts and errors hold everywhere."""
    if standard == "dcrmr":
        return list(reading.findings)
    return [
        finding
        for finding in reading.findings
        if (finding.severity != "advice" or finding.code in _WRONG_EVERYWHERE)
        and not (finding.code == "unnumbered-left-out" and standard in OMIT_UNNUMBERED)
    ]


def _result_findings(result: Result, reading: Reading) -> list[Finding]:
    """The checks on the Description, in the light of the text that it came from."""
    findings, source = [], reading.source
    for finding in result.findings:
        if finding.code == "odd-pages" and source in OMIT_UNNUMBERED:
            continue
        if finding.code == "lone-number" and "single-number" in {f.code for f in reading.findings}:
            continue
        # `v-92 p.` is an ordinary older form. It only fails to say where the numerals change.
        ordinary = finding.code == "mixed-numerals" and source != "dcrmr"
        findings.append(replace(finding, severity="warning") if ordinary else finding)
    return findings


def _rewritten(reading: Reading, result: Result) -> tuple[Change, ...]:
    """One change for the whole extent, where none is known for a place in it."""
    span = Span(0, len(reading.text) - len(reading.rest))
    before = reading.text[: span.end]
    if result.statement is None or result.statement.rstrip(".") == before.strip(" ."):
        return ()
    reason = f"This is the statement as {STANDARDS[result.standard].title} writes it."
    rule = result.citations[0] if result.citations else None
    return (Change("standard", span, before, result.statement, reason, rule),)


def check_json(check: Check, *, brief: bool = False) -> dict[str, Any]:
    """The check as JSON data. `brief` leaves out the pieces and choices, which are half of it."""
    reading, signed = check.reading, check.signatures
    pieces = () if brief else check.result.pieces
    result = result_json(replace(check.result, findings=check.findings, pieces=pieces))
    if brief:
        del result["pieces"], result["choices"]
    return {
        "input": reading.text,
        "read": reading.read,
        **result,
        "description": None if reading.read == "none" else dump_description(check.description),
        "signatures": {
            "leaves": signed.leaves if signed else None,
            "agrees": signed.agrees if signed else None,
        },
        "safe": check.safe,
        "rest": reading.rest,
        "unread": [list(span) for span in reading.unread],
        "changes": [
            {
                "code": change.code,
                "span": list(change.span),
                "before": change.before,
                "after": change.after,
                "reason": change.reason,
                "citations": _citations(change.rule),
            }
            for change in check.changes
        ],
        "questions": [
            {
                "key": question.key,
                "prompt": question.prompt,
                "options": [{"value": o.value, "label": o.label} for o in question.options],
                "value": question.value,
                "answered": question.answered,
            }
            for question in reading.questions
        ],
    }


def _citations(rule: Rule | None) -> list[dict[str, str | None]]:
    return [{"rule": rule.number, "url": rule.url}] if rule else []
