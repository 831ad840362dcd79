"""A parsed statement to a Description."""

from typing import Any

from msgspec.structs import replace

from extent_app.engine.book import read_book
from extent_app.engine.description import Description, NoteEdit, Run, Unit
from extent_app.engine.limits import MAX_NOTES, MAX_RUNS
from extent_app.engine.reading import vocabulary as v
from extent_app.engine.reading.doubts import divide_into_units, settle_binding, settle_sequences
from extent_app.engine.reading.runs import Paging
from extent_app.engine.reading.syntax import Head, Sequence, Statement


def describe(statement: Statement) -> Description | None:
    """The Description, or None if the text holds no extent."""
    sequences, head, log = statement.sequences, statement.head, statement.log
    termless = log.unread and all(sequence.unit is None for sequence in sequences)
    if head is None and statement.summary is None and (termless or not sequences):
        return None
    facts: dict[str, Any] = {}
    settle_sequences(statement)
    if head:
        _describe_head(statement, head, facts)
    _describe_completeness(statement, facts)
    _describe_summary(statement, facts)
    parts = divide_into_units(statement)
    if parts:
        _describe_units(statement, parts, facts)
    else:
        facts["sequences"], facts["plates"] = _text_and_plates(statement, sequences)
    if head and head.broadside and not facts.get("sequences") and head.count == 1:
        facts["sequences"] = (Run(unit="pages", unnumbered=1),)
    if statement.notes:
        notes = list(dict.fromkeys(statement.notes))
        facts["notes"] = tuple(NoteEdit(text=text) for text in notes)
    description = Description(**facts)
    if parts and _within_limits(statement, description):
        description = _keep_units_apart(statement, description)
    return description if _within_limits(statement, description) else None


def _keep_units_apart(statement: Statement, description: Description) -> Description:
    if read_book(description).continuity != "continuous":
        return description
    message = (
        "The paging runs on from unit to unit, so DCRMR would give it as one, with no semicolon."
    )
    statement.log.find("advice", "paging-continuous", message, "6.21.435.1")
    return replace(description, continuous=False)


def _within_limits(statement: Statement, description: Description) -> bool:
    runs = len(description.sequences) + len(description.plates)
    runs += sum(len(unit.sequences) + len(unit.plates) for unit in description.units)
    if runs > MAX_RUNS or len(description.notes) > MAX_NOTES:
        limit = f"{MAX_RUNS:,} sequences" if runs > MAX_RUNS else f"{MAX_NOTES} notes"
        statement.log.find("error", "limit", f"The statement is above the limit of {limit}.")
        return False
    return True


def _describe_head(statement: Statement, head: Head, facts: dict[str, Any]) -> None:
    facts["carrier"] = head.carrier
    facts["open"] = head.open
    facts["count"] = head.count
    settle_binding(statement, head, facts)
    if facts["count"] == 1 and (head.carrier != "volume" or statement.sequences):
        facts["count"] = None


def _describe_completeness(statement: Statement, facts: dict[str, Any]) -> None:
    head = statement.head
    text = [sequence for sequence in statement.sequences if not sequence.plates]
    apart = bool(statement.prefixes) and _numbered_apart(statement, text)
    one_paging = not (head and statement.semicolons)
    if text and text[-1].incomplete and one_paging:
        if statement.incomplete and not apart and text[-1].term in statement.prefixes:
            for sequence in text:
                sequence.open_start = sequence.term is text[-1].term
                sequence.incomplete |= sequence.open_start
            return
        text[-1].incomplete = False
        facts["incomplete"] = "both ends" if apart and statement.incomplete else "end"
    elif (head and head.incomplete) or (statement.incomplete and not statement.sequences):
        facts["incomplete"] = "end"
    facts["fragment"] = apart and facts.get("incomplete") != "both ends"
    for term in statement.prefixes:
        start, end = term.start, statement.word_end(term)
        if not apart:
            statement.log.change("term-first", start, end, "")
        elif term.text != v.SINGULAR[term.meaning]:
            statement.log.change("abbreviation", start, end, term.meaning)


def _numbered_apart(statement: Statement, text: list[Sequence]) -> bool:
    """Whether a term at the start marks a part of a larger sequence, or is only an older habit."""
    term = statement.opening
    if term is None or not text:
        return False
    if statement.formula:
        return text[0].first is not None and text[0].first.value > 1 and not text[0].first.bracket
    # After `Pp.`, a range behind preliminaries is just the book's own paging.
    older = term.text.lower() in ("pp", "ff")
    for sequence in text[:1] if older else text:
        number = sequence.first or sequence.last
        if number is None or _is_unnumbered(sequence):
            continue
        if term.text in (term.meaning, v.SINGULAR[term.meaning]):
            return True
        ranged = sequence.first is not None or (sequence.named and not older)
        return ranged and number.value > 1 and not (older and number.bracket)
    return False


def _is_unnumbered(sequence: Sequence) -> bool:
    return sequence.last is not None and bool(
        sequence.last.bracket and (sequence.first or sequence.last).bracket
    )


def _describe_summary(statement: Statement, facts: dict[str, Any]) -> None:
    summary = statement.summary
    if summary in v.NUMBERINGS:
        facts["summary"] = "unit"
        facts["summary_unit"] = None if summary == "pages" else summary
    elif summary == "unfoliated":
        facts["summary"], facts["summary_unit"] = "unpaged", "leaves"
    elif summary:
        facts["summary"] = summary
    elif any(sequence.various for sequence in statement.sequences):
        main = [s for s in statement.sequences if not s.various and not s.plates]
        for sequence in main:
            sequence.main = True
        facts["summary"] = "main" if main else "total"


def _text_and_plates(
    statement: Statement, sequences: list[Sequence]
) -> tuple[tuple[Run, ...], tuple[Run, ...]]:
    text = [sequence for sequence in sequences if not sequence.plates]
    if len(text) == len(sequences):
        return tuple(Paging(statement, text).runs), ()
    plates = [sequence for sequence in sequences if sequence.plates]
    return tuple(Paging(statement, text).runs), tuple(Paging(statement, plates).runs)


def _describe_units(
    statement: Statement, parts: list[list[Sequence]], facts: dict[str, Any]
) -> None:
    units = []
    for part in parts:
        text, plates = _text_and_plates(statement, part)
        units.append(Unit(sequences=text, plates=plates))
    inside = {id(sequence) for part in parts for sequence in part}
    shared = [sequence for sequence in statement.sequences if id(sequence) not in inside]
    facts["plates"] = tuple(Paging(statement, shared).runs)
    facts.update(units=tuple(units), count=None, unit_paging="statement")
