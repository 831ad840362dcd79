"""What a standard states: its rules, its words, and which of the shared steps it takes."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Literal

from msgspec import Struct, field
from msgspec.structs import replace

from extent_app.engine.book import Book, Volume
from extent_app.engine.description import Content, Description
from extent_app.engine.entries import Entry
from extent_app.engine.result import Choice, Finding, Note, Piece, Rule, Severity
from extent_app.engine.spans import Span, span_of
from extent_app.engine.topics import BROADER, NoteKind, Topic

Placement = Literal["statement", "note", "omit"]
Step = Callable[[list[Span], Description], list[Span]]
Recast = Callable[[list[Span], "Work"], list[Span]]


class Wording(Struct, frozen=True, kw_only=True):
    """The forms of a statement. `{}` stands for a number."""

    unnumbered: str = "[{}]"
    # How a reason says that.
    unnumbered_is: str = "in square brackets"
    # An unnumbered count has a term of its own, and shares none with its neighbours.
    unnumbered_apart: bool = False
    approximate: str = "approximately {}"
    correction: str = "{} [that is, {}]"
    # What follows a paging that breaks off. If nothing does, the number itself is marked.
    incomplete: str = "(incomplete)"
    cut_number: str = "{}"
    cut_count: str = "[{}]"
    # The form of the total that follows the main sequences.
    remainder: Literal["in various", "variously numbered", "as unnumbered"] = "in various"
    # The total of irregular plates, where the standard has one.
    various_plates: tuple[str, str] = ("{}", "in {}")
    # A unit that stands for its paging may be `unfoliated`, or in `various foliations`.
    tells_foliation: bool = True
    # Bibliographic volumes, their term and the physical ones, where the statement gives both.
    volumes_in: str = ""
    # Units that have one plain number each are parted by commas, not semicolons.
    commas_between_units: bool = False
    # Carriers that go by another name, such as {"bifolium": "folded sheet"}.
    designations: Mapping[str, str] = {}
    # Terms and carriers that are not written in full, such as {"pages": "p."}.
    abbreviations: Mapping[str, str] = {}


class NoteRule(Struct, frozen=True):
    """A standard's say on one kind of note. It cites its rule on notes, then any on `topic`."""

    element: str
    required: bool
    citations: tuple[Rule, ...]
    topic: Topic


class Offer(Struct):
    """A note that the facts give rise to. The standard decides whether it is wanted."""

    kind: NoteKind
    text: str
    entries: Sequence[Entry] = ()
    # Sets apart the notes of one kind, where each run has its own.
    about: str = ""


class Standard(Struct, frozen=True, kw_only=True, eq=False):
    name: str
    title: str
    release: str
    rules: Mapping[str, Rule]
    note_elements: tuple[str, ...]
    # A topic that is left out falls to a broader one; a kind of note that is left out is not made.
    topics: Mapping[Topic, Rule]
    notes: Mapping[NoteKind, NoteRule]
    wording: Wording
    text_steps: tuple[Step, ...]
    plate_steps: tuple[Step, ...]
    # What the statement then makes of the spans. Notes still speak of the book as it is.
    text_recasts: tuple[Recast, ...] = ()
    plate_recasts: tuple[Recast, ...] = ()
    # What a total of the sequences leaves out.
    inessential: frozenset[Content] = frozenset()
    # Why a book is given by its units alone, if it is.
    without_paging: Callable[[Book], str] | None = None
    # The carriers whose contents must follow them; None for all.
    needs_contents: frozenset[str] | None = None
    # The units that it names beyond RDA's carrier terms.
    carriers: frozenset[str] = frozenset()
    # Whose preliminaries are recorded, where later units of a continuous set have their own.
    preliminaries: Literal["each", "first", "none"] = "each"
    # Its own phrase for a kind of note.
    note_wording: Mapping[NoteKind, Callable[[Work, Offer], str]] = {}
    # Where the paging of a set goes unless the cataloger says, by its continuity.
    unit_paging: Mapping[str, Placement]
    write: Callable[[Work], list[Piece]]
    checks: tuple[Callable[[Work], None], ...]
    # The keys of a Description or a run that only some standards need, and this one does.
    asks: frozenset[str] = frozenset()
    # The rules that the Signatures note follows are its own, and so may be cited.
    rules_on_signatures: bool = False
    _cited: dict[tuple[Topic, ...], tuple[Rule, ...]] = field(default_factory=dict)

    def cite(self, *topics: Topic) -> tuple[Rule, ...]:
        """This standard's rules on the topics, each once."""
        rules = self._cited.get(topics)
        if rules is None:
            rules = tuple(dict.fromkeys(filter(None, map(self._rule_on, topics))))
            if len(topics) <= 4:
                self._cited[topics] = rules
        return rules

    def treats(self, topic: Topic) -> bool:
        """Whether it has a rule on this very topic."""
        return topic in self.topics

    def _rule_on(self, topic: Topic) -> Rule | None:
        while topic not in self.topics and topic in BROADER:
            topic = BROADER[topic]
        return self.topics.get(topic)


class Work(Struct, eq=False):
    """One book being written in one standard: what the steps share, and what they collect."""

    book: Book
    standard: Standard
    # How item notes begin: "Library copy".
    copy: str
    findings: list[Finding] = []
    choices: list[Choice] = []
    offers: list[Offer] = []
    # Notes that come with their element and rules: on illustrations, size and signatures.
    ready: list[Note] = []
    # The keys of the notes that go into the record.
    included: set[str] = set()
    # The runs whose content needs no note: the statement tells it, or disregards them.
    unnoted: set[Entry] = set()
    _arranged: dict[Volume, list[Span]] = {}

    def arrange(self, entries: Sequence[Entry]) -> list[Span]:
        """Take runs of text, or of plates, through the standard's steps."""
        spans = [span_of(entry) for entry in entries]
        if spans:
            standard, description = self.standard, self.book.description
            for step in standard.plate_steps if spans[0].plate else standard.text_steps:
                spans = step(spans, description)
        return spans

    def recast(self, spans: list[Span]) -> list[Span]:
        """Arranged spans as the statement records them. Those given stay as they are."""
        standard = self.standard
        recasts = standard.plate_recasts if spans and spans[0].plate else standard.text_recasts
        if recasts:
            spans = [replace(span, parts=span.parts[:]) for span in spans]
            for recast in recasts:
                spans = spans and recast(spans, self)
        return spans

    def text_of(self, volume: Volume) -> list[Span]:
        """The spans of one unit's text."""
        if volume not in self._arranged:
            self._arranged[volume] = self.arrange(volume.text)
        return self._arranged[volume]

    def find(
        self,
        severity: Severity,
        code: str,
        message: str,
        topic: Topic | None = None,
        key: str | None = None,
        runs: tuple[str, ...] = (),
    ) -> None:
        citations = self.standard.cite(topic) if topic else ()
        self.findings.append(Finding(severity, code, message, citations, runs, key))

    def find_in(
        self, entry: Entry, severity: Severity, code: str, message: str, topic: Topic, key: str
    ) -> None:
        """A finding on one run, whose name starts the message."""
        self.find(severity, code, f"{entry.label}: {message}", topic, key, (entry.name,))

    def offer_choice(self, key: str, topic: Topic, run: str | None = None) -> None:
        for rule in self.standard.cite(topic):
            if (choice := Choice(key, rule, run)) not in self.choices:
                self.choices.append(choice)
