"""A result, printed for a person."""

import re
from collections.abc import Sequence

from extent_app.engine import Note, Result, Rule, Totals

# A terminal would act on these, not show them.
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


def has_error(result: Result) -> bool:
    return any(finding.severity == "error" for finding in result.findings)


def format_result(result: Result) -> str:
    """The statement on the first line; below it the reasons, notes, findings and totals."""
    statement = result.line or result.statement
    if statement is None:
        so_far = "".join(piece.text for piece in result.pieces)
        statement = f"No statement yet: {so_far}" if so_far else "No statement"
    pieces = [p for p in dict.fromkeys(result.pieces + result.further) if p.kind != "joint"]
    width = max((len(piece.text) for piece in pieces), default=0)
    sections = {
        "Why": [f"{each.text:{width}}  {each.reason}{_cited(each.rules)}" for each in pieces],
        "Notes": [
            f"{note.text} [{_status(note)}]{_cited(note.citations)}" for note in result.notes
        ],
        "Findings": [
            f"{finding.severity}: {finding.message}{_cited(finding.citations)}"
            for finding in result.findings
        ],
    }
    lines = [statement]
    for heading, rows in sections.items():
        if rows:
            lines += [f"  {heading}", *(f"    {row}" for row in rows)]
    if totals := _totals(result.totals):
        lines.append(f"  Totals: {totals}")
    return "\n".join(map(printable, lines))


def printable(line: str) -> str:
    return _CONTROL.sub("\ufffd", line)


def _cited(rules: Sequence[Rule]) -> str:
    return f" ({', '.join(rule.number for rule in rules)})" if rules else ""


def _status(note: Note) -> str:
    status = "required" if note.required else "included" if note.included else "optional"
    return f"{note.element}, {status}"


def _totals(totals: Totals) -> str:
    counts = (
        (totals.pages, "page", "pages"),
        (totals.leaves, "leaf", "leaves"),
        (totals.plate_leaves, "leaf of plates", "leaves of plates"),
    )
    return ", ".join(
        f"{count} {one if count == 1 else many}" for count, one, many in counts if count
    )
