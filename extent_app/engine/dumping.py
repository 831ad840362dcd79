"""Descriptions and results as plain data, ready for JSON."""

from typing import Any

import msgspec

from extent_app.engine.description import Description
from extent_app.engine.result import Result, Rule


def dump_description(description: Description) -> dict[str, Any]:
    """The Description as JSON data: its format, and every key that is not at its default."""
    return {"format": description.format, **msgspec.json.decode(msgspec.json.encode(description))}


def description_schema() -> dict[str, Any]:
    """The JSON Schema of a Description."""
    schema = msgspec.json.decode(msgspec.json.encode(msgspec.json.schema(Description)))
    # load_description also takes a number for these numerals.
    for struct, keys in (
        ("Run", ("first", "last", "also_numbered")),
        ("Misnumbering", ("number", "printed")),
    ):
        properties = schema["$defs"][struct]["properties"]
        for key in keys:
            default = properties[key].pop("default")
            options = properties[key].get("anyOf", [properties[key]])
            properties[key] = {"anyOf": [*options, {"type": "integer"}], "default": default}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def result_json(result: Result) -> dict[str, Any]:
    """The result as `extent compose --json` prints it."""
    return {
        "standard": result.standard,
        "statement": result.statement,
        "line": result.line,
        "citations": _citations(result.citations),
        "notes": [
            {
                "element": note.element,
                "text": note.text,
                "required": note.required,
                "citations": _citations(note.citations),
                "key": note.key,
                "included": note.included,
                "suggested": note.suggested,
                "stale": note.stale,
                "runs": list(note.runs),
                "piece": note.piece,
            }
            for note in result.notes
        ],
        "findings": [
            {
                "severity": finding.severity,
                "code": finding.code,
                "message": finding.message,
                "citations": _citations(finding.citations),
                "runs": list(finding.runs),
                "key": finding.key,
            }
            for finding in result.findings
        ],
        "totals": msgspec.structs.asdict(result.totals),
        "pieces": [
            {
                "text": piece.text,
                "kind": piece.kind,
                "runs": list(piece.runs),
                "citations": _citations(piece.rules),
                "reason": piece.reason,
            }
            for piece in result.pieces
        ],
        "choices": [
            {"key": choice.key, "run": choice.run, "citations": _citations((choice.rule,))}
            for choice in result.choices
        ],
    }


def _citations(rules: tuple[Rule, ...]) -> list[dict[str, str | None]]:
    return [{"rule": rule.number, "url": rule.url} for rule in rules]
