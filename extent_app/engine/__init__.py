"""The rules engine. It knows no Django and does no I/O."""

from extent_app.engine.composing import compose
from extent_app.engine.description import Aggregate, Description, Misnumbering, NoteEdit, Run, Unit
from extent_app.engine.dumping import description_schema, dump_description, result_json
from extent_app.engine.loading import DescriptionError, load_description
from extent_app.engine.result import Choice, Finding, Note, Piece, Result, Rule, Totals
from extent_app.engine.standards import STANDARDS

__all__ = [
    "STANDARDS",
    "Aggregate",
    "Choice",
    "Description",
    "DescriptionError",
    "Finding",
    "Misnumbering",
    "Note",
    "NoteEdit",
    "Piece",
    "Result",
    "Rule",
    "Run",
    "Totals",
    "Unit",
    "compose",
    "description_schema",
    "dump_description",
    "load_description",
    "result_json",
]
