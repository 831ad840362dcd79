"""Descriptions with their right DCRMR statements and notes."""

import json
from pathlib import Path

_FILE = Path(__file__).parent / "engine" / "cases" / "dcrmr.jsonl"
DCRMR_CASES = [json.loads(line) for line in _FILE.read_text(encoding="utf-8").splitlines()]
