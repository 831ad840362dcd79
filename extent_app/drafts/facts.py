"""The facts as entered, as a revision keeps them: a later form may ask in other words."""

from msgspec import Struct

from extent_app.editor.answers import Answers
from extent_app.editor.summary import summarize


class Fact(Struct, frozen=True, omit_defaults=True):
    step: str
    label: str
    text: str
    # Together these say which fact it is, from one revision to the next.
    field: str = ""
    row: str = ""

    @property
    def is_row(self) -> bool:
        """A sequence, a run of plates or a volume, rather than one answer."""
        return bool(self.row) and not self.field


def facts_of(answers: Answers) -> list[Fact]:
    return [
        Fact(section.step.title, line.label, line.text, line.field, line.row)
        for section in summarize(answers)
        for line in section.lines
    ]
