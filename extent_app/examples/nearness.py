"""Which examples are most like the book in the editor."""

from collections import Counter
from collections.abc import Collection, Sequence
from math import log
from typing import NamedTuple

SHOWN = 5
# The rest of the places go to the closest of any step, so that a rare rule is met anywhere.
KEPT_FOR_THE_STEP = 3


class Candidate(NamedTuple):
    slug: str
    title: str
    statement: str
    local: bool
    standard: str
    step: str
    rules: list[str]
    cited: list[str]


def nearest(candidates: Sequence[Candidate], step: str, rules: Collection[str]) -> list[Candidate]:
    """The closest first. A shared rule counts for more, the fewer examples there are of it."""
    in_play = set(rules)
    having = [{*candidate.rules, *candidate.cited} for candidate in candidates]
    uses = Counter(number for numbers in having for number in numbers)
    weight = {number: log(1 + len(candidates) / count) ** 2 for number, count in uses.items()}

    def closeness(candidate: Candidate, numbers: set[str]) -> float:
        # A rule that it was written to show counts twice.
        shared = sum(weight[n] * (1 + (n in candidate.rules)) for n in sorted(numbers & in_play))
        # Of two that share as much, the plainer book teaches better.
        return shared and shared / sum(weight[n] for n in sorted(numbers)) ** 0.25

    scores = {c.slug: closeness(c, numbers) for c, numbers in zip(candidates, having, strict=True)}
    ranked = sorted(
        (c for c in candidates if scores[c.slug] or c.step == step),
        key=lambda c: (-scores[c.slug], c.step != step, not c.local),
    )
    first = [c for c in ranked if c.step == step][:KEPT_FOR_THE_STEP]
    return [*first, *(c for c in ranked if c not in first)][:SHOWN]
