"""MARC records and spreadsheets, in and out. The rest of Extent imports from here."""

from extent_app.marc.auditing import Standards, audit
from extent_app.marc.converting import Change, convert
from extent_app.marc.errors import Column, ColumnError, DamagedError, MarcError, TooLongError
from extent_app.marc.exporting import FILE_TYPES, Export, export_record, own_fields, write_drafts
from extent_app.marc.facts import Extent, Facts, facts_of
from extent_app.marc.fields import Practice, result_fields
from extent_app.marc.files import FORMAT_NAMES, open_source
from extent_app.marc.formats.base import Row, Source
from extent_app.marc.formats.marcjson import dump_record, load_record
from extent_app.marc.importing import Found, RecordFile, SeveralRecordsError, read_record
from extent_app.marc.labels import label
from extent_app.marc.merging import Difference, difference, further_parts
from extent_app.marc.outcome import Outcome, dump_outcome, load_outcome, outcome_json
from extent_app.marc.pasting import PASTE_FORMS, field_text, paste_text
from extent_app.marc.record import Field, Record
from extent_app.marc.reports import write_changes, write_report
from extent_app.marc.scope import SET_ASIDE_LABELS
from extent_app.marc.sheets import SheetFormat
from extent_app.marc.spans import Audited, audit_with_spans, record_at
from extent_app.marc.tally import Kind, Tally, changes_in_words

__all__ = [
    "FILE_TYPES",
    "FORMAT_NAMES",
    "PASTE_FORMS",
    "SET_ASIDE_LABELS",
    "Audited",
    "Change",
    "Column",
    "ColumnError",
    "DamagedError",
    "Difference",
    "Export",
    "Extent",
    "Facts",
    "Field",
    "Found",
    "Kind",
    "MarcError",
    "Outcome",
    "Practice",
    "Record",
    "RecordFile",
    "Row",
    "SeveralRecordsError",
    "SheetFormat",
    "Source",
    "Standards",
    "Tally",
    "TooLongError",
    "audit",
    "audit_with_spans",
    "changes_in_words",
    "convert",
    "difference",
    "dump_outcome",
    "dump_record",
    "export_record",
    "facts_of",
    "field_text",
    "further_parts",
    "label",
    "load_outcome",
    "load_record",
    "open_source",
    "outcome_json",
    "own_fields",
    "paste_text",
    "read_record",
    "record_at",
    "result_fields",
    "write_changes",
    "write_drafts",
    "write_report",
]
