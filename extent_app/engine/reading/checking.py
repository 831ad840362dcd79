"""Check an existing statement: read it, write it again, and say what is wrong with it."""

from collections.abc import Mapping
from typing import Any

from msgspec import Struct
from msgspec.structs import replace

from extent_app.engine import STANDARDS, compose, dump_description, result_json
from extent_app.engine.description import Description
from extent_app.engine.limits import MAX_STATEMENT
from extent_app.engine.reading.forms import FORMS, OMIT_UNNUMBERED
from extent_app.engine.reading.model import Change, Reading, Span
from extent_app.engine.reading.reader import NO_ANSWERS, read_statement
from extent_app.engine.result import Finding, Result, Rule
from extent_app.engine.signatures import SignatureCheck, check_signatures

_GRAVITY = {"error": 0, "warning": 1, "advice": 2}
# Pages that these standards leave out explain what would otherwise be a fault.
_EXPLAINED_BY_OMISSION = frozenset({"odd-pages"})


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
            # Words that moved to a note would be lost if only the statement were replaced.
            and not any(change.code == "moved-to-note" for change in reading.changes)
        )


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
    if standard not in STANDARDS:
        raise ValueError(f"Unknown standard {standard!r}. Known: {', '.join(STANDARDS)}.")
    reading = read_statement(text, source, answers)
    description = reading.description
    if reading.read == "none":
        result = Result(standard=standard, statement=None)
    else:
        result = compose(description, standard, institution=institution)
    found, changes = reading.findings, reading.changes
    if standard != "dcrmr":
        found, changes = _for_other_standard(reading, result)
    composed = result.findings
    if source in OMIT_UNNUMBERED:
        composed = tuple(each for each in composed if each.code not in _EXPLAINED_BY_OMISSION)
    findings = [*found, *composed]
    signed = None
    if signatures and not signatures.isspace():
        signed = check_signatures(signatures, description, result.totals)
        findings += signed.findings
        result = replace(result, notes=(*result.notes, signed.note))
        if len(signatures) <= MAX_STATEMENT:
            description = replace(description, signatures=signatures.strip())
    findings.sort(key=lambda finding: _GRAVITY[finding.severity])
    return Check(
        reading=reading,
        description=description,
        result=result,
        findings=tuple(findings),
        changes=changes,
        signatures=signed,
    )


def _for_other_standard(
    reading: Reading, result: Result
) -> tuple[tuple[Finding, ...], tuple[Change, ...]]:
    """The reading's advice and changes lead to DCRMR, so only its doubts and errors hold here."""
    standard = result.standard
    findings = tuple(
        finding
        for finding in reading.findings
        if not (
            finding.code in FORMS and FORMS[finding.code].own_to and finding.severity == "advice"
        )
        and not (finding.code == "unnumbered-left-out" and standard in OMIT_UNNUMBERED)
    )
    span = Span(0, len(reading.text) - len(reading.rest))
    before = reading.text[: span.end]
    if result.statement is None or result.statement == before.strip():
        return findings, ()
    reason = f"This is the statement as {STANDARDS[standard].title} writes it."
    rule = result.citations[0] if result.citations else None
    return findings, (Change("standard", span, before, result.statement, reason, rule),)


def check_json(check: Check) -> dict[str, Any]:
    """The check as `extent check --json` prints it."""
    reading, signed = check.reading, check.signatures
    return {
        "input": reading.text,
        "read": reading.read,
        **result_json(replace(check.result, findings=check.findings)),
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
