"""A check as plain data, ready for JSON."""

from typing import Any

from msgspec.structs import replace

from extent_app.engine import dump_description, result_json
from extent_app.engine.reading.checking import Check
from extent_app.engine.result import Rule


def check_json(check: Check, *, brief: bool = False) -> dict[str, Any]:
    """The check as JSON data. `brief` leaves out the pieces and choices, which are half of it."""
    reading = check.reading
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
            "leaves": check.result.signature_leaves,
            "agrees": check.result.signatures_agree,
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
