"""Terms such as `p.` and `folded leaves of plates`, and the sequences that each belongs to."""

from msgspec import Struct

from extent_app.engine.reading import vocabulary as v
from extent_app.engine.reading.sequences import parse_sequence
from extent_app.engine.reading.syntax import Sequence, Statement
from extent_app.engine.reading.tokens import Token

_ADJECTIVES = frozenset({v.FOLDED, v.DOUBLE, v.NUMBERED, v.UNNUMBERED, v.VARIOUSLY, v.DETAIL})
_NOUNS = frozenset({v.TERM, v.PRELIMINARY, v.PLATES, v.PICTURE})
TERM_STARTS = _ADJECTIVES | _NOUNS


class Phrase(Struct, gc=False):
    start: int
    end: int
    noun: Token
    adjectives: dict[str, Token]
    # What follows `of`.
    subject: Token | None = None

    @property
    def unit(self) -> str:
        return self.noun.meaning if self.noun.kind == v.TERM else "leaves"

    @property
    def plates(self) -> str | None:
        named = self.subject or self.noun
        if named.kind == v.PLATES:
            return named.meaning
        return "plates" if self.noun.kind == v.PICTURE else None


def parse_term(statement: Statement) -> None:
    follows_number = statement.at > 0 and statement.tokens[statement.at - 1].kind not in (",", ";")
    follows_number &= bool(statement.pending) or statement.kind(-1) == v.NUMBER
    phrase = _parse_phrase(statement)
    if phrase is None:
        if follows_number and statement.pending:
            lost = statement.pending.pop()
            statement.sequences.pop()
            statement.log.skip(lost.start, lost.end)
        return
    simple = not phrase.adjectives and phrase.subject is None
    if simple and not follows_number and statement.kind() == v.NUMBER:
        _bind_prefix(statement, phrase)
    elif statement.pending and (follows_number or (simple and phrase.noun.kind == v.TERM)):
        _bind_suffix(statement, phrase)
    elif simple and phrase.noun.kind == v.TERM and (statement.sequences or statement.head):
        _pass_stray(statement, phrase)
    else:
        _add_uncounted(statement, phrase)


def _parse_adjectives(statement: Statement, adjectives: dict[str, Token]) -> None:
    while True:
        token = statement.tokens[statement.at]
        if token.kind in _ADJECTIVES:
            adjectives[token.kind] = token
        elif token.text == "col" and statement.kind(1) in (v.PLATES, v.PICTURE, v.FOLDED):
            adjectives[v.DETAIL] = token
        else:
            return
        statement.at += 1


def _parse_phrase(statement: Statement) -> Phrase | None:
    start = statement.tokens[statement.at].start
    adjectives: dict[str, Token] = {}
    _parse_adjectives(statement, adjectives)
    noun = statement.tokens[statement.at]
    if noun.kind not in _NOUNS:
        statement.log.skip(start, statement.tokens[statement.at - 1].end)
        return None
    statement.at += 1
    phrase = Phrase(start, statement.word_end(noun), noun, adjectives)
    if noun.kind == v.TERM and (of := statement.take(v.OF)):
        _parse_adjectives(statement, adjectives)
        phrase.subject = statement.take(v.PLATES) or statement.take(v.PICTURE)
        if phrase.subject is None:
            statement.take(v.UNKNOWN)
            statement.log.skip(start, statement.tokens[statement.at - 1].end)
            return None
        phrase.end = max(of.end, phrase.subject.end)
    return phrase


def _bind_prefix(statement: Statement, phrase: Phrase) -> None:
    close_prefix(statement)
    before = len(statement.sequences)
    parse_sequence(statement)
    if len(statement.sequences) == before:
        statement.log.skip(phrase.start, phrase.end)
        return
    sequence = statement.pending.pop()
    sequence.named = True
    _give(statement, [sequence], phrase)
    if phrase.plates:
        _word_plates(statement, [sequence], phrase)
        return
    statement.prefix = phrase.noun
    statement.prefixes.append(phrase.noun)
    if not statement.pending and all(
        _is_count(earlier) for earlier in statement.sequences[: min(before, 9)]
    ):
        statement.opening = statement.opening or phrase.noun


def _is_count(sequence: Sequence) -> bool:
    return sequence.first is None and sequence.last is not None and sequence.last.bracket > 0


def close_prefix(statement: Statement, keep: int = 0) -> None:
    """Give the term that stood first to the sequences since, but for the last `keep`."""
    if prefix := statement.prefix:
        waiting = statement.pending
        for sequence in waiting[: len(waiting) - keep]:
            sequence.unit, sequence.term = prefix.meaning, prefix
        statement.pending = waiting[len(waiting) - keep :]


def _bind_suffix(statement: Statement, phrase: Phrase) -> None:
    prefix = statement.prefix
    plates = phrase.plates
    if prefix and (plates or (prefix is statement.opening and prefix.meaning != phrase.unit)):
        close_prefix(statement, keep=1)
    group = statement.pending
    if len(group) > 1 and _binds_last_only(statement, phrase):
        if phrase.adjectives and not plates:
            _give(statement, group[:-1], Phrase(phrase.start, phrase.end, phrase.noun, {}))
        elif phrase.noun.kind == v.PRELIMINARY:
            # The sequences before it still wait for their own term.
            statement.pending = group[:-1]
            _give(statement, group[-1:], phrase)
            _word(statement, group[-1:], phrase)
            return
        group = group[-1:]
    statement.pending = []
    statement.prefix = None
    _give(statement, group, phrase)
    _word(statement, group, phrase)


def _binds_last_only(statement: Statement, phrase: Phrase) -> bool:
    """In `[6], 185, [1], 2 plates` the pagination has lost its term: it is not all plates."""
    if phrase.noun.kind == v.PRELIMINARY:
        return True
    if not phrase.plates:
        return v.UNNUMBERED in phrase.adjectives or v.VARIOUSLY in phrase.adjectives
    waiting = statement.pending
    if waiting[0] is not statement.sequences[0] or statement.head and statement.outside:
        return False
    singular = phrase.noun.text == "leaf" or phrase.noun.kind != v.TERM
    return singular or (len(waiting) > 2 and not statement.spelled_out)


def _give(statement: Statement, group: list[Sequence], phrase: Phrase) -> None:
    unit, plates, adjectives = phrase.unit, phrase.plates, phrase.adjectives
    for sequence in group:
        sequence.unit, sequence.term, sequence.plates = unit, phrase.noun, plates
        if adjectives:
            sequence.folded = "all" if v.FOLDED in adjectives else None
            sequence.double = v.DOUBLE in adjectives
            sequence.various = v.VARIOUSLY in adjectives
            sequence.unnumbered = v.UNNUMBERED in adjectives
            sequence.numbered = v.NUMBERED in adjectives
    statement.group = group


def _pass_stray(statement: Statement, phrase: Phrase) -> None:
    """A term said twice, as in `p. 305-536 p.`"""
    if statement.group and statement.group[-1].unit == phrase.unit:
        statement.log.change("punctuation", phrase.start, phrase.end, "")
    else:
        statement.log.skip(phrase.start, phrase.end)


def _add_uncounted(statement: Statement, phrase: Phrase) -> None:
    close_prefix(statement)
    statement.pending = []
    statement.prefix = None
    sequence = Sequence(
        phrase.start, phrase.end, part=len(statement.semicolons), outside=statement.outside
    )
    word = phrase.noun.text.lower()
    if phrase.noun.kind == v.TERM:
        single = word in v.SINGULAR.values() and bool(phrase.adjectives or phrase.subject)
    else:
        single = not word.endswith("s") or word == "frontis"
    if single:
        sequence.last = Token(
            v.NUMBER, "1", phrase.start, phrase.start, "arabic", 1, phrase.start + 1
        )
    statement.sequences.append(sequence)
    _give(statement, [sequence], phrase)
    _word(statement, [sequence], phrase)


def _word(statement: Statement, group: list[Sequence], phrase: Phrase) -> None:
    """Record how DCRMR words this term, and keep as a note the words that it has no place for."""
    noun, adjectives, log = phrase.noun, phrase.adjectives, statement.log
    last = group[-1]
    if phrase.subject or adjectives or noun.kind != v.TERM:
        _keep_details(statement, group, phrase)
    if noun.kind == v.PRELIMINARY:
        last.unnumbered = True
        count = f"[{last.last.text}] " if last.last else ""
        log.change("preliminary-leaves", last.start, phrase.end, count + _term(group, "leaves"))
        return
    if noun.kind != v.TERM or (
        phrase.subject and phrase.subject.kind == v.PLATES and phrase.subject.text != "plates"
    ):
        _word_plates(statement, group, phrase)
        return
    word = _term(group, phrase.unit)
    if noun.text != word:
        spelled = noun.text.lower() in (phrase.unit, v.SINGULAR[phrase.unit])
        if not spelled:
            log.change("abbreviation", noun.start, statement.word_end(noun), word)
        elif not last.incomplete:
            log.change("number-agreement", noun.start, noun.end, word)
    if not adjectives:
        return
    if (folded := adjectives.get(v.FOLDED)) and folded.start < noun.start:
        log.change("folded-form", folded.start, statement.word_end(folded), "folded")
    elif folded:
        log.change("folded-form", phrase.start, phrase.end, f"folded {word} of plates")
    if numbered := adjectives.get(v.NUMBERED):
        log.change("unnumbered-in-words", numbered.start, statement.word_end(numbered), "")
    if (unnumbered := adjectives.get(v.UNNUMBERED)) and last.last:
        log.change("unnumbered-in-words", last.start, unnumbered.end, f"[{last.last.text}]")
    if v.VARIOUSLY in adjectives:
        various = f"{word} in various {v.NUMBERINGS.get(phrase.unit, 'numberings')}"
        log.change("various-form", phrase.start, phrase.end, various)


def _term(group: list[Sequence], unit: str) -> str:
    only = group[0]
    number = only.corrected_last or only.last
    one = len(group) == 1 and only.first is None and number is not None and number.value == 1
    return v.SINGULAR[unit] if one else unit


def _word_plates(statement: Statement, group: list[Sequence], phrase: Phrase) -> None:
    folded = "folded " if v.FOLDED in phrase.adjectives else ""
    last = group[-1].last
    count = "[1] " if last and last.start == last.end else ""
    words = f"{count}{folded}{_term(group, phrase.unit)} of plates"
    statement.log.change("plates-form", phrase.start, phrase.end, words)


def _keep_details(statement: Statement, group: list[Sequence], phrase: Phrase) -> None:
    detail = phrase.adjectives.get(v.DETAIL)
    named = phrase.subject or phrase.noun
    if detail and detail.text == "blank" and named.kind == v.TERM:
        group[-1].blank = True
        statement.log.change("moved-to-note", detail.start, detail.end, "")
    elif detail or named.kind == v.PICTURE:
        words = " ".join(statement.text[group[0].start : statement.word_end(named)].split())
        place = detail or named
        statement.note(place.start, place.end, f"Includes {words}")
