"""What stops a submission, and the warnings that a cataloger may answer instead."""

from collections import Counter
from hashlib import sha256

from extent_app.engine import Finding, Result


def obstacles(result: Result) -> list[str]:
    found = [finding.message for finding in result.findings if finding.severity == "error"]
    if not result.statement and not found:
        gaps = {run for piece in result.pieces if piece.kind == "gap" for run in piece.runs}
        found.append("The statement is not finished.")
        found += [f.message for f in result.findings if not gaps or gaps.intersection(f.runs)]
    found += [
        f"A required note is missing: {note.suggested or note.element}."
        for note in result.notes
        if note.required and not (note.included and note.text.strip())
    ]
    return found


def keyed(result: Result) -> dict[str, Finding]:
    """The warnings, each under a key that holds while rows move. Revisions store these keys."""
    seen: Counter[str] = Counter()
    warnings = {}
    for finding in result.findings:
        if finding.severity == "warning":
            name = "|".join((finding.code, finding.key or "", *finding.runs))
            seen[name] += 1
            warnings[sha256(f"{name}|{seen[name]}".encode()).hexdigest()[:16]] = finding
    return warnings
