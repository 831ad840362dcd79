"""One sequence of a statement: its numbers, and the marks and corrections around them."""

from extent_app.engine.limits import MAX_NUMBER
from extent_app.engine.reading import vocabulary as v
from extent_app.engine.reading.corrections import correct, parse_correction
from extent_app.engine.reading.model import Span
from extent_app.engine.reading.syntax import Sequence, Statement
from extent_app.engine.reading.tokens import Token

_ORDINARY_NEXT = frozenset({v.TERM, ";", v.END})
# A number before one of these counts something else, or is broken.
_FOREIGN_NEXT = frozenset(
    {v.UNKNOWN, v.CARRIER, v.PARTS, v.LETTER, v.OF, v.IN, v.FILLER, v.AND, ":", "-"}
)


def _is_letter(token: Token) -> bool:
    text = token.text
    return token.kind == v.LETTER or (len(text) == 1 and text.isascii() and text.isalpha())


def starts_lettered_range(statement: Statement) -> bool:
    """`F-K` is lettered, though `f` is a term. `i-x` is roman, though both are letters."""
    first, dash, last = statement.tokens[statement.at : statement.at + 3]
    if dash.kind != "-" or not _is_letter(first) or not (_is_letter(last) or last.text.isalpha()):
        return False
    if first.kind == last.kind == v.NUMBER:
        return _is_letter(last) and first.text.lower() in "cdm"
    return len(last.text) <= 2


def parse_sequence(statement: Statement) -> None:
    tokens = statement.tokens
    token = tokens[statement.at]
    after = tokens[statement.at + 1]
    sequence = Sequence(token.start, token.end, token)
    # Most sequences are one plain number, which needs none of the rules below.
    if (
        token.meaning == "arabic"
        and token.value <= MAX_NUMBER
        and (after.kind in _ORDINARY_NEXT or (after.kind == "," and _plain_comma(statement)))
    ):
        statement.at += 1
    elif not _parse_numbers(statement, sequence):
        return
    sequence.part = len(statement.semicolons)
    sequence.outside = statement.outside
    statement.sequences.append(sequence)
    statement.pending.append(sequence)


def _plain_comma(statement: Statement) -> bool:
    token, _, following = statement.tokens[statement.at : statement.at + 3]
    return following.kind == v.NUMBER and (token.value > 9 or len(following.text) != 3)


def _parse_numbers(statement: Statement, sequence: Sequence) -> bool:
    """Fill in the sequence, or mark it as unread and answer False."""
    tokens = statement.tokens
    token = tokens[statement.at]
    if token.kind == "?":
        return _parse_query(statement, sequence)
    after = tokens[statement.at + 1]
    circa = token.text == "c" and statement.text[token.end : after.start].startswith(".")
    if token.kind == v.CIRCA or (circa and after.meaning == "arabic" and not after.bracket):
        statement.at += 1
        sequence.approximate = True
    read = _parse_range(statement, sequence)
    if read:
        _parse_marks(statement, sequence)
        if correction := parse_correction(statement):
            correct(statement, sequence, correction)
            _parse_marks(statement, sequence)
        read = _ends_well(statement, sequence)
    if not read:
        statement.log.skip(sequence.start, tokens[statement.at - 1].end)
    elif sequence.approximate and sequence.last and sequence.first is None:
        after_text = f"approximately {sequence.last.text}"
        end = statement.bracket_end(sequence.last)
        statement.log.change("estimate-form", min(sequence.start, _start(token)), end, after_text)
    return read


def _start(token: Token) -> int:
    return token.bracket - 1 if token.bracket else token.start


def _parse_query(statement: Statement, sequence: Sequence) -> bool:
    """`? p.` says that there are pages, and not how many."""
    while token := statement.take("?"):
        sequence.end = token.end
    sequence.last = None
    if statement.kind() == v.TERM and not statement.pending:
        return True
    statement.log.skip(sequence.start, sequence.end)
    return False


def _parse_range(statement: Statement, sequence: Sequence) -> bool:
    if starts_lettered_range(statement):
        sequence.first, _, sequence.last = statement.tokens[statement.at : statement.at + 3]
        sequence.lettered = True
        sequence.end = sequence.last.end
        statement.at += 3
        return not sequence.first.bracket and not sequence.last.bracket
    number = _parse_number(statement)
    if number is None:
        return False
    sequence.lettered = number.kind == v.LETTER
    before_correction = statement.at
    correction = parse_correction(statement, ranged=False)
    if statement.take("-"):
        sequence.first = number
        sequence.corrected_first = correction.number if correction else None
        number = _parse_number(statement)
        if number is None or number.kind != v.NUMBER:
            return False
    else:
        statement.at = before_correction
    sequence.last = number
    sequence.end = statement.bracket_end(number)
    return True


def _parse_number(statement: Statement) -> Token | None:
    token = statement.tokens[statement.at]
    if token.kind not in (v.NUMBER, v.LETTER, v.SPELLED):
        return None
    statement.at += 1
    if token.kind == v.SPELLED:
        return Token(v.NUMBER, str(token.value), token.start, token.end, "arabic", token.value)
    if token.kind == v.LETTER and (statement.kind() not in (",", v.TERM) or token.bracket):
        return None
    token = _join_thousands(statement, token)
    return token if within_limit(statement, token, MAX_NUMBER) else None


def within_limit(statement: Statement, number: Token, limit: int) -> bool:
    if number.value > limit:
        words = statement.log.quote(number.start, number.end)
        statement.log.find("error", "limit", f"{words} is above the limit of {limit:,}.")
    return number.value <= limit


def _join_thousands(statement: Statement, token: Token) -> Token:
    """`1,280` is one number or two, since some catalogs put no space after any comma."""
    comma, group = statement.tokens[statement.at : statement.at + 2]
    if not (
        comma.kind == ","
        and token.meaning == group.meaning == "arabic"
        and len(token.text) == 1
        and len(group.text) == 3
        and group.start == token.end + 1
        and group.bracket == token.bracket
    ):
        return token
    digits = token.text + group.text
    if not token.bracket and group.text[0] != "0":
        if not statement.spaced and (statement.sequences or token.value > 1):
            return token
        words = statement.log.quote(token.start, group.end)
        options = {"one": f"One number, {digits}", "two": "Two sequences"}
        span = Span(token.start, group.end)
        prompt = f"Is {words} one number or two sequences?"
        if statement.log.choose("thousands", span, prompt, options, "one", "6.21.421.3") == "two":
            return token
    statement.at += 2
    return Token(v.NUMBER, digits, token.start, group.end, "arabic", int(digits), token.bracket)


def _parse_marks(statement: Statement, sequence: Sequence) -> None:
    while True:
        token = statement.tokens[statement.at]
        if token.kind == "+":
            mark_incomplete(statement, sequence)
        elif token.kind == "?" and not (sequence.first or sequence.corrected_last):
            sequence.approximate = True
            words = statement.log.quote(sequence.start, statement.bracket_end(token))
            message = f"{words} was read as an estimate. Count from the book if you can."
            statement.log.find("warning", "doubtful-count", message, "6.21.421.1")
            statement.at += 1
        elif token.kind == "?":
            statement.skip()
        elif token.kind == v.SIC:
            statement.log.change("sic", _start(token), statement.bracket_end(token), "")
            statement.at += 1
        elif token.text == "blank" and token.bracket and statement.kind(1) in (",", v.TERM):
            sequence.blank = True
            statement.log.change("moved-to-note", token.start, token.end, "")
            statement.at += 1
        else:
            return


def mark_incomplete(statement: Statement, sequence: Sequence) -> None:
    plus = statement.tokens[statement.at]
    statement.at += 1
    sequence.incomplete = True
    statement.log.change("incomplete-form", plus.start, plus.end, "(incomplete)")


def _ends_well(statement: Statement, sequence: Sequence) -> bool:
    """Two numbers need a comma, a period or a bracket between them: `42 4` may be 424."""
    before, after = statement.tokens[statement.at - 1 : statement.at + 1]
    if after.kind in _FOREIGN_NEXT:
        return False
    if after.kind != v.NUMBER or after.bracket != before.bracket or before.kind != v.NUMBER:
        return True
    if statement.formula:
        return True
    between = statement.text[before.end : after.start]
    if "." in between and (between != "." or not before.meaning == after.meaning == "arabic"):
        return True
    while statement.kind() in (v.NUMBER, "-"):
        statement.at += 1
    return False
