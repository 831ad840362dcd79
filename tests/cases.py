"""Descriptions with their right statements and notes."""

import json
from pathlib import Path


def _cases(name):
    path = Path(__file__).parent / "engine" / "cases" / f"{name}.jsonl"
    return [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]


DCRMR_CASES = _cases("dcrmr")
OTHER_CASES = _cases("other-standards")
