"""One Description in every standard, with what sets each apart from the one in use."""

from collections import defaultdict
from typing import NamedTuple

from extent_app.engine import STANDARDS, Description, Finding, Note, Piece, Result, Rule, compose


class Comparison(NamedTuple):
    title: str
    in_use: bool
    result: Result
    # Each piece, and whether it differs.
    pieces: list[tuple[Piece, bool]]
    # The pieces that differ, once for each reason.
    differences: list[Piece]
    findings: list[Finding]
    notes: list[Note]


def compare(description: Description, standard: str) -> list[Comparison]:
    base = compose(description, standard)
    written: defaultdict[str, set[str]] = defaultdict(set)
    for piece in _whole_line(base):
        written[piece.text].update(piece.runs)
    known = {finding.code for finding in base.findings}

    def differs(piece: Piece) -> bool:
        if piece.kind == "joint":
            return False
        if piece.text not in written:
            return True
        return piece.kind == "run" and written[piece.text].isdisjoint(piece.runs)

    table = []
    for name in dict.fromkeys((standard, *STANDARDS)):
        result = base if name == standard else compose(description, name)
        pieces = [(piece, result is not base and differs(piece)) for piece in _whole_line(result)]
        by_rules: dict[tuple[Rule, ...], Piece] = {}
        for piece, other in pieces:
            if other:
                by_rules.setdefault(piece.rules, piece)
        table.append(
            Comparison(
                STANDARDS[name].title,
                result is base,
                result,
                pieces,
                differences=list(by_rules.values()),
                findings=[finding for finding in result.findings if finding.code not in known],
                notes=[note for note in result.notes if note.included],
            )
        )
    return table


def _whole_line(result: Result) -> tuple[Piece, ...]:
    return (*result.pieces, *result.further)
