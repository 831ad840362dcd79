"""The engine run backwards: from an existing statement to a Description."""

from extent_app.engine.reading.checking import Check, check, check_reading
from extent_app.engine.reading.dumping import check_json
from extent_app.engine.reading.forms import SOURCES
from extent_app.engine.reading.model import Change, Option, Question, Reading, Span
from extent_app.engine.reading.reader import read_entry, read_formula, read_statement

__all__ = [
    "SOURCES",
    "Change",
    "Check",
    "Option",
    "Question",
    "Reading",
    "Span",
    "check",
    "check_json",
    "check_reading",
    "read_entry",
    "read_formula",
    "read_statement",
]
