"""Sequences to runs: what each number says about the pages of the book."""

from typing import Any

from msgspec.structs import replace

from extent_app.engine.description import Misnumbering, Run
from extent_app.engine.reading.brackets import bracketed_count, printed_ends
from extent_app.engine.reading.forms import OMIT_UNNUMBERED
from extent_app.engine.reading.model import Span
from extent_app.engine.reading.syntax import Sequence, Statement
from extent_app.engine.reading.tokens import Token


class Paging:
    """The runs of one unit's text, or of its plates, in order."""

    def __init__(self, statement: Statement, sequences: list[Sequence]) -> None:
        self.statement = statement
        self.log = statement.log
        self.runs: list[Run] = []
        # The latest numbered sequence, its last number, and the unnumbered pages since.
        self.numbered: Sequence | None = None
        self.reached = 0
        self.between = 0
        self.pages = 0
        self.before: Sequence | None = None
        for index, sequence in enumerate(sequences):
            self._add(sequence, sequences[index + 1] if index + 1 < len(sequences) else None)
            self.before = sequence

    def _add(self, sequence: Sequence, after: Sequence | None) -> None:
        facts = self._facts(sequence)
        first, last = sequence.first, sequence.last
        if last is None:
            self._add_uncounted(sequence, facts)
        elif sequence.lettered:
            if self.runs and (first or last).text not in "aA":
                facts["count_back"] = False
            self.runs.append(
                Run(first=(first or last).text, last=last.text, numbering="letters", **facts)
            )
            self.numbered, self.between = None, 0
        elif count := bracketed_count(self.statement, sequence, self.reached + self.between, after):
            self._add_unnumbered(sequence, count, facts)
        elif first is None and (last.bracket or sequence.unnumbered or sequence.approximate):
            self._add_unnumbered(sequence, last.value, facts)
        elif first is None:
            self._add_numbered(sequence, self._first_of(sequence, last, after), last, facts)
        else:
            self._add_range(sequence, first, last, facts)

    def _facts(self, sequence: Sequence) -> dict[str, Any]:
        facts: dict[str, Any] = {"unit": sequence.unit}
        if sequence.plates == "tables":
            facts["content"] = "letterpress tables"
        elif sequence.blank:
            facts["content"] = "blank"
        if sequence.folded is not None:
            facts["folded"] = "some" if sequence.folded == "most" else sequence.folded
        if sequence.double:
            facts["double"] = True
        if sequence.both_sides:
            facts["printed"] = "both sides"
        if sequence.incomplete:
            facts["incomplete"] = "both ends" if sequence.open_start else "end"
        if sequence.approximate:
            facts["approximate"] = True
        if sequence.main:
            facts["main"] = True
        return facts

    def _add_uncounted(self, sequence: Sequence, facts: dict[str, Any]) -> None:
        what = (
            "leaves of plates" if sequence.plates == "plates" else sequence.plates or sequence.unit
        )
        key = sequence.plates or "count"
        count = self.log.count(
            key, Span(sequence.start, sequence.end), f"How many {what} are there?"
        )
        if count:
            self._add_unnumbered(sequence, count, facts)
            return
        if facts.get("folded") == "all":
            # With no count, "all" cannot be said: the answer to the question restores it.
            facts["folded"] = "some"
        self.runs.append(Run(**facts))
        self.numbered, self.between = None, 0

    def _add_unnumbered(self, sequence: Sequence, count: int, facts: dict[str, Any]) -> None:
        if facts.get("folded") == "all":
            facts["folded"] = count
        if self.log.source in OMIT_UNNUMBERED and not sequence.plates:
            facts["significant"] = True
        previous, before = self.runs[-1] if self.runs else None, self.before
        if previous and before and previous.unnumbered and previous.unit == sequence.unit:
            self._note_neighbours(before, sequence, self.between + count)
            self.between += count
        else:
            self.between = count
        self.runs.append(Run(unnumbered=count, **facts))
        self.pages += count if sequence.unit == "pages" else 0

    def _note_neighbours(self, before: Sequence, sequence: Sequence, total: int) -> None:
        plain = all(
            s.last and s.first is None and s.last.bracket and not (s.approximate or s.incomplete)
            for s in (before, sequence)
        )
        if plain and not sequence.plates and before.folded == sequence.folded:
            one_part = before.part == sequence.part
            self.log.change(
                "neighbouring-counts", before.start, sequence.end, f"[{total}]", advise=one_part
            )

    def _first_of(self, sequence: Sequence, last: Token, after: Sequence | None) -> Token | None:
        """A lone number is the last of a sequence from 1, unless it can only be a single page."""
        near = self.numbered is not None and 0 <= last.value - self.reached <= 2
        if last.meaning == "marked":
            return last if near or sequence.named else None
        if self.statement.formula:
            return last if last.value == self.reached + self.between + 1 else None
        if sequence.named and sequence.term and sequence.term.text not in ("Pp", "pp", "Ff", "ff"):
            return last if sequence.term.text[-1] != "s" or sequence.plates else None
        resumes = (
            after is not None and after.first is not None and after.first.value == last.value + 1
        )
        return last if near and resumes and last.value > self.reached and not self.between else None

    def _add_range(
        self, sequence: Sequence, first: Token, last: Token, facts: dict[str, Any]
    ) -> None:
        if not first.bracket and not last.bracket:
            if (
                first.value == 1
                and first.meaning != "marked"
                and sequence.term is not self.statement.opening
            ):
                self.log.change("range-from-one", first.start, last.start, "")
            self._add_numbered(sequence, first, last, facts)
            return
        leading, first, last, trailing = printed_ends(self.statement, sequence, first, last)
        around = {"unit": sequence.unit}
        if leading:
            self._add_unnumbered(sequence, 1, dict(around))
        self._add_numbered(sequence, first, last, facts, counted=not leading)
        if trailing:
            self._add_unnumbered(sequence, 1, dict(around))

    def _add_numbered(
        self,
        sequence: Sequence,
        first: Token | None,
        last: Token,
        facts: dict[str, Any],
        *,
        counted: bool = True,
    ) -> None:
        if first and (corrected := sequence.corrected_first):
            facts["misnumbered"] = (Misnumbering(corrected.text, first.text),)
            first = corrected
        start = first.value if first else 1
        end = last.value
        if corrected := sequence.corrected_last:
            end = corrected.value
            facts["actual"] = (
                end if corrected.meaning == last.meaning == "arabic" else corrected.text
            )
            if self.log.source in OMIT_UNNUMBERED and end != 2 * last.value:
                # These standards correct only a misprint, or the numbering of alternate pages.
                facts["misprint"] = True
            start = end if first is last else start
        if facts.get("folded") == "all":
            facts["folded"] = max(end - start + 1, 1)
        if self._is_duplicate(sequence, first, last):
            self.runs[-1] = replace(self.runs[-1], duplicate=True)
        else:
            if start > 1 and self.runs and counted and self._stays_apart(sequence, start, last):
                facts["count_back"] = False
            self.runs.append(
                Run(first=first.text if first else _one(last), last=last.text, **facts)
            )
        if (
            first is last
            and sequence.named
            and end > 1
            and sequence.term is not self.statement.opening
        ):
            words = self.log.quote(sequence.term.start if sequence.term else last.start, last.end)
            message = (
                f"{words} names a single page or leaf, but in DCRMR's form it looks like a whole "
                "sequence. Explain it in a note, or correct the numbering around it."
            )
            self.log.find("warning", "single-number", message, "6.21.4245.2")
        self.pages += end - start + 1 if sequence.unit == "pages" else 0
        self.numbered, self.reached, self.between = sequence, end, 0

    def _is_duplicate(self, sequence: Sequence, first: Token | None, last: Token) -> bool:
        """The same numbers twice: on facing pages if they start on a verso."""
        previous, before = self.runs[-1] if self.runs else None, self.before
        if not previous or previous.last != last.text or before is not self.numbered or not before:
            return False
        same = previous.first == (first.text if first else _one(last)) and not previous.duplicate
        plain = not (
            previous.actual or sequence.corrected_last or previous.incomplete or sequence.incomplete
        )
        paged = previous.unit == sequence.unit == "pages" and not sequence.plates
        if not (same and plain and paged) or before.part != sequence.part or sequence.named:
            return False
        length = last.value - (first.value if first else 1) + 1
        on_verso = (self.pages - length) % 2 == 1
        if not on_verso and length % 2 == 0:
            return False
        prompt = f"Is {self.log.quote(before.start, sequence.end)} numbered twice, on facing pages?"
        options = {"facing": "Facing pages bear the same numbers", "apart": "Two sequences in turn"}
        span = Span(before.start, sequence.end)
        likelier = "facing" if on_verso else "apart"
        return (
            self.log.choose("duplicate", span, prompt, options, likelier, "6.21.424.2") == "facing"
        )

    def _stays_apart(self, sequence: Sequence, start: int, last: Token) -> bool:
        """Whether writing the statement again would count back or join runs that it kept apart."""
        if self.statement.formula:
            return False
        numbered, between = self.numbered, self.between
        alike = (
            numbered is not None
            and numbered.last is not None
            and numbered.last.meaning == last.meaning
        )
        if self.runs[-1].unit != sequence.unit:
            return False
        words = self.log.quote(sequence.start, sequence.end)
        if (
            alike
            and numbered
            and numbered.unit == sequence.unit
            and self.reached + between + 1 == start
        ):
            if not self.runs[-1].duplicate and not (numbered.corrected_last or numbered.named):
                message = (
                    f"{words} follows on from the numbers before it, and could be joined to them."
                )
                self.log.find(
                    "advice", "not-joined", message, "6.21.4225.2" if between else "6.21.421.3"
                )
            return True
        continues = numbered is not None and (
            start == self.reached + 1 or (alike and start > self.reached)
        )
        if between >= start - 1 and not continues:
            message = (
                f"DCRMR would count the unnumbered pages before {words} back to 1. "
                "The statement was kept as it is counted."
            )
            self.log.find("advice", "not-counted-back", message, "6.21.4225.2")
            return True
        # Around corrected and inserted numbers it is not plain what follows on from what.
        if numbered is None or numbered.last is None:
            return False
        return numbered.corrected_last is not None or (
            between > 0 and numbered.last.meaning == "marked"
        )


def _one(last: Token) -> str | None:
    """The first number of a sequence, in the numerals of its last. A mark on it is not known."""
    if last.meaning == "roman":
        return "I" if last.text.isupper() else "i"
    return "1" if last.meaning == "arabic" else None
